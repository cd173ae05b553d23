import { type Diagnostic, DiagnosticList, InputError, type Place } from "@gridloom/diagnostics";
import type { Attribute, Collection, Group, SchemaOptions, ValueType } from "@gridloom/schema-conventions";
import { decodeValue } from "@gridloom/timeseries";
import type { ConventionDatabase } from "./database";
import { openDatabase } from "./open";
import { quoteName } from "./session";

const MOST_SHOWN = 20;

/** Looks through the rows of a database whose schema is sound. */
class RowCheck {
  readonly faults = new DiagnosticList();
  readonly #database: ConventionDatabase;
  readonly #file: string;

  constructor(database: ConventionDatabase, file: string) {
    this.#database = database;
    this.#file = file;
  }

  run(): void {
    for (const [problem] of this.#rows(`PRAGMA quick_check(${MOST_SHOWN})`)) {
      if (problem !== "ok")
        this.faults.error("damaged-database", `SQLite finds: ${problem}.`, { place: this.#at() });
    }
    if (this.faults.errorCount > 0) return;
    for (const collection of this.#database.schema.collections) {
      for (const attribute of collection.attributes) this.#checkAttribute(collection, attribute);
      for (const group of collection.groups) this.#checkGroup(collection, group);
    }
  }

  #checkAttribute(collection: Collection, { name, kind, type, table, relation }: Attribute): void {
    if (kind === "file") this.#catching(() => this.#database.readSeriesFile(collection.name, name));
    else this.#checkType(table, name, type);
    if (relation) this.#checkTargets("error", table, name, relation.target);
  }

  #checkGroup(collection: Collection, { kind, table, dimensions }: Group): void {
    this.#checkTargets("warning", table, "id", collection.name);
    if (kind !== "series") return;
    this.#checkType(table, "date_time", "date");
    for (const dimension of dimensions) this.#checkType(table, dimension, "integer");
    const isBlank = ["date_time", ...dimensions].map((name) => `${quoteName(name)} IS NULL`).join(" OR ");
    for (const [id] of this.#rows(
      `SELECT DISTINCT id FROM ${quoteName(table)} WHERE ${isBlank} LIMIT ${MOST_SHOWN}`,
    )) {
      this.faults.error("missing-dimension", "A row lacks its date or another dimension.", {
        place: this.#at(table, undefined, id),
      });
    }
  }

  #checkType(table: string, column: string, type: ValueType): void {
    const name = quoteName(column);
    // Only SQLite's own types can be tested in SQL, so each different date is read here.
    const suspects =
      type === "date"
        ? `SELECT min(id), ${name} FROM ${quoteName(table)} GROUP BY 2`
        : `SELECT id, ${name} FROM ${quoteName(table)} WHERE typeof(${name}) NOT IN ('null', '${type}') LIMIT ${MOST_SHOWN}`;
    for (const [id, stored] of this.#rows(suspects)) {
      this.#catching(() => decodeValue(type, stored, this.#at(table, column, id)));
    }
  }

  #checkTargets(severity: "error" | "warning", table: string, column: string, target: string): void {
    const name = quoteName(column);
    const sql = `SELECT DISTINCT ${name} FROM ${quoteName(table)}
      WHERE ${name} IS NOT NULL AND ${name} NOT IN (SELECT id FROM ${quoteName(target)}) LIMIT ${MOST_SHOWN}`;
    for (const [id] of this.#rows(sql)) {
      this.faults[severity]("broken-foreign-key", `Rows refer to ${target} ${id}, which does not exist.`, {
        place: this.#at(table, column),
        hint: column === "id" ? "Delete them." : "Clear the relation, or point it at another element.",
      });
    }
  }

  #rows(sql: string): Iterable<unknown[]> {
    return this.#database.connection.prepare<[], unknown[]>(sql).raw().safeIntegers().iterate();
  }

  #at(table?: string, column?: string, id?: unknown): Place {
    return { file: this.#file, table, column, entity: id === undefined ? undefined : `id ${id}` };
  }

  #catching(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.faults.addAll(error.diagnostics);
    }
  }
}

/**
 * Every fault of a database file: broken conventions, damage, values of the wrong type, and relations
 * that point at nothing. The list is empty if all is well.
 */
export function checkDatabase(path: string, options: SchemaOptions = {}): readonly Diagnostic[] {
  let database: ConventionDatabase | undefined;
  try {
    database = openDatabase(path, { ...options, readOnly: true });
    const check = new RowCheck(database, path);
    database.snapshot(() => check.run());
    return [...database.schema.diagnostics, ...check.faults.toArray()];
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  } finally {
    database?.close();
  }
}
