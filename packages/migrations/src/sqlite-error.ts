import { GridloomError, InputError, type Place } from "@gridloom/diagnostics";

interface Explanation {
  /** Matched against SQLite's extended result code, without `SQLITE_`. */
  readonly result: RegExp;
  readonly Kind: typeof GridloomError;
  readonly code: string;
  readonly problem: string;
  readonly hint?: string;
}

const EXPLANATIONS: readonly Explanation[] = [
  {
    result: /^(BUSY|LOCKED)/,
    Kind: GridloomError,
    code: "database-locked",
    problem: "Another connection is using the database",
    hint: "Try again when it has finished, or close the other program.",
  },
  {
    result: /^READONLY_ROLLBACK/,
    Kind: GridloomError,
    code: "unfinished-write",
    problem: "A program stopped while writing, and its work must be undone before the database can be read",
    hint: "Open it again, with permission to write to it.",
  },
  {
    result: /^(READONLY|PERM)/,
    Kind: GridloomError,
    code: "read-only",
    problem: "The database cannot be written",
    hint: "It was opened read-only, or it or its folder is protected.",
  },
  {
    result: /^FULL/,
    Kind: GridloomError,
    code: "disk-full",
    problem: "The disk is full",
    hint: "Free some space.",
  },
  {
    result: /^(IOERR|NOMEM)/,
    Kind: GridloomError,
    code: "file-error",
    problem: "The system could not read or write the database",
    hint: "Check that the disk has room, within any quota, and is still connected.",
  },
  {
    result: /^CANTOPEN/,
    Kind: GridloomError,
    code: "permission-denied",
    problem: "The database cannot be opened",
    hint: "Check the permissions of the file and its folder.",
  },
  { result: /^NOTADB/, Kind: InputError, code: "not-a-database", problem: "This is not a SQLite database" },
  {
    result: /^CORRUPT/,
    Kind: InputError,
    code: "damaged-database",
    problem: "The database is damaged",
    hint: "Restore it from a backup.",
  },
  {
    result: /^CONSTRAINT_(UNIQUE|PRIMARYKEY|ROWID)/,
    Kind: InputError,
    code: "duplicate-key",
    problem: "A value that must be unique is there already",
  },
  {
    result: /^CONSTRAINT_NOTNULL/,
    Kind: InputError,
    code: "missing-value",
    problem: "A required value is missing",
  },
  {
    result: /^(CONSTRAINT|MISMATCH)/,
    Kind: InputError,
    code: "constraint",
    problem: "The schema does not allow this",
  },
];

const OTHERWISE: Explanation = {
  result: /^/,
  Kind: InputError,
  code: "invalid-sql",
  problem: "SQLite refused a statement",
};

const NO_BREAK_SPACES = "It holds no-break spaces: replace them by plain ones.";

/** SQLite's extended result code, such as `BUSY_SNAPSHOT`, or null for any other kind of error. */
export function sqliteResult(error: unknown): string | null {
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  return code.startsWith("SQLITE_") ? code.slice("SQLITE_".length) : null;
}

/**
 * Turns an error of SQLite into one that says what is wrong and how to go on. Any other is returned as it is.
 *
 * @example
 * try { connection.exec(sql); } catch (error) { throw sqliteError(error, { file: connection.name }); }
 */
export function sqliteError(error: unknown, place?: Place): unknown {
  const result = sqliteResult(error);
  if (result === null || !(error instanceof Error)) return error;
  const { Kind, code, problem, hint } = EXPLANATIONS.find((one) => one.result.test(result)) ?? OTHERWISE;
  const advice = error.message.includes("\u00a0") && code === "invalid-sql" ? NO_BREAK_SPACES : hint;
  return new Kind(code, `${problem} (${error.message.slice(0, 200).replace(/[ \r\n]+/g, " ")}).`, {
    place,
    hint: advice,
    cause: error,
  });
}
