import type { ProblemArrays } from "./problem/problem-arrays";
import type { Solution, SolveStatus } from "./solver";

export function noSolution(status: SolveStatus): Solution {
  return { status, objective: null, values: null, duals: null, gap: null, basis: null };
}

export function objectiveAt({ offset, cost }: ProblemArrays, values: Float64Array): number {
  let total = offset;
  for (let column = 0; column < cost.length; column++) total += cost[column] * values[column];
  return total;
}
