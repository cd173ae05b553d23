import { GridloomError, InputError } from "@gridloom/diagnostics";
import type { Database } from "better-sqlite3";
import { Sqlite } from "../sqlite-driver";

export type Connection = Database;

/** Spine Toolbox holds its lock only while it commits. */
const LOCK_WAIT_MILLISECONDS = 2000;

/** Opens one unchanging, read-only view of a SQLite file. */
export function connect(file: string): Connection {
  return explaining(file, () => {
    const connection = new Sqlite(file, {
      readonly: true,
      fileMustExist: true,
      timeout: LOCK_WAIT_MILLISECONDS,
    });
    return connection.exec("PRAGMA trusted_schema = OFF; BEGIN");
  });
}

/** Runs `read`, and turns SQLite's failures into errors that a user can act on. */
export function explaining<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Sqlite.SqliteError ? explain(error, file) : error;
  }
}

function explain(cause: Error & { code: string }, file: string): GridloomError {
  const details = { place: { file }, cause };
  if (/^SQLITE_(BUSY|LOCKED)/.test(cause.code)) {
    const hint = "Commit or close it in Spine Toolbox, then try again.";
    return new GridloomError("database-locked", "Another program has locked the database.", {
      ...details,
      hint,
    });
  }
  if (/^SQLITE_(CANTOPEN|READONLY|PERM|IOERR)/.test(cause.code)) {
    const hint = "Check that it is a file you may read. If its folder is read-only, copy it elsewhere.";
    return new InputError("unreadable-file", `The database cannot be opened: ${cause.message}.`, {
      ...details,
      hint,
    });
  }
  if (cause.code === "SQLITE_NOTADB") {
    return new InputError("not-a-database", "This is not a SQLite database.", details);
  }
  return new InputError("damaged-database", `The database is damaged: ${cause.message}.`, details);
}
