import type { LinearForm } from "@gridloom/solver";
import { isCommitted, partitionsOf, type Site } from "../system/system";
import type { Block, TimeBlock } from "../time/partition";
import type { Build } from "./build";
import { pooled } from "./capacity";
import { ASSET_TIMESTEPS } from "./scope";
import type { Series } from "./series";

export interface Commitment {
  readonly blocks: readonly Block[];
  readonly on: Series;
  /** The MW that one unit can give. */
  unitPower(block: TimeBlock): number;
  /** The output beyond the least that the units that are on must give. */
  aboveMinimum(block: TimeBlock): LinearForm;
}

export function commitmentOf(build: Build, site: Site): Commitment {
  const { asset, period, outgoing, own } = site;
  const on = build.seriesOf("units on", site);
  const load = build.load(outgoing);
  const profile = site.profile(asset.type === "consumer" ? "demand" : "availability");
  const unitPower = (block: TimeBlock): number => profile.mean(block) * asset.capacity;
  return {
    blocks: period.axis.finest([...partitionsOf(outgoing), own]).blocks,
    on,
    unitPower,
    aboveMinimum: (block) => ({
      addTo(sum, factor) {
        sum
          .plus(load.power(block), factor)
          .minus(on.at(block), factor * asset.min_operating_point * unitPower(block));
      },
    }),
  };
}

/** No more units are on than there are, and each runs between its minimum and its capacity. */
export function addUnitCommitment(build: Build): void {
  const unitsOn = build.variables("units on", ASSET_TIMESTEPS, "units");
  const available = build.limitFamily("units available", ASSET_TIMESTEPS, { unit: "units" });
  const least = build.limitFamily("minimum committed output", ASSET_TIMESTEPS, {
    explain: () => "each unit that is on gives at least its minimum",
  });
  const most = build.limitFamily("committed capacity", ASSET_TIMESTEPS, {
    explain: () => "only units that are on give output",
  });
  for (const site of build.system.sites.filter(({ asset }) => isCommitted(asset))) {
    const { asset } = site;
    unitsOn.series(site, site.own, { integer: asset.unit_commitment_integer });
    const { blocks, on, unitPower, aboveMinimum } = commitmentOf(build, site);
    const units = pooled(build, asset, "units");
    if (asset.vintage_method !== "compact_efficiencies") {
      for (const block of site.own.blocks)
        available.row(site, block).plus(on.at(block)).minus(units).atMost(0);
    }
    for (const block of blocks) {
      const range = (1 - asset.min_operating_point) * unitPower(block);
      least.row(site, block).plus(aboveMinimum(block)).atLeast(0);
      most.row(site, block).plus(aboveMinimum(block)).minus(on.at(block), range).atMost(0);
    }
  }
}

/** The change in the units on is the start-ups less the shut-downs. */
export function addStartsAndStops(build: Build): void {
  const startUps = build.variables("start-ups", ASSET_TIMESTEPS, "units");
  const shutDowns = build.variables("shut-downs", ASSET_TIMESTEPS, "units");
  const startLimit = build.limitFamily("start-up limit", ASSET_TIMESTEPS, { unit: "units" });
  const stopLimit = build.limitFamily("shut-down limit", ASSET_TIMESTEPS, { unit: "units" });
  const logic = build.balanceFamily("commitment logic", ASSET_TIMESTEPS, { unit: "units" });
  for (const site of build.system.sites) {
    const { asset, own } = site;
    if (!isCommitted(asset) || asset.unit_commitment !== "3var" || asset.type === "consumer") continue;
    const on = build.seriesOf("units on", site);
    const [up, down] = [startUps, shutDowns].map((family) =>
      family.series(site, own, { integer: asset.unit_commitment_integer }),
    );
    const units = pooled(build, asset, "units");
    for (const block of own.blocks) {
      startLimit.row(site, block).plus(up.at(block)).minus(on.at(block)).atMost(0);
      stopLimit.row(site, block).plus(down.at(block)).plus(on.at(block)).minus(units).atMost(0);
      if (block.index === 0) continue;
      const change = logic.row(site, block).plus(on.at(block)).minus(on.before(block));
      change.minus(up.at(block)).plus(down.at(block)).equals(0);
    }
  }
}
