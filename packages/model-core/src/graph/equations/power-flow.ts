import type { Build } from "./build";
import { ASSET_TIMESTEPS, FLOW_TIMESTEPS } from "./scope";

/** DC power flow: reactance × flow = base × the difference between the voltage angles at its ends. */
export function addPowerFlow(build: Build): void {
  const angles = build.variables("voltage angle", ASSET_TIMESTEPS);
  const law = build.balanceFamily("power flow law", FLOW_TIMESTEPS, {
    explain: () => "the flow follows the voltage angles",
  });
  const lines = build.system.links.filter(({ flow }) => flow.is_transport && flow.dc_opf);
  for (const bus of new Set(lines.flatMap(({ from, to }) => [from, to]))) {
    angles.series(bus, bus.own, { lower: -Infinity });
  }
  const base = build.system.settings.power_system_base;
  for (const line of lines) {
    const power = build.seriesOf("flow", line);
    const [from, to] = [line.from, line.to].map((bus) => build.seriesOf("voltage angle", bus));
    for (const block of line.period.axis.finest([line.partition, from.partition, to.partition]).blocks) {
      law
        .row(line, block)
        .plus(power.at(block), line.flow.reactance)
        .minus(from.at(block), base)
        .plus(to.at(block), base)
        .equals(0);
    }
  }
}
