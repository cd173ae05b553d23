import type { NetworkEntity, NetworkModel } from "../../../../src/network";
import type { HandSolved } from "../hand-solved";
import { AS_FLEXTOOL, burner, join, market, plant, town } from "../parts";

const backup = plant("backup", 1000, 30);

/** At 10 a MWh, with a minimum load of half and a start at 5 a MW. */
function cycling(startup_method: NetworkEntity<"unit">["startup_method"]): NetworkModel {
  return join(
    town([80, 20]),
    plant("gas", 100, 10, { startup_method, min_load: 0.5, startup_cost: 5 }),
    backup,
  );
}

/**
 * Demand comes in a lone step and in three pairs with single steps between, and costs 7 × 1000. To
 * stay online through an empty step costs 50 MWh × 10, and to miss a full one 100 MWh × 20.
 */
function timed(minimum_time_method: NetworkEntity<"unit">["minimum_time_method"]): NetworkModel {
  const demand = [1, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 1, 0, 0].map((share) => 100 * share);
  const unit = { startup_method: "binary", min_load: 0.5, min_uptime: 2, min_downtime: 2 } as const;
  return join(
    town(demand, { penalty_down: 0 }),
    plant("gas", 100, 10, { ...unit, minimum_time_method }),
    backup,
  );
}

const twoOutputs = (unit: Partial<NetworkEntity<"unit">>, heat: number): NetworkModel =>
  join(market("coal", 10), burner(unit), {
    node: [{ name: "heat", has_balance: true, inflow: -heat, penalty_up: 500 }],
    unit__outputNode: [{ unit: "burner", node: "heat" }],
  });

export const units: HandSolved[] = [
  ...(["constant_efficiency", "none"] as const).map((conversion_method) => ({
    of: `unit.conversion_method=${conversion_method}`,
    does: "draws the output divided by the efficiency",
    model: join(town([50]), market("coal", 10), burner({ conversion_method, efficiency: 0.4 })),
    cost: (50 / 0.4) * 10,
  })),
  {
    of: "unit.conversion_method=min_load_efficiency",
    does: "draws along the line from minimum to full load",
    // 50 MW take 50 / 0.4 = 125 and 100 MW take 200, so 80 MW take 125 + 30 × 1.5 = 170.
    model: join(
      town([50, 80]),
      market("coal", 10),
      burner({
        conversion_method: "min_load_efficiency",
        startup_method: "binary",
        efficiency: 0.5,
        efficiency_at_min_load: 0.4,
        min_load: 0.5,
      }),
    ),
    cost: (125 + 170) * 10,
  },
  {
    of: "unit.startup_method=no_startup",
    does: "has no minimum load and no start",
    model: cycling("no_startup"),
    cost: (80 + 20) * 10,
  },
  {
    of: "unit.startup_method=linear",
    does: "starts part of a unit",
    // 80 MW are online, and then at most 20 / 0.5 = 40. The window is a cycle, so 40 MW start.
    model: cycling("linear"),
    cost: (80 + 20) * 10 + 40 * 5,
    tables: { unit_online__period__t: { gas: [0.8, 0.4] }, unit_startup__period: { gas: [0.4] } },
  },
  {
    of: "unit.startup_method=binary",
    does: "starts whole units",
    // 20 MW are below the minimum load, so the backup serves them.
    model: cycling("binary"),
    cost: 80 * 10 + 100 * 5 + 20 * 30,
    tables: { unit_online__period__t: { gas: [1, 0] }, unit_online__period_average: { gas: [0.5] } },
  },
  {
    of: "unit.minimum_time_method=min_uptime",
    does: "lengthens the lone step",
    model: timed("min_uptime"),
    cost: 7000 + 500,
  },
  {
    of: "unit.minimum_time_method=min_downtime",
    does: "runs through both short gaps",
    model: timed("min_downtime"),
    cost: 7000 + 2 * 500,
  },
  { of: "unit.minimum_time_method=both", does: "does both", model: timed("both"), cost: 7000 + 3 * 500 },
  {
    does: "virtual_unitsize makes existing a count",
    // Of three units of 40 MW, two run flat out. Three would need a load of 90 MW.
    model: join(
      town([85]),
      plant("gas", 3, 10, { virtual_unitsize: 40, startup_method: "binary", min_load: 0.75 }),
      backup,
    ),
    cost: 80 * 10 + 5 * 30,
    tables: { unit_online__period__t: { gas: [2] } },
  },
  {
    does: "availability takes capacity away",
    model: join(town([80, 80]), plant("gas", 100, 10, { availability: [1, 0.5] }), backup),
    cost: (80 + 50) * 10 + 30 * 30,
  },
  {
    does: "coefficients multiply an input and divide an output, and an input's cost is paid on the draw",
    // 40 MW / 0.5 for the output / 0.8 for the efficiency / 2 for the input = 50 MW.
    model: join(
      town([40]),
      market("coal", 10),
      burner({ efficiency: 0.8 }, { coefficient: 2, other_operational_cost: 3 }, { coefficient: 0.5 }),
    ),
    cost: 50 * (10 + 3),
  },
  {
    does: "capacity limits the sum of the outputs",
    // 50 MW are available for 40 of power and 30 of heat, whose loss is cheaper.
    model: join(town([40]), twoOutputs({ availability: 0.5 }, 30)),
    cost: 50 * 10 + 20 * 500,
  },
  {
    does: "capacity limits each output by itself under FlexTool's behaviour",
    model: join(AS_FLEXTOOL, town([40]), twoOutputs({ availability: 0.5 }, 30)),
    cost: 70 * 10,
  },
  {
    does: "a delay has the output follow the input",
    // Half comes after one hour and half after two, so 40 MWh in steps 2 and 3 take 80 in step 1.
    model: join(
      town([0, 40, 40, 0]),
      market("coal", [10, 20, 30, 40]),
      burner({ delay: { 1: 0.5, 2: 0.5 } }),
    ),
    cost: 80 * 10,
  },
];
