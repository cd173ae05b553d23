import type { Period } from "../planning/window";
import type { Group, UnitPort } from "../system/system";
import type { Build } from "./build";
import type { Inflows } from "./inflow";
import type { Operation } from "./operation";
import { profileTotal } from "./profiles";
import { StepSum } from "./step-sum";
import type { Storages } from "./storage";

export interface MarginSlack {
  readonly group: Group;
  readonly period: Period;
  readonly column: number;
  /** In the objective, for each MW. */
  readonly cost: number;
}

/** In investment periods, what a group's units could give exceeds what its nodes need by the margin. */
export function addCapacityMargins(
  build: Build,
  operation: Operation,
  storages: Storages,
  inflows: Inflows,
): MarginSlack[] {
  const { steps } = build;

  function potential(port: UnitPort): StepSum {
    if (port.side === "input") return operation.flows.at(port).drawn.times(-1);
    const caps = port.profiles.filter(({ method }) => method !== "lower_limit");
    return operation.capacities(port.process).total.times(profileTotal(build, caps, 1));
  }

  return build.system.groups
    .filter(({ has_capacity_margin }) => has_capacity_margin)
    .flatMap((group) => {
      const ports = group.nodes.flatMap(({ ports }) => ports).filter((port) => port.kind === "unit");
      const energyNeed = StepSum.total(group.nodes.map((node) => storages(node).change.minus(inflows(node))));
      const spare = StepSum.total(ports.map(potential)).minus(
        energyNeed.times(steps.hours.map((hours) => 1 / hours)),
      );
      return build.periods
        .filter(({ invests }) => invests)
        .map((period) => {
          const cost = period.operationsFactor * group.penalty_capacity_margin.in(period.name);
          const column = build
            .variables("missing capacity", "MW")
            .inPeriodOf(group, build.firstStepOf(period), { cost });
          const slack = StepSum.ofColumns(new Int32Array(steps.count).fill(column));
          build
            .limits("capacity margin", "MW")
            .atEachStep(group, spare.plus(slack).atLeast(group.capacity_margin.in(period.name)), (step) => {
              const stretch = steps.stretchAt(step);
              return stretch.period === period && stretch.role !== "copy";
            });
          return { group, period, column, cost };
        });
    });
}
