import { Expression, type LinearForm } from "@gridloom/solver";
import { isCommitted, isNode, type Site } from "../system/system";
import type { TimeBlock } from "../time/partition";
import type { Build } from "./build";
import { availablePower, finestBlocks } from "./capacity";
import { ASSET_TIMESTEPS } from "./scope";
import { commitmentOf } from "./unit-commitment";

export function ramps({ asset, outgoing }: Site): boolean {
  return asset.ramping && !isNode(asset) && outgoing.length > 0;
}

/** The shares of capacity by which output may rise and fall in the shortest block of any outgoing flow. */
function rampShares({ asset, outgoing, period }: Site): { rise: number; fall: number } {
  const hours =
    period.resolution * outgoing.reduce((least, link) => Math.min(least, link.partition.shortest), Infinity);
  return { rise: asset.max_ramp_up * hours, fall: asset.max_ramp_down * hours };
}

function rampingPower(build: Build, site: Site): (block: TimeBlock) => LinearForm {
  if (!build.options.faults.rampLimitCountsOneUnit) return availablePower(build, site);
  const availability = site.profile("availability");
  return (block) => new Expression().constant(availability.mean(block) * site.asset.capacity);
}

/** From one block to the next, output changes by no more than a share of the available capacity. */
export function addRamping(build: Build): void {
  const up = build.limitFamily("ramp-up limit", ASSET_TIMESTEPS, { unit: "MW" });
  const down = build.limitFamily("ramp-down limit", ASSET_TIMESTEPS, { unit: "MW" });
  for (const site of build.system.sites.filter((site) => ramps(site) && !isCommitted(site.asset))) {
    const { rise, fall } = rampShares(site);
    const load = build.load(site.outgoing);
    const available = rampingPower(build, site);
    const blocks = finestBlocks(site, site.outgoing);
    for (const block of blocks.slice(1)) {
      const [now, before] = [load.power(block), load.power(blocks[block.index - 1])];
      up.row(site, block).plus(now).minus(before).minus(available(block), rise).atMost(0);
      down.row(site, block).plus(now).minus(before).plus(available(block), fall).atLeast(0);
    }
  }
}

/** With unit commitment the same holds for the output above the minimum, and the units that are on. */
export function addCommittedRamping(build: Build): void {
  const up = build.limitFamily("committed ramp-up limit", ASSET_TIMESTEPS, { unit: "MW" });
  const down = build.limitFamily("committed ramp-down limit", ASSET_TIMESTEPS, { unit: "MW" });
  for (const site of build.system.sites.filter((site) => ramps(site) && isCommitted(site.asset))) {
    const { rise, fall } = rampShares(site);
    const { blocks, on, unitPower, aboveMinimum } = commitmentOf(build, site);
    for (const block of blocks.slice(1)) {
      const previous = blocks[block.index - 1];
      const [now, before, power] = [aboveMinimum(block), aboveMinimum(previous), unitPower(block)];
      up.row(site, block)
        .plus(now)
        .minus(before)
        .minus(on.at(block), rise * power)
        .atMost(0);
      down
        .row(site, block)
        .plus(now)
        .minus(before)
        .plus(on.at(previous), fall * power)
        .atLeast(0);
    }
  }
}
