import { Problem } from "../problem/problem";
import type { ProblemArrays } from "../problem/problem-arrays";
import { TOLERANCE } from "../solve";
import type { TimedSolver } from "./timed-solver";

export interface Relaxation {
  /** The rows that had to give way, and by how much. */
  readonly violations: readonly { readonly row: number; readonly amount: number }[];
  /** The rows with a price in the relaxed problem, which cannot all hold. Null for a mixed-integer problem. */
  readonly pricedRows: readonly number[] | null;
}

/** Lets every row give way at a cost, and finds the least that they must. Null if time ran out. */
export async function relax(problem: ProblemArrays, solver: TimedSolver): Promise<Relaxation | null> {
  const { columnLower, columnUpper, integer, rowLower, rowUpper, rowStarts, columns, coefficients } = problem;
  const elastic = new Problem();
  const variables = elastic.columnFamily("variable", []);
  for (let column = 0; column < integer.length; column++) {
    variables.column({
      lower: columnLower[column],
      upper: columnUpper[column],
      integer: integer[column] === 1,
    });
  }
  const rows = elastic.rowFamily("row", []);
  const rowOfSlack: number[] = [];
  const slack = (row: number): number => {
    rowOfSlack.push(row);
    return variables.column({ cost: 1 });
  };
  for (let row = 0; row < rowLower.length; row++) {
    const sum = rows.row();
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++)
      sum.plus(columns[entry], coefficients[entry]);
    if (rowLower[row] > -Infinity) sum.plus(slack(row));
    if (rowUpper[row] < Infinity) sum.minus(slack(row));
    sum.between(rowLower[row], rowUpper[row]);
  }

  const { values, duals } = await solver.solve(elastic.arrays());
  if (values === null) return null;
  return {
    violations: rowOfSlack
      .map((row, position) => ({ row, amount: values[integer.length + position] }))
      .filter(({ amount }) => amount > TOLERANCE),
    pricedRows: duals && [...duals.keys()].filter((row) => Math.abs(duals[row]) > 1e-11),
  };
}
