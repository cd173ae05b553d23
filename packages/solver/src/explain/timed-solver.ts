import { GridloomError } from "@gridloom/diagnostics";
import type { ProblemArrays } from "../problem/problem-arrays";
import { noSolution } from "../solution";
import { solveOnce } from "../solve";
import type { Solution, Solver } from "../solver";

/** Solves the auxiliary problems of an explanation until a deadline; after it, each has the status `limit`. */
export class TimedSolver {
  readonly #deadline: number;

  constructor(
    private readonly solver: Solver,
    seconds: number,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.#deadline = performance.now() + seconds * 1000;
  }

  get secondsLeft(): number {
    return (this.#deadline - performance.now()) / 1000;
  }

  async solve(problem: ProblemArrays): Promise<Solution> {
    const timeLimit = this.secondsLeft;
    if (timeLimit <= 0) return noSolution("limit");
    try {
      return await solveOnce(problem, this.solver, { timeLimit, signal: this.signal });
    } catch (error) {
      // The verdict on the problem itself stands, even if the solver cannot take an auxiliary one.
      if (error instanceof GridloomError) return noSolution("limit");
      throw error;
    }
  }

  /** For a problem with no objective, where "unbounded" can only mean infeasible. Null if it is not known. */
  async isInfeasible(problem: ProblemArrays): Promise<boolean | null> {
    const { status } = await this.solve(problem);
    return status === "limit" ? null : status === "infeasible" || status === "unbounded";
  }
}
