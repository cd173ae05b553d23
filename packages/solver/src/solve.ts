import { InputError } from "@gridloom/diagnostics";
import { defaultSolver } from "./highs/built-in-solver";
import type { Problem } from "./problem/problem";
import {
  effectiveBounds,
  hasIntegers,
  type ProblemArrays,
  withoutIntegers,
  withoutObjective,
} from "./problem/problem-arrays";
import { noSolution } from "./solution";
import type { Solution, SolveOptions, Solver } from "./solver";

/** The feasibility tolerance of HiGHS and most other solvers. */
export const TOLERANCE = 1e-7;

/** Contradictions that need no solver, and that several solvers refuse to read. */
function isPlainlyInfeasible(problem: ProblemArrays): boolean {
  const { rowLower, rowUpper, rowStarts, columnLower, columnUpper, integer } = problem;
  for (let row = 0; row < rowLower.length; row++) {
    if (rowLower[row] > rowUpper[row] + TOLERANCE) return true;
    const isEmpty = rowStarts[row] === rowStarts[row + 1];
    if (isEmpty && (rowLower[row] > TOLERANCE || rowUpper[row] < -TOLERANCE)) return true;
  }
  for (let column = 0; column < integer.length; column++) {
    if (columnLower[column] > columnUpper[column] + TOLERANCE) return true;
    if (!integer[column]) continue;
    const [lower, upper] = effectiveBounds(problem, column);
    if (lower > upper) return true;
  }
  return false;
}

/** One call of a back end, after the cases that need none. */
export async function solveOnce(
  problem: ProblemArrays,
  solver: Solver,
  options: SolveOptions,
): Promise<Solution> {
  options.signal?.throwIfAborted();
  if (isPlainlyInfeasible(problem)) return noSolution("infeasible");
  if (problem.cost.length > 0) return solver.solve(problem, options);
  const duals = new Float64Array(problem.rowLower.length);
  return { ...noSolution("optimal"), objective: problem.offset, values: new Float64Array(0), duals };
}

function withIntegersFixed(problem: ProblemArrays, values: Float64Array): ProblemArrays {
  const fix = (bound: number, column: number): number =>
    problem.integer[column] ? Math.round(values[column]) + 0 : bound;
  return {
    ...withoutIntegers(problem),
    columnLower: problem.columnLower.map(fix),
    columnUpper: problem.columnUpper.map(fix),
  };
}

function checkLimits({ mipGap = 0, timeLimit = 1 }: SolveOptions): void {
  if (!(mipGap >= 0)) throw new InputError("invalid-option", `The gap must be 0 or more, not ${mipGap}.`);
  if (!(timeLimit > 0))
    throw new InputError("invalid-option", `The time limit must be above 0, not ${timeLimit}.`);
}

/** What is left of the time limit for a follow-up solve, which gets at least a tenth of it. */
function followUp(options: SolveOptions, start: number): SolveOptions {
  const { timeLimit } = options;
  if (timeLimit === undefined) return options;
  return { ...options, timeLimit: Math.max(timeLimit - (performance.now() - start) / 1000, timeLimit / 10) };
}

/**
 * Minimises a problem, by default with the built-in HiGHS on a worker thread.
 *
 * @example
 * const { status, objective, values, duals } = await solve(problem, { mipGap: 0, timeLimit: 60 });
 */
export async function solve(
  problem: Problem,
  options: SolveOptions & { readonly solver?: Solver } = {},
): Promise<Solution> {
  checkLimits(options);
  const { solver = defaultSolver() } = options;
  const arrays = problem.arrays();
  const start = performance.now();
  const solution = await solveOnce(arrays, solver, options);

  if (solution.status === "unbounded") {
    // A solver's presolve often knows only that one of the two is true.
    const { status, values } = await solveOnce(withoutObjective(arrays), solver, followUp(options, start));
    return values === null && status !== "limit" ? noSolution("infeasible") : solution;
  }

  if (solution.values === null || solution.duals !== null || options.duals === false || !hasIntegers(arrays))
    return solution;
  const fixed = await solveOnce(withIntegersFixed(arrays, solution.values), solver, followUp(options, start));
  // The second solve's values go with its duals, and have exact whole numbers.
  return fixed.status === "optimal"
    ? { ...fixed, status: solution.status, gap: solution.gap, basis: null }
    : solution;
}
