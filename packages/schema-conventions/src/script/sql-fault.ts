import { type Diagnostic, quote } from "@gridloom/diagnostics";
import type { Database } from "better-sqlite3";
import { countLineBreaks, type Statement, type Token, tokens } from "./statements";
import { outlineTable } from "./table-outline";

/** Beyond this many characters, an error is placed at the start of its statement. */
const LONGEST_SEARCHED = 200_000;

function failsWith(connection: Database, sql: string, message: string): boolean {
  try {
    connection.prepare(sql);
    return false;
  } catch (error) {
    return error instanceof Error && error.message === message;
  }
}

/** The driver gives no offset, so this looks for the shortest start of the statement with the same error. */
function findOffender(connection: Database, sql: string, message: string): Token[] {
  if (!/syntax error$|^unrecognized token/.test(message) || sql.length > LONGEST_SEARCHED) return [];
  const all = [...tokens(sql)];
  let [low, high] = [0, all.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    const { start, text } = all[middle];
    if (failsWith(connection, sql.slice(0, start + text.length), message)) high = middle;
    else low = middle + 1;
  }
  return [all[low], all[low - 1]];
}

/** SQLite's complaint about a statement, with the line, table and column that it concerns. */
export function sqlFault(
  connection: Database,
  statement: Statement,
  message: string,
  file?: string,
): Diagnostic {
  const [offender, before] = findOffender(connection, statement.sql, message);
  const isTrailingComma = offender?.text === ")" && before?.text === ",";
  const at = (isTrailingComma ? before : offender)?.start ?? 0;
  const outline = outlineTable(statement);
  const column = outline?.columns.findLast(({ start }) => start <= at)?.text;
  const subject = outline
    ? `The definition of ${outline.name}${column === undefined ? "" : `.${column}`}`
    : `The statement ${quote(statement.sql.split(/\r?\n/, 1)[0])}`;
  const mayLackComma = column !== undefined && /\n\s*$/.test(statement.sql.slice(before?.start, at));
  return {
    severity: "error",
    code: "invalid-sql",
    message: `${subject} is refused by SQLite: ${message.slice(0, 200).replace(/[ \r\n]+/g, " ")}.`,
    place: {
      file,
      table: outline?.name,
      line: statement.line + countLineBreaks(statement.sql.slice(0, at)),
      column,
    },
    ...(mayLackComma && { hint: "Is a comma missing at the end of the line before?" }),
    ...(message.includes("\u00a0") && { hint: "It holds no-break spaces: replace them by plain ones." }),
    ...(isTrailingComma && { hint: "Remove the comma before the closing bracket." }),
  };
}
