import type { Diagnostic } from "@gridloom/diagnostics";
import type { Explanation, SolveStatus } from "@gridloom/solver";
import type { Table } from "@gridloom/tabular";
import type { Summary } from "./summary";

export type Formulation = "graph" | "network";

/** `built`: the problem was built and, as asked, not solved. */
export type RunStatus = SolveStatus | "built";

/** One optimisation problem of a run. */
export interface SolveRecord {
  readonly name: string;
  readonly status: RunStatus;
  /** As the source tool defines it, in the input's currency. */
  readonly objective: number | null;
  readonly gap: number | null;
  readonly rows: number;
  readonly columns: number;
  readonly nonzeros: number;
}

/** What either formulation returns. */
export interface RunResult {
  readonly formulation: Formulation;
  /** `optimal` if every solve was; otherwise the status of the last one that was not. */
  readonly status: RunStatus;
  /** That of the only solve; null for several. */
  readonly objective: number | null;
  /** The cost of the realised time, constants included: the sum of `summary.costs`. */
  readonly totalCost: number | null;
  readonly solves: readonly SolveRecord[];
  /** Why the last solve was infeasible or unbounded. */
  readonly explanation: Explanation | null;
  readonly diagnostics: readonly Diagnostic[];
  readonly seconds: { readonly build: number; readonly solve: number };
  /** Null if nothing was solved. After a failed window it covers the earlier ones. */
  readonly summary: Summary | null;
  /** The source tool's own result tables, each computed when it is reached. */
  tables(): Iterable<Table>;
}
