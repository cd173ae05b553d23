import type { NetworkEntity, NetworkModel } from "../../../src/network";

type Settings<Class extends "node" | "unit" | "connection" | "group"> = Omit<NetworkEntity<Class>, "name">;
type Link = Omit<NetworkEntity<"unit__outputNode">, "unit" | "node">;

/** One model from several parts, with the entities of each class in order. */
export function join(...parts: NetworkModel[]): NetworkModel {
  const model: Record<string, unknown> = {};
  for (const [key, value] of parts.flatMap((part) => Object.entries(part))) {
    model[key] = Array.isArray(value) ? [...((model[key] as unknown[]) ?? []), ...value] : value;
  }
  return model;
}

export const AS_FLEXTOOL: NetworkModel = { behaviour: "flextool" };

/** A timeline, and the node "town" that needs these MWh in its steps. Either slack costs 1000. */
export function town(demand: number[], node: Settings<"node"> = {}, hours = 1): NetworkModel {
  const inflow = demand.map((energy) => 0 - energy);
  return {
    timeline: [{ name: "line", timestep_duration: demand.map(() => hours) }],
    node: [{ name: "town", has_balance: true, inflow, penalty_up: 1000, penalty_down: 1000, ...node }],
  };
}

/** A unit with no input that delivers to the town. */
export function plant(
  name: string,
  existing: number,
  cost: Link["other_operational_cost"],
  unit: Settings<"unit"> = {},
  link: Link = {},
): NetworkModel {
  return {
    unit: [{ name, existing, ...unit }],
    unit__outputNode: [{ unit: name, node: "town", other_operational_cost: cost, ...link }],
  };
}

/** A node without a balance, where a commodity of the same name with "_fuel" added is bought. */
export function market(
  name: string,
  price: NetworkEntity<"commodity">["price"],
  co2_content = 0,
): NetworkModel {
  return {
    node: [{ name }],
    commodity: [{ name: `${name}_fuel`, price, co2_content }],
    commodity__node: [{ commodity: `${name}_fuel`, node: name }],
  };
}

/** The unit "burner" of 100 MW, from the node "coal" to the town. */
export function burner(unit: Settings<"unit"> = {}, input: Link = {}, output: Link = {}): NetworkModel {
  return {
    unit: [{ name: "burner", existing: 100, ...unit }],
    unit__inputNode: [{ unit: "burner", node: "coal", ...input }],
    unit__outputNode: [{ unit: "burner", node: "town", ...output }],
  };
}

export function line(
  name: string,
  from: string,
  to: string,
  connection: Settings<"connection">,
): NetworkModel {
  return { connection: [{ name, ...connection }], connection__node__node: [{ connection: name, from, to }] };
}

/** The group "area". */
export function area(group: Settings<"group">, nodes = ["town"]): NetworkModel {
  return { group: [{ name: "area", ...group }], group__node: nodes.map((node) => ({ group: "area", node })) };
}

export function profiled(
  unit: string,
  profile_method: "upper_limit" | "lower_limit" | "fixed",
  profile: number[],
): NetworkModel {
  return {
    profile: [{ name: `${unit}_profile`, profile }],
    unit__node__profile: [{ unit, node: "town", profile: `${unit}_profile`, profile_method }],
  };
}

/** One solve over periods that each stand for one year and use the whole timeline. */
export function years(periods: string[], { invests = false, discount_rate = 0 } = {}): NetworkModel {
  const each = <Value>(value: Value) => Object.fromEntries(periods.map((period) => [period, value]));
  return {
    model: [{ name: "model", discount_rate }],
    timeset: [{ name: "all" }],
    solve: [
      {
        name: "solve",
        period_timeset: each("all"),
        years_represented: each(1),
        realized_periods: periods,
        ...(invests && { invest_periods: periods }),
      },
    ],
  };
}
