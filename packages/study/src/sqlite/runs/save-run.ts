import { formatPlace } from "@gridloom/diagnostics";
import type { Summary } from "@gridloom/model-core";
import type { ConventionDatabase } from "@gridloom/sqlite-db";
import { columnValues, rowCount, type Table } from "@gridloom/tabular";
import { inserter } from "../table-writer";
import {
  DIAGNOSTIC_COLUMNS,
  OPTION_COLUMNS,
  RUN_COLUMNS,
  SOLVE_COLUMNS,
  SUMMARY_TABLES,
  summaryColumn,
  VERSION_COLUMNS,
} from "./run-tables";
import type { RunDetails, RunToSave } from "./run-types";

function saveRecord(database: ConventionDatabase, run: RunToSave, details: RunDetails): number {
  const { read = null, build, solve } = run.seconds;
  const id = inserter(database, "Run", RUN_COLUMNS)(
    new Date().toISOString().slice(0, 19),
    details.scenario,
    run.status,
    run.objective,
    run.totalCost,
    details.inputHash,
    run.explanation?.text ?? null,
    read,
    build,
    solve,
  );
  const addAll = (table: string, columns: readonly string[], rows: readonly unknown[][]): void => {
    const add = inserter(database, table, ["run_id", ...columns]);
    for (const row of rows) add(id, ...row);
  };
  const versions = {
    ...details.versions,
    sqlite: database.connection.prepare("SELECT sqlite_version()").pluck().get(),
  };
  addAll("RunOption", OPTION_COLUMNS, Object.entries(details.options));
  addAll("RunVersion", VERSION_COLUMNS, Object.entries(versions));
  addAll(
    "RunSolve",
    SOLVE_COLUMNS,
    run.solves.map(({ name, status, objective, gap, rows, columns, nonzeros }) => [
      name,
      status,
      objective,
      gap,
      rows,
      columns,
      nonzeros,
    ]),
  );
  addAll(
    "RunDiagnostic",
    DIAGNOSTIC_COLUMNS,
    run.diagnostics.map(({ severity, code, message, place, hint }) => [
      severity,
      code,
      message,
      place ? formatPlace(place) : null,
      hint ?? null,
    ]),
  );
  return id;
}

function saveSummary(database: ConventionDatabase, run: number, summary: Summary): void {
  for (const [field, [collection, , names]] of Object.entries(SUMMARY_TABLES)) {
    const table = summary[field as keyof Summary];
    const columns = names.map((name) => columnValues(table, name));
    const add = inserter(database, collection, ["run_id", ...names.map(summaryColumn)]);
    for (let row = 0; row < rowCount(table); row++) add(run, ...columns.map((values) => values[row]));
  }
}

/** These tables have columns that depend on the model, so they are kept a cell a row, column by column. */
function saveTables(database: ConventionDatabase, run: number, tables: readonly Table[]): void {
  const vector = (group: string, columns: readonly string[]): ((...cells: unknown[]) => number) =>
    inserter(database, `ResultTable_vector_${group}`, ["id", "vector_index", ...columns]);
  const addTable = inserter(database, "ResultTable", ["run_id", "name", "row_count"]);
  const addColumn = vector("columns", ["column_name", "unit"]);
  const addHeading = vector("headings", ["heading_column", "heading"]);
  const addCell = vector("cells", ["row_number", "column_number", "value", "text"]);
  for (const table of tables) {
    const rows = rowCount(table);
    const id = addTable(run, table.name, rows);
    let headingCount = 0;
    for (const [at, { name, unit, headings = [], values }] of table.columns.entries()) {
      addColumn(id, at + 1, name, unit ?? null);
      for (const heading of headings) addHeading(id, ++headingCount, at + 1, heading);
      for (let row = 0; row < rows; row++) {
        // A flag fills both columns, as 1 and "true". SQLite stores NaN as NULL.
        const cell = values[row] ?? null;
        const value = cell === null || typeof cell === "string" ? null : Number(cell);
        const text = cell === null || typeof cell === "number" ? null : String(cell);
        addCell(id, at * rows + row + 1, row + 1, at + 1, value, text);
      }
    }
  }
}

export function saveRun(database: ConventionDatabase, run: RunToSave, details: RunDetails): number {
  // The tables are computed before the lock is taken, since other processes wait while it is held.
  const tables = [...run.tables()];
  return database.transaction(() => {
    const id = saveRecord(database, run, details);
    if (run.summary) saveSummary(database, id, run.summary);
    saveTables(database, id, tables);
    return id;
  });
}
