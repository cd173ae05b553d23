import { InputError } from "@gridloom/diagnostics";
import type { Database } from "better-sqlite3";
import type { Script } from "./chain";
import { type Statement, splitScript } from "./sql-text";
import { sqliteError } from "./sqlite-error";

export interface ScriptEffects {
  readonly setsVersion: boolean;
  /** `VACUUM` cannot run in a transaction, so it waits for the commit. */
  readonly wantsVacuum: boolean;
}

const SAVEPOINT = "gridloom_script";

/** What stands for the script's own transaction within ours, and how it changes the depth. */
function asSavepoint({ head }: Statement): readonly [sql: string, depth: number] | null {
  if (/^begin\b/.test(head)) return [`SAVEPOINT ${SAVEPOINT}`, 1];
  if (/^(commit|end)\b/.test(head)) return [`RELEASE ${SAVEPOINT}`, -1];
  if (/^rollback\b(?!.* to )/.test(head)) return [`ROLLBACK TO ${SAVEPOINT}; RELEASE ${SAVEPOINT}`, -1];
  return null;
}

function unbalanced(file: string, line?: number): InputError {
  return new InputError("invalid-sql", "The script's BEGIN and COMMIT do not pair up.", {
    place: { file, line },
    hint: "It needs neither, since each migration runs in a transaction.",
  });
}

/** Runs a script within the open transaction, which nothing in the script can commit. */
export function runScript(connection: Database, { sql, file }: Script): ScriptEffects {
  if (sql.includes("\0"))
    throw new InputError("not-text", "The script holds a zero character.", { place: { file } });
  const effects = { setsVersion: false, wantsVacuum: false };
  let depth = 0;
  for (const statement of splitScript(sql)) {
    const [replacement, change] = asSavepoint(statement) ?? [statement.sql, 0];
    depth += change;
    if (depth < 0 || depth > 1) throw unbalanced(file, statement.line);
    effects.setsVersion ||= /^pragma (main \. )?user_version [=(]/.test(statement.head);
    try {
      if (statement.head === "vacuum") effects.wantsVacuum = true;
      else connection.exec(replacement);
    } catch (error) {
      throw sqliteError(error, { file, line: statement.line });
    }
  }
  if (depth !== 0) throw unbalanced(file);
  return effects;
}
