import { type Node, type Port, type Process, portsOf, type Unit, type UnitPort } from "../system/system";
import { difference, mapSeries, product, scaled, sumBy } from "./series";
import type { View } from "./view";

/** MW into the node at the port, negative out of it. */
export function netDelivery(view: View, port: Port): Float64Array {
  return difference(view.series("delivered", port), view.series("drawn", port));
}

export function netDeliveries(view: View, ports: readonly Port[]): Float64Array {
  return difference(view.sumOf("delivered", ports), view.sumOf("drawn", ports));
}

/** The MW that flow through the port in its own direction: a draw at an input, a delivery at an output. */
export function unitFlow(view: View, port: UnitPort): Float64Array {
  return view.series(port.side === "input" ? "drawn" : "delivered", port);
}

/** Variable renewable energy: the output of a unit with no input, under an upper limit profile. */
export function isVre(port: Port): port is UnitPort {
  return port.process.inputs.length === 0 && port.profiles.some(({ method }) => method === "upper_limit");
}

export function vreOutputs(units: readonly Unit[]): UnitPort[] {
  return units.flatMap(({ outputs }) => outputs).filter(isVre);
}

/** The lowest of the port's upper limit profiles, as a share of capacity. */
export function upperProfile(view: View, { profiles }: Port): Float64Array {
  return profiles
    .filter(({ method }) => method === "upper_limit")
    .map((link) => view.series("profile", link))
    .reduce((lowest, limit) => mapSeries(lowest, (value, step) => Math.min(value, limit[step])));
}

/** The MW that the weather allows a variable renewable output. */
export function potential(view: View, port: UnitPort): Float64Array {
  const available = product(view.series("availability", port.process), view.series("capacity", port.process));
  return product(upperProfile(view, port), available);
}

export function curtailment(view: View, port: UnitPort): Float64Array {
  return difference(potential(view, port), view.series("delivered", port));
}

/** Tonnes for each MWh. */
function co2Content({ commodities }: Node): number {
  return sumBy(commodities, ({ co2_content }) => co2_content);
}

export function emits(process: Process): boolean {
  return portsOf(process).some(({ node }) => co2Content(node) !== 0);
}

/** Tonnes of CO2 an hour. Delivering a commodity earns a credit. */
export function emissionRate(view: View, processes: readonly Process[]): Float64Array {
  const ports = processes.flatMap(portsOf).filter(({ node }) => co2Content(node) !== 0);
  return view.sum(ports, (port) => scaled(netDelivery(view, port), -co2Content(port.node)));
}
