import type { HandSolved } from "../hand-solved";
import { area, join, line, market, plant, profiled, town } from "../parts";

import { uncertain } from "./solves";

/** The town needs 30 and then 70 MW. Wind gives 40 and then 20; imports at 10, the rest. */
const system = join(
  town([30, 70]),
  plant("wind", 40, 0),
  profiled("wind", "upper_limit", [1, 0.5]),
  market("grid", 10),
  line("line", "grid", "town", { existing: 100, efficiency: 0.8, other_operational_cost: 1 }),
);

// Each switch with a table, a column of it and the values. In the first step 10 MW of wind are exported, and 8 arrive.
const SWITCHES = [
  ["output_unit__node_flow_t", "unit__outputNode__period__t", "wind__town", [40, 20]],
  ["output_connection__node__node_flow_t", "connection__period__t", "line__grid__town", [-8, 50]],
  ["output_node_balance_t", "node__period__t", "to connections", [-10, 0, 0, -62.5]],
  ["output_unit__node_ramp_t", "unit_ramp__outputNode__dt", "wind__town", [20, -20]],
  // The line could stop exporting and import 100 MW; then it could import 50 MW more.
  ["output_ramp_envelope", "node_ramp__period__t", "+connections_up", [110, 50]],
] as const;

function switched(name: string, isOn: boolean, model = system) {
  return { of: `model.${name}=${isOn}`, model: join(model, { model: [{ name: "model", [name]: isOn }] }) };
}

const YEAR = 8760 / 2;

export const outputs = [true, false].flatMap((isOn): HandSolved[] => [
  ...SWITCHES.map(([name, table, column, values]) => ({
    ...switched(name, isOn),
    does: `decides whether ${table} has rows`,
    tables: { [table]: { [column]: isOn ? values : [] } },
  })),
  {
    ...switched("output_connection_flow_separate", isOn),
    does: "decides whether each direction has its tables",
    tables: {
      connection_left_to_right__period__t: isOn ? { line__grid__town: [0, 50] } : null,
      connection_right_to_left__period: isOn ? { line__town__grid: [8 * YEAR] } : null,
    },
  },
  {
    ...switched("exclude_entity_outputs", isOn),
    does: "decides whether single entities are reported, and leaves the costs",
    tables: {
      unit_capacity__period: { total: isOn ? [] : [40] },
      node_prices__period__t: { town: isOn ? [] : [0.8 * (10 - 1), 10 / 0.8 + 1] },
      costs__period__t: { commodity: [-8 * 10, 62.5 * 10] },
    },
  },
  {
    ...switched("output_horizon", isOn, uncertain(true)),
    does: "decides whether forecasts are reported, and leaves the total",
    tables: {
      unit__outputNode__period__t: { period: isOn ? ["p1", "p1_high"] : ["p1"] },
      unit__outputNode__period: { gas__town: isOn ? [87_600, 262_800] : [87_600] },
      costs_discounted__solve: { "variable cost": [0.876] },
    },
  },
  {
    of: `group.output_results=${isOn}`,
    does: "decides whether the group has indicators",
    model: join(system, area({ output_results: isOn })),
    tables: { group_node__period: { "VRE share [of annual inflow]": isOn ? [(40 + 20) / (30 + 70)] : [] } },
  },
  {
    of: `group.output_node_flows=${isOn}`,
    does: "decides whether the group has a balance",
    model: join(system, area({ output_node_flows: isOn })),
    tables: { group_flows__period: isOn ? { area__connection__line: [(50 - 10) * YEAR] } : { period: [] } },
  },
  {
    of: `group.output_aggregate_flows=${isOn}`,
    does: "decides whether member flows go under the group's name",
    model: join(system, area({ output_node_flows: true }), {
      group: [{ name: "green", output_aggregate_flows: isOn }],
      group__unit__node: [{ group: "green", unit: "wind", node: "town" }],
    }),
    tables: {
      group_flows__period__t: { [isOn ? "area__unit_aggregate__green" : "area__unit__wind"]: [40, 20] },
    },
  },
]);
