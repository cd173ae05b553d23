/**
 * Minimise `offset + cost·x` subject to `rowLower ≤ A·x ≤ rowUpper` and
 * `columnLower ≤ x ≤ columnUpper`. An absent bound is infinite.
 */
export interface ProblemArrays {
  readonly offset: number;
  readonly cost: Float64Array;
  readonly columnLower: Float64Array;
  readonly columnUpper: Float64Array;
  /** 1 for a column that must be a whole number. */
  readonly integer: Uint8Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  /** `A` by rows: row `r` has the entries from `rowStarts[r]` up to `rowStarts[r + 1]`. */
  readonly rowStarts: Int32Array;
  readonly columns: Int32Array;
  readonly coefficients: Float64Array;
}

export function hasIntegers({ integer }: ProblemArrays): boolean {
  return integer.includes(1);
}

/** The same constraints with nothing to minimise: it has a solution if and only if `problem` is feasible. */
export function withoutObjective(problem: ProblemArrays): ProblemArrays {
  return { ...problem, offset: 0, cost: new Float64Array(problem.cost.length) };
}

export function withoutIntegers(problem: ProblemArrays): ProblemArrays {
  return { ...problem, integer: new Uint8Array(problem.integer.length) };
}

/** A bound such as 0.3 / 0.1 is a hair below the whole number that it means. */
const WHOLE_TOLERANCE = 1e-9;

/** A column's bounds, rounded inwards if it is a whole number. Some solvers accept no others. */
export function effectiveBounds(problem: ProblemArrays, column: number): [lower: number, upper: number] {
  const lower = problem.columnLower[column];
  const upper = problem.columnUpper[column];
  if (!problem.integer[column]) return [lower, upper];
  return [Math.ceil(lower - WHOLE_TOLERANCE) + 0, Math.floor(upper + WHOLE_TOLERANCE)];
}
