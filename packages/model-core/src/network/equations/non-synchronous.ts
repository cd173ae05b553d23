import type { Group, Port, Process } from "../system/system";
import type { Build } from "./build";
import type { Flows } from "./flows";
import type { Inflows } from "./inflow";
import { StepSum, valueAt } from "./step-sum";

/** Whether the process only moves energy from one of the group's nodes to another. */
export function isInternal({ inputs, outputs }: Process, { nodes }: Group): boolean {
  const isInside = ({ node }: Port): boolean => nodes.includes(node);
  return inputs.some(
    (input) => isInside(input) && outputs.some((output) => isInside(output) && output.node !== input.node),
  );
}

function isNonSynchronous(port: Port): boolean {
  return port.kind === "unit" ? port.is_non_synchronous : port.process.is_DC;
}

/** Non-synchronous supply, inflow included, is at most a share of what the group consumes and exports. */
export function addNonSynchronousLimits(build: Build, flows: Flows, inflows: Inflows): void {
  const { steps } = build;
  for (const group of build.system.groups.filter(({ has_non_synchronous }) => has_non_synchronous)) {
    const ports = group.nodes
      .flatMap(({ ports }) => ports)
      .filter(({ process }) => !isInternal(process, group));
    const inflowWith = (sign: number): Float64Array =>
      steps.map((step) =>
        group.nodes.reduce((sum, node) => sum + Math.max(0, sign * valueAt(inflows(node), step)), 0),
      );
    const delivered = StepSum.total(ports.filter(isNonSynchronous).map((port) => flows.at(port).delivered));
    const drawn = StepSum.total(ports.map((port) => flows.at(port).drawn));
    const supply = delivered.times(steps.hours).plus(inflowWith(1));
    const use = drawn.times(steps.hours).plus(inflowWith(-1));

    const excess = build.variables("non-synchronous excess", "MWh").atEachStep(group);
    const relation = supply.minus(excess).atMost(use.times(build.values(group.non_synchronous_limit)));
    build.limits("non-synchronous limit", "MWh").atEachStep(group, relation);
    build.charge("nonSynchronousSlack", group, excess, build.values(group.penalty_non_synchronous));
    build.record("nonSynchronousSlack", group, excess);
  }
}
