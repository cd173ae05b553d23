import { Expression, NO_ROW, type ProblemArrays, type Row } from "@gridloom/solver";
import { buildProblem } from "../equations/build-problem";
import type { ConstraintName } from "../equations/names";
import type { Subject } from "../system/system";
import type { Block } from "../time/partition";
import type { Piece } from "./solved";

export type OnDual = (name: ConstraintName, subject: Subject, block: Block | undefined, dual: number) => void;

/** Passes its terms on to a row, and reports how that row ended. */
class WatchedRow extends Expression implements Row {
  readonly terms: number[] = [];
  #constant = 0;

  constructor(
    private readonly row: Row,
    private readonly onEnd: (watched: WatchedRow, row: number, lower: number, upper: number) => void,
  ) {
    super();
  }

  protected override addColumn(column: number, coefficient: number): void {
    this.row.plus(column, coefficient);
    this.terms.push(column, coefficient);
  }

  override constant(value: number): this {
    this.row.constant(value);
    this.#constant += value;
    return this;
  }

  equals(value: number): number {
    return this.between(value, value);
  }

  atMost(value: number): number {
    return this.between(-Infinity, value);
  }

  atLeast(value: number): number {
    return this.between(value, Infinity);
  }

  between(lower: number, upper: number): number {
    const row = this.row.between(lower, upper);
    this.onEnd(this, row, lower - this.#constant, upper - this.#constant);
    return row;
  }
}

/** The one column of a limit that became a bound, given pairs of column and coefficient. */
function onlyTerm(terms: readonly number[]): [column: number, coefficient: number] | undefined {
  if (terms.length === 2) return terms[1] === 0 ? undefined : [terms[0], terms[1]];
  const sums = new Map<number, number>();
  for (let i = 0; i < terms.length; i += 2) sums.set(terms[i], (sums.get(terms[i]) ?? 0) + terms[i + 1]);
  return [...sums].find(([, coefficient]) => coefficient !== 0);
}

/** Zero for whole-number columns, which are fixed when the duals are found. */
function reducedCosts(arrays: ProblemArrays, duals: Float64Array): Float64Array {
  const { cost, integer, rowStarts, columns, coefficients } = arrays;
  const reduced = cost.slice();
  for (let row = 0; row < duals.length; row++) {
    for (let at = rowStarts[row]; at < rowStarts[row + 1]; at++)
      reduced[columns[at]] -= duals[row] * coefficients[at];
  }
  return reduced.map((value, column) => (integer[column] ? 0 : value));
}

function isTight(activity: number, limit: number): boolean {
  return Number.isFinite(limit) && Math.abs(activity - limit) <= 1e-6 * Math.max(1, Math.abs(limit));
}

/**
 * Gives the dual of every constraint. Nothing is kept for a constraint while the problem is built, so
 * the equations are written once more. A limit that became a bound gets its column's reduced cost.
 */
export function forEachDual(
  { system, options, solution }: Piece,
  built: ProblemArrays | null,
  onDual: OnDual,
): void {
  const { values, duals } = solution;
  if (!values || !duals) return;
  const reduced = reducedCosts(built ?? buildProblem(system, options).problem.arrays(), duals);
  const boundDual = ({ terms }: WatchedRow, lower: number, upper: number): number => {
    const term = onlyTerm(terms);
    if (!term) return 0;
    const [column, coefficient] = term;
    const dual = reduced[column] / coefficient;
    if (!isTight(coefficient * values[column], dual > 0 ? lower : upper)) return 0;
    reduced[column] = 0;
    return dual;
  };
  buildProblem(system, {
    ...options,
    observe: (name, subject, block, row) =>
      new WatchedRow(row, (watched, index, lower, upper) =>
        onDual(name, subject, block, index === NO_ROW ? boundDual(watched, lower, upper) : duals[index]),
      ),
  });
}
