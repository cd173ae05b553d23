import type { Period } from "../planning/window";
import type { Node } from "../system/system";
import { HOURS_A_YEAR } from "../time/timeline";
import type { Run } from "../time/timeset";
import { type Build, tabulate } from "./build";
import type { PerStep } from "./step-sum";

/** MWh in each step; demand is negative. */
export type Inflows = (node: Node) => PerStep;

/** inflow = `factor` × the series + `shift`, at each step of the timeline. */
interface Scaling {
  readonly factor: number;
  readonly shift: number;
}

type Series = (position: number) => number;

/** Scaling reads a whole timeset, which every roll would otherwise do again. */
const scalings = new WeakMap<Node, Map<Period, Scaling>>();

function survey(series: Series, runs: readonly Run[]): { sum: number; count: number; peak: number } {
  let [sum, count, least, most] = [0, 0, 0, 0];
  for (const { start, end } of runs) {
    for (let position = start; position < end; position++) {
      const value = series(position);
      sum += value;
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    count += end - start;
  }
  return { sum, count, peak: most >= -least ? most : least };
}

function ratio(numerator: number, denominator: number): number {
  return denominator === 0 ? 0 : numerator / denominator;
}

function scalingOf(node: Node, { name, timeset }: Period, series: Series): Scaling {
  const { timeline, yearShare, runs } = timeset;
  const annual = node.annual_flow.in(name);
  const inTimeset = survey(series, runs);
  if (node.inflow_method === "scale_to_annual_flow") {
    return { factor: ratio(annual * yearShare, Math.abs(inTimeset.sum)), shift: 0 };
  }
  const inTimeline = survey(series, [{ start: 0, end: timeline.length }]);
  if (node.inflow_method === "scale_in_proportion") {
    const years = timeline.offsets[timeline.length] / HOURS_A_YEAR;
    return { factor: ratio(annual * years, Math.abs(inTimeline.sum)), shift: 0 };
  }
  const peak = node.peak_inflow.in(name);
  if (annual === 0 || peak === 0) return { factor: 0, shift: 0 };
  // Scaled to the peak, the series is then stretched away from the peak until a year of it is the annual flow.
  const toPeak = ratio(peak, inTimeline.peak);
  const yearly = (toPeak * inTimeset.sum) / yearShare;
  const stretch = ratio(
    yearly - Math.sign(inTimeline.peak) * annual,
    (peak * inTimeset.count) / yearShare - yearly,
  );
  return { factor: toPeak * (1 + stretch), shift: -peak * stretch };
}

function inflowOf(build: Build, node: Node): PerStep {
  const { inflow, inflow_method: method } = node;
  if (!node.isBalanced || method === "no_inflow" || inflow.is(0)) return 0;
  return build.sampler.sum(inflow, node, ({ period }, read) => {
    const { hours } = period.timeset.timeline;
    const isPower = inflow.shape === "constant" || inflow.shape === "period";
    const series: Series = isPower ? (position) => read(position) * hours[position] : read;
    if (method === "use_original" || inflow.shape === "stochastic") return series;
    const known = scalings.get(node) ?? new Map<Period, Scaling>();
    const scaling = known.get(period) ?? scalingOf(node, period, series);
    scalings.set(node, known.set(period, scaling));
    return (position) => scaling.factor * series(position) + scaling.shift;
  });
}

export function readInflows(build: Build): Inflows {
  return tabulate(build.system.nodes, (node) => {
    const inflow = inflowOf(build, node);
    build.record("inflow", node, inflow);
    return inflow;
  });
}
