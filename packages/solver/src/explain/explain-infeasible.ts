import type { Description } from "../problem/family";
import type { Problem } from "../problem/problem";
import { effectiveBounds, hasIntegers, type ProblemArrays, withoutIntegers } from "../problem/problem-arrays";
import { TOLERANCE } from "../solve";
import { type Explanation, explanationOf } from "./explanation";
import { propagateToConflict } from "./propagate";
import { type Conflict, reduceConflict } from "./reduce-conflict";
import { type Relaxation, relax } from "./relax";
import { type Restriction, restrictionsOfColumn } from "./subproblem";
import type { TimedSolver } from "./timed-solver";

function describe(problem: Problem, { kind, index }: Restriction): Description {
  if (kind === "row") return problem.describeRow(index);
  if (kind === "integer") return { ...problem.describeColumn(index), limit: "a whole number" };
  return problem.describeBound(index, kind);
}

/** A row or column whose own limits leave no value. */
function selfConflict(arrays: ProblemArrays): Restriction[] | null {
  const row = arrays.rowLower.findIndex((lower, index) => lower > arrays.rowUpper[index] + TOLERANCE);
  if (row >= 0) return [{ kind: "row", index: row }];
  for (let column = 0; column < arrays.cost.length; column++) {
    const [lower, upper] = effectiveBounds(arrays, column);
    if (lower <= upper + TOLERANCE) continue;
    const crossed = arrays.columnLower[column] > arrays.columnUpper[column];
    return restrictionsOfColumn(arrays, column).filter(({ kind }) => !(crossed && kind === "integer"));
  }
  return null;
}

/** The cheapest way first: bounds alone, then the linear relaxation, then the whole numbers. */
async function search(
  arrays: ProblemArrays,
  solver: TimedSolver,
): Promise<{ conflict: Conflict | null; relaxation: Relaxation | null }> {
  const own = selfConflict(arrays);
  if (own) return { conflict: { restrictions: own, isSmallest: true }, relaxation: null };

  const propagated = propagateToConflict(arrays);
  const quick = propagated && (await reduceConflict(arrays, propagated, solver));
  if (quick) return { conflict: quick, relaxation: null };

  const linear = await relax(withoutIntegers(arrays), solver);
  if (linear === null) return { conflict: null, relaxation: null };
  const priced = linear.violations.length > 0 ? linear.pricedRows : null;
  const conflict = priced && (await reduceConflict(arrays, priced, solver));
  if (conflict) return { conflict, relaxation: linear };

  const relaxation = hasIntegers(arrays) ? await relax(arrays, solver) : linear;
  if (relaxation === null) return { conflict: null, relaxation };
  return { conflict: await reduceConflict(arrays, [...arrays.rowLower.keys()], solver), relaxation };
}

export async function explainInfeasible(problem: Problem, solver: TimedSolver): Promise<Explanation> {
  const { conflict, relaxation } = await search(problem.arrays(), solver);
  if (!conflict?.isSmallest && relaxation?.violations.length) {
    const items = relaxation.violations.map(({ row, amount }) => {
      const description = problem.describeRow(row);
      return { ...description, limit: `${description.limit}, missed by ${Number(amount.toPrecision(6))}` };
    });
    return explanationOf("relaxed", items);
  }
  if (!conflict) return explanationOf("unknown", []);
  const items = conflict.restrictions.map((restriction) => describe(problem, restriction));
  return explanationOf(conflict.isSmallest ? "conflict" : "partial-conflict", items);
}
