import type { ProblemArrays } from "./problem/problem-arrays";

/** `feasible`: a limit was reached with a solution in hand. `limit`: one was reached with none. */
export type SolveStatus = "optimal" | "feasible" | "infeasible" | "unbounded" | "limit";

/** A simplex basis, to start a problem of the same shape from. */
export interface Basis {
  readonly columns: Int32Array;
  readonly rows: Int32Array;
}

export interface Solution {
  readonly status: SolveStatus;
  /** Null, like `values`, unless the status is `optimal` or `feasible`. */
  readonly objective: number | null;
  readonly values: Float64Array | null;
  /** The change in the objective for one more unit on each row's right-hand side. */
  readonly duals: Float64Array | null;
  /** The relative gap of a mixed-integer problem, where the solver gives it. */
  readonly gap: number | null;
  readonly basis: Basis | null;
}

export interface SolveOptions {
  /** The relative gap at which a mixed-integer solve stops. */
  readonly mipGap?: number;
  /** Seconds. */
  readonly timeLimit?: number;
  /** Whether a mixed-integer problem is solved again, integers fixed, for its duals. True if absent. */
  readonly duals?: boolean;
  /** Options in the solver's own names, passed as they are. */
  readonly solverOptions?: Readonly<Record<string, string | number | boolean>>;
  /** Ignored if the problem has another size, or the solver cannot use it. */
  readonly warmStart?: Basis | null;
  /** Stops the solve, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Gets each line of the solver's log as it is written. */
  readonly onLog?: (line: string) => void;
}

/** A back end. Use it through `solve`, which adds what all back ends have in common. */
export interface Solver extends Disposable {
  readonly name: string;
  solve(problem: ProblemArrays, options: SolveOptions): Promise<Solution>;
  close(): void;
}
