import { Expression, type LinearForm } from "@gridloom/solver";
import { entryOf } from "../system/resolve";
import { type Asset, partitionsOf, type Season, type Site } from "../system/system";
import type { Partition, TimeBlock } from "../time/partition";
import { type Build, rounded, type Wording } from "./build";
import { pooled } from "./capacity";
import type { ConstraintName } from "./names";
import { ASSET_TIMESTEPS, type Scope } from "./scope";
import type { Series } from "./series";

export function levelPartition({ period, incoming, outgoing, own }: Site): Partition {
  return period.axis.coarsest([...partitionsOf(incoming, outgoing), own]);
}

/** The MWh that come with each new MW. */
export function energyPerPower(asset: Asset): number {
  return asset.storage_method_energy === "use_fixed_energy_to_power_ratio" ? asset.energy_to_power_ratio : 0;
}

export function energyCapacity(build: Build, asset: Asset): Expression {
  return new Expression()
    .plus(entryOf(build.energy, asset).total)
    .plus(pooled(build, asset, "invested"), energyPerPower(asset))
    .minus(pooled(build, asset, "retired"), energyPerPower(asset));
}

/** The share of a level that is left after some hours. */
export function retained(asset: Asset, hours: number): number {
  return (1 - asset.storage_loss_from_stored_energy) ** hours;
}

/** The MWh that a block adds to the level: inflows and charging, less discharging. */
export function netCharge(build: Build, site: Site): (block: TimeBlock) => LinearForm {
  const { asset, period } = site;
  const gains = asset.is_seasonal && build.options.faults.seasonalDischargeGainsEnergy;
  const charge = build.flows(site.incoming, ({ efficiency }) => efficiency);
  const discharge = build.flows(site.outgoing, ({ efficiency }) => (gains ? efficiency : 1 / efficiency));
  const inflows = site.profile("inflows");
  return (block) => ({
    addTo(sum, factor) {
      sum
        .constant(factor * asset.storage_inflows * inflows.sum(block))
        .plus(charge.energy(block, period.resolution), factor * asset.storage_charging_efficiency)
        .minus(discharge.energy(block, period.resolution), factor / asset.storage_discharging_efficiency);
    },
  });
}

export const LEVEL_CHANGE: Wording<Site | Season> = {
  unit: "MWh",
  explain: (_, { asset }, { start }) =>
    start === 1 && asset.initial_storage_level !== null
      ? `the level follows charging and discharging from its initial ${rounded(asset.initial_storage_level)} MWh`
      : "the level follows charging and discharging",
};

/** A level stays within its share of the energy capacity, and ends no lower than a given initial level. */
export function levelLimits(
  build: Build,
  scope: Scope,
  names: Readonly<Record<"most" | "least" | "final", ConstraintName>>,
): (store: Site | Season, level: Series) => void {
  const [most, least, final] = [names.most, names.least, names.final].map((name) =>
    build.limitFamily(name, scope, { unit: "MWh" }),
  );
  return (store, level) => {
    const capacity = energyCapacity(build, store.asset);
    const [highest, lowest] = [store.profile("max_storage_level"), store.profile("min_storage_level")];
    for (const block of level.partition.blocks) {
      most.row(store, block).plus(level.at(block)).minus(capacity, highest.mean(block)).atMost(0);
      least.row(store, block).plus(level.at(block)).minus(capacity, lowest.mean(block)).atLeast(0);
    }
    const initial = store.asset.initial_storage_level;
    if (initial !== null) final.row(store, level.partition.last).plus(level.last).atLeast(initial);
  };
}

/** Within each representative period, a level is what is left of the one before, plus the net charge. */
export function addStorage(build: Build): void {
  const levels = build.variables("storage level", ASSET_TIMESTEPS, "MWh");
  const balance = build.balanceFamily("storage balance", ASSET_TIMESTEPS, LEVEL_CHANGE);
  const limit = levelLimits(build, ASSET_TIMESTEPS, {
    most: "storage capacity",
    least: "minimum level",
    final: "final level",
  });
  for (const [position, site] of build.system.sites.entries()) {
    const { asset, period } = site;
    if (asset.type !== "storage" || asset.is_seasonal) continue;
    const level = levels.series(site, levelPartition(site));
    const charge = netCharge(build, site);
    const initial = build.options.carriedLevels?.get(position) ?? asset.initial_storage_level;
    for (const block of level.partition.blocks) {
      const row = balance.row(site, block).plus(level.at(block)).minus(charge(block));
      if (block.index === 0 && initial !== null) row.equals(initial);
      else row.minus(level.before(block), retained(asset, block.length * period.resolution)).equals(0);
    }
    limit(site, level);
  }
}
