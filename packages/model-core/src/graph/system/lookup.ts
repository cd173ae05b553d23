import { type AnyRow, type ExpandedGraph, type ExpandedRow, keyOf, rowKey } from "../model/model";
import { declarationOf, type GraphTableName } from "../model/parameters";

/** Finds the rows of an expanded model by their keys. */
export class Lookup {
  readonly #indexes = new Map<GraphTableName, Map<string, AnyRow>>();

  constructor(readonly graph: ExpandedGraph) {}

  /** `keys` are in the order of the table's declaration. */
  find<T extends GraphTableName>(table: T, ...keys: unknown[]): ExpandedRow<T> | undefined {
    const rows: AnyRow[] = this.graph[table];
    if (rows.length === 0) return undefined;
    let index = this.#indexes.get(table);
    if (!index) {
      index = new Map(rows.map((row) => [rowKey(row, declarationOf(table).keys), row]));
      this.#indexes.set(table, index);
    }
    return index.get(keyOf(...keys)) as ExpandedRow<T> | undefined;
  }

  /** Like `find`, with the table's defaults where there is no row. */
  get<T extends GraphTableName>(table: T, ...keys: unknown[]): ExpandedRow<T> {
    const found = this.find(table, ...keys);
    if (found) return found;
    const { columns, keys: names } = declarationOf(table);
    const cells = Object.entries(columns).map(([name, column]) => [
      name,
      keys[names.indexOf(name)] ?? column.default,
    ]);
    return Object.fromEntries(cells);
  }
}
