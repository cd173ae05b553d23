import type { Figure } from "./benchmark";
import { duration, type MeasuredRun, peak } from "./command";

const LEAST_SOLVER_SECONDS = 2;

/** The share of a run's time that is outside the solver; nothing for a run that hardly needs one. */
export function overhead(work: string, run: MeasuredRun): Figure[] {
  const { read, build, solve, write } = run.record.seconds;
  if (solve < LEAST_SOLVER_SECONDS) return [];
  const parts = Object.entries({ read, build, write }).map(([name, time]) => `${name} ${duration(time)}`);
  return [
    {
      work,
      unit: "% outside the solver",
      value: (100 * run.outsideSolver) / run.seconds,
      target: { atMost: 15 },
      detail: `${duration(run.outsideSolver)} of ${duration(run.seconds)} (${parts.join(", ")}); ${peak(run)}`,
    },
  ];
}
