import { DiagnosticList, didYouMean, InputError, quote } from "@gridloom/diagnostics";
import type { Table } from "@gridloom/tabular";
import { parseDateTime, type SparseSeries, valueAt } from "@gridloom/timeseries";
import type { Element } from "./document";
import { fromPlain, type Json } from "./json/value";
import { splitKey } from "./keys";
import { AttributeReader, decode, storedVector } from "./read";
import { entriesOf } from "./relations/catalogue";
import type { Schema } from "./schema";
import type { InputValue, Value } from "./values";
import { encodeValue } from "./write";

/** One element's date vector, then each vector that follows it. A slice is a column such as `G(1)`. */
export interface SeriesTable extends Table {
  readonly columns: readonly { readonly name: string; readonly values: readonly (Value | null)[] }[];
  /** The columns that belong here only by inference. */
  readonly guessed: readonly string[];
}

/** A table, or a list of values for each column name. */
export type SeriesInput = Table | Readonly<Record<string, ArrayLike<InputValue>>>;

export interface SeriesOptions {
  /** The attributes that follow the date vector, in place of those declared or inferred. */
  readonly attributes?: readonly string[];
}

/** Whether two tables have the same columns with the same values, in whatever order. */
export function seriesEqual(a: Table, b: Table): boolean {
  const others = new Map(b.columns.map(({ name, values }) => [name, values]));
  return (
    a.columns.length === others.size &&
    a.columns.every(({ name, values }) => {
      const other = others.get(name);
      return (
        other?.length === values.length && Array.from(other).every((value, row) => value === values[row])
      );
    })
  );
}

const rowFinders = new WeakMap<readonly Json[], SparseSeries<number>>();

/** Checks that dates ascend, and gives the series of their row numbers. */
export function datedRows(
  schema: Schema,
  element: Element,
  key: string,
  dates = storedVector(schema, element, key),
): SparseSeries<number> {
  const known = rowFinders.get(dates);
  if (known) return known;
  const place = schema.document.placeOf(element, key);
  const days = dates.map((date) => String(decode(date, "date", () => place)));
  const row = days.findIndex((day, index) => index > 0 && day < days[index - 1]);
  if (row >= 0) {
    throw new InputError(
      "dates-out-of-order",
      `Dates must ascend, but entry ${row + 1}, ${days[row]}, follows ${days[row - 1]}.`,
      { place },
    );
  }
  const rows = {
    times: Float64Array.from(days, (day) => parseDateTime(day) ?? Number.NaN),
    values: Int32Array.from(days.keys()),
  };
  rowFinders.set(dates, rows);
  return rows;
}

/** The row in force at a date: the last on or before it, or else the first. */
export function rowAt(rows: SparseSeries<number>, date: number): number {
  return valueAt(rows, date) ?? 0;
}

export function unequalLengths(schema: Schema, element: Element, key: string, index: string): InputError {
  const [entries, dates] = [key, index].map((name) => storedVector(schema, element, name).length);
  return new InputError(
    "wrong-length",
    `It has ${entries} entries, but ${quote(index)} has ${dates} dates.`,
    {
      place: schema.document.placeOf(element, key),
      hint: "If it follows other dates, say so with the option `index` or `attributes`.",
    },
  );
}

function isPadding(vector: readonly Json[]): boolean {
  return vector.length === 1 && vector[0] === null;
}

/** The keys of this element that follow `index`. `[]` beside dates, or `[null]` beside none, counts as absent. */
function columnKeys(
  schema: Schema,
  element: Element,
  index: string,
  { attributes }: SeriesOptions,
): string[] {
  const { collection } = element;
  for (const name of attributes ?? [])
    if (!schema.attribute(collection, name)) throw schema.unknownAttribute(collection, name);
  const hasDates = storedVector(schema, element, index).length > 0;
  return [...element.keys].flatMap(([key, value]) => {
    if (key === index || !Array.isArray(value) || (hasDates ? value.length === 0 : isPadding(value)))
      return [];
    const { name } = splitKey(key);
    return (attributes ? attributes.includes(name) : schema.indexing(collection, name).index === index)
      ? [key]
      : [];
  });
}

