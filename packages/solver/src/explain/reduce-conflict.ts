import type { ProblemArrays } from "../problem/problem-arrays";
import { type Restriction, restrictionsOfRows, subproblem } from "./subproblem";
import type { TimedSolver } from "./timed-solver";

export interface Conflict {
  readonly restrictions: readonly Restriction[];
  /** False if time ran out before every restriction was shown to be needed. */
  readonly isSmallest: boolean;
}

/**
 * Drops each item that the conflict survives without. Whole halves are tried before single items,
 * and later items before earlier ones, so that the earliest of several conflicts remains.
 */
async function dropNeedless<T>(
  items: readonly T[],
  stillConflicts: (kept: readonly T[]) => Promise<boolean | null>,
): Promise<{ kept: readonly T[]; finished: boolean }> {
  let kept = items;
  const spans = [[0, items.length]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [from, to] = span;
    const without = [...kept.slice(0, from), ...kept.slice(to)];
    const verdict = await stillConflicts(without);
    if (verdict === null) return { kept, finished: false };
    const middle = (from + to) >> 1;
    if (verdict) kept = without;
    else if (to - from > 1) spans.push([from, middle], [middle, to]);
  }
  return { kept, finished: true };
}

/** Reduces rows that cannot all hold, with their columns' bounds, to a smallest conflict. Null if they can hold. */
export async function reduceConflict(
  problem: ProblemArrays,
  rows: readonly number[],
  solver: TimedSolver,
): Promise<Conflict | null> {
  const conflicts = (restrictions: readonly Restriction[]): Promise<boolean | null> =>
    solver.isInfeasible(subproblem(problem, restrictions));
  if ((await conflicts(restrictionsOfRows(problem, rows))) === false) return null;

  const fewRows = await dropNeedless(rows, (kept) => conflicts(restrictionsOfRows(problem, kept)));
  const all = restrictionsOfRows(problem, fewRows.kept);
  const ofRows = all.slice(0, fewRows.kept.length);
  const ofColumns = await dropNeedless(all.slice(ofRows.length), (kept) => conflicts([...ofRows, ...kept]));
  return { restrictions: [...ofRows, ...ofColumns.kept], isSmallest: fewRows.finished && ofColumns.finished };
}
