import { type Term, valueOfTerm } from "@gridloom/solver";
import type { DispatchKind, SummaryBuilder } from "../../summary";
import { balanceSense, demandOf } from "../equations/balance";
import { availablePower, finestBlocks } from "../equations/capacity";
import { groupBy } from "../model/model";
import { entryOf } from "../system/resolve";
import { type Asset, isNode, type Site } from "../system/system";
import type { Block } from "../time/partition";
import { interpolatedLevels } from "./levels";
import { pricesAt, type Solved } from "./solved";

/** One asset in every representative period of every year, which is the order of the summary's steps. */
type Timeline = readonly Site[];

function alongSteps(
  timeline: Timeline,
  valuesOf: (site: Site) => ArrayLike<number> | null,
  absent = 0,
): Float64Array {
  const steps = new Float64Array(timeline.reduce((sum, { period }) => sum + period.axis.length, 0)).fill(
    absent,
  );
  let offset = 0;
  for (const site of timeline) {
    steps.set(valuesOf(site) ?? [], offset);
    offset += site.period.axis.length;
  }
  return steps;
}

function byStep(site: Site, blocks: readonly Block[], valueIn: (block: Block) => number): Float64Array {
  const steps = new Float64Array(site.period.axis.length);
  for (const block of blocks) steps.fill(valueIn(block), block.start - 1, block.end);
  return steps;
}

/** The net MW that a node gets from each of its neighbours. */
function exchanges({ build, values }: Solved, timeline: Timeline): { other: Asset; power: Float64Array }[] {
  const byName = new Map<string, { other: Asset; power: Float64Array }>();
  for (const [side, end, sign] of [
    ["incoming", "from", 1],
    ["outgoing", "to", -1],
  ] as const) {
    for (const [position, { flow }] of timeline[0][side].entries()) {
      if (flow.from === flow.to) continue;
      const power = alongSteps(timeline, (site) =>
        build.seriesOf("flow", site[side][position]).stepValues(values),
      );
      const net = byName.get(flow[end].label)?.power;
      byName.set(flow[end].label, {
        other: flow[end],
        power: power.map((value, i) => (net?.[i] ?? 0) + sign * value),
      });
    }
  }
  return [...byName.values()];
}

function summariseNode(summary: SummaryBuilder, solved: Solved, timeline: Timeline): void {
  const { build, values } = solved;
  const node = timeline[0].label;
  const surplus = alongSteps(timeline, () => null);
  const add = (entity: string, kind: DispatchKind, power: Float64Array): void => {
    summary.dispatch(node, entity, kind, power);
    for (let i = 0; i < power.length; i++) surplus[i] += power[i];
  };
  for (const { other, power } of exchanges(solved, timeline)) {
    add(other.label, other.type === "hub" || other.type === "consumer" ? "connection" : other.type, power);
  }
  const demand = alongSteps(timeline, (site) => {
    const taken = demandOf(build, site);
    return byStep(
      site,
      entryOf(build.balances, site).partition.blocks,
      (block) => -valueOfTerm(taken(block), values),
    );
  });
  if (demand.some((power) => power !== 0)) add(node, "demand", demand);
  const sense = balanceSense(timeline[0]);
  if (sense !== "==") {
    const rest = surplus.map((power) => -power);
    add(node, sense === ">=" ? "spill" : "unserved", rest);
    const hours = alongSteps(timeline, ({ period }) =>
      new Float64Array(period.axis.length).fill(period.resolution),
    );
    if (sense === "<=")
      summary.unservedEnergy(
        node,
        rest.map((power, i) => power * hours[i]),
      );
  }
  const prices = alongSteps(timeline, (site) => pricesAt(solved, site), Number.NaN);
  if (!prices.every(Number.isNaN)) summary.price(node, prices);
}

/** Only a producer whose availability follows a profile has anything to curtail. */
function curtailed({ build, values }: Solved, site: Site): Float64Array | null {
  if (
    !site.asset.vintages.some(({ commission_year }) => site.profile("availability", commission_year).isGiven)
  )
    return null;
  const [available, load] = [availablePower(build, site), build.load(site.outgoing)];
  const value = (term: Term): number => valueOfTerm(term, values);
  return byStep(
    site,
    finestBlocks(site, site.outgoing),
    (block) => value(available(block)) - value(load.power(block)),
  );
}

/** Fills the tables that have a value for each step. */
export function summariseOperation(summary: SummaryBuilder, solved: Solved): void {
  const { build, values } = solved;
  for (const [name, timeline] of groupBy(build.system.sites, ({ label }) => label)) {
    const { asset } = timeline[0];
    if (isNode(asset)) {
      summariseNode(summary, solved, timeline);
    } else if (asset.type === "producer") {
      summary.curtailment(
        name,
        alongSteps(timeline, (site) => curtailed(solved, site)),
      );
    } else if (asset.type === "storage" && !asset.is_seasonal) {
      const levels = (site: Site): Float64Array =>
        interpolatedLevels(build.seriesOf("storage level", site), values, site.asset.initial_storage_level);
      summary.storageLevel(name, alongSteps(timeline, levels));
    }
  }
}
