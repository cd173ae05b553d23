import { entryOf } from "../system/resolve";
import type { Asset, RepPeriod, Season } from "../system/system";
import type { TimeBlock } from "../time/partition";
import type { Build } from "./build";
import { ASSET_PERIODS, ASSET_TIMESTEPS } from "./scope";
import { LEVEL_CHANGE, levelLimits, levelPartition, netCharge, retained } from "./storage";

export function isSeasonalStorage({ asset }: { readonly asset: Asset }): boolean {
  return asset.type === "storage" && asset.is_seasonal;
}

/** How often each representative period occurs in a block of the timeframe. */
export function occurrences({ timeframe }: Season, { start, end }: TimeBlock): Map<RepPeriod, number> {
  const weights = new Map<RepPeriod, number>();
  for (const { parts } of timeframe.periods.slice(start - 1, end)) {
    for (const { period, weight } of parts) weights.set(period, (weights.get(period) ?? 0) + weight);
  }
  return weights;
}

function hoursIn({ timeframe }: Season, { start, end }: TimeBlock): number {
  return timeframe.periods.slice(start - 1, end).reduce((sum, { hours }) => sum + hours, 0);
}

/** The net charge accumulates from zero through each representative period. */
function addAccumulation(build: Build): void {
  const changes = build.variables("accumulated storage", ASSET_TIMESTEPS, "MWh");
  const accumulation = build.balanceFamily("storage accumulation", ASSET_TIMESTEPS, {
    explain: () => "charging and discharging add up",
  });
  for (const site of build.system.sites.filter(isSeasonalStorage)) {
    const change = changes.series(site, levelPartition(site), { lower: -Infinity });
    const charge = netCharge(build, site);
    for (const block of change.partition.blocks) {
      const row = accumulation.row(site, block).plus(change.at(block)).minus(charge(block));
      if (block.index > 0)
        row.minus(change.before(block), retained(site.asset, block.length * site.period.resolution));
      row.equals(0);
    }
  }
}

/** Over the timeframe, a level is what is left of the one before, plus what its periods accumulate. */
export function addSeasonalStorage(build: Build): void {
  addAccumulation(build);
  const levels = build.variables("seasonal storage level", ASSET_PERIODS, "MWh");
  const balance = build.balanceFamily("seasonal storage balance", ASSET_PERIODS, LEVEL_CHANGE);
  const limit = levelLimits(build, ASSET_PERIODS, {
    most: "seasonal storage capacity",
    least: "minimum seasonal level",
    final: "final seasonal level",
  });
  for (const season of build.system.seasons.filter(isSeasonalStorage)) {
    const level = levels.series(season, season.partition);
    const initial = season.asset.initial_storage_level;
    for (const block of season.partition.blocks) {
      const row = balance.row(season, block).plus(level.at(block));
      for (const [period, weight] of occurrences(season, block)) {
        row.minus(build.seriesOf("accumulated storage", entryOf(season.sites, period)).last, weight);
      }
      const left = retained(season.asset, hoursIn(season, block));
      if (block.index === 0 && initial !== null) row.equals(left * initial);
      else row.minus(level.before(block), left).equals(0);
    }
    limit(season, level);
  }
}
