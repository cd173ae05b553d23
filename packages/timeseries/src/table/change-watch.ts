import type { SqliteConnection, SqliteStatement } from "./connection";

const MOST_MARKS = 4096;

/** One statement, because taking the file's lock costs more than all the rest of a cached read. */
const COUNTERS = `SELECT total_changes() || ' ' || data_version || ' ' || schema_version
  FROM pragma_data_version, pragma_schema_version`;

/** Answers whether the database is still as it was when the test was made. */
export type UnchangedTest = () => boolean;

/**
 * Notices every change to what a connection would read, whoever makes it.
 *
 * - Another connection's commit moves `data_version`.
 * - This connection's writes move `total_changes()` or `schema_version`.
 * - A rollback moves none of them. So a test made inside a transaction leaves a mark in
 *   `temp.user_version`, which any rollback that undoes earlier writes undoes too.
 */
export class ChangeWatch {
  static readonly #watches = new WeakMap<SqliteConnection, ChangeWatch>();
  readonly #connection: SqliteConnection;
  readonly #counters: SqliteStatement;
  readonly #mark: SqliteStatement;
  #marksMade = 0;
  /** Marks made one on top of another, oldest first. A rollback removes some from the end. */
  #marks: number[] = [];

  static of(connection: SqliteConnection): ChangeWatch {
    const watch = ChangeWatch.#watches.get(connection) ?? new ChangeWatch(connection);
    ChangeWatch.#watches.set(connection, watch);
    return watch;
  }

  private constructor(connection: SqliteConnection) {
    const scalar = (sql: string): SqliteStatement => connection.prepare(sql).pluck().safeIntegers(false);
    this.#connection = connection;
    this.#counters = scalar(COUNTERS);
    this.#mark = scalar("PRAGMA temp.user_version");
  }

  /** Call it before reading the data: a commit between the two then costs a reload, and is never missed. */
  start(): UnchangedTest {
    const counts = this.#counters.get();
    const isUnwritten = (): boolean => this.#counters.get() === counts;
    if (!this.#connection.inTransaction) return isUnwritten;
    const mark = this.#leaveMark();
    return () => isUnwritten() && this.#standingMarks().includes(mark);
  }

  #standingMarks(): number[] {
    const newest = Number(this.#mark.get());
    while (this.#marks.length > 0 && this.#marks.at(-1) !== newest) this.#marks.pop();
    return this.#marks;
  }

  #leaveMark(): number {
    // Forgetting an old mark only makes its reader load again.
    this.#marks = [...this.#standingMarks().slice(-MOST_MARKS), ++this.#marksMade];
    this.#connection.exec(`PRAGMA temp.user_version = ${this.#marksMade}`);
    return this.#marksMade;
  }
}
