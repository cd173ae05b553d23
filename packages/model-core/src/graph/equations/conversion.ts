import { type Link, partitionsOf, type Site } from "../system/system";
import type { Partition } from "../time/partition";
import type { Build } from "./build";
import { ASSET_TIMESTEPS } from "./scope";

function converted(links: readonly Link[]): Link[] {
  return links.filter(({ flow }) => flow.conversion_coefficient > 0);
}

export function conversionPartition({ period, incoming, outgoing }: Site): Partition {
  return period.axis.coarsest(partitionsOf(converted(incoming), converted(outgoing)));
}

/** The energy that goes in, less losses, comes out, in every block of the coarsest flow. */
export function addConversionBalances(build: Build): void {
  const balance = build.balanceFamily("conversion balance", ASSET_TIMESTEPS, {
    explain: () => "input less losses equals output",
  });
  for (const site of build.system.sites.filter(({ asset }) => asset.type === "conversion")) {
    const hours = site.period.resolution;
    const input = build.flows(
      converted(site.incoming),
      (flow) => flow.conversion_coefficient * flow.efficiency,
    );
    const output = build.flows(
      converted(site.outgoing),
      (flow) => flow.conversion_coefficient / flow.efficiency,
    );
    for (const block of conversionPartition(site).blocks) {
      balance
        .row(site, block)
        .plus(input.energy(block, hours), site.asset.conversion_efficiency)
        .minus(output.energy(block, hours))
        .equals(0);
    }
  }
}
