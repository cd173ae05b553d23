import { defaultSolver } from "../highs/built-in-solver";
import type { Problem } from "../problem/problem";
import type { Solver } from "../solver";
import { explainInfeasible } from "./explain-infeasible";
import { explainUnbounded } from "./explain-unbounded";
import type { Explanation } from "./explanation";
import { TimedSolver } from "./timed-solver";

export interface ExplainOptions {
  /** Seconds; 30 if absent. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  /** The built-in one if absent, which suits the many small solves that this takes. */
  readonly solver?: Solver;
}

/**
 * Says why a problem has no optimum, in the words of its row and column families.
 *
 * @example
 * const { status } = await solve(problem);
 * if (status === "infeasible" || status === "unbounded") console.log((await explain(problem, status)).text);
 */
export function explain(
  problem: Problem,
  status: "infeasible" | "unbounded",
  { timeLimit = 30, signal, solver = defaultSolver() }: ExplainOptions = {},
): Promise<Explanation> {
  const timed = new TimedSolver(solver, timeLimit, signal);
  return status === "infeasible" ? explainInfeasible(problem, timed) : explainUnbounded(problem, timed);
}
