import type { Progress, RunStatus } from "@gridloom/model-core";
import type { Cell } from "@gridloom/tabular";
import type { RunOptions } from "../run";

/** The options of a run that a batch passes on to each of its runs. */
export const SHARED_OPTIONS = [
  "set",
  "corrected",
  "solver",
  "solverOptions",
  "allowSolverCommands",
  "mipGap",
  "timeLimit",
  "rollingHorizon",
  "resultFormats",
  "encoding",
  "decimal",
  "dateOrder",
] as const satisfies readonly (keyof RunOptions)[];

export type SharedOptions = Pick<RunOptions, (typeof SHARED_OPTIONS)[number]>;

export interface SlurmOptions {
  readonly partition?: string;
  /** For each run, as Slurm spells it: `30`, `2:00:00`, `1-12`. */
  readonly time?: string;
  /** For each run, as Slurm spells it: `4G`. */
  readonly memory?: string;
  /** Further arguments for `sbatch`, such as `--account=energy`. */
  readonly arguments?: readonly string[];
  /** False returns once the runs are submitted. */
  readonly wait?: boolean;
}

export interface BatchOptions extends SharedOptions {
  readonly out: string;
  /** All of them if absent. */
  readonly scenarios?: readonly string[];
  /** Values to try, by the path that `set` takes. Several sweeps are crossed. */
  readonly sweeps?: Readonly<Record<string, readonly Cell[]>>;
  /** The most runs at a time: by default one a core locally, and no limit on Slurm. */
  readonly jobs?: number;
  readonly executor?: "local" | "slurm";
  readonly slurm?: SlurmOptions;
  /** Start nothing: only gather what has finished. */
  readonly collect?: boolean;
  /** Overwrite files that are not an earlier batch's. */
  readonly force?: boolean;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/**
 * Besides a run's own statuses: `error` for bad input; `failed` for a crash, or a task that was
 * cancelled or timed out; `queued` while Slurm has it; `not-run` if nothing has started it.
 */
export type BatchStatus = RunStatus | "error" | "failed" | "queued" | "not-run";

export interface RunOutcome {
  readonly status: BatchStatus;
  readonly objective: number | null;
  readonly totalCost: number | null;
  /** MWh a year, added over the periods. */
  readonly unservedEnergy: number | null;
  /** Tonnes of CO2 a year, added over the periods. */
  readonly emissions: number | null;
  readonly seconds: number | null;
  /** Why there is no answer. */
  readonly message: string | null;
}

export interface BatchRun extends RunOutcome {
  /** Also the name of its folder. */
  readonly name: string;
  readonly scenario: string | null;
  /** Its value in each sweep. */
  readonly sweep: Readonly<Record<string, Cell>>;
  /** True if it had already finished, with the same input and options. */
  readonly skipped: boolean;
}

export interface Batch {
  readonly runs: readonly BatchRun[];
  /** What was written beside the runs' folders. */
  readonly files: readonly string[];
}

export function withoutAnswer(status: BatchStatus, message: string | null = null): RunOutcome {
  return {
    status,
    objective: null,
    totalCost: null,
    unservedEnergy: null,
    emissions: null,
    seconds: null,
    message,
  };
}
