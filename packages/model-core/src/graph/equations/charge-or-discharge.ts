import type { LinearForm } from "@gridloom/solver";
import { type Asset, partitionsOf, type Site, type System } from "../system/system";
import type { Block, Partition } from "../time/partition";
import type { Build } from "./build";
import { existingPower, finestBlocks, pooled } from "./capacity";
import { isAlive } from "./fleet";
import { ASSET_TIMESTEPS } from "./scope";
import type { Series } from "./series";

export function hasChargingMode({ type, use_binary_storage_method }: Asset): boolean {
  return type === "storage" && use_binary_storage_method !== null;
}

export function modePartition({ period, incoming, outgoing }: Site): Partition {
  return period.axis.coarsest(partitionsOf(incoming, outgoing));
}

/** The years whose investments in an asset may still operate in its own. */
export function livingInvestments({ assets }: System, { asset, year, technical_lifetime }: Asset): Asset[] {
  return assets.filter(
    (other) => other.asset === asset && other.investable && isAlive(other.year, technical_lifetime, year),
  );
}

/** The mean of the modes over a block. */
function chargingShare({ options }: Build, mode: Series, block: Block): LinearForm {
  return {
    addTo(sum, factor) {
      if (!options.faults.chargingModesAddUp) return mode.addTotal(sum, block, factor / block.length);
      const last = mode.first + mode.partition.indexAt(block.end);
      for (let column = mode.at(block); column <= last; column++) sum.plus(column, factor);
    },
  };
}

/** Storage charges for a share of each block, 0 or 1 if binary, and discharges for the rest. */
export function addChargingModes(build: Build): void {
  const modes = build.variables("charging mode", ASSET_TIMESTEPS);
  const wording = { explain: (): string => "it cannot charge and discharge at once" };
  const input = {
    all: build.limitFamily("charging mode", ASSET_TIMESTEPS, wording),
    old: build.limitFamily("charging mode before investment", ASSET_TIMESTEPS, wording),
  };
  const output = {
    all: build.limitFamily("discharging mode", ASSET_TIMESTEPS, wording),
    old: build.limitFamily("discharging mode before investment", ASSET_TIMESTEPS, wording),
  };
  for (const site of build.system.sites.filter(({ asset }) => hasChargingMode(asset))) {
    const { asset } = site;
    const mode = modes.series(site, modePartition(site), {
      upper: 1,
      integer: asset.use_binary_storage_method === "binary",
    });
    const charging = (block: Block): LinearForm => chargingShare(build, mode, block);
    const discharging = (block: Block): LinearForm => ({
      addTo: (sum, factor) => sum.constant(factor).minus(charging(block), factor),
    });
    const existing = existingPower(build, asset);
    const invested = pooled(build, asset, "invested");
    const largest = livingInvestments(build.system, asset).reduce(
      (sum, { investment_limit }) => sum + (investment_limit ?? 0),
      existing,
    );
    const availability = site.profile("availability");
    const sides = [
      { ...input, links: site.incoming, share: charging },
      { ...output, links: site.outgoing, share: discharging },
    ];
    for (const { all, old, links, share } of sides) {
      const load = build.load(links);
      for (const block of finestBlocks(site, links)) {
        const [power, available] = [load.power(block), availability.mean(block)];
        all
          .row(site, block)
          .plus(power)
          .minus(share(block), available * largest)
          .atMost(0);
        if (invested.isConstant) continue;
        old
          .row(site, block)
          .plus(power)
          .minus(share(block), available * existing)
          .minus(invested, available)
          .atMost(0);
      }
    }
  }
}
