import { NO_COLUMN, valueOfTerm } from "../problem/expression";
import { Problem } from "../problem/problem";
import { type Explanation, explanationOf } from "./explanation";
import type { TimedSolver } from "./timed-solver";

/** Finds the shortest direction that lowers the cost and that no row or bound ever stops. */
export async function explainUnbounded(problem: Problem, solver: TimedSolver): Promise<Explanation> {
  const { cost, columnLower, columnUpper, rowLower, rowUpper, rowStarts, columns, coefficients } =
    problem.arrays();
  const direction = new Problem();
  const moves = direction.columnFamily("move", []);
  const moveIfOpen = (bound: number): number =>
    Number.isFinite(bound) ? NO_COLUMN : moves.column({ cost: 1 });
  const up = Int32Array.from(columnUpper, moveIfOpen);
  const down = Int32Array.from(columnLower, moveIfOpen);

  const rows = direction.limitFamily("row", []);
  for (let row = 0; row < rowLower.length; row++) {
    const sum = rows.row();
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      sum.plus(up[columns[entry]], coefficients[entry]).minus(down[columns[entry]], coefficients[entry]);
    }
    sum.between(rowLower[row] > -Infinity ? 0 : -Infinity, rowUpper[row] < Infinity ? 0 : Infinity);
  }
  const saving = rows.row();
  for (const [column, price] of cost.entries()) saving.minus(up[column], price).plus(down[column], price);
  saving.atLeast(cost.reduce((most, price) => Math.max(most, Math.abs(price)), 1));

  const { values } = await solver.solve(direction.arrays());
  if (values === null) return explanationOf("unknown", []);
  const items = [...cost.keys()].flatMap((column) => {
    const move = valueOfTerm(up[column], values) - valueOfTerm(down[column], values);
    if (Math.abs(move) < 1e-9) return [];
    const earns =
      cost[column] * move < 0 ? `, earning ${Number(Math.abs(cost[column]).toPrecision(6))} a unit` : "";
    return {
      ...problem.describeColumn(column),
      limit: `can ${move > 0 ? "rise" : "fall"} without limit${earns}`,
    };
  });
  return explanationOf("unbounded", items);
}
