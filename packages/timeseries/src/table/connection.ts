/** The part of a better-sqlite3 statement that series tables use. */
export interface SqliteStatement {
  run(...values: unknown[]): { changes: number };
  get(...values: unknown[]): unknown;
  all(...values: unknown[]): unknown[];
  pluck(on?: boolean): this;
  safeIntegers(on?: boolean): this;
}

interface Transaction {
  immediate(work: () => void): void;
  deferred(work: () => void): void;
}

/** The part of a better-sqlite3 connection that series tables use. You bring the driver. */
export interface SqliteConnection {
  readonly inTransaction: boolean;
  prepare(sql: string): SqliteStatement;
  exec(sql: string): unknown;
  transaction(run: (work: () => void) => void): Transaction;
}

/** Prepares each statement once. Integers come back as `bigint`. */
export class Statements {
  readonly connection: SqliteConnection;
  readonly #transaction: Transaction;
  readonly #prepared = new Map<string, SqliteStatement>();

  constructor(connection: SqliteConnection) {
    this.connection = connection;
    this.#transaction = connection.transaction((work) => work());
  }

  get(sql: string): SqliteStatement {
    const statement = this.#prepared.get(sql) ?? this.connection.prepare(sql).safeIntegers(true);
    this.#prepared.set(sql, statement);
    return statement;
  }

  /** Runs `work` in a transaction, or in a savepoint of the caller's. */
  atomically<T>(mode: "immediate" | "deferred", work: () => T): T {
    const results: T[] = [];
    this.#transaction[mode](() => void results.push(work()));
    return results[0];
  }
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
