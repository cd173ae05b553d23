import { DiagnosticList } from "@gridloom/diagnostics";
import type { RunLog } from "../run-log";
import type { RunOptions } from "../run-options";
import type { CheckedGraph } from "./check/check-graph";
import { listNames } from "./check/checker";
import type { Build, BuildOptions } from "./equations/build";
import { buildProblem } from "./equations/build-problem";
import type { Series } from "./equations/series";
import type { KeptFaults } from "./kept-faults";
import type { ExpandedGraph } from "./model/model";
import type { Piece, Solved } from "./results/solved";
import { resolveSystem } from "./system/resolve";
import { isNode, riskWeight, type System } from "./system/system";
import { type PartitionText, partitionOf } from "./time/partition-text";

/** Solves `window` timesteps at a time, keeps the first `step` of them, and moves on by `step`. */
export interface RollingHorizon {
  readonly step: number;
  readonly window: number;
}

function checkLengths(faults: DiagnosticList, system: System, { step, window }: RollingHorizon): void {
  const fail = (message: string): void => faults.error("invalid-rolling-horizon", message);
  const [{ axis }] = system.periods;
  if (![step, window].every((length) => Number.isInteger(length) && length > 0) || window < step) {
    fail(`The rolling step (${step}) and window (${window}) must be whole numbers, with 1 ≤ step ≤ window.`);
  } else if (
    system.periods.length > system.years.length ||
    system.periods.some((period) => period.axis !== axis)
  ) {
    fail("A rolling horizon needs one representative period a year, of the same length in each.");
  } else if (window > axis.length) {
    fail(`The rolling window (${window}) is longer than the period, which has ${axis.length} timesteps.`);
  } else {
    const uneven = [...system.sites, ...system.links].filter((part) => {
      const { blocks } = "own" in part ? part.own : part.partition;
      const size = blocks[0].length;
      return step % size !== 0 || window % size !== 0 || blocks.some(({ length }) => length !== size);
    });
    if (uneven.length === 0) return;
    const names = listNames(uneven.map(({ label }) => label));
    fail(
      `A rolling horizon needs blocks of one length that divides the step and the window, unlike those of ${names}.`,
    );
  }
}

/** A window sees a part of the time, so it cannot take decisions that concern all of it. */
function checkRollable(system: System, rolling: RollingHorizon): void {
  const faults = new DiagnosticList();
  checkLengths(faults, system, rolling);
  const investable = [
    ...system.assets.filter((asset) => asset.investable && !isNode(asset)),
    ...system.flows.filter((flow) => flow.investable && flow.is_transport),
  ];
  const wholeHorizon = [
    ["investments", investable],
    ["seasonal storage or energy limits", system.seasons],
    ["risk over scenarios", riskWeight(system) > 0 ? system.scenarios : []],
  ] as const;
  for (const [what, subjects] of wholeHorizon.filter(([, found]) => found.length > 0)) {
    const names = listNames(subjects.map(({ label }) => label));
    faults.error(
      "invalid-rolling-horizon",
      `A rolling horizon cannot handle ${what}. This concerns ${names}.`,
      {
        hint: "Solve the model in one piece.",
      },
    );
  }
  faults.throwIfErrors();
}

/** The model as its windows see it: no units close, and partitions fit any length. */
function forWindows({ graph, system }: CheckedGraph, log: RunLog): ExpandedGraph {
  const closable = [...graph.asset_both, ...graph.flow_both].filter(
    ({ decommissionable }) => decommissionable,
  );
  if (closable.length > 0) {
    log.diagnostics.warning(
      "no-effect",
      "decommissionable has no effect in a rolling horizon: all units stay.",
    );
  }
  const [{ axis }] = system.periods;
  const uniform = <Row extends PartitionText>(row: Row): Row => ({
    ...row,
    specification: "uniform",
    partition: `${partitionOf(row, axis).last.length}`,
  });
  return {
    ...graph,
    asset_both: graph.asset_both.map((row) => ({ ...row, decommissionable: false })),
    flow_both: graph.flow_both.map((row) => ({ ...row, decommissionable: false })),
    assets_rep_periods_partitions: graph.assets_rep_periods_partitions.map(uniform),
    flows_rep_periods_partitions: graph.flows_rep_periods_partitions.map(uniform),
  };
}

function levelsAt(build: Build, values: Float64Array, timestep: number): Map<number, number> {
  const levels = new Map<number, number>();
  for (const [position, site] of build.system.sites.entries()) {
    const level = build.series.get("storage level")?.get(site);
    if (level) levels.set(position, values[level.at({ start: timestep, end: timestep })]);
  }
  return levels;
}

/** Every window has the same series in the same order as the whole horizon. */
interface SeriesLayout {
  readonly columns: readonly Series[];
  readonly rows: readonly Series[];
}

function layoutOf({ series, balances }: Build): SeriesLayout {
  return {
    columns: [...series.values()].flatMap((family) => [...family.values()]),
    rows: [...balances.values()],
  };
}

function stitch(whole: Build, windows: readonly (Piece & SeriesLayout)[]): Solved {
  const target = layoutOf(whole);
  const values = new Float64Array(whole.problem.columnCount);
  const duals = new Float64Array(whole.problem.rowCount);
  for (const window of windows) {
    const start = (window.system.window?.offset ?? 0) + 1;
    const copy = (kind: keyof SeriesLayout, from: Float64Array | null, to: Float64Array): void => {
      for (const [i, { first, partition }] of window[kind].entries()) {
        if (!from || partition.blocks.length === 0) continue;
        const kept = from.subarray(first, first + partition.indexAt(window.keptSteps) + 1);
        to.set(kept, target[kind][i].at({ start, end: start }));
      }
    };
    copy("columns", window.solution.values, values);
    copy("rows", window.solution.duals, duals);
  }
  return {
    build: whole,
    values,
    duals: windows.every(({ solution }) => solution.duals) ? duals : null,
    pieces: windows,
  };
}

/** Null if not even the first window has a solution; after a later failure, the time before it. */
export async function solveRolling(
  checked: CheckedGraph,
  { step, window: length }: RollingHorizon,
  faults: KeptFaults,
  log: RunLog,
  { onProgress }: RunOptions,
): Promise<Solved | null> {
  checkRollable(checked.system, { step, window: length });
  const graph = forWindows(checked, log);
  const horizon = checked.system.periods[0].axis.length;
  const total = Math.ceil(horizon / step);
  const windows: (Piece & SeriesLayout)[] = [];
  let options: BuildOptions = { faults };
  for (let offset = 0; offset < horizon; offset += step) {
    const name = `window ${windows.length + 1}`;
    onProgress?.({ name, done: windows.length, total });
    const build = log.build(() => buildProblem(resolveSystem(graph, { offset, length }), options));
    const solution = await log.solve(name, build.problem, { warmStart: windows.at(-1)?.solution.basis });
    if (!solution?.values) break;
    const keptSteps = Math.min(step, horizon - offset);
    windows.push({ system: build.system, options, solution, keptSteps, ...layoutOf(build) });
    options = { faults, carriedLevels: levelsAt(build, solution.values, step) };
    if (windows.length === total) onProgress?.({ name, done: total, total });
  }
  if (windows.length === 0) return null;
  const solvedTime = { offset: 0, length: Math.min(horizon, windows.length * step) };
  return stitch(
    log.build(() => buildProblem(resolveSystem(graph, solvedTime), { faults })),
    windows,
  );
}
