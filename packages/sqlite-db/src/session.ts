import { GridloomError, type Place } from "@gridloom/diagnostics";
import { sqliteError } from "@gridloom/migrations";
import type { Schema } from "@gridloom/schema-conventions";
import type { Database, Statement, Transaction } from "better-sqlite3";

/** Each mix of attributes in a call makes its own statement, so they are not kept without limit. */
const MOST_STATEMENTS = 1000;

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A connection with its prepared statements and transactions. */
export class Session {
  readonly connection: Database;
  readonly schema: Schema;
  readonly file: string | undefined;
  readonly #statements = new Map<string, Statement>();
  readonly #transaction: Transaction<(work: () => unknown) => unknown>;
  #depth = 0;

  constructor(connection: Database, schema: Schema, file: string | undefined) {
    this.connection = connection;
    this.schema = schema;
    this.file = file;
    this.#transaction = connection.transaction((work: () => unknown) => work());
  }

  run(sql: string, values: readonly unknown[] = []): ReturnType<Statement["run"]> {
    return this.#prepare(sql).run(...values);
  }

  /** Integers come back as `bigint`, here and below. */
  rows(sql: string, values: readonly unknown[] = []): unknown[][] {
    return this.#prepare(sql)
      .raw()
      .all(...values) as unknown[][];
  }

  /** The first cell, or undefined if there is no row. */
  value(sql: string, values: readonly unknown[] = []): unknown {
    return this.#prepare(sql)
      .pluck()
      .get(...values);
  }

  /** Runs `work`, and explains any error of SQLite's. */
  guard<T>(work: () => T, place?: Place): T {
    if (!this.connection.open) {
      throw new GridloomError("database-closed", "The database has been closed.", {
        place: { file: this.file },
      });
    }
    try {
      return work();
    } catch (error) {
      throw sqliteError(error, { file: this.file, ...place });
    }
  }

  /** Runs `work` on one unchanging state of the database. */
  read<T>(work: () => T): T {
    return this.guard(() =>
      this.connection.inTransaction ? work() : (this.#transaction.deferred(work) as T),
    );
  }

  /** Runs `work` whole or not at all. The lock is taken at the start, so writers queue and never deadlock. */
  write<T>(work: () => T, place?: Place): T {
    return this.guard(() => {
      const isNested = this.connection.inTransaction;
      if (this.#depth > 0 && !isNested) {
        throw new GridloomError(
          "transaction-ended",
          "An earlier failure has rolled back the whole transaction.",
        );
      }
      this.#depth++;
      try {
        return this.#transaction[this.connection.readonly ? "deferred" : "immediate"](() => {
          if (!isNested) this.#checkVersion();
          return work();
        }) as T;
      } finally {
        this.#depth--;
      }
    }, place);
  }

  #checkVersion(): void {
    const version = Number(this.value("PRAGMA user_version"));
    if (version === this.schema.version) return;
    throw new GridloomError(
      "database-migrated",
      `The database has moved to version ${version} since it was opened.`,
      {
        place: { file: this.file },
        hint: "Open it again.",
      },
    );
  }

  #prepare(sql: string): Statement {
    const known = this.#statements.get(sql);
    if (known) return known;
    if (this.#statements.size >= MOST_STATEMENTS) this.#statements.clear();
    const statement = this.connection.prepare(sql).safeIntegers(true);
    this.#statements.set(sql, statement);
    return statement;
  }
}
