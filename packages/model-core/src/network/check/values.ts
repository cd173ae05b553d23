import { isSequence, type Mapping, toKeyed } from "../input/keyed";

/** Every single value inside a value of any shape, in order. */
export function leavesOf(value: unknown): unknown[] {
  if (value === undefined) return [];
  if (typeof value !== "object" || value === null) return [value];
  return Array.from(isSequence(value) ? value : toKeyed(value as Mapping<unknown>).values).flatMap(leavesOf);
}

/** The first number inside a value of any shape that passes the test. */
export function findNumber(value: unknown, test: (number: number) => boolean): number | undefined {
  if (typeof value === "number") return test(value) ? value : undefined;
  if (typeof value !== "object" || value === null) return undefined;
  const values = isSequence(value) ? value : toKeyed(value as Mapping<unknown>).values;
  for (let i = 0; i < values.length; i++) {
    const found = findNumber(values[i], test);
    if (found !== undefined) return found;
  }
  return undefined;
}

export function isNonZero(value: unknown): boolean {
  return findNumber(value, (number) => number !== 0) !== undefined;
}

/** A constant, or a map's entry; 0 where there is none. */
export function inPeriod(value: number | Mapping<number> | undefined, period: string): number {
  if (typeof value !== "object") return value ?? 0;
  const { keys, values } = toKeyed(value);
  return values[keys.indexOf(period)] ?? 0;
}
