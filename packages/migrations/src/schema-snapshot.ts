import type { Database } from "better-sqlite3";
import { type DatabaseSource, readVersion, withConnection } from "./connect";
import { words } from "./sql-text";

interface SchemaObject {
  readonly type: string;
  readonly name: string;
  readonly sql: string;
}

/** For each object, such as `table Plant`, the clauses of its definition. */
export type Snapshot = ReadonlyMap<string, readonly string[]>;

/** Without SQLite's own tables, and those that a virtual table makes for itself. */
const OBJECTS = `SELECT type, name, sql FROM sqlite_master
  WHERE sql IS NOT NULL AND name NOT LIKE 'sqlite!_%' ESCAPE '!'
    AND name NOT IN (SELECT name FROM pragma_table_list WHERE type = 'shadow')
  ORDER BY type <> 'table', type <> 'view', rowid`;

function listObjects(connection: Database): SchemaObject[] {
  return connection.prepare<[], SchemaObject>(OBJECTS).all();
}

/** A script that makes an empty database with the same schema and version. */
export function dumpSchema(database: DatabaseSource): string {
  return withConnection(database, { readOnly: true }, (connection) => {
    const definitions = listObjects(connection).map(({ sql }) => `${sql}${/--.*$/.test(sql) ? "\n" : ""};\n`);
    return [`PRAGMA user_version = ${readVersion(connection)};\n`, ...definitions].join("\n");
  });
}

/** Case, spacing, comments and the quoting of names do not count. A table has a clause for each column. */
function clausesOf({ type, sql }: SchemaObject): string[] {
  const clauses: string[][] = [[]];
  let depth = 0;
  for (const [word] of words(sql)) {
    if (word === ")") depth--;
    const isBoundary = word === "," ? depth === 1 : depth === 0 && (word === "(" || word === ")");
    if (word === "(") depth++;
    if (type === "table" && isBoundary) clauses.push([]);
    else
      clauses[clauses.length - 1].push(
        word[0] === "'" ? word : word.replace(/^["`[]|["`\]]$/g, "").toLowerCase(),
      );
  }
  return clauses.map((clause) => clause.join(" ")).filter(Boolean);
}

export function takeSnapshot(connection: Database): Snapshot {
  return new Map(
    listObjects(connection).map((object) => [`${object.type} ${object.name}`, clausesOf(object)]),
  );
}

function compareClauses(object: string, wanted: readonly string[], found: readonly string[]): string[] {
  const differences = [
    ...wanted.filter((clause) => !found.includes(clause)).map((clause) => `${object} lacks "${clause}"`),
    ...found
      .filter((clause) => !wanted.includes(clause))
      .map((clause) => `${object} has "${clause}" as well`),
  ];
  const isReordered = differences.length === 0 && wanted.join() !== found.join();
  return isReordered ? [`${object} has its columns in another order`] : differences;
}

/** Each way in which `found` is not `wanted`, in words. */
export function compareSnapshots(wanted: Snapshot, found: Snapshot): string[] {
  return [...new Set([...wanted.keys(), ...found.keys()])].flatMap((object) => {
    const [before, after] = [wanted.get(object), found.get(object)];
    if (before && after) return compareClauses(object, before, after);
    return `${object} is ${before ? "missing" : "left behind"}`;
  });
}
