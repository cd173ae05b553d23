import type { WithDefaults } from "../input/defaults";
import type { NetworkEntity, NetworkModel } from "../input/network-model";
import type { KeyNames } from "../time/quantity";
import { Register } from "./register";
import { linkOffers, requirementsOf } from "./reserves";
import { resolve } from "./resolve";
import {
  type Commodity,
  type Connection,
  type Group,
  isLossless,
  type MaybeStochastic,
  type Node,
  type Port,
  type ProfileLink,
  portsAt,
  portsOf,
  type System,
  type Unit,
} from "./system";

function groupBy<Link>(links: readonly Link[] = [], keyOf: (link: Link) => string): (key: string) => Link[] {
  const groups = new Map<string, Link[]>();
  for (const link of links) {
    const group = groups.get(keyOf(link));
    if (group) group.push(link);
    else groups.set(keyOf(link), [link]);
  }
  return (key) => groups.get(key) ?? [];
}

class SystemBuilder {
  readonly nodes: Register<Node>;
  readonly units: Register<Unit>;
  readonly connections: Register<Connection>;
  readonly groups: Register<Group>;

  constructor(
    private readonly model: NetworkModel,
    private readonly names: KeyNames,
  ) {
    this.nodes = new Register(this.#nodes());
    this.units = new Register(this.#units());
    this.connections = new Register(this.#connections());
    for (const process of [...this.units.all, ...this.connections.all]) {
      for (const port of portsOf(process)) port.node.ports.push(port);
    }
    this.groups = new Register(this.#groups());
    this.#linkCommodities();
    this.#linkProfiles();
  }

  #stochastic<Link extends { group: string }>(
    links: readonly Link[] = [],
    member: (link: Link) => string,
  ): Set<string> {
    const groups = new Set(
      this.model.group?.filter((group) => group.include_stochastics).map(({ name }) => name),
    );
    return new Set(links.filter(({ group }) => groups.has(group)).map(member));
  }

  #nodes(): Node[] {
    const stochastic = this.#stochastic(this.model.group__node, ({ node }) => node);
    return (this.model.node ?? []).map((node) => ({
      ...resolve("node", node, this.names),
      kind: "node",
      name: node.name,
      isStochastic: stochastic.has(node.name),
      isBalanced: node.has_balance === true || node.node_type === "balance_within_period",
      ports: [],
      commodities: [],
      profiles: [],
    }));
  }

  #units(): Unit[] {
    const { model, names } = this;
    const stochastic = this.#stochastic(model.group__unit, ({ unit }) => unit);
    const inputsOf = groupBy(model.unit__inputNode, ({ unit }) => unit);
    const outputsOf = groupBy(model.unit__outputNode, ({ unit }) => unit);
    return (model.unit ?? []).map((entity) => {
      const { name } = entity;
      const links = { input: inputsOf(name), output: outputsOf(name) };
      const isHub = links.input.length > 1 || links.output.length > 1 || Boolean(entity.delay);
      const unit: Unit = {
        ...resolve("unit", entity, names),
        kind: "unit",
        name,
        isStochastic: stochastic.has(name),
        form: isHub
          ? "hub"
          : links.input.length === 0
            ? "source"
            : links.output.length === 0
              ? "sink"
              : "direct",
        inputs: [],
        outputs: [],
      };
      for (const side of ["input", "output"] as const) {
        for (const link of links[side]) {
          const settings = resolve(`unit__${side}Node`, link, names);
          unit[`${side}s`].push({
            ...settings,
            ...this.#port(name, link.node, side),
            kind: "unit",
            process: unit,
          });
        }
      }
      return unit;
    });
  }

  #connections(): Connection[] {
    const { model, names } = this;
    const stochastic = this.#stochastic(model.group__connection, ({ connection }) => connection);
    const pairsOf = groupBy(model.connection__node__node, ({ connection }) => connection);
    const endsOf = groupBy(model.connection__node, ({ connection }) => connection);
    return (model.connection ?? []).map((entity) => {
      const { name } = entity;
      const connection: Connection = {
        ...resolve("connection", entity, names),
        kind: "connection",
        name,
        isStochastic: stochastic.has(name),
        inputs: [],
        outputs: [],
      };
      for (const { from, to } of pairsOf(name)) {
        for (const [side, node] of [
          ["input", from],
          ["output", to],
        ] as const) {
          const end = endsOf(name).find((link) => link.node === node);
          connection[`${side}s`].push({
            ...this.#port(name, node, side),
            kind: "connection",
            process: connection,
            constraint_flow_coefficient: end?.constraint_flow_coefficient ?? null,
          });
        }
      }
      return connection;
    });
  }

