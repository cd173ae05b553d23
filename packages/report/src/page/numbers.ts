// `Intl` takes longer to start than a whole small report takes to write.

const SCALES: readonly (readonly string[])[] = [
  ["MW", "GW", "TW"],
  ["MWh", "GWh", "TWh"],
  ["t", "kt", "Mt", "Gt"],
];
const WORDS = [
  [1e12, "trillion"],
  [1e9, "billion"],
  [1e6, "million"],
] as const;

/** To `digits` significant digits, but never dropping those before the point: `12,346`, `0.123`. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
  const size = Math.abs(value);
  const [whole, fraction] = String(
    size >= 10 ** digits ? Math.round(size) : Number(size.toPrecision(digits)),
  ).split(".");
  return `${value < 0 ? "−" : ""}${whole.replace(/\B(?=(\d{3})+$)/g, ",")}${fraction ? `.${fraction}` : ""}`;
}

export function formatChange(value: number, digits = 3): string {
  return `${value > 0 ? "+" : ""}${formatNumber(value, digits)}`;
}

/** The unit in which numbers up to `largest` read best. The unit `""` is money, in the input's currency. */
export function scaleFor(largest: number, unit: string): { divisor: number; unit: string } {
  if (unit === "") {
    const [divisor, word] = WORDS.find(([size]) => Math.abs(largest) >= size) ?? [1, ""];
    return { divisor, unit: word };
  }
  const [first] = unit.split(" ");
  const names = SCALES.find((scale) => scale[0] === first) ?? [first];
  let step = 0;
  while (step + 1 < names.length && Math.abs(largest) >= 10 * 1000 ** (step + 1)) step++;
  return { divisor: 1000 ** step, unit: names[step] + unit.slice(first.length) };
}
