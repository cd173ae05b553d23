import { type Diagnostic, InputError } from "@gridloom/diagnostics";
import type { Database } from "better-sqlite3";
import { Sqlite } from "../sqlite-driver";
import type { Script } from "./read-script";
import { sqlFault } from "./sql-fault";
import { type Statement, statements, tokens } from "./statements";
import { CREATES_TABLE } from "./table-outline";

const MOST_STATEMENTS = 50_000;
const MOST_DEFINITIONS = 4000;
const MOST_FAULTS = 50;

const DEFINES = /^(CREATE|ALTER|DROP) /;
const TOUCHES_ROWS = /^(INSERT|REPLACE|UPDATE|DELETE|SELECT|WITH|VALUES) /;
const REACHES_OTHER_FILES = /^(ATTACH |VACUUM (\S+ )?INTO )/;
const SHAPES_SCHEMA = /^PRAGMA (MAIN \. )?(USER_VERSION|LEGACY_ALTER_TABLE|FOREIGN_KEYS) /;

function listStatements({ sql, file }: Script): Statement[] {
  const list: Statement[] = [];
  let definitions = 0;
  for (const statement of statements(sql)) {
    if (DEFINES.test(statement.opening)) definitions++;
    if (list.push(statement) <= MOST_STATEMENTS && definitions <= MOST_DEFINITIONS) continue;
    throw new InputError(
      "schema-too-large",
      `A schema script may have ${MOST_STATEMENTS} statements, ${MOST_DEFINITIONS} of them definitions.`,
      { place: { file, line: statement.line } },
    );
  }
  return list;
}

/** `CREATE TABLE … AS SELECT`, changed to select no rows. */
function withoutSelectedRows(sql: string): string {
  for (const { text, start } of tokens(sql)) {
    if (text === "(") break;
    if (text.toUpperCase() !== "AS") continue;
    return `${sql.slice(0, start)} AS SELECT * FROM (${sql.slice(start + 2).replace(/;$/, "")}\n) LIMIT 0`;
  }
  return sql;
}

/** Rows do not shape a schema, and a query may never end, so such statements are only compiled. */
function definitionOnly({ sql, opening }: Statement): string {
  if (TOUCHES_ROWS.test(opening)) return `EXPLAIN ${sql}`;
  if (opening.startsWith("PRAGMA ") && !SHAPES_SCHEMA.test(opening)) return "";
  return CREATES_TABLE.test(opening) ? withoutSelectedRows(sql) : sql;
}

/** SQLite's complaint, or null if the statement ran. */
function attempt(connection: Database, sql: string): string | null {
  try {
    connection.exec(sql);
    return null;
  } catch (error) {
    if (error instanceof Sqlite.SqliteError) return error.message;
    throw error;
  }
}

/** Runs a schema script, going on past a faulty statement so as to find the others. */
export function runScript(connection: Database, script: Script, withRows: boolean): Diagnostic[] {
  const { file } = script;
  const faults: Diagnostic[] = [];
  for (const statement of listStatements(script)) {
    if (faults.length >= MOST_FAULTS) break;
    if (REACHES_OTHER_FILES.test(statement.opening)) {
      const message = "A schema script may not open or write other files.";
      faults.push({
        severity: "error",
        code: "forbidden-statement",
        message,
        place: { file, line: statement.line },
      });
      continue;
    }
    const complaint = attempt(connection, withRows ? statement.sql : definitionOnly(statement));
    if (complaint === null || (faults.length > 0 && complaint.startsWith("no such table"))) continue;
    faults.push(sqlFault(connection, statement, complaint, file));
  }
  if (connection.inTransaction) {
    const message = "The script begins a transaction that it never commits.";
    faults.push({
      severity: "error",
      code: "invalid-sql",
      message,
      place: { file },
      hint: "End it with COMMIT;",
    });
  }
  return [...script.diagnostics, ...faults];
}
