import { InputError } from "@gridloom/diagnostics";
import { type DateLike, formatDateTime } from "../date-time";
import { SeriesPanel } from "../series-panel";
import type { SparseSeries } from "../sparse-series";
import { type InputValue, SENTINELS, type Value } from "../values";
import { ChangeWatch, type UnchangedTest } from "./change-watch";
import { quoteName, type SqliteConnection, Statements } from "./connection";
import { insertRows } from "./insert-rows";
import {
  attributeNames,
  dimensionValue,
  type ElementId,
  findAttribute,
  keyNames,
  knownMembers,
  type SeriesColumns,
  type SeriesInput,
  type SeriesKey,
  type SeriesLayout,
} from "./layout";
import { type Filter, RowReader, type Rows } from "./read-rows";
import { writeCell } from "./write-cell";

/** Values of a series' other dimensions, such as `{ block: 2 }`. */
export type Dimensions = Readonly<Record<string, number>>;

export interface AsOfOptions {
  /** Those left out must not matter: an element may then have only one value at a date. */
  readonly dimensions?: Dimensions;
  /** Give PSR's sentinel for no value, in place of null. */
  readonly sentinels?: boolean;
}

/**
 * A series table on a better-sqlite3 connection. Each call is atomic, and nests in a transaction of yours.
 *
 * @example
 * const costs = new SqlSeriesTable(connection, {
 *   table: "Plant_time_series_costs",
 *   dimensions: [],
 *   attributes: [{ name: "fuel_cost", type: "real" }],
 * });
 * costs.insert(1, { date_time: ["2030-01-01", "2031-01-01"], fuel_cost: [20, 25] });
 * costs.asOf("fuel_cost", "2030-07-01"); // [20]
 */
export class SqlSeriesTable {
  readonly #statements: Statements;
  readonly #layout: SeriesLayout;
  readonly #cache = new Map<string, { panel: SeriesPanel<Value>; isCurrent: UnchangedTest }>();

  constructor(connection: SqliteConnection, layout: SeriesLayout) {
    this.#statements = new Statements(connection);
    this.#layout = layout;
  }

  /** Adds rows. A key that is repeated or already stored is an error. Columns left out get no value. */
  insert(id: ElementId, columns: SeriesInput): void {
    this.#write(() => insertRows(this.#statements, this.#layout, id, columns));
  }

  /** Writes one cell, adding its row if need be. */
  set(id: ElementId, attribute: string, key: SeriesKey, value: InputValue): void {
    this.#write(() => writeCell(this.#statements, this.#layout, { id, attribute, key, value, mayAdd: true }));
  }

  /** Writes one cell of a row that exists. */
  update(id: ElementId, attribute: string, key: SeriesKey, value: InputValue): void {
    this.#write(() =>
      writeCell(this.#statements, this.#layout, { id, attribute, key, value, mayAdd: false }),
    );
  }

  /** Removes an element's rows, and says how many there were. */
  delete(id: ElementId): number {
    const sql = `DELETE FROM ${quoteName(this.#layout.table)} WHERE id = ?`;
    return this.#write(() => this.#statements.get(sql).run(id).changes);
  }

  /** An element's rows as they are stored, gaps included: the key columns and the attributes named, or all. */
  read(id: ElementId, attributes: readonly string[] = attributeNames(this.#layout)): SeriesColumns {
    const layout = this.#layout;
    const wanted = attributes.map((name) => findAttribute(layout, name));
    const reader = new RowReader(this.#statements, layout);
    const { keys, values } = this.#statements.atomically("deferred", () => reader.read(id, wanted));
    const columns = [...keys, ...values];
    const named = [...keyNames(layout), ...attributes].map((name, index) => [name, columns[index]]);
    return Object.fromEntries(named);
  }

  /**
   * For each element in order of id, its latest value dated at or before `date`. The attribute is
   * loaded on the first call, and again after any change to the database.
   */
  asOf(attribute: string, date: DateLike, { dimensions, sentinels }: AsOfOptions = {}): (Value | null)[] {
    const values = this.#cachedPanel(attribute, dimensions).at(date);
    if (!sentinels) return values;
    const sentinel = SENTINELS[findAttribute(this.#layout, attribute).type];
    return values.map((value) => value ?? sentinel);
  }

  /** A copy in memory of an attribute, one series for each element in order of id. Later writes do not reach it. */
  load(attribute: string, dimensions: Dimensions = {}): SeriesPanel<Value> {
    const layout = this.#layout;
    const wanted = [findAttribute(layout, attribute)];
    const filter = this.#filter(attribute, dimensions);
    const reader = new RowReader(this.#statements, layout);
    const elements = this.#statements.get(
      `SELECT id FROM ${quoteName(layout.table.split("_")[0])} ORDER BY id`,
    );
    return this.#statements.atomically("deferred", () => {
      const ids = elements.pluck().all() as bigint[];
      return new SeriesPanel(ids.map((id) => this.#toSeries(id, reader.read(id, wanted, filter))));
    });
  }

  #write<T>(work: () => T): T {
    this.#cache.clear();
    return this.#statements.atomically("immediate", work);
  }

  #cachedPanel(attribute: string, dimensions: Dimensions | undefined): SeriesPanel<Value> {
    const key = dimensions ? `${attribute}\0${Object.entries(dimensions)}` : attribute;
    const cached = this.#cache.get(key);
    if (cached?.isCurrent()) return cached.panel;
    if (cached) this.#cache.delete(key);
    const isCurrent = ChangeWatch.of(this.#statements.connection).start();
    const panel = this.load(attribute, dimensions);
    this.#cache.set(key, { panel, isCurrent });
    return panel;
  }

  #filter(attribute: string, dimensions: Dimensions): Filter {
    const given = [...knownMembers(this.#layout, "dimension", dimensions, this.#layout.dimensions)];
    const conditions = [
      `${quoteName(attribute)} IS NOT NULL`,
      ...given.map(([name]) => `${quoteName(name)} = ?`),
    ];
    return {
      sql: conditions.map((condition) => ` AND ${condition}`).join(""),
      values: given.map(([name, value]) => dimensionValue(this.#layout, name, value)),
    };
  }

  #toSeries(id: bigint, { keys: [times, ...others], values: [values] }: Rows): SparseSeries<Value> {
    for (let row = 1; row < times.length; row++) {
      if (times[row] !== times[row - 1]) continue;
      const differing = this.#layout.dimensions.filter(
        (_, index) => others[index][row] !== others[index][row - 1],
      );
      throw new InputError("ambiguous-series", `There are several values at ${formatDateTime(times[row])}.`, {
        place: { table: this.#layout.table, entity: `id ${id}` },
        hint:
          differing.length > 0
            ? `Say which ${differing.join(" and ")} to read.`
            : "The date is stored in two spellings; delete one row.",
      });
    }
    return { times, values: values as ArrayLike<Value> };
  }
}
