import { type Diagnostic, DiagnosticList, InputError } from "@gridloom/diagnostics";
import type { Database } from "better-sqlite3";
import type { Script } from "./chain";
import { readVersion } from "./connect";
import { runScript } from "./run-script";
import { sqliteError } from "./sqlite-error";

export interface Step {
  readonly script: Script;
  readonly from: number;
  readonly to: number;
}

const BROKEN_KEYS = `SELECT "table", parent, count(*) AS rows FROM pragma_foreign_key_check GROUP BY 1, 2`;

function checkForeignKeys(connection: Database, file: string): void {
  const faults = new DiagnosticList();
  try {
    const broken = connection.prepare<[], { table: string; parent: string; rows: number }>(BROKEN_KEYS).all();
    for (const { table, parent, rows } of broken) {
      faults.error(
        "broken-foreign-key",
        `After this script, ${rows} of the rows of ${table} would point at nothing in ${parent}.`,
        {
          place: { file },
          hint: "Deletions do not cascade during a migration: delete or update those rows in the script.",
        },
      );
    }
  } catch (error) {
    throw sqliteError(error, { file });
  }
  faults.throwIfErrors();
}

function settleVersion(connection: Database, { script, from, to }: Step, setsVersion: boolean): void {
  const version = readVersion(connection);
  if (version === to) return;
  if (setsVersion || version !== from) {
    throw new InputError(
      "wrong-version",
      `The script sets the version to ${version}, but it leads to ${to}.`,
      {
        place: { file: script.file },
        hint: `Write PRAGMA user_version = ${to};`,
      },
    );
  }
  connection.pragma(`user_version = ${to}`);
}

/**
 * Applies a step whole or not at all, and says whether it did. It does nothing if another process
 * has moved the database on. `beforeWriting` runs while no other connection can write.
 *
 * Foreign keys go off first: SQLite ignores that pragma within a transaction, and with keys on,
 * dropping a table in order to rebuild it deletes the rows that refer to it.
 */
export function applyStep(connection: Database, step: Step, beforeWriting?: () => void): boolean {
  const keys = connection.pragma("foreign_keys", { simple: true });
  connection.pragma("foreign_keys = OFF");
  try {
    connection.exec("BEGIN IMMEDIATE");
    if (readVersion(connection) !== step.from) return false;
    beforeWriting?.();
    const { setsVersion, wantsVacuum } = runScript(connection, step.script);
    checkForeignKeys(connection, step.script.file);
    settleVersion(connection, step, setsVersion);
    connection.exec(wantsVacuum ? "COMMIT; VACUUM" : "COMMIT");
    return true;
  } finally {
    if (connection.inTransaction) connection.exec("ROLLBACK");
    connection.pragma(`foreign_keys = ${keys}`);
  }
}

const EMPTY_LINE = /^(?:PRAGMA\s+user_version\s*=\s*\d+\s*;?\s*)?(?:--.*)?$/i;

/** A script that was not yet filled in, or not saved, would otherwise use up its version unnoticed. */
export function emptyScriptWarnings({ script, to }: Step): Diagnostic[] {
  if (script.sql.length > 4096 || !script.sql.split("\n").every((line) => EMPTY_LINE.test(line.trim())))
    return [];
  const message = `The script changes nothing, but the database went to version ${to}.`;
  return [{ severity: "warning", code: "empty-migration", message, place: { file: script.file } }];
}
