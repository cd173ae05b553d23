import { existsSync, mkdirSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { InputError, quote } from "@gridloom/diagnostics";
import { fileError } from "@gridloom/tabular/files";
import type { Database } from "better-sqlite3";
import { Sqlite } from "./sqlite-driver";
import { sqliteError, sqliteResult } from "./sqlite-error";

export interface ConnectOptions {
  readonly readOnly?: boolean;
  /** Make an empty database, and its folder, if there is none. */
  readonly create?: boolean;
  /** How long to wait for another connection's lock, in milliseconds. The default is 5000. */
  readonly busyTimeout?: number;
}

/** The path of a database, or an open better-sqlite3 connection. */
export type DatabaseSource = string | Database;

const IN_MEMORY = ":memory:";

function prepareFile(path: string, create: boolean): void {
  // The driver trims names, and takes an empty one for a database that vanishes on closing.
  if (path === "" || path !== path.trim()) {
    throw new InputError(
      "bad-path",
      `${quote(path)} cannot name a database: it is empty, or begins or ends with a space.`,
    );
  }
  try {
    if (create) mkdirSync(dirname(path), { recursive: true });
    if (statSync(path, { throwIfNoEntry: !create })?.isFile() === false) {
      throw new InputError("not-a-database", "This is a folder or a device, not a database.", {
        place: { file: path },
      });
    }
  } catch (error) {
    throw fileError(error, path, create ? "write" : "read");
  }
}

/** SQLite looks at a file only when first asked something, so this asks. */
function open(
  path: string,
  { readOnly = false, create = false, busyTimeout = 5000 }: ConnectOptions,
): Database {
  const connection = new Sqlite(path, { readonly: readOnly, fileMustExist: !create, timeout: busyTimeout });
  try {
    connection.exec("PRAGMA foreign_keys = ON; SELECT 1 FROM sqlite_master LIMIT 1");
    return connection;
  } catch (error) {
    connection.close();
    throw error;
  }
}

/** A writer that was killed leaves a journal, which only a connection that may write can play back. */
function openAfterAnyCrash(path: string, options: ConnectOptions): Database {
  try {
    return open(path, options);
  } catch (error) {
    if (sqliteResult(error) !== "READONLY_ROLLBACK") throw error;
    open(path, { busyTimeout: options.busyTimeout }).close();
    return open(path, options);
  }
}

/** Opens a database with foreign keys on, and explains any failure. */
export function connect(path: string, options: ConnectOptions = {}): Database {
  if (path === IN_MEMORY) return open(path, { create: true });
  prepareFile(path, options.create ?? false);
  try {
    return openAfterAnyCrash(path, options);
  } catch (error) {
    throw sqliteError(error, { file: path });
  }
}

/** Only what was never written to. A journal means that another process is writing. */
function removeIfEmpty(path: string): void {
  if (statSync(path, { throwIfNoEntry: false })?.size === 0 && !existsSync(`${path}-journal`))
    rmSync(path, { force: true });
}

/** Runs `work` on a connection, which is closed afterwards only if it was opened here. */
export function withConnection<T>(
  source: DatabaseSource,
  options: ConnectOptions,
  work: (connection: Database) => T,
): T {
  const isNew = typeof source === "string" && source !== IN_MEMORY && !existsSync(source);
  const connection = typeof source === "string" ? connect(source, options) : source;
  try {
    return work(connection);
  } catch (error) {
    const explained = sqliteError(error, { file: fileOf(connection) });
    if (isNew) {
      connection.close();
      if (!sqliteResult(error)?.startsWith("BUSY")) removeIfEmpty(connection.name);
    }
    throw explained;
  } finally {
    if (typeof source === "string") connection.close();
  }
}

export function fileOf(connection: Database): string | undefined {
  return connection.memory ? undefined : connection.name;
}

export function readVersion(connection: Database): number {
  return Number(connection.pragma("user_version", { simple: true }));
}
