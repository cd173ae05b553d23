/** Below this a solver's value is noise. */
export const NEGLIGIBLE = 1e-6;

export function mapSeries(
  values: Float64Array,
  change: (value: number, step: number) => number,
): Float64Array {
  const changed = new Float64Array(values.length);
  // Adding 0 turns -0 into 0.
  for (let step = 0; step < values.length; step++) changed[step] = change(values[step], step) + 0;
  return changed;
}

export function scaled(values: Float64Array, factor: number): Float64Array {
  return mapSeries(values, (value) => value * factor);
}

export function negated(values: Float64Array): Float64Array {
  return scaled(values, -1);
}

export function positivePart(values: Float64Array): Float64Array {
  return mapSeries(values, (value) => Math.max(value, 0));
}

export function difference(from: Float64Array, less: Float64Array): Float64Array {
  return mapSeries(from, (value, step) => value - less[step]);
}

export function product(first: Float64Array, second: Float64Array): Float64Array {
  return mapSeries(first, (value, step) => value * second[step]);
}

export function isZero(values: Float64Array): boolean {
  for (let step = 0; step < values.length; step++) if (values[step] !== 0) return false;
  return true;
}

/** A share of nothing is 0. */
export function ratio(part: number, whole: number): number {
  return whole === 0 ? 0 : part / whole + 0;
}

export function sumBy<Item>(items: Iterable<Item>, amountOf: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += amountOf(item);
  return sum;
}
