import { type Term, valueOfTerm } from "@gridloom/solver";
import { type EntityKind, type Steps, type Summary, SummaryBuilder } from "../../summary";
import type { CostComponent } from "../equations/build";
import { existingPower, pooled } from "../equations/capacity";
import { expectedWeight, objectiveFactor } from "../equations/objective";
import { isSeasonalStorage } from "../equations/seasonal-storage";
import { energyPerPower } from "../equations/storage";
import { groupBy, keyOf } from "../model/model";
import { type Asset, type Flow, isNode, type System } from "../system/system";
import type { Solved } from "./solved";
import { summariseOperation } from "./summarise-operation";

type PeriodLabel = (year: number) => string;

function stepsOf(system: System, periodLabel: PeriodLabel): Steps {
  const each = <T>(value: (period: System["periods"][number], step: number) => T): T[] =>
    system.periods.flatMap((period) =>
      Array.from({ length: period.axis.length }, (_, i) => value(period, i + 1)),
    );
  return {
    period: each(({ year }) => periodLabel(year)),
    step: each(({ id }, step) => `rp${id}-t${step}`),
    hours: Float64Array.from(each(({ resolution }) => resolution)),
    weight: Float64Array.from(each((period) => expectedWeight(system, period))),
  };
}

function kindOf({ type }: Asset): EntityKind {
  return type === "hub" ? "node" : type;
}

const CATEGORIES: Readonly<Record<CostComponent, string>> = {
  investment: "investment",
  "energy investment": "investment",
  "transport investment": "investment",
  fixed: "fixed",
  "energy fixed": "fixed",
  "transport fixed": "fixed",
  operation: "operation",
  commitment: "operation",
  fuel: "fuel",
  risk: "risk",
};

/** A planner looks for a flow's cost under the plant at its end, unless it is a line. */
function payer(owner: Asset | Flow): string {
  if (!("from" in owner) || owner.is_transport) return owner.label;
  return ([owner.from, owner.to].find((end) => !isNode(end)) ?? owner).label;
}

function addCosts(summary: SummaryBuilder, { build, values }: Solved, periodLabel: PeriodLabel): void {
  const entries = build.costs.map((cost) => ({
    period: cost.owner && periodLabel(cost.owner.year),
    category: CATEGORIES[cost.component],
    entity: cost.owner && payer(cost.owner),
    amount: objectiveFactor(build.system, cost) * valueOfTerm(cost.term, values),
  }));
  for (const group of groupBy(entries, (entry) =>
    keyOf(entry.period, entry.category, entry.entity),
  ).values()) {
    const [{ period, category, entity }] = group;
    summary.cost(
      period,
      category,
      entity,
      group.reduce((sum, { amount }) => sum + amount, 0),
    );
  }
}

function addCapacities(summary: SummaryBuilder, { build, values }: Solved, periodLabel: PeriodLabel): void {
  const value = (term: Term): number => valueOfTerm(term, values);
  const add = (owner: Asset | Flow, kind: EntityKind, unit: "MW" | "MWh", ...amounts: number[]): void => {
    const [existing, invested, retired] = amounts;
    const total = existing + invested - retired;
    summary.capacity({
      period: periodLabel(owner.year),
      entity: owner.label,
      kind,
      unit,
      existing,
      invested,
      retired,
      total,
    });
  };
  for (const asset of build.system.assets.filter((candidate) => !isNode(candidate))) {
    const [invested, retired] = [
      value(pooled(build, asset, "invested")),
      value(pooled(build, asset, "retired")),
    ];
    add(asset, kindOf(asset), "MW", existingPower(build, asset), invested, retired);
    const energy = build.energy.get(asset);
    if (!energy) continue;
    const hours = energyPerPower(asset);
    add(
      asset,
      "storage",
      "MWh",
      energy.existing,
      value(energy.invested) + hours * invested,
      value(energy.retired) + hours * retired,
    );
  }
  for (const [flow, { forward }] of build.transport) {
    add(flow, "connection", "MW", forward.existing, value(forward.invested), value(forward.retired));
  }
}

function addSeasonalLevels(
  summary: SummaryBuilder,
  { build, values }: Solved,
  periodLabel: PeriodLabel,
): void {
  const { seasons, scenarios } = build.system;
  for (const season of seasons.filter(isSeasonalStorage)) {
    const { blocks } = season.partition;
    const { first } = build.seriesOf("seasonal storage level", season);
    const scenario = scenarios.length > 1 ? `s${season.timeframe.scenario}-` : "";
    summary.storageLevel(season.label, values.subarray(first, first + blocks.length), {
      period: blocks.map(() => periodLabel(season.asset.year)),
      step: blocks.map(({ end }) => `${scenario}p${end}`),
    });
  }
}

export function summarise(solved: Solved, namesYears: boolean): Summary {
  const { system } = solved.build;
  const periodLabel: PeriodLabel = (year) => (namesYears ? `${year}` : "timeframe");
  const summary = new SummaryBuilder(stepsOf(system, periodLabel));
  for (const { from, to } of system.flows.filter(
    (flow) => flow.year === system.years[0] && flow.from !== flow.to,
  )) {
    summary.link(from.label, kindOf(from), to.label, kindOf(to));
  }
  addCosts(summary, solved, periodLabel);
  addCapacities(summary, solved, periodLabel);
  summariseOperation(summary, solved);
  addSeasonalLevels(summary, solved, periodLabel);
  return summary.build();
}
