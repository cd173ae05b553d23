import { quote } from "@gridloom/diagnostics";
import type { NetworkEntity } from "../input/network-model";
import type { Window } from "../planning/window";
import type { QuantityValue } from "../time/quantity";
import type { CheckContext, Reporter } from "./context";
import { endIsFree, fixesStart, isBalanced, names } from "./methods";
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
    for (const { start, end } of inflow_method === "scale_in_proportion"
      ? [{ start: 0, end: timeline.length }]
      : runs) {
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

/** A state fixed above what is available can only make the problem infeasible. */
function checkFixedStates(node: Node, report: Reporter, { model, time }: CheckContext): void {
  const usesReference = node.storage_solve_horizon_method === "use_reference_value" && endIsFree(node);
  const fixed = [
    ["storage_state_start", 0, (window: Window) => window.isLead && fixesStart(node, model)],
    [
      "storage_state_end",
      -1,
      (window: Window) => window.isTail && names(node.storage_start_end_method, "end"),
    ],
    ["storage_state_reference_value", -1, (window: Window) => usesReference && window.parent === null],
  ] as const;
  for (const [parameter, end, isFixedIn] of fixed) {
    const state = node[parameter];
    if (state === undefined) continue;
    const message = findExcess(state, node, time.windows.filter(isFixedIn), end, time);
    if (message)
      report.error("state-above-availability", parameter, message, "Both are shares of the capacity.");
  }
}

/** Compares a state with the availability at the first (`end` 0) or last (-1) step of each window. */
function findExcess(
  state: QuantityValue,
  node: Node,
  windows: readonly Window[],
  end: 0 | -1,
  time: ModelTime,
): string | null {
  const quantities = [time.quantity(state), time.quantity(node.availability ?? 1, 1)];
  for (const { stretches } of windows) {
    const stretch = stretches.filter(({ role }) => role === "main").at(end);
    if (!stretch) continue;
    const { name, timeset } = stretch.period;
    const step = end === 0 ? stretch.start : stretch.end - 1;
    const [share, available] = quantities.map((quantity) =>
      quantity.reader(timeset.timeline, name, [])(timeset.starts[step]),
    );
    // A merged step has the mean availability of its parts, which is for the solver to weigh.
    if (share > available && (timeset.mergedHours === 0 || quantities[1].shape !== "time")) {
      return `${share} is above the availability at step ${quote(timeset.stepName(step))}, which is ${available}.`;
    }
  }
  return null;
}
