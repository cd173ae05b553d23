import type { Basis } from "@gridloom/solver";
import type { Build } from "../equations/build";
import { Rows, Variables } from "../equations/families";
import type { Run } from "../time/timeset";

function rotated(statuses: Int32Array, runs: readonly Run[], shift: number): Int32Array {
  const result = statuses.slice();
  for (const { start, end } of runs.filter(({ start, end }) => end - start > shift)) {
    result.set(statuses.subarray(start + shift, end), start);
    result.set(statuses.subarray(start, start + shift), end - shift);
  }
  return result;
}

/**
 * The next roll begins with this one's look-ahead, so each step's status moves forward by the jump.
 * Those of the committed steps go to the new steps at the end, which keeps the number of basic ones.
 */
export function basisForNextRoll(build: Build, { columns, rows }: Basis): Basis {
  const shift = build.steps.stretches.reduce((sum, { committed }) => sum + committed, 0);
  return {
    columns: rotated(columns, build.runsOf(Variables), shift),
    rows: rotated(rows, build.runsOf(Rows), shift),
  };
}
