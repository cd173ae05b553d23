import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { RunRecord } from "../run-record";

export const SUMMARY_FILE = "summary.json";
export const REPORT_FILE = "report.html";

/** Rises only if a later release could not read an earlier folder as it stands. */
export const RESULTS_VERSION = 1;

export interface SummaryFile extends RunRecord {
  /** The version of this layout. It also marks the folder as Gridloom's own. */
  readonly gridloomResults: number;
  readonly runnerVersion: string;
  /** Every file that the run wrote to the folder. */
  readonly files: readonly string[];
}

/** The files that an earlier run wrote here, which a new run may replace. */
export function earlierFiles(folder: string): string[] {
  try {
    const { gridloomResults, files } = JSON.parse(
      readFileSync(join(folder, SUMMARY_FILE), "utf8"),
    ) as SummaryFile;
    return gridloomResults <= RESULTS_VERSION ? files.filter((name) => typeof name === "string") : [];
  } catch {
    // Whatever is there is then not ours, and is protected like any other file.
    return [];
  }
}
