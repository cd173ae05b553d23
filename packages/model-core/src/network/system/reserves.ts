import type { NetworkModel } from "../input/network-model";
import type { KeyNames } from "../time/quantity";
import type { Register } from "./register";
import { resolve } from "./resolve";
import {
  type Connection,
  type Group,
  type Node,
  type Offer,
  portsAt,
  type Requirement,
  type Unit,
} from "./system";

interface Parties {
  readonly nodes: Register<Node>;
  readonly units: Register<Unit>;
  readonly connections: Register<Connection>;
}

/** Those that have a method. */
export function requirementsOf(model: NetworkModel, names: KeyNames, groups: Register<Group>): Requirement[] {
  return (model.reserve__upDown__group ?? [])
    .map((link): Requirement => {
      const group = groups.get(link.group);
      return {
        ...resolve("reserve__upDown__group", link, names),
        name: `${link.reserve} ${link.upDown} in ${link.group}`,
        reserve: link.reserve,
        direction: link.upDown === "up" ? "up" : "down",
        group,
        isStochastic: group.include_stochastics,
      };
    })
    .filter(({ reserve_method }) => reserve_method !== "no_reserve");
}

/** Those that something requires. Each is also added to the ports that it is made at. */
export function linkOffers(
  model: NetworkModel,
  names: KeyNames,
  { nodes, units, connections }: Parties,
  requirements: readonly Requirement[],
): Offer[] {
  const { reserve__upDown__unit__node: ofUnits = [], reserve__upDown__connection__node: ofLines = [] } =
    model;
  const links = [
    ...ofUnits.map((link) => ({
      link,
      process: units.get(link.unit),
      settings: resolve("reserve__upDown__unit__node", link, names),
    })),
    ...ofLines.map((link) => ({
      link,
      process: connections.get(link.connection),
      settings: resolve("reserve__upDown__connection__node", link, names),
    })),
  ];
  return links.flatMap(({ link: { reserve, upDown, node }, process, settings }) => {
    const required = requirements.find((other) => other.reserve === reserve && other.direction === upDown);
    if (!required) return [];
    const name = `${reserve} ${upDown} by ${process.name} at ${node}`;
    const offer = {
      ...settings,
      name,
      reserve,
      direction: required.direction,
      process,
      node: nodes.get(node),
    };
    for (const port of portsAt(process, node)) port.offers.push(offer);
    return [offer];
  });
}
