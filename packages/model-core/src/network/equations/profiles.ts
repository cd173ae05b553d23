import { type Entity, type Port, type ProfileLink, portsOf } from "../system/system";
import type { Build } from "./build";
import { type Capacities, unitOf } from "./capacity";
import type { Operation } from "./operation";
import { type PerStep, product, StepSum, total } from "./step-sum";
import type { Storages } from "./storage";

/** What a profile binds, with the reserve that could raise or lower it. */
interface Bound {
  readonly level: StepSum;
  readonly up: StepSum;
  readonly down: StepSum;
}

const { ZERO } = StepSum;

/** The sum of some profiles; `otherwise` if there are none. */
export function profileTotal(build: Build, links: readonly ProfileLink[], otherwise: number): PerStep {
  return links.length > 0 ? links.map((link) => build.values(link.values, link)).reduce(total) : otherwise;
}

function addProfile(
  build: Build,
  capacities: Capacities,
  entity: Entity,
  link: ProfileLink,
  bound: Bound,
): void {
  const { level, up, down } = bound;
  const profile = build.values(link.values, link);
  const limit = capacities(entity).total.times(product(profile, build.values(entity.availability, entity)));
  const relation =
    link.method === "upper_limit"
      ? level.plus(up).atMost(limit)
      : link.method === "lower_limit"
        ? level.minus(down).atLeast(limit)
        : level.equals(limit);
  const name = { upper_limit: "upper profile", lower_limit: "lower profile", fixed: "fixed profile" }[
    link.method
  ];
  build.limits(name, unitOf(entity)).atEachStep(entity, relation);
  build.record("profile", link, profile);
}

/** A profile is a share of the available capacity that a flow or a storage stays under, over or at. */
export function addProfiles(
  build: Build,
  { capacities, flows, offers }: Operation,
  storages: Storages,
): void {
  function boundAt(port: Port): Bound {
    const level = flows.at(port).variable;
    const delivers = port.kind === "connection" || port.side === "output";
    return delivers
      ? { level, up: offers.at(port, "up"), down: offers.at(port, "down") }
      : { level, up: ZERO, down: ZERO };
  }

  for (const port of build.system.processes.flatMap(portsOf)) {
    for (const link of port.profiles) addProfile(build, capacities, port.process, link, boundAt(port));
  }
  for (const node of build.system.nodes.filter(({ has_storage }) => has_storage)) {
    const bound = { level: storages(node).state, up: ZERO, down: ZERO };
    for (const link of node.profiles) addProfile(build, capacities, node, link, bound);
  }
}
