import type { Target } from "../sequence/storage-targets";
import type { Node } from "../system/system";
import type { Build } from "./build";
import type { Capacities } from "./capacity";
import type { Flows } from "./flows";
import type { StepSum } from "./step-sum";
import type { Storages } from "./storage";
import { storageMethods } from "./storage-methods";

/** MWh that the processes take out of the node in each step. */
export function usageOf(build: Build, flows: Flows, node: Node): StepSum {
  return flows.netInto(node).times(build.steps.hours).times(-1);
}

function limitUsage(build: Build, node: Node, usage: StepSum, closing: number, target: Target): void {
  const { steps, system } = build;
  const path = steps.paths.find(({ steps }) => steps.at(-1) === closing)?.steps ?? new Int32Array();
  const reported = system.settings.output_horizon ? path : path.filter((step) => steps.isRealized(step));
  for (const span of reported.length > 0 && reported.length < path.length ? [path, reported] : [path]) {
    const row = build.limits("storage usage handed down", "MWh").inPeriodOf(node, closing);
    row.plus(usage.over(span)).atMost(target.sumOver(steps, span));
  }
}

function addEnd(build: Build, node: Node, state: StepSum, capacity: StepSum, flows: Flows): void {
  const { steps, window } = build;
  const { isCyclic, fixesEnd } = storageMethods(node, build.kept);
  const target = build.targets?.get(node);
  const horizonMethod = node.storage_solve_horizon_method;
  const usesReference = horizonMethod === "use_reference_value" && !fixesEnd && !isCyclic && !target;
  const reference = usesReference ? build.sampler.latest(node.storage_state_reference_value, node) : null;
  const prices = new Float64Array(steps.count);

  for (const step of steps.closing) {
    const fix = (name: string, share: number, energy = 0): number =>
      build
        .limits(name, "MWh")
        .atStep(node, step)
        .plus(state.at(step))
        .minus(capacity.at(step), share)
        .equals(energy);
    if (reference) fix("storage reference value", reference[step]);
    if (horizonMethod === "use_reference_price") {
      prices[step] = node.storage_state_reference_price.in(steps.stretchAt(step).period.name);
    }
    const handed = target?.atEndOf(steps, step) ?? null;
    if (!target || handed === null) {
      if (fixesEnd && window.isTail) fix("fixed storage end", node.storage_state_end);
    } else if (node.storage_nested_fix_method === "fix_quantity") {
      fix("storage state handed down", 0, handed);
    } else if (node.storage_nested_fix_method === "fix_price") {
      prices[step] = handed;
    } else {
      limitUsage(build, node, usageOf(build, flows, node), step, target);
    }
  }
  if (prices.some((price) => price !== 0)) build.charge("storageValue", node, state.times(-1), prices);
}

/** At the end of a window a storage meets its parent's target, its fixed end or its reference, or has a worth. */
export function addStorageEnds(build: Build, capacities: Capacities, storages: Storages, flows: Flows): void {
  for (const node of build.system.nodes.filter(({ has_storage }) => has_storage)) {
    addEnd(build, node, storages(node).state, capacities(node).total, flows);
  }
}