export function getSeries(
  schema: Schema,
  element: Element,
  index: string,
  options: SeriesOptions,
): SeriesTable {
  const { collection } = element;
  if (!schema.attribute(collection, index)) throw schema.unknownAttribute(collection, index);
  const dates = new AttributeReader(schema, collection, index, true, { type: "date" }).vector(element);
  const keys = columnKeys(schema, element, index, options);
  const columns = keys.map((key) => {
    const entries = storedVector(schema, element, key);
    if (entries.length !== dates.length) throw unequalLengths(schema, element, key, index);
    const reader = new AttributeReader(schema, collection, splitKey(key).name, true, {});
    return {
      name: key,
      values: entries.map((entry) => (entry === null ? null : reader.value(entry, element, key))),
    };
  });
  const guessed = options.attributes
    ? []
    : keys.filter((key) => schema.indexing(collection, splitKey(key).name).candidates !== null);
  return { name: `${collection}.${index}`, columns: [{ name: index, values: dates }, ...columns], guessed };
}

function columnsOf(series: SeriesInput): Map<string, Json[]> {
  const named: [string, ArrayLike<unknown>][] =
    typeof series.name === "string"
      ? (series as Table).columns.map(({ name, values }) => [name, values])
      : Object.entries(series);
  // In a table's typed arrays NaN stands for no value.
  const toJson = (value: unknown): Json => (Number.isNaN(value) ? null : fromPlain(value));
  return new Map(named.map(([name, values]) => [name, Array.from(values, toJson)]));
}

function checkColumns(
  schema: Schema,
  element: Element,
  index: string,
  existing: readonly string[],
  given: Map<string, Json[]>,
): void {
  const faults = new DiagnosticList();
  const place = schema.document.placeOf(element);
  const rows = given.get(index)?.length;
  const isNew = storedVector(schema, element, index).length === 0;
  for (const key of [index, ...(isNew ? [] : existing)]) {
    if (!given.has(key) && splitKey(key).slice.length === 0)
      faults.error("missing-column", `The series needs the column ${quote(key)}.`, { place });
  }
  for (const [key, values] of given) {
    const { name } = splitKey(key);
    const follows = schema.indexing(element.collection, name);
    const isFree = follows.index === null || follows.candidates !== null;
    const isEmpty = entriesOf(element.keys.get(key)).length === 0;
    if (
      key !== index &&
      !existing.includes(key) &&
      follows.index !== index &&
      !(isNew && isFree && isEmpty)
    ) {
      faults.error("unknown-column", `${quote(key)} does not follow ${quote(index)}.`, {
        place,
        hint: didYouMean(key, existing),
      });
    }
    if (rows !== undefined && values.length !== rows)
      faults.error(
        "wrong-length",
        `${quote(key)} has ${values.length} entries, but there are ${rows} dates.`,
        { place },
      );
  }
  faults.throwIfErrors();
}

/** A slice that was left out keeps, at each new date, the value that it had then. */
function carriedOver(
  schema: Schema,
  element: Element,
  index: string,
  key: string,
  times: Float64Array,
): Json[] {
  const old = storedVector(schema, element, key);
  if (old.length === 0 || old.length === times.length) return [...old];
  const rows = datedRows(schema, element, index);
  if (old.length !== rows.times.length) throw unequalLengths(schema, element, key, index);
  return Array.from(times, (time) => old[rowAt(rows, time)]);
}

export function setSeries(
  schema: Schema,
  element: Element,
  index: string,
  series: SeriesInput,
  options: SeriesOptions,
): void {
  const given = columnsOf(series);
  const existing = columnKeys(schema, element, index, options);
  checkColumns(schema, element, index, existing, given);
  const { times } = datedRows(schema, element, index, given.get(index));
  // Everything is checked before anything is changed.
  const updates = [
    ...[...given].map(([key, values]) => [key, encodeValue(schema, element, key, values)] as const),
    ...existing
      .filter((key) => !given.has(key))
      .map((key) => [key, carriedOver(schema, element, index, key, times)] as const),
  ];
  for (const [key, values] of updates) schema.setColumn(element, key, values, index);
}
