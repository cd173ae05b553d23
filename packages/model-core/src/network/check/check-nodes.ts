import type { NetworkEntity } from "../input/network-model";
import { checkFixedStates } from "./check-fixed-states";
import type { CheckContext, Reporter } from "./context";
import { isBalanced, names } from "./methods";
import type { ModelTime } from "./model-time";
import { findNumber, isNonZero, leavesOf } from "./values";

type Node = NetworkEntity<"node">;

export function checkNodes(context: CheckContext): void {
  for (const node of context.all("node")) {
    const report = context.about("node", node);
    if (node.has_storage && !node.has_balance) {
      report.error(
        "storage-without-balance",
        "has_balance",
        "A node with has_storage needs has_balance as well.",
      );
    }
    if (node.has_storage && node.node_type) {
      report.warning("no-effect", "node_type", "It has no effect: a storage is balanced at every step.");
    }
    if (isBalanced(node) && names(node.inflow_method, "scale")) checkScaling(node, report, context.time);
    if (node.has_storage) checkFixedStates(node, report, context);
  }
}

function checkScaling(node: Node, report: Reporter, time: ModelTime): void {
  const { inflow, inflow_method: method, annual_flow, peak_inflow } = node;
  const scalesPeak = names(method, "peak");
  const missing = !isNonZero(annual_flow)
    ? "annual_flow"
    : scalesPeak && !isNonZero(peak_inflow)
      ? "peak_inflow"
      : null;
  if (missing) {
    const message = `The inflow is zero at every step, because ${method} has no ${missing} to scale it to.`;
    report.warning("zero-inflow", missing, message, `Set ${missing}, or the inflow_method use_original.`);
    return;
  }
  if (findNumber(annual_flow, (amount) => amount < 0) !== undefined) {
    const hint = "Give it without a sign: the inflow series says whether it is demand.";
    report.warning(
      "negative-annual-flow",
      "annual_flow",
      "A negative amount turns demand into supply, and supply into demand.",
      hint,
    );
  }
  if (sumsToZero(node, time)) {
    report.error("cannot-scale", "inflow", `The inflow sums to zero, so ${method} cannot scale it.`);
  } else if (scalesPeak) {
    const highest = findPeak(inflow);
    const opposite = findNumber(peak_inflow, (peak) => peak * highest < 0);
    if (opposite === undefined) return;
    report.error(
      "wrong-sign",
      "peak_inflow",
      `${opposite} has the opposite sign of the inflow's own peak, ${highest}.`,
    );
  }
}

/** `scale_in_proportion` divides by the sum over the timeline, and the others by that over each timeset. */
function sumsToZero({ inflow, inflow_method }: Node, time: ModelTime): boolean {
  if (!isNonZero(inflow)) return true;
  if (!time.isSeries(inflow)) return false;
  const series = time.quantity(inflow);
  return time.timesets.some(({ timeline, runs }) => {
    const read = series.reader(timeline, "", []);
    let sum = 0;
    const spans = inflow_method === "scale_in_proportion" ? [{ start: 0, end: timeline.length }] : runs;
    for (const { start, end } of spans) {
      for (let position = start; position < end; position++) sum += read(position) || 0;
    }
    return sum === 0;
  });
}

/** The value farthest from zero; the positive one in a tie. */
function findPeak(inflow: Node["inflow"]): number {
  let peak = 0;
  for (const value of leavesOf(inflow) as number[]) {
    if (Math.abs(value) > Math.abs(peak) || (value === -peak && value > 0)) peak = value;
  }
  return peak;
}
