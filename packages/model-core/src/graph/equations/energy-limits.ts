import type { LinearForm } from "@gridloom/solver";
import { entryOf } from "../system/resolve";
import type { Season } from "../system/system";
import type { TimeBlock } from "../time/partition";
import type { Build } from "./build";
import { ASSET_PERIODS } from "./scope";
import { occurrences } from "./seasonal-storage";

/** The MWh that an asset gives out in a block of the timeframe. */
export function outputIn(build: Build, season: Season, block: TimeBlock): LinearForm {
  return {
    addTo(sum, factor) {
      for (const [period, weight] of occurrences(season, block)) {
        const flows = build.flows(entryOf(season.sites, period).outgoing);
        sum.plus(flows.energy({ start: 1, end: period.axis.length }, period.resolution), factor * weight);
      }
    },
  };
}

/** An asset's output in each block of the timeframe stays within the sum of its periods' allowances. */
export function addEnergyLimits(build: Build): void {
  const most = build.limitFamily("maximum energy", ASSET_PERIODS, { unit: "MWh" });
  const least = build.limitFamily("minimum energy", ASSET_PERIODS, { unit: "MWh" });
  for (const season of build.system.seasons) {
    const { max_energy_timeframe_partition: max, min_energy_timeframe_partition: min } = season.asset;
    const [highest, lowest] = [season.profile("max_energy"), season.profile("min_energy")];
    for (const block of season.partition.blocks) {
      const energy = outputIn(build, season, block);
      if (max !== null)
        most
          .row(season, block)
          .plus(energy)
          .atMost(max * highest.sum(block));
      if (min !== null)
        least
          .row(season, block)
          .plus(energy)
          .atLeast(min * lowest.sum(block));
    }
  }
}
