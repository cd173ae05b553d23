import { didYouMean, InputError, quote } from "@gridloom/diagnostics";
import type { DateLike } from "../date-time";
import type { InputValue, Value, ValueType } from "../values";

export type ElementId = number | bigint;

export interface SeriesAttribute {
  readonly name: string;
  readonly type: ValueType;
}

/** The shape of a series table. A series group from `@gridloom/schema-conventions` is one. */
export interface SeriesLayout {
  /** Such as `Plant_time_series_costs`, whose elements are the rows of `Plant`. */
  readonly table: string;
  /** The integer key columns besides `id` and `date_time`. */
  readonly dimensions: readonly string[];
  readonly attributes: readonly SeriesAttribute[];
}

/** One row's `date_time`, and its value of each other dimension. */
export interface SeriesKey {
  readonly date_time: DateLike;
  readonly [dimension: string]: DateLike;
}

/** Columns of equal length, as plain or typed arrays: `date_time`, every dimension, and any attributes. */
export interface SeriesInput {
  readonly date_time: ArrayLike<DateLike>;
  readonly [column: string]: ArrayLike<InputValue> | undefined;
}

/**
 * Rows in order of date, then of the other dimensions. Instants, dimensions and reals come as
 * `Float64Array`, with NaN for no value; other attributes as plain arrays, with null.
 */
export interface SeriesColumns {
  readonly date_time: Float64Array;
  readonly [column: string]: Float64Array | (Value | null)[];
}

function unknownName(
  { table }: SeriesLayout,
  what: string,
  name: string,
  known: readonly string[],
): InputError {
  return new InputError(`unknown-${what}`, `${table} has no ${what} ${quote(name)}.`, {
    place: { table },
    hint: didYouMean(name, known),
  });
}

export function findAttribute(layout: SeriesLayout, name: string): SeriesAttribute {
  const attribute = layout.attributes.find((candidate) => candidate.name === name);
  if (attribute) return attribute;
  throw unknownName(layout, "attribute", name, attributeNames(layout));
}

export function attributeNames({ attributes }: SeriesLayout): string[] {
  return attributes.map(({ name }) => name);
}

export function keyNames({ dimensions }: SeriesLayout): string[] {
  return ["date_time", ...dimensions];
}

/** The members of `given` that are not undefined, each of which must be one of the `known`. */
export function knownMembers<T>(
  layout: SeriesLayout,
  what: "column" | "dimension",
  given: Readonly<Record<string, T | undefined>>,
  known: readonly string[],
): Map<string, T> {
  const members = new Map<string, T>();
  for (const [name, value] of Object.entries(given)) {
    if (!known.includes(name)) throw unknownName(layout, what, name, known);
    if (value !== undefined) members.set(name, value);
  }
  return members;
}

export function requireDimension<T>(layout: SeriesLayout, members: ReadonlyMap<string, T>, name: string): T {
  const member = members.get(name);
  if (member !== undefined) return member;
  throw new InputError("missing-dimension", `The dimension ${name} is not given.`, {
    place: { table: layout.table },
    hint: `A row of this series is known by ${keyNames(layout).join(" and ")}.`,
  });
}

export function dimensionValue({ table }: SeriesLayout, column: string, value: unknown): number {
  const number = typeof value === "bigint" ? Number(value) : value;
  if (typeof number === "number" && Number.isSafeInteger(number)) return number;
  throw new InputError("wrong-type", `A dimension takes integers below 2^53, not ${quote(String(value))}.`, {
    place: { table, column },
  });
}
