import { Expression } from "@gridloom/solver";
import type { Period } from "../planning/window";
import type { Entity, Group } from "../system/system";
import type { Build } from "./build";
import { type Capacities, type Choice, unitOf } from "./capacity";
import { investRules } from "./invest-method";
import { StepSum } from "./step-sum";

/** Whose limits they are, and whose capacity they count. */
interface Limited {
  readonly owner: Entity | Group;
  readonly members: readonly Entity[];
  readonly unit: string;
}

/** Those of one period, or else all. */
function sumOf(choices: readonly Choice[], period?: Period): Expression {
  const sum = new Expression();
  for (const choice of choices) if (choice.period === (period ?? choice.period)) sum.plus(choice.column);
  return sum;
}

function limitBuilding(build: Build, capacities: Capacities, { owner, members, unit }: Limited): void {
  const { period: byPeriod, total: inTotal } = investRules(owner.invest_method, build.kept).limitsBuilding;
  const builds = members.flatMap((member) => capacities(member).builds);
  const added = StepSum.total(members.map((member) => capacities(member).added));
  for (const period of new Set(builds.map(({ period }) => period))) {
    const step = build.firstStepOf(period);
    if (byPeriod) {
      build
        .limits("investment limit for the period", unit)
        .inPeriodOf(owner, step)
        .plus(sumOf(builds, period))
        .between(owner.invest_min_period.in(period.name), owner.invest_max_period.in(period.name));
    }
    if (inTotal) {
      const { ledger } = build.handover;
      const earlier = members.reduce(
        (sum, member) => sum + ledger.standing(member, period, build.window.solve),
        0,
      );
      build
        .limits("total investment limit", unit)
        .inPeriodOf(owner, step)
        .plus(added.at(step))
        .between(owner.invest_min_total - earlier, Math.max(0, owner.invest_max_total - earlier));
    }
  }
}

/** A group has no parameters for retiring, so a limit of its own forbids it. */
function limitRetiring(build: Build, capacities: Capacities, { owner, members, unit }: Limited): void {
  const { period: byPeriod, total: inTotal } = investRules(owner.invest_method, build.kept).limitsRetiring;
  const retirements = members.flatMap((member) => capacities(member).retirements);
  const entity = "kind" in owner ? owner : null;
  for (const period of byPeriod ? new Set(retirements.map(({ period }) => period)) : []) {
    build
      .limits("retirement limit for the period", unit)
      .inPeriodOf(owner, build.firstStepOf(period))
      .plus(sumOf(retirements, period))
      .between(
        entity?.retire_min_period.in(period.name) ?? 0,
        entity?.retire_max_period.in(period.name) ?? 0,
      );
  }
  if (inTotal && retirements.length > 0) {
    const earlier = members.reduce((sum, member) => sum + build.handover.ledger.retired(member), 0);
    build
      .limits("total retirement limit", unit)
      .once(owner)
      .plus(sumOf(retirements))
      .between(
        (entity?.retire_min_total ?? 0) - earlier,
        Math.max(0, (entity?.retire_max_total ?? 0) - earlier),
      );
  }
}

function limitCumulativeCapacity(build: Build, capacities: Capacities, entity: Entity): void {
  const { builds, total } = capacities(entity);
  for (const { period } of builds) {
    const step = build.firstStepOf(period);
    build
      .limits("cumulative capacity limit", unitOf(entity))
      .inPeriodOf(entity, step)
      .plus(total.at(step))
      .between(
        entity.cumulative_min_capacity.in(period.name),
        entity.cumulative_max_capacity.in(period.name),
      );
  }
}

/** The limits that each entity's and each group's `invest_method` names. */
export function addInvestmentLimits(build: Build, capacities: Capacities): void {
  const { entities, groups } = build.system;
  const limited: Limited[] = [
    ...entities.map((entity) => ({ owner: entity, members: [entity], unit: unitOf(entity) })),
    ...groups.map((group) => {
      const members = [...group.processes, ...group.nodes.filter((node) => node.has_storage)];
      return { owner: group, members, unit: "MW" };
    }),
  ];
  for (const subject of limited.filter(({ owner }) => owner.invest_method !== "not_allowed")) {
    limitBuilding(build, capacities, subject);
    limitRetiring(build, capacities, subject);
  }
  for (const entity of entities) {
    if (entity.invest_method === "cumulative_limits") limitCumulativeCapacity(build, capacities, entity);
  }
}
