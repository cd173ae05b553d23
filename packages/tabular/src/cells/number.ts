export type DecimalMark = "." | ",";

function pattern(decimal: string, group: string): RegExp {
  const gap = "[ '’\\u00a0\\u2009\\u202f]";
  const western = `[1-9]\\d{0,2}(?:(?:${group}\\d{3})+|(?:${gap}\\d{3})+)`;
  const indian = group === "," ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : "";
  const grouped = `(?:${western}${indian})(?:${decimal}\\d*)?`;
  return new RegExp(`^[-+−]?(?:${grouped}|(?:\\d+(?:${decimal}\\d*)?|${decimal}\\d+)(?:e[-+]?\\d+)?)$`, "i");
}

const WITH_POINT = /* @__PURE__ */ pattern("\\.", ",");
const WITH_COMMA = /* @__PURE__ */ pattern(",", "\\.");
const FULL_WIDTH = /[０-９．＋－]/g;
const INFINITY = /^([-+−]?)(?:inf|infinity|∞)$/i;

/** The number in a form that `Number` takes, or null if the text is no number with this decimal mark. */
export function canonicalNumber(text: string, decimal: DecimalMark): string | null {
  if (!(decimal === "." ? WITH_POINT : WITH_COMMA).test(text)) return null;
  const signed = text.replace("−", "-");
  return decimal === "."
    ? signed.replace(/[^-+\de.]/gi, "")
    : signed.replace(/[^-+\de,]/gi, "").replace(",", ".");
}

/**
 * Reads a number whose decimal mark is known, with or without thousands separators; null if it is none.
 *
 * @example
 * parseNumber("1.234,5", ","); // 1234.5
 */
export function parseNumber(text: string, decimal: "." | "," = "."): number | null {
  const trimmed = text.trim().replace(FULL_WIDTH, (character) => character.normalize("NFKC"));
  const canonical = canonicalNumber(trimmed, decimal);
  if (canonical !== null) {
    const value = Number(canonical);
    return Number.isFinite(value) ? value : null;
  }
  const sign = INFINITY.exec(trimmed)?.[1];
  if (sign === undefined) return null;
  return sign === "" || sign === "+" ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
}

/** The only decimal mark with which the text is a number, if there is just one. */
export function decimalShownBy(text: string): DecimalMark | null {
  const point = WITH_POINT.test(text);
  return point === WITH_COMMA.test(text) ? null : point ? "." : ",";
}

/** Whether the text is one number with a decimal point and another with a decimal comma. */
export function isAmbiguousNumber(text: string): boolean {
  return /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
}

/** What to do about text that is nearly a number. */
export function numberHint(text: string): string | undefined {
  if (text.endsWith("%")) return "Write it without the percent sign, such as 0.05 for a share of 5%.";
  if (/^\([\d.,]+\)$|^[\d.,]+-$/.test(text)) return "Write a negative number with a minus sign in front.";
  return /^[#=]/.test(text) ? "It looks like a formula that the spreadsheet did not work out." : undefined;
}
