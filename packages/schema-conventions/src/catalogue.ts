import { InputError } from "@gridloom/diagnostics";
import type { Database } from "better-sqlite3";

const MOST_TABLES = 2000;

export interface ColumnFacts {
  readonly name: string;
  readonly declaredType: string;
  readonly notNull: number;
  readonly defaultSql: string | null;
  /** The place in the primary key, from 1; 0 outside it. */
  readonly keyPosition: number;
}

export interface ForeignKeyFacts {
  readonly column: string;
  readonly target: string;
  readonly targetColumn: string | null;
  readonly onUpdate: string;
  readonly onDelete: string;
}

export interface IndexFacts {
  /** Unique over all rows, which a partial index is not. */
  readonly isUnique: boolean;
  /** Null stands for an expression. */
  readonly columns: readonly (string | null)[];
}

/** What SQLite says of a table, before any meaning is read into it. */
export interface TableFacts {
  readonly name: string;
  readonly columns: readonly ColumnFacts[];
  readonly foreignKeys: readonly ForeignKeyFacts[];
  readonly indexes: readonly IndexFacts[];
}

export interface Catalogue {
  readonly version: number;
  readonly tables: readonly TableFacts[];
}

const TABLES = `SELECT name FROM main.sqlite_master
  WHERE type = 'table' AND name NOT LIKE 'sqlite!_%' ESCAPE '!' ORDER BY rowid`;
const COLUMNS = `SELECT name, type AS declaredType, "notnull" AS "notNull", dflt_value AS defaultSql, pk AS keyPosition
  FROM pragma_table_info(?, 'main')`;
const FOREIGN_KEYS = `SELECT "from" AS "column", "table" AS target, "to" AS targetColumn,
  on_update AS onUpdate, on_delete AS onDelete FROM pragma_foreign_key_list(?, 'main')`;
const INDEXES = `SELECT "unique" AND NOT partial AS isUnique,
  (SELECT json_group_array(name) FROM pragma_index_info(list.name, 'main')) AS columns
  FROM pragma_index_list(?, 'main') AS list`;

export function readCatalogue(connection: Database, file: string | undefined): Catalogue {
  const query = <Row>(sql: string): ((...values: string[]) => Row[]) => {
    const statement = connection.prepare<string[], Row>(sql).safeIntegers(false);
    return (...values) => statement.all(...values);
  };
  const names = query<{ name: string }>(TABLES)();
  if (names.length > MOST_TABLES) {
    const message = `The schema has ${names.length} tables; the limit is ${MOST_TABLES}.`;
    throw new InputError("schema-too-large", message, { place: { file } });
  }
  const columnsOf = query<ColumnFacts>(COLUMNS);
  const foreignKeysOf = query<ForeignKeyFacts>(FOREIGN_KEYS);
  const indexesOf = query<{ isUnique: number; columns: string }>(INDEXES);
  return {
    version: query<{ user_version: number }>("PRAGMA main.user_version")()[0].user_version,
    tables: names.map(({ name }) => ({
      name,
      columns: columnsOf(name),
      foreignKeys: foreignKeysOf(name),
      indexes: indexesOf(name).map((index) => ({
        isUnique: index.isUnique === 1,
        columns: JSON.parse(index.columns),
      })),
    })),
  };
}

export function findColumn(table: TableFacts, name: string): ColumnFacts | undefined {
  return table.columns.find((column) => column.name === name);
}
