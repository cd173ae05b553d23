import type { Node } from "../system/system";
import type { Succession } from "../time/succession";
import { type Build, tabulate } from "./build";
import { type Capacities, overloadBound } from "./capacity";
import { StepSum, valueAt } from "./step-sum";
import { storageMethods } from "./storage-methods";

/** All in MWh, and zero for a node without storage. */
export interface Storage {
  /** At the end of the step. */
  readonly state: StepSum;
  readonly change: StepSum;
  readonly loss: StepSum;
}

export type Storages = (node: Node) => Storage;

/** The state that an earlier window left, if this one goes on from it. */
function carriedState({ window, kept, handover }: Build, node: Node): number | undefined {
  const goesOn = window.continuesEarlierSolve && !kept.storageNotCarriedBetweenSolves;
  const isCarried = !window.isLead || (goesOn && !storageMethods(node, kept).isCyclic);
  return isCarried ? handover.history("state", node)?.values.at(-1) : undefined;
}

/** One level for all branches to start from, which the solver is free to choose. */
function addFreeStart(build: Build, node: Node, room: StepSum): StepSum {
  const start = build.variables("initial storage state", "MWh").inPeriodOf(node, 0, {});
  build.limits("storage capacity", "MWh").inPeriodOf(node, 0).plus(start).minus(room.at(0)).atMost(0);
  return StepSum.ofColumns(new Int32Array(build.steps.count).fill(start));
}

function closeCycles(
  build: Build,
  node: Node,
  state: StepSum,
  { previous, ties }: Succession,
  start: StepSum | null,
): void {
  for (const { step, alsoAfter } of ties) {
    const row = build.limits("storage cycle", "MWh").atStep(node, alsoAfter);
    row.plus(state.at(alsoAfter)).minus(state.at(previous[step])).equals(0);
  }
  if (!start) return;
  for (const step of build.steps.opening) {
    const fixed = build.kept.startFixedAfterFirstStep ? step : previous[step];
    build
      .limits("fixed storage start", "MWh")
      .atStep(node, step)
      .plus(state.at(fixed))
      .minus(start.at(step))
      .equals(0);
  }
}

/** The state at the start of each step. */
function stateBefore(build: Build, node: Node, state: StepSum, capacity: StepSum, room: StepSum): StepSum {
  const { steps, kept } = build;
  const { cycle, fixesStart } = storageMethods(node, kept);
  const { previous } = steps.withinWindow;
  const carried = carriedState(build, node);
  if (carried !== undefined) return build.before(state, previous, StepSum.of(carried));
  const start = fixesStart ? capacity.times(node.storage_state_start) : null;
  if (cycle) {
    closeCycles(build, node, state, steps[cycle], start);
    return state.from(steps[cycle].previous);
  }
  return build.before(
    state,
    previous,
    start ?? (kept.freeStorageStart ? state : addFreeStart(build, node, room)),
  );
}

function addStorage(build: Build, node: Node, capacities: Capacities): Storage {
  const capacity = capacities(node);
  const availability = build.values(node.availability, node);
  const room = capacity.total.times(availability);
  const state = build.variables("storage state", "MWh").atEachStep(node, {
    upper: overloadBound(capacity, availability),
    where: (step) => !capacity.total.isZeroAt(step),
  });
  build.limits("storage capacity", "MWh").atEachStep(node, state.atMost(room));

  const change = state.minus(stateBefore(build, node, state, capacity.total, room));
  const hourlyLoss = build.values(node.self_discharge_loss, node);
  const { hours } = build.steps;
  const loss = state.times(
    hourlyLoss && build.steps.map((step) => (1 + valueAt(hourlyLoss, step)) ** hours[step] - 1),
  );

  build.carry("state", node, state);
  build.record("state", node, state);
  build.record("stateChange", node, change);
  build.record("selfDischarge", node, loss);
  return { state, change, loss };
}

/** A storage's state stays within its capacity, and follows on from the step before. */
export function addStorages(build: Build, capacities: Capacities): Storages {
  const none = { state: StepSum.ZERO, change: StepSum.ZERO, loss: StepSum.ZERO };
  return tabulate(build.system.nodes, (node) =>
    node.has_storage ? addStorage(build, node, capacities) : none,
  );
}
