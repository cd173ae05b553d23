import { InputError } from "@gridloom/diagnostics";
import type { Summary } from "@gridloom/model-core";
import type { ConventionDatabase } from "@gridloom/sqlite-db";
import { type Cell, type Table, tableFromRows } from "@gridloom/tabular";
import type { TableReader } from "../table-reader";
import {
  DIAGNOSTIC_COLUMNS,
  OPTION_COLUMNS,
  SOLVE_COLUMNS,
  SUMMARY_TABLES,
  summaryColumn,
  VERSION_COLUMNS,
} from "./run-tables";
import type { StudyRun, StudyRunResults } from "./run-types";

type RunRow = Omit<StudyRun, "options" | "versions" | "seconds"> & StudyRun["seconds"];

const RUNS = `SELECT id, date_saved AS saved, scenario, status, objective, total_cost AS totalCost,
  input_hash AS inputHash, explanation, read_seconds AS read, build_seconds AS build, solve_seconds AS solve
  FROM Run ORDER BY id`;

export function listRuns({ connection }: ConventionDatabase, reader: TableReader): StudyRun[] {
  if (reader.count("Run") === 0) return [];
  return connection
    .prepare<[], RunRow>(RUNS)
    .all()
    .map(({ read, build, solve, ...run }) => ({
      ...run,
      seconds: { read, build, solve },
      options: Object.fromEntries(reader.ofRun("RunOption", OPTION_COLUMNS, run.id)),
      versions: Object.fromEntries(reader.ofRun("RunVersion", VERSION_COLUMNS, run.id)),
    }));
}

function readSummary(reader: TableReader, run: number): Summary | null {
  const tables = Object.entries(SUMMARY_TABLES).map(([field, [collection, name, columns]]) => [
    field,
    tableFromRows(name, columns, reader.ofRun(collection, columns.map(summaryColumn), run) as Cell[][]),
  ]);
  const summary: Summary = Object.fromEntries(tables);
  return summary.steps.columns[0].values.length > 0 ? summary : null;
}

function readTable(
  { connection }: ConventionDatabase,
  reader: TableReader,
  [id, name, rows]: unknown[],
): Table {
  const cells = connection
    .prepare<unknown[], [number | null, string | null]>(
      "SELECT value, text FROM ResultTable_vector_cells WHERE id = ? AND vector_index BETWEEN ? AND ? ORDER BY vector_index",
    )
    .raw();
  const headings = new Map<unknown, string[]>();
  for (const [column, heading] of reader.vector(
    "ResultTable_vector_headings",
    ["heading_column", "heading"],
    Number(id),
  ))
    headings.set(column, [...(headings.get(column) ?? []), String(heading)]);
  const declared = reader.vector("ResultTable_vector_columns", ["column_name", "unit"], Number(id));
  const columns = declared.map(([column, unit], at) => {
    const values = cells
      .all(id, at * Number(rows) + 1, (at + 1) * Number(rows))
      .map(([value, text]) => (value !== null && text !== null ? value !== 0 : (value ?? text)));
    if (values.length !== rows) {
      throw new InputError("damaged-study", "Cells of this saved table are missing.", {
        place: reader.at("ResultTable", { label: String(name) }, String(column)),
      });
    }
    return {
      name: String(column),
      values,
      ...(unit !== null && { unit: String(unit) }),
      ...(headings.has(at + 1) && { headings: headings.get(at + 1) }),
    };
  });
  return { name: String(name), columns };
}

/** The run with this id, or else the latest. */
export function readRun(database: ConventionDatabase, reader: TableReader, id?: number): StudyRunResults {
  const runs = listRuns(database, reader);
  const run = runs.findLast((saved) => id === undefined || saved.id === id);
  if (!run) {
    throw new InputError("unknown-run", `There is no saved run${id === undefined ? "" : ` ${id}`}.`, {
      place: { file: reader.file },
      hint: runs.length > 0 ? "`gridloom info` lists the runs." : "`gridloom run --save` adds one.",
    });
  }
  const solves = reader
    .ofRun("RunSolve", SOLVE_COLUMNS, run.id)
    .map(([name, status, objective, gap, rows, columns, nonzeros]) => ({
      name,
      status,
      objective,
      gap,
      rows,
      columns,
      nonzeros,
    }));
  const diagnostics = reader
    .ofRun("RunDiagnostic", DIAGNOSTIC_COLUMNS, run.id)
    .map((row) =>
      Object.fromEntries(
        DIAGNOSTIC_COLUMNS.flatMap((name, at) => (row[at] === null ? [] : [[name, row[at]]])),
      ),
    );
  return {
    ...run,
    ...({ solves, diagnostics } as unknown as Pick<StudyRunResults, "solves" | "diagnostics">),
    summary: readSummary(reader, run.id),
    tables: reader
      .ofRun("ResultTable", ["id", "name", "row_count"], run.id)
      .map((row) => readTable(database, reader, row)),
  };
}
