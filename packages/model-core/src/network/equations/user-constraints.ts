import { entriesOf, type Mapping } from "../input/keyed";
import { type Port, portsOf } from "../system/system";
import type { Build } from "./build";
import type { Flow } from "./flows";
import type { Operation } from "./operation";
import { StepSum } from "./step-sum";
import type { Storages } from "./storage";

/** Terms by the name of their constraint. */
function collect<Owner>(
  owners: readonly Owner[],
  coefficientsOf: (owner: Owner) => Mapping<number> | null,
  termOf: (owner: Owner) => StepSum,
): Map<string, StepSum> {
  const sums = new Map<string, StepSum>();
  for (const owner of owners) {
    for (const [name, coefficient] of entriesOf(coefficientsOf(owner) ?? undefined)) {
      sums.set(
        name,
        termOf(owner)
          .times(coefficient)
          .plus(sums.get(name) ?? 0),
      );
    }
  }
  return sums;
}

/** What passes the port, counted from the inputs, or the first node, towards the outputs, or the second. */
function passing({ side }: Port, { delivered, drawn }: Flow): StepSum {
  return side === "output" ? delivered.minus(drawn) : drawn.minus(delivered);
}

/** The user's own rules on flows, storage states and the capacity that this window adds. */
export function addUserConstraints(build: Build, { flows, capacities }: Operation, storages: Storages): void {
  const { processes, nodes, entities, constraints } = build.system;
  const flowTerms = collect(
    processes.flatMap(portsOf),
    (port) => port.constraint_flow_coefficient,
    (port) => passing(port, flows.at(port)),
  );
  const stateTerms = collect(
    nodes,
    (node) => node.constraint_state_coefficient,
    (node) => storages(node).state,
  );
  const capacityTerms = collect(
    entities,
    (entity) => entity.constraint_capacity_coefficient,
    (entity) => capacities(entity).added.minus(capacities(entity).retired),
  );

  for (const constraint of constraints) {
    const { name, sense, constant } = constraint;
    const lower = sense === "less_than" ? -Infinity : constant;
    const upper = sense === "greater_than" ? Infinity : constant;
    const capacity = capacityTerms.get(name);
    const operating = [flowTerms.get(name), stateTerms.get(name)].filter((terms) => terms !== undefined);
    const limits = build.limits("user constraint");
    if (operating.length > 0) {
      limits.atEachStep(
        constraint,
        StepSum.total(operating)
          .plus(capacity ?? 0)
          .between(lower, upper),
      );
    } else if (capacity) {
      for (const period of build.periods.filter(({ invests }) => invests)) {
        const step = build.firstStepOf(period);
        limits.inPeriodOf(constraint, step).plus(capacity.at(step)).between(lower, upper);
      }
    }
  }
}
