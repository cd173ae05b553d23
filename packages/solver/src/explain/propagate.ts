import type { ProblemArrays } from "../problem/problem-arrays";

const PASSES = 8;
/** Smaller gains are not followed, so that a cycle of rows cannot creep on for ever. */
const LEAST_GAIN = 1e-5;
const NONE = -1;

/** A row's activity cannot go below `rowLower` (sign -1) or above `rowUpper` (sign 1). */
type Sign = 1 | -1;

/** A bound that a row implied. `previous` is the step that had set the same bound before. */
interface Step {
  readonly row: number;
  readonly sign: Sign;
  readonly previous: number;
}

/** Tightens bounds row by row, remembering why. Bound `2c` is column c's lower and `2c + 1` its upper. */
class Propagation {
  readonly #bounds: Float64Array;
  readonly #latestStep: Int32Array;
  readonly steps: Step[] = [];

  constructor(private readonly problem: ProblemArrays) {
    const { columnLower, columnUpper } = problem;
    this.#bounds = new Float64Array(2 * columnLower.length);
    for (let column = 0; column < columnLower.length; column++) {
      this.#bounds[2 * column] = columnLower[column];
      this.#bounds[2 * column + 1] = columnUpper[column];
    }
    this.#latestStep = new Int32Array(this.#bounds.length).fill(NONE);
  }

  /** The bound of an entry's column that is kindest to this side of its row. */
  #kindestBound(entry: number, sign: Sign): number {
    return 2 * this.problem.columns[entry] + (sign * this.problem.coefficients[entry] > 0 ? 0 : 1);
  }

  /** False if this side of the row cannot hold. */
  visit(row: number, sign: Sign, tighten: boolean): boolean {
    const { rowStarts, coefficients, rowLower, rowUpper } = this.problem;
    const limit = sign === 1 ? rowUpper[row] : -rowLower[row];
    if (limit === Infinity) return true;
    let least = 0;
    let unlimited = 0;
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      const term = sign * coefficients[entry] * this.#bounds[this.#kindestBound(entry, sign)];
      if (term === -Infinity) unlimited++;
      else least += term;
    }
    if (unlimited === 0 && least > limit + LEAST_GAIN * (1 + Math.abs(limit))) return false;
    if (!tighten || unlimited > 1) return true;
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      const factor = sign * coefficients[entry];
      const kindest = this.#kindestBound(entry, sign);
      const own = factor * this.#bounds[kindest];
      if (unlimited === 1 && own !== -Infinity) continue;
      const implied = (limit - least + (unlimited === 1 ? 0 : own)) / factor;
      const opposite = kindest ^ 1;
      const gain = Math.sign(factor) * (this.#bounds[opposite] - implied);
      if (!(gain > LEAST_GAIN * (1 + Math.abs(implied)))) continue;
      this.#bounds[opposite] = implied;
      this.#latestStep[opposite] = this.steps.push({ row, sign, previous: this.#latestStep[opposite] }) - 1;
    }
    return true;
  }

  /** A failed row, and all the rows that implied the bounds it failed on. */
  reasons(row: number, sign: Sign): number[] {
    const { rowStarts } = this.problem;
    const pending = new Set([this.steps.push({ row, sign, previous: NONE }) - 1]);
    const rows = new Set<number>();
    for (const index of pending) {
      const step = this.steps[index];
      rows.add(step.row);
      for (let entry = rowStarts[step.row]; entry < rowStarts[step.row + 1]; entry++) {
        let cause = this.#latestStep[this.#kindestBound(entry, step.sign)];
        while (cause >= index) cause = this.steps[cause].previous;
        if (cause !== NONE) pending.add(cause);
      }
    }
    return [...rows].sort((a, b) => a - b);
  }
}

/**
 * Rows that contradict each other by reasoning on bounds alone, or null. This needs no solver and
 * finds the usual faults, such as too little capacity in some hour, at any size of problem.
 */
export function propagateToConflict(problem: ProblemArrays): number[] | null {
  const propagation = new Propagation(problem);
  for (let pass = 0; pass < PASSES; pass++) {
    const stepsBefore = propagation.steps.length;
    // The first pass changes nothing, so that a conflict of a single row is preferred.
    const tighten = pass > 0;
    for (let row = 0; row < problem.rowLower.length; row++) {
      if (!propagation.visit(row, 1, tighten)) return propagation.reasons(row, 1);
      if (!propagation.visit(row, -1, tighten)) return propagation.reasons(row, -1);
    }
    if (tighten && propagation.steps.length === stepsBefore) break;
  }
  return null;
}
