import { join } from "node:path";
import type { Benchmark, Figure } from "../benchmark";
import { duration, measureRun, medianRun, peak } from "../command";
import { type StudySize, writeZonesStudy } from "../zones-study";

export const benchmark: Benchmark = async (scratch) => {
  /** The solver's memory cannot be told from ours in one process, so memory is that of reading and building. */
  function measure(size: StudySize): { seconds: number; megabytes: number } {
    const input = writeZonesStudy(scratch, size);
    const solved = medianRun(
      3,
      () => measureRun(input, "--out", join(scratch, "out")),
      ({ outsideSolver }) => outsideSolver,
    );
    return { seconds: solved.outsideSolver, megabytes: measureRun(input, "--build-only").megabytes };
  }

  const base = measure({ steps: 876, zones: 5 });
  const larger: [string, StudySize][] = [
    ["timesteps", { steps: 8760, zones: 5 }],
    ["entities", { steps: 876, zones: 50 }],
  ];
  return larger.flatMap(([what, size]): Figure[] => {
    const grown = measure(size);
    const [work, target] = [`Ten times the ${what}`, { atMost: 12 }];
    return [
      {
        work,
        unit: "× the time outside the solver",
        value: grown.seconds / base.seconds,
        target,
        detail: `${duration(grown.seconds)} against ${duration(base.seconds)}`,
      },
      {
        work,
        unit: "× the memory to read and build",
        value: grown.megabytes / base.megabytes,
        target,
        detail: `${peak(grown)} against ${peak(base)}`,
      },
    ];
  });
};
