import { join } from "node:path";
import { type RunTotals, renderComparisonReport } from "@gridloom/report";
import { type Table, tableFromRows } from "@gridloom/tabular";
import { writeCsvFile, writeFile } from "@gridloom/tabular/files";
import type { BatchRun } from "./batch-types";

export const OVERVIEW_FILES = ["summary.csv", "compare.html"] as const;

function summaryTable(runs: readonly BatchRun[]): Table {
  const swept = Object.keys(runs[0].sweep);
  return tableFromRows(
    "summary",
    [
      "run",
      "scenario",
      ...swept,
      "status",
      "objective",
      "total_cost",
      "unserved_energy",
      "emissions",
      "seconds",
      "message",
    ],
    runs.map((run) => [
      run.name,
      run.scenario,
      ...swept.map((path) => run.sweep[path]),
      run.status,
      run.objective,
      run.totalCost,
      run.unservedEnergy,
      run.emissions,
      run.seconds,
      run.message,
    ]),
  );
}

/** One row a run, and a page that compares those with an answer. */
export function writeOverview(
  out: string,
  entries: readonly { run: BatchRun; totals: RunTotals | null }[],
): string[] {
  const [summary, page] = OVERVIEW_FILES.map((name) => join(out, name));
  writeCsvFile(summary, summaryTable(entries.map(({ run }) => run)), { force: true, guardFormulas: true });
  writeFile(page, renderComparisonReport(entries.map(({ run, totals }) => ({ name: run.name, totals }))), {
    force: true,
  });
  return [summary, page];
}
