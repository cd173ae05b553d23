import { type NetworkModel, runNetwork } from "@gridloom/model-core/network";
import { defaultSolver, type Solver } from "@gridloom/solver";
import { type Benchmark, type Figure, medianSeconds } from "../benchmark";

/** A ring of towns, each with a daily demand, wind, gas and a battery. */
function ring(towns: number, steps: number): NetworkModel {
  const places = Array.from({ length: towns }, (_, i) => i);
  const series = (valueAt: (step: number) => number): Float64Array =>
    Float64Array.from({ length: steps }, (_, step) => valueAt(step));
  return {
    timeline: [{ name: "hours", timestep_duration: series(() => 1) }],
    node: places.flatMap((i) => [
      {
        name: `town${i}`,
        has_balance: true,
        inflow: series((t) => -70 - 25 * Math.sin((t * Math.PI) / 12 + i)),
      },
      { name: `battery${i}`, has_balance: true, has_storage: true, existing: 120 },
    ]),
    unit: places.flatMap((i) => [
      { name: `gas${i}`, existing: 90 },
      { name: `wind${i}`, existing: 130, availability: series((t) => Math.sin(t / (17 + (i % 5)) + i) ** 2) },
    ]),
    unit__outputNode: places.flatMap((i) => [
      { unit: `gas${i}`, node: `town${i}`, other_operational_cost: 50 + (i % 7) },
      { unit: `wind${i}`, node: `town${i}` },
    ]),
    connection: places.flatMap((i) => [
      { name: `inverter${i}`, existing: 30, efficiency: 0.92 },
      { name: `line${i}`, existing: 25, efficiency: 0.97 },
    ]),
    connection__node__node: places.flatMap((i) => [
      { connection: `inverter${i}`, from: `town${i}`, to: `battery${i}` },
      { connection: `line${i}`, from: `town${i}`, to: `town${(i + 1) % towns}` },
    ]),
  };
}

async function warmStarts(): Promise<Figure> {
  const model: NetworkModel = {
    ...ring(4, 8760),
    solve: [
      { name: "daily", solve_mode: "rolling_window", rolling_solve_jump: 24, rolling_solve_horizon: 96 },
    ],
  };
  const builtIn = defaultSolver();
  const solver: Solver = {
    ...builtIn,
    solve: (problem, options) => builtIn.solve(problem, { ...options, warmStart: null }),
  };
  const [warm, cold] = await medianSeconds([() => runNetwork(model), () => runNetwork(model, { solver })], 3);
  return {
    work: "A year in daily rolls that see four days",
    unit: "× faster than solving each cold",
    value: cold / warm,
    target: { atLeast: 2 },
    detail: `${warm.toFixed(2)} s against ${cold.toFixed(2)} s`,
  };
}

async function growth(): Promise<Figure[]> {
  const builds = [ring(20, 876), ring(20, 8760), ring(200, 876)].map(
    (model) => () => runNetwork(model, { buildOnly: true }),
  );
  const [base, ...larger] = await medianSeconds(builds);
  return ["steps", "entities"].map((what, i) => ({
    work: `Check and build a network with ten times the ${what}`,
    unit: "× the time",
    value: larger[i] / base,
    target: { atMost: 12 },
    detail: `${larger[i].toFixed(2)} s against ${base.toFixed(2)} s`,
  }));
}

export const benchmark: Benchmark = async () => [await warmStarts(), ...(await growth())];
