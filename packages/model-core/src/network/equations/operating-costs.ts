import { portsOf } from "../system/system";
import type { Build } from "./build";
import type { Flows } from "./flows";

/** A commodity costs its price for what is taken from its nodes, and earns it for what is put in. */
export function addCommodityCosts(build: Build, flows: Flows): void {
  for (const node of build.system.nodes) {
    for (const commodity of node.commodities) {
      build.chargeHourly(
        "commodity",
        commodity,
        flows.netInto(node).times(-1),
        build.values(commodity.price),
      );
    }
  }
}

/** A unit pays for each input and output, and a connection for what arrives. */
export function addVariableCosts(build: Build, flows: Flows): void {
  for (const port of build.system.processes.flatMap(portsOf)) {
    const { process } = port;
    const { delivered, drawn } = flows.at(port);
    const flow = port.kind === "unit" && port.side === "input" ? drawn : delivered;
    const { other_operational_cost: price } = port.kind === "unit" ? port : port.process;
    build.chargeHourly("variable", process, flow, build.values(price, process));
  }
}
