import { runNetwork } from "@gridloom/model-core/network";
import { loadModel } from "@gridloom/runner";
import { defaultSolver, type Solver } from "@gridloom/solver";
import { type Benchmark, type Figure, medianSeconds } from "../benchmark";
import { duration, peak } from "../command";
import { writeZonesStudy } from "../zones-study";

async function measure(scratch: string, horizon: number): Promise<Figure> {
  const loaded = await loadModel(writeZonesStudy(scratch, { steps: 8760, zones: 10, horizon }));
  if (loaded.formulation !== "network") throw new Error("Expected a network model.");
  const warm = defaultSolver();
  const cold: Solver = {
    ...warm,
    solve: (problem, options) => warm.solve(problem, { ...options, warmStart: null }),
  };
  const [ours, baseline] = await medianSeconds(
    [warm, cold].map((solver) => () => runNetwork(loaded.model, { solver })),
    3,
  );
  return {
    work: `A year of 10 zones in daily rolls that see ${horizon} hours`,
    unit: "× the speed of cold solves",
    value: baseline / ours,
    target: { atLeast: 2 },
    detail: `${duration(ours)} against ${duration(baseline)}; ${peak({ megabytes: process.resourceUsage().maxRSS / 1000 })}`,
  };
}

export const benchmark: Benchmark = async (scratch) => [
  await measure(scratch, 48),
  await measure(scratch, 96),
];
