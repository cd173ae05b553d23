import { isNode, type Link, type Vintage } from "../system/system";
import type { Build } from "./build";
import { FLOW_TIMESTEPS } from "./scope";
import type { Series } from "./series";

export function hasVintageFlows({ from }: Pick<Link["flow"], "from">): boolean {
  return from.vintage_method === "compact_efficiencies" && !isNode(from);
}

/** Each flow has a power in each of its blocks, which is negative when transport runs backwards. */
export function addFlows(build: Build): void {
  const flow = build.variables("flow", FLOW_TIMESTEPS, "MW");
  for (const link of build.system.links) {
    const free = link.flow.is_transport || hasVintageFlows(link.flow);
    flow.series(link, link.partition, { lower: free ? -Infinity : 0 });
  }
}

/** Where vintages differ in efficiency, a flow is the sum of one part for each. */
export function addVintageFlows(build: Build): void {
  const part = build.variables("vintage flow", FLOW_TIMESTEPS, "MW");
  const sum = build.balanceFamily("sum of vintages", FLOW_TIMESTEPS, { unit: "MW" });
  for (const link of build.system.links.filter(({ flow }) => hasVintageFlows(flow))) {
    const parts = new Map<Vintage, Series>();
    for (const vintage of link.flow.from.vintages) {
      const { commission_year } = vintage;
      const subject = {
        label: `${link.label} (${commission_year})`,
        keys: { ...link.keys, commission_year },
        when: link.when,
      };
      parts.set(
        vintage,
        part.series(subject, link.partition, { lower: link.flow.is_transport ? -Infinity : 0 }),
      );
    }
    build.vintageFlows.set(link, parts);
    const whole = build.seriesOf("flow", link);
    for (const block of link.partition.blocks) {
      const row = sum.row(link, block);
      for (const series of parts.values()) row.plus(series.at(block));
      row.minus(whole.at(block)).equals(0);
    }
  }
}
