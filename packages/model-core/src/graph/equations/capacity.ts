import { Expression, type LinearForm } from "@gridloom/solver";
import { entryOf } from "../system/resolve";
import {
  type Asset,
  isCommitted,
  isNode,
  type Link,
  partitionsOf,
  type Site,
  type Vintage,
} from "../system/system";
import type { Block, TimeBlock } from "../time/partition";
import type { Profile } from "../time/profile";
import { type Build, type Capacity, rounded, type Wording } from "./build";
import { ASSET_TIMESTEPS } from "./scope";
import { FlowSum } from "./series";

/** The blocks within which every one of these flows is constant. */
export function finestBlocks({ period }: Site, ...links: (readonly Link[])[]): readonly Block[] {
  return period.axis.finest(partitionsOf(...links)).blocks;
}

/** One part of an asset's power capacity, summed over its vintages. */
export function pooled(build: Build, asset: Asset, part: Exclude<keyof Capacity, "existing">): Expression {
  return asset.vintages.reduce(
    (sum, vintage) => sum.plus(entryOf(build.power, vintage)[part]),
    new Expression(),
  );
}

export function existingPower(build: Build, asset: Asset): number {
  return asset.vintages.reduce((sum, vintage) => sum + entryOf(build.power, vintage).existing, 0);
}

/** The MW that vintages can give in a block: the sum of availability × capacity. */
export function availablePower(
  build: Build,
  site: Site,
  vintages = site.asset.vintages,
): (block: TimeBlock) => LinearForm {
  const parts = vintages.map((vintage) => ({
    capacity: entryOf(build.power, vintage).total,
    availability: site.profile("availability", vintage.commission_year),
  }));
  return (block) => ({
    addTo(sum, factor) {
      for (const { capacity, availability } of parts) sum.plus(capacity, factor * availability.mean(block));
    },
  });
}

/** `at most 12 MW plus what is built (availability 0.12)` */
export function wordCapacity(
  limit: string,
  invested: Expression,
  availability: Profile,
  block: TimeBlock,
): string {
  const built = invested.isConstant ? "" : " plus what is built";
  return `${limit}${built}${availability.isGiven ? ` (availability ${rounded(availability.mean(block))})` : ""}`;
}

/** What one vintage sends out, as it counts against that vintage's capacity. */
function vintageLoad(build: Build, { outgoing }: Site, vintage: Vintage): FlowSum {
  return new FlowSum(
    outgoing.map((link) => entryOf(entryOf(build.vintageFlows, link), vintage)),
    outgoing.map(({ flow }) => flow.ofVintage(vintage.commission_year).capacity_coefficient),
  );
}

function ofVintage(
  { keys, when }: Site,
  { label, commission_year }: Vintage,
): Pick<Site, "label" | "keys" | "when"> {
  return { label, keys: { ...keys, commission_year }, when };
}

/** An asset gives out no more than its available capacity, and storage takes in no more either. */
export function addCapacityLimits(build: Build): void {
  const wording: Wording<Site> = {
    unit: "MW",
    explain: (limit, site, block) =>
      wordCapacity(limit, pooled(build, site.asset, "invested"), site.profile("availability"), block),
  };
  const output = build.limitFamily("capacity", ASSET_TIMESTEPS, wording);
  const input = build.limitFamily("charging capacity", ASSET_TIMESTEPS, wording);
  for (const site of build.system.sites.filter(({ asset }) => !isNode(asset))) {
    const available = availablePower(build, site);
    const sides = [
      { limit: output, links: site.asset.vintage_method === "compact_efficiencies" ? [] : site.outgoing },
      { limit: input, links: site.asset.type === "storage" ? site.incoming : [] },
    ];
    for (const { limit, links } of sides) {
      const load = build.load(links);
      for (const block of finestBlocks(site, links)) {
        limit.row(site, block).plus(load.power(block)).minus(available(block)).atMost(0);
      }
    }
  }
}

/** Where each vintage has flows of its own, each is limited apart, and none runs backwards. */
export function addVintageLimits(build: Build): void {
  const output = build.limitFamily("vintage capacity", ASSET_TIMESTEPS, { unit: "MW" });
  const direction = build.limitFamily("vintage output direction", ASSET_TIMESTEPS, { unit: "MW" });
  for (const site of build.system.sites) {
    if (site.asset.vintage_method !== "compact_efficiencies" || isNode(site.asset)) continue;
    for (const vintage of site.asset.vintages) {
      const subject = ofVintage(site, vintage);
      const load = vintageLoad(build, site, vintage);
      const available = availablePower(build, site, [vintage]);
      const reversible = hasTransport(site.outgoing);
      for (const block of finestBlocks(site, site.outgoing)) {
        output.row(subject, block).plus(load.power(block)).minus(available(block)).atMost(0);
        if (reversible) direction.row(subject, block).plus(load.power(block)).atLeast(0);
      }
    }
  }
}

export function hasTransport(links: readonly Link[]): boolean {
  return links.some(({ flow }) => flow.is_transport);
}

/** Transport may run backwards, but an asset's output as a whole may not, nor its input. */
export function addDirections(build: Build): void {
  const output = build.limitFamily("output direction", ASSET_TIMESTEPS, { unit: "MW" });
  const input = build.limitFamily("input direction", ASSET_TIMESTEPS, { unit: "MW" });
  for (const site of build.system.sites.filter(({ asset }) => !isNode(asset))) {
    const { asset } = site;
    const limitedElsewhere = isCommitted(asset) || asset.vintage_method === "compact_efficiencies";
    const sides = [
      { limit: output, links: limitedElsewhere ? [] : site.outgoing },
      { limit: input, links: asset.type === "producer" ? [] : site.incoming },
    ];
    for (const { limit, links } of sides.filter((side) => hasTransport(side.links))) {
      const load = build.load(links);
      for (const block of finestBlocks(site, links))
        limit.row(site, block).plus(load.power(block)).atLeast(0);
    }
  }
}

export function mustRun(asset: Asset): boolean {
  const { type, min_operating_point, vintage_method } = asset;
  const makesPower = type === "producer" || type === "conversion";
  return (
    makesPower && min_operating_point > 0 && !isCommitted(asset) && vintage_method !== "compact_efficiencies"
  );
}

/** Without unit commitment every unit is always on, and gives a least share of what is available. */
export function addMinimumOutputs(build: Build): void {
  const minimum = build.limitFamily("minimum output", ASSET_TIMESTEPS, { unit: "MW" });
  for (const site of build.system.sites.filter(({ asset }) => mustRun(asset))) {
    const load = build.load(site.outgoing);
    const available = availablePower(build, site);
    const share = site.asset.min_operating_point;
    for (const block of finestBlocks(site, site.outgoing)) {
      minimum.row(site, block).plus(load.power(block)).minus(available(block), share).atLeast(0);
    }
  }
}
