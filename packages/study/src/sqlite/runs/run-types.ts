import type { Diagnostic } from "@gridloom/diagnostics";
import type { RunResult, RunStatus, SolveRecord, Summary } from "@gridloom/model-core";
import type { Table } from "@gridloom/tabular";

/** How a run came about. */
export interface RunDetails {
  readonly scenario: string | null;
  /** A hash of the model that was solved: equal for two runs just when their input was. */
  readonly inputHash: string;
  /** As text, by name: `{ mipGap: "0.01", "set.unit.coal.existing": "600" }`. */
  readonly options: Readonly<Record<string, string>>;
  /** Of the programs that took part, by name. */
  readonly versions: Readonly<Record<string, string>>;
}

/** A result as it is saved. `seconds` may also say how long reading took. */
export type RunToSave = Omit<RunResult, "formulation" | "seconds"> & {
  readonly seconds: RunResult["seconds"] & { readonly read?: number };
};

/** A saved run, without its tables. */
export interface StudyRun extends RunDetails {
  /** Counted from 1, and never used again. */
  readonly id: number;
  /** In UTC, as `2030-01-31T12:00:00`. */
  readonly saved: string;
  readonly status: RunStatus;
  readonly objective: number | null;
  readonly totalCost: number | null;
  /** Why there was no solution. */
  readonly explanation: string | null;
  readonly seconds: { readonly read: number | null; readonly build: number; readonly solve: number };
}

/** A saved run with its results. */
export interface StudyRunResults extends StudyRun {
  readonly solves: readonly SolveRecord[];
  /** The place of each is kept as one text. */
  readonly diagnostics: readonly (Omit<Diagnostic, "place"> & { readonly place?: string })[];
  /** Null if nothing was solved. */
  readonly summary: Summary | null;
  /** The source tool's own tables. */
  readonly tables: readonly Table[];
}
