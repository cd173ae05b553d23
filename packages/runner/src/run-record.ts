import type { Overrides, RunResult } from "@gridloom/model-core";
import type { FormatName } from "./recognise";

/** The plain facts of a run: what `--json` prints and `summary.json` holds. */
export interface RunRecord
  extends Pick<
    RunResult,
    "formulation" | "status" | "objective" | "totalCost" | "solves" | "explanation" | "diagnostics"
  > {
  readonly input: string;
  readonly format: FormatName;
  readonly scenario: string | null;
  readonly corrected: boolean;
  /** The values that replaced the input's own. */
  readonly set: Overrides;
  /** Its id in the study, if it was saved there. */
  readonly savedRun?: number;
  readonly seconds: {
    readonly read: number;
    readonly build: number;
    readonly solve: number;
    readonly write: number;
  };
}

/** A finished run: its record and its tables. */
export interface Run extends RunRecord, Pick<RunResult, "summary" | "tables"> {}

export function recordOf({ summary: _summary, tables: _tables, ...record }: Run): RunRecord {
  return record;
}
