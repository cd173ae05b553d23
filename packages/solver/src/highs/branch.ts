import type { Model } from "highs";
import type { ProblemArrays } from "../problem/problem-arrays";

/**
 * Depth-first branch and bound on a model that holds the linear relaxation. It leaves the integer
 * columns fixed at the optimum and returns true, or returns false if it finds none in a few nodes.
 * Like `runHighs`, it reaches the worker as text and must use nothing from outside its own body.
 */
export function branch(model: Model, { integer, cost, columnLower, columnUpper }: ProblemArrays): boolean {
  const [OPTIMAL, INFEASIBLE, MOST_NODES, WHOLE] = [7, 8, 200, 1e-9];
  // The dearest decision first, as it moves the bound most.
  const columns = [...integer.keys()]
    .filter((column) => integer[column])
    .sort((a, b) => Math.abs(cost[b]) - Math.abs(cost[a]));
  const open = [
    {
      lower: columns.map((column) => Math.ceil(columnLower[column] - WHOLE)),
      upper: columns.map((column) => Math.floor(columnUpper[column] + WHOLE)),
    },
  ];
  let best: number[] | null = null;
  let bestObjective = Infinity;
  for (let node = open.pop(), count = 1; node; node = open.pop(), count++) {
    const { lower, upper } = node;
    for (const [i, column] of columns.entries()) model.changeColBounds(column, lower[i], upper[i]);
    model.raw.run();
    const status = model.getModelStatus();
    if (count > MOST_NODES || (status !== OPTIMAL && status !== INFEASIBLE)) return false;
    if (status === INFEASIBLE || model.getObjectiveValue() >= bestObjective) continue;

    const { colValue } = model.getSolution();
    const values = columns.map((column, i) => Math.min(Math.max(colValue[column], lower[i]), upper[i]));
    const split = values.findIndex((value) => Math.abs(value - Math.round(value)) > WHOLE);
    if (split < 0) {
      [best, bestObjective] = [values.map((value) => Math.round(value) + 0), model.getObjectiveValue()];
      continue;
    }
    const below = Math.floor(values[split]);
    const sides = [
      { lower, upper: upper.with(split, below) },
      { lower: lower.with(split, below + 1), upper },
    ];
    // The nearer side goes on top.
    open.push(...(values[split] - below < 0.5 ? sides.reverse() : sides));
  }
  if (best === null) return false;
  for (const [i, column] of columns.entries()) model.changeColBounds(column, best[i], best[i]);
  return true;
}
