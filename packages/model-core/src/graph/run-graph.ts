import type { Table } from "@gridloom/tabular";
import { RunLog } from "../run-log";
import type { RunOptions } from "../run-options";
import type { RunResult } from "../run-result";
import { CORRECTED_HINT } from "./check/check-differences";
import { type CheckedGraph, checkedGraph } from "./check/check-graph";
import { listNames } from "./check/checker";
import { buildProblem } from "./equations/build-problem";
import { isCostlyTransport } from "./equations/operating-costs";
import { type KeptFaults, keptFaults } from "./kept-faults";
import type { GraphModel } from "./model/model";
import { classicTables } from "./results/classic-tables";
import { currentTables } from "./results/current-tables";
import type { Solved } from "./results/solved";
import { summarise } from "./results/summarise";
import { type RollingHorizon, solveRolling } from "./rolling-horizon";

export interface GraphRunOptions extends RunOptions {
  /** In timesteps. Without it the model is solved in one piece. */
  readonly rollingHorizon?: RollingHorizon;
}

async function solveWhole({ system }: CheckedGraph, faults: KeptFaults, log: RunLog): Promise<Solved | null> {
  const options = { faults };
  const build = log.build(() => buildProblem(system, options));
  const solution = await log.solve("solve", build.problem);
  if (!solution?.values) return null;
  const { values, duals } = solution;
  return { build, values, duals, pieces: [{ system, options, solution, keptSteps: Infinity }] };
}

/** Below this a solver's value is noise. */
const NEGLIGIBLE = 1e-6;

/** The signed cost matters only if some flow does run backwards, which the solution alone can tell. */
function warnOfBackwardEarnings({ build, values }: Solved, log: RunLog): void {
  const earning = build.system.links.filter((link) => {
    if (!isCostlyTransport(link.flow)) return false;
    const { first, last } = build.seriesOf("flow", link);
    return values.subarray(first, last + 1).some((power) => power < -NEGLIGIBLE);
  });
  if (earning.length === 0) return;
  const names = listNames(earning.map(({ label }) => label));
  log.diagnostics.warning(
    "backward-transport-earns",
    `Transport that runs backwards earns its cost instead of paying it. This concerns ${names}.`,
    { hint: CORRECTED_HINT },
  );
}

/** The older layouts' tables have no column for a year or a scenario. */
function tablesOf(solved: Solved): Iterable<Table> {
  const { layout, years, scenarios } = solved.build.system;
  const isCurrent = layout === "v0.22" || years.length > 1 || scenarios.length > 1;
  return isCurrent ? currentTables(solved) : classicTables(solved, layout);
}

export async function solveGraph(
  model: GraphModel,
  options: GraphRunOptions,
): Promise<{ result: RunResult; solved: Solved | null }> {
  const log = new RunLog("graph", options);
  const checked = log.build(() => checkedGraph(model, options.corrected));
  log.diagnostics.addAll(checked.diagnostics);
  const faults = keptFaults(checked.graph.layout, options.corrected);
  const solved = options.rollingHorizon
    ? await solveRolling(checked, options.rollingHorizon, faults, log, options)
    : await solveWhole(checked, faults, log);
  if (!solved) return { result: log.result(), solved };
  if (faults.backwardTransportEarns) warnOfBackwardEarnings(solved, log);
  return { result: log.result(summarise(solved, checked.namesYears), () => tablesOf(solved)), solved };
}

/**
 * Checks, builds and solves a model. It throws an `InputError` with every fault if the model has errors;
 * a model with no solution is not one, and its result has an `explanation`.
 *
 * @example
 * const result = await runGraph(model, { mipGap: 0 });
 * for (const table of result.tables()) console.log(table.name);
 */
export async function runGraph(model: GraphModel, options: GraphRunOptions = {}): Promise<RunResult> {
  return (await solveGraph(model, options)).result;
}
