import { type Term, valueOfTerm } from "@gridloom/solver";
import { type EntityKind, type Steps, type Summary, SummaryBuilder } from "../../summary";
import type { CostComponent } from "../equations/build";
import { pooled } from "../equations/capacity";
import type { VariableName } from "../equations/names";
import { expectedWeight, objectiveFactor } from "../equations/objective";
import { isSeasonalStorage } from "../equations/seasonal-storage";
import { energyCapacity, energyPerPower } from "../equations/storage";
import { groupBy, keyOf, rowKey } from "../model/model";
import { type Asset, type Flow, isNode, type Subject, type System } from "../system/system";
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

/** Gives the units of one kind of decision that an asset or flow takes in its year, over all vintages. */
function decisions({ build, values }: Solved, name: VariableName): (owner: Subject) => number {
  const ownerKey = ({ keys }: Subject): string =>
    rowKey(keys, ["asset", "from_asset", "to_asset", "milestone_year"]);
  const columns = groupBy(build.singles.get(name) ?? [], ([subject]) => ownerKey(subject));
  return (owner) => (columns.get(ownerKey(owner)) ?? []).reduce((sum, [, column]) => sum + values[column], 0);
}

/** What is invested and retired is that of the year itself; earlier years' decisions count as existing. */
function addCapacities(summary: SummaryBuilder, solved: Solved, periodLabel: PeriodLabel): void {
  const { build, values } = solved;
  const add = (
    owner: Asset | Flow,
    kind: EntityKind,
    unit: "MW" | "MWh",
    capacity: Term,
    [invested, retired]: number[],
  ): void => {
    const total = valueOfTerm(capacity, values);
    const existing = Number((total - invested + retired).toFixed(9)) + 0;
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
  const power = [decisions(solved, "investment"), decisions(solved, "decommissioning")];
  const energy = [decisions(solved, "energy investment"), decisions(solved, "energy decommissioning")];
  const transport = [
    decisions(solved, "transport investment"),
    decisions(solved, "transport decommissioning"),
  ];
  for (const asset of build.system.assets.filter((candidate) => !isNode(candidate))) {
    const megawatts = power.map((units) => units(asset) * asset.capacity);
    add(asset, kindOf(asset), "MW", pooled(build, asset, "total"), megawatts);
    if (asset.type !== "storage") continue;
    const changes = energy.map(
      (units, i) => units(asset) * asset.capacity_storage_energy + megawatts[i] * energyPerPower(asset),
    );
    add(asset, "storage", "MWh", energyCapacity(build, asset), changes);
  }
  for (const [flow, { forward }] of build.transport) {
    add(
      flow,
      "connection",
      "MW",
      forward.total,
      transport.map((units) => units(flow) * flow.capacity),
    );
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
