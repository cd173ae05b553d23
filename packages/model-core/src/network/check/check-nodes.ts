import { quote } from "@gridloom/diagnostics";
import { isSequence, toKeyed } from "../input/keyed";
import type { NetworkEntity } from "../input/network-model";
import { isMapping } from "./check-value";
import type { CheckContext, Reporter } from "./context";
import { endIsFree, fixesStart, isBalanced, names } from "./methods";
import { type ModelTime, namedPeriods } from "./model-time";
import { findNumber, isNonZero } from "./values";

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
  if (sumsToZero(inflow, method === "scale_in_proportion" ? [...time.steps.keys()] : time.usedSteps, time)) {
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

function sumsToZero(inflow: Node["inflow"], steps: readonly string[], time: ModelTime): boolean {
  if (!isNonZero(inflow)) return true;
  if (steps.length === 0 || typeof inflow !== "object") return false;
  if (isSequence(inflow))
    return steps.reduce((sum, step) => sum + Number(inflow[time.steps.get(step) ?? -1]), 0) === 0;
  const { keys, values } = toKeyed<unknown>(inflow);
  if (isMapping(values[0]) || time.indexOf(inflow) === "period") return false;
  const counted = new Set(steps);
  return keys.reduce((sum, key, i) => sum + (counted.has(key) ? Number(values[i]) : 0), 0) === 0;
}

/** The value farthest from zero; the positive one in a tie. */
function findPeak(inflow: Node["inflow"]): number {
  let peak = 0;
  findNumber(inflow, (value) => {
    if (Math.abs(value) > Math.abs(peak) || value === -peak)
      peak = Math.abs(value) > Math.abs(peak) ? value : Math.abs(value);
    return false;
  });
  return peak;
}

/** A state fixed above what is available can only make the problem infeasible. */
function checkFixedStates(node: Node, report: Reporter, { model, time }: CheckContext): void {
  const usesReference = node.storage_solve_horizon_method === "use_reference_value" && endIsFree(node);
  const fixed = [
    ["storage_state_start", 0, fixesStart(node, model)],
    ["storage_state_end", -1, names(node.storage_start_end_method, "end")],
    ["storage_state_reference_value", -1, usesReference],
  ] as const;
  for (const [parameter, end, isFixed] of fixed) {
    if (!isFixed || !isNonZero(node[parameter])) continue;
    for (const solve of time.solves.length > 0 ? time.solves : [{ name: "" }]) {
      const period = namedPeriods(solve).at(end) ?? time.periods.at(end) ?? "";
      const step = time.stepsIn(solve, period).at(end) ?? "";
      const state = time.valueAt(node[parameter], period, step) ?? 0;
      const available = time.valueAt(node.availability, period, step) ?? 1;
      if (state <= available) continue;
      const message = `${state} is above the availability at step ${quote(step)}, which is ${available}.`;
      report.error("state-above-availability", parameter, message, "Both are shares of the capacity.");
      break;
    }
  }
}
