import { entryOf } from "../system/resolve";
import type { Link } from "../system/system";
import type { Build, Wording } from "./build";
import { wordCapacity } from "./capacity";
import { FLOW_TIMESTEPS } from "./scope";

/** A transport flow stays within the available capacity of each direction. */
export function addTransportLimits(build: Build): void {
  const wording: Wording<Link> = {
    unit: "MW",
    explain(limit, link, block) {
      const { invested } = entryOf(build.transport, link.flow).forward;
      const size = limit.replace(/^at least -?/, "at most ");
      return wordCapacity(size, invested, link.profile("availability"), block);
    },
  };
  const exports = build.limitFamily("export capacity", FLOW_TIMESTEPS, wording);
  const imports = build.limitFamily("import capacity", FLOW_TIMESTEPS, wording);
  for (const link of build.system.links.filter(({ flow }) => flow.is_transport)) {
    const { forward, backward } = entryOf(build.transport, link.flow);
    const power = build.seriesOf("flow", link);
    const availability = link.profile("availability");
    for (const block of link.partition.blocks) {
      const available = availability.mean(block);
      exports.row(link, block).plus(power.at(block)).minus(forward.total, available).atMost(0);
      imports.row(link, block).plus(power.at(block)).plus(backward.total, available).atLeast(0);
    }
  }
}