  #port(
    process: string,
    node: string,
    side: Port["side"],
  ): Pick<Port, "name" | "node" | "side" | "profiles" | "offers"> {
    const name = `${process} ${side === "input" ? "from" : "to"} ${node}`;
    return { name, node: this.nodes.get(node), side, profiles: [], offers: [] };
  }

  #groups(): Group[] {
    const { model, nodes, units, connections } = this;
    const byGroup = <Link extends { group: string }>(links?: readonly Link[]): ((name: string) => Link[]) =>
      groupBy(links, ({ group }) => group);
    const nodesOf = byGroup(model.group__node);
    const unitsOf = byGroup(model.group__unit);
    const connectionsOf = byGroup(model.group__connection);
    const unitFlowsOf = byGroup(model.group__unit__node);
    const connectionFlowsOf = byGroup(model.group__connection__node);
    return (model.group ?? []).map((group) => ({
      ...resolve("group", group, this.names),
      name: group.name,
      nodes: nodesOf(group.name).map(({ node }) => nodes.get(node)),
      processes: [
        ...unitsOf(group.name).map(({ unit }) => units.get(unit)),
        ...connectionsOf(group.name).map(({ connection }) => connections.get(connection)),
      ],
      ports: [
        ...unitFlowsOf(group.name).flatMap(({ unit, node }) => portsAt(units.get(unit), node)),
        ...connectionFlowsOf(group.name).flatMap(({ connection, node }) =>
          portsAt(connections.get(connection), node),
        ),
      ],
    }));
  }

  #linkCommodities(): void {
    const { commodity = [], commodity__node = [] } = this.model;
    const commodities = new Register<Commodity>(
      commodity.map((entity) => ({ ...resolve("commodity", entity, this.names), name: entity.name })),
    );
    for (const link of commodity__node)
      this.nodes.get(link.node).commodities.push(commodities.get(link.commodity));
  }

  #linkProfiles(): void {
    const {
      profile = [],
      node__profile = [],
      unit__node__profile = [],
      connection__profile = [],
    } = this.model;
    const profiles = new Register(
      profile.map((entity) => ({
        name: entity.name,
        values: resolve("profile", entity, this.names).profile,
      })),
    );
    const attach = (
      link: Pick<NetworkEntity<"node__profile">, "profile" | "profile_method">,
      { isStochastic }: MaybeStochastic,
      targets: readonly { profiles: ProfileLink[] }[],
    ): void => {
      if (!link.profile_method) return;
      const profileLink = { ...profiles.get(link.profile), method: link.profile_method, isStochastic };
      for (const target of targets) target.profiles.push(profileLink);
    };
    for (const link of node__profile) attach(link, this.nodes.get(link.node), [this.nodes.get(link.node)]);
    for (const link of unit__node__profile) {
      const unit = this.units.get(link.unit);
      const ports = portsAt(unit, link.node);
      // A direct unit's only variable is its output, whichever of its nodes the profile names.
      attach(link, unit, unit.form === "direct" && ports.length > 0 ? unit.outputs : ports);
    }
    for (const link of connection__profile) {
      const connection = this.connections.get(link.connection);
      attach(link, connection, isLossless(connection) ? connection.outputs : portsOf(connection));
    }
  }
}

/** The model must have passed its checks. */
export function buildSystem(model: NetworkModel, settings: WithDefaults<"model">, names: KeyNames): System {
  const builder = new SystemBuilder(model, names);
  const nodes = builder.nodes.all;
  const processes = [...builder.units.all, ...builder.connections.all];
  const requirements = requirementsOf(model, names, builder.groups);
  return {
    settings,
    nodes,
    units: builder.units.all,
    connections: builder.connections.all,
    processes,
    entities: [...processes, ...nodes.filter((node) => node.has_storage)],
    groups: builder.groups.all,
    constraints: (model.constraint ?? [])
      .filter(({ sense }) => sense)
      .map((constraint) => ({ ...resolve("constraint", constraint, names), name: constraint.name })),
    requirements,
    offers: linkOffers(model, names, builder, requirements),
  };
}
