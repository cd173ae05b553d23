import { InputError, type Place, quote } from "@gridloom/diagnostics";
import { DATE_HINT, type Instant, parseDateTime } from "../date-time";
import { decodeValue, type Value } from "../values";
import { quoteName, type Statements } from "./connection";
import { dimensionValue, type ElementId, keyNames, type SeriesAttribute, type SeriesLayout } from "./layout";
import { sortedOrder } from "./row-keys";

export type ValueColumn = Float64Array | (Value | null)[];

/** SQL to add to a `WHERE` clause, and the values to bind in it. */
export interface Filter {
  readonly sql: string;
  readonly values: readonly unknown[];
}

export interface Rows {
  readonly keys: Float64Array[];
  readonly values: ValueColumn[];
}

function storedInstant(text: string, place: Place): Instant {
  const instant = parseDateTime(text);
  if (instant !== null) return instant;
  throw new InputError("wrong-stored-type", `${quote(text)} is stored where a date belongs.`, {
    place: { ...place, column: "date_time" },
    hint: DATE_HINT,
  });
}

function decodeColumn({ name, type }: SeriesAttribute, cells: readonly unknown[], where: Place): ValueColumn {
  const place = { ...where, column: name };
  if (type !== "real") return cells.map((cell) => decodeValue(type, cell, place));
  const numbers = new Float64Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    numbers[row] = typeof cell === "number" ? cell : Number(decodeValue(type, cell, place) ?? Number.NaN);
  }
  return numbers;
}

function reorder(column: ValueColumn, order: readonly number[]): ValueColumn {
  return column instanceof Float64Array
    ? Float64Array.from(order, (row) => column[row])
    : order.map((row) => column[row]);
}

/**
 * Reads an element's rows a column at a time, which spares the driver an array for each row.
 * It must run in a transaction, so that all columns see the same rows.
 */
export class RowReader {
  readonly #statements: Statements;
  readonly #layout: SeriesLayout;
  /** Elements often have the same dates, which are then parsed and held once. */
  #last: { dates: unknown; times: Float64Array } = { dates: null, times: new Float64Array(0) };

  constructor(statements: Statements, layout: SeriesLayout) {
    this.#statements = statements;
    this.#layout = layout;
  }

  read(
    id: ElementId,
    attributes: readonly SeriesAttribute[],
    filter: Filter = { sql: "", values: [] },
  ): Rows {
    const layout = this.#layout;
    const place = { table: layout.table, entity: `id ${id}` };
    const source = `FROM ${quoteName(layout.table)} WHERE id = ?${filter.sql} ORDER BY ${keyNames(layout).map(quoteName)}`;
    const select = (sql: string): unknown[] =>
      this.#statements
        .get(sql)
        .pluck()
        .all(id, ...filter.values);
    const column = (name: string): unknown[] => select(`SELECT ${quoteName(name)} ${source}`);
    const [dates] = select(
      `SELECT group_concat(replace(coalesce(date_time, 'NULL'), ',', ';')) FROM (SELECT date_time ${source})`,
    );
    const dimensions = layout.dimensions.map((name) =>
      Float64Array.from(column(name), (cell) => dimensionValue(layout, name, cell)),
    );
    const keys = [this.#parseDates(dates, place), ...dimensions];
    const values = attributes.map((attribute) => decodeColumn(attribute, column(attribute.name), place));
    // Text order differs from time order where dates are stored in several spellings.
    const order = sortedOrder(keys);
    if (order === null) return { keys, values };
    return {
      keys: keys.map((key) => Float64Array.from(order, (row) => key[row])),
      values: values.map((one) => reorder(one, order)),
    };
  }

  #parseDates(dates: unknown, place: Place): Float64Array {
    if (dates !== this.#last.dates) {
      const texts = dates === null ? [] : String(dates).split(",");
      this.#last = { dates, times: new Float64Array(texts.map((text) => storedInstant(text, place))) };
    }
    return this.#last.times;
  }
}
