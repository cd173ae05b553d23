import { quote } from "@gridloom/diagnostics";
import type { NetworkEntity } from "../input/network-model";
import type { Period, Window } from "../planning/window";
import type { CheckContext, Reporter } from "./context";
import { endIsFree, fixesStart, isCyclic, names } from "./methods";
import type { ModelTime } from "./model-time";

type Node = NetworkEntity<"node">;
type State = "storage_state_start" | "storage_state_end" | "storage_state_reference_value";

/** A step of a period, by its position in the timeline. */
type Moment = readonly [period: Period, position: number];

const HINT = "Both are shares of the capacity.";

/** A state fixed above what is available can only make the problem infeasible. */
export function checkFixedStates(node: Node, report: Reporter, { model, time }: CheckContext): void {
  const usesReference = node.storage_solve_horizon_method === "use_reference_value" && endIsFree(node);
  const fixed: readonly [State, 0 | -1, (window: Window) => boolean][] = [
    ["storage_state_start", 0, ({ isLead }) => isLead && fixesStart(node, model)],
    ["storage_state_end", -1, ({ isTail }) => isTail && names(node.storage_start_end_method, "end")],
    ["storage_state_reference_value", -1, ({ parent }) => usesReference && parent === null],
  ];
  for (const [parameter, end, isFixedIn] of fixed) {
    const windows = node[parameter] === undefined ? [] : time.windows.filter(isFixedIn);
    const excess = findExcess(
      node,
      parameter,
      windows.flatMap((window) => edgeOf(window, end)),
      time,
    );
    if (excess) report.error("state-above-availability", parameter, excess, HINT);
    if (excess || !isCyclic(node)) continue;
    // A cycle may tie other steps to the fixed one. FlexTool stops here, even where it does not.
    const tied = findExcess(
      node,
      parameter,
      windows.flatMap((window) => cycleEnds(window, node)),
      time,
    );
    if (tied)
      report.warning("state-above-availability", parameter, `${tied} A cycle begins or ends there.`, HINT);
  }
}

/** The first (`end` 0) or last (-1) step of a window. */
function edgeOf({ stretches }: Window, end: 0 | -1): Moment[] {
  const stretch = stretches.filter(({ role }) => role === "main").at(end);
  return stretch
    ? [[stretch.period, stretch.period.timeset.starts[end === 0 ? stretch.start : stretch.end - 1]]]
    : [];
}

function cycleEnds(window: Window, { storage_binding_method: binding }: Node): Moment[] {
  if (binding === "bind_within_solve") return [...edgeOf(window, 0), ...edgeOf(window, -1)];
  return window.stretches.flatMap(({ period }) => {
    const ends = period.timeset.runs
      .filter(({ start, end }) => end > start)
      .flatMap(({ start, end }) => [start, end - 1]);
    const positions = binding === "bind_within_timeset" ? ends : [...ends.slice(0, 1), ...ends.slice(-1)];
    return positions.map((position): Moment => [period, position]);
  });
}

function findExcess(
  node: Node,
  parameter: State,
  moments: readonly Moment[],
  time: ModelTime,
): string | null {
  const quantities = [time.quantity(node[parameter] ?? 0), time.quantity(node.availability ?? 1, 1)];
  for (const [{ name, timeset }, position] of moments) {
    // A merged step has the mean availability of its parts, which is for the solver to weigh.
    if (timeset.mergedHours > 0 && quantities[1].shape === "time") continue;
    const [share, available] = quantities.map((quantity) =>
      quantity.reader(timeset.timeline, name, [])(position),
    );
    if (!(share > available)) continue;
    return `${share} is above the availability at step ${quote(timeset.timeline.stepNames[position])}, which is ${available}.`;
  }
  return null;
}
