import { InputError, quote } from "@gridloom/diagnostics";
import { asInstant, DATE_HINT, formatDateTime } from "../date-time";
import { encodeValue, type InputValue } from "../values";
import { quoteName, type Statements } from "./connection";
import {
  attributeNames,
  dimensionValue,
  type ElementId,
  keyNames,
  knownMembers,
  requireDimension,
  type SeriesInput,
  type SeriesLayout,
} from "./layout";
import { RowReader } from "./read-rows";
import { compareRows, describeKey, type RowKeys, sortedOrder } from "./row-keys";

type Columns = ReadonlyMap<string, ArrayLike<InputValue>>;

/** A call into the driver costs as much as SQLite's own work on a row, so each call carries several. */
const VALUES_A_STATEMENT = 192;

function checkColumns(layout: SeriesLayout, input: SeriesInput): Columns {
  const { table } = layout;
  const columns = knownMembers(layout, "column", input, [...keyNames(layout), ...attributeNames(layout)]);
  for (const [column, values] of columns) {
    if (Array.isArray(values) || ArrayBuffer.isView(values)) continue;
    throw new InputError("wrong-type", "A column of a series must be a list.", { place: { table, column } });
  }
  const { length } = requireDimension(layout, columns, "date_time");
  for (const [column, values] of columns) {
    if (values.length === length) continue;
    const message = `There are ${length} dates but ${values.length} values.`;
    throw new InputError("unequal-lengths", message, { place: { table, column } });
  }
  if (length === 0) throw new InputError("empty-list", "The series has no rows.", { place: { table } });
  return columns;
}

function readKeys(layout: SeriesLayout, columns: Columns): RowKeys {
  const toTime = (date: unknown): number => {
    const instant = asInstant(date);
    if (instant !== null) return instant;
    const place = { table: layout.table, column: "date_time" };
    throw new InputError("invalid-date", `${quote(String(date))} is not a date.`, { place, hint: DATE_HINT });
  };
  return keyNames(layout).map((name) => {
    const given = requireDimension(layout, columns, name);
    const key = new Float64Array(given.length);
    for (let row = 0; row < key.length; row++) {
      key[row] = name === "date_time" ? toTime(given[row]) : dimensionValue(layout, name, given[row]);
    }
    return key;
  });
}

function duplicateKey(layout: SeriesLayout, keys: RowKeys, row: number, problem: string): InputError {
  const key = keys.map((column) => column[row]);
  return new InputError("duplicate-key", `The row at ${describeKey(layout, key)} ${problem}.`, {
    place: { table: layout.table },
  });
}

/** The primary key compares text, so it would let in a date that is stored in another spelling. */
function checkNotStored(statements: Statements, layout: SeriesLayout, id: ElementId, keys: RowKeys): void {
  const first = formatDateTime(keys[0].reduce((a, b) => Math.min(a, b)));
  const last = formatDateTime(keys[0].reduce((a, b) => Math.max(a, b)));
  const shortestSpelling = first.slice(0, 10).replace(/(-01)+$/, "");
  const stored = new RowReader(statements, layout).read(id, [], {
    sql: " AND date_time BETWEEN ? AND ?",
    values: [shortestSpelling, `${last.slice(0, 10)}~`],
  }).keys;
  if (stored[0].length === 0) return;
  const keyOf = (columns: RowKeys, row: number): string => columns.map((column) => column[row]).join();
  const taken = new Set(Array.from(stored[0], (_, row) => keyOf(stored, row)));
  const clash = keys[0].findIndex((_, row) => taken.has(keyOf(keys, row)));
  if (clash >= 0) throw duplicateKey(layout, keys, clash, "exists already");
}

/** For each column of the table, a function from a row number to the value to bind. */
function cellReaders(
  layout: SeriesLayout,
  id: ElementId,
  keys: RowKeys,
  columns: Columns,
): ((row: number) => unknown)[] {
  const [times, ...dimensions] = keys;
  return [
    () => id,
    (row) => formatDateTime(times[row]),
    ...dimensions.map((dimension) => (row: number) => dimension[row]),
    ...layout.attributes.map(({ name, type }) => {
      const values = columns.get(name);
      const place = { table: layout.table, column: name };
      return (row: number) => (values ? encodeValue(type, values[row], place) : null);
    }),
  ];
}

/** Adds rows to an element's series. It must run in a transaction. */
export function insertRows(
  statements: Statements,
  layout: SeriesLayout,
  id: ElementId,
  input: SeriesInput,
): void {
  const columns = checkColumns(layout, input);
  const keys = readKeys(layout, columns);
  const order = sortedOrder(keys);
  const repeated = order?.find((row, index) => index > 0 && compareRows(keys, order[index - 1], row) === 0);
  if (repeated !== undefined) throw duplicateKey(layout, keys, repeated, "is given twice");
  checkNotStored(statements, layout, id, keys);

  const cells = cellReaders(layout, id, keys, columns);
  const names = ["id", ...keyNames(layout), ...attributeNames(layout)].map(quoteName);
  let next = 0;
  for (const batch of [Math.ceil(VALUES_A_STATEMENT / cells.length), 1]) {
    const slots = Array(batch).fill(`(${names.map(() => "?")})`);
    const insert = statements.get(`INSERT INTO ${quoteName(layout.table)} (${names}) VALUES ${slots}`);
    const bound = new Array<unknown>(batch * cells.length);
    while (next + batch <= keys[0].length) {
      for (let at = 0; at < bound.length; next++) {
        for (const cell of cells) bound[at++] = cell(order === null ? next : order[next]);
      }
      insert.run(...bound);
    }
  }
}
