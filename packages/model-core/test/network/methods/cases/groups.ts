import type { NetworkEntity, NetworkModel } from "../../../../src/network";
import type { HandSolved } from "../hand-solved";
import { area, burner, join, line, market, plant, town, years } from "../parts";

type Group = Omit<NetworkEntity<"group">, "name">;

/**
 * 100 MW for two years. Coal costs 10, and 15 more with its CO2; the clean plant 80 and then 50. The
 * limits allow a mean of 60 MW of coal in the first year, and of 120 MW over both together.
 */
function emitting(co2_method: Group["co2_method"]): NetworkModel {
  const limits = { co2_max_period: { p1: 2 * 60 * 8760, p2: 2 * 200 * 8760 }, co2_max_total: 2 * 120 * 8760 };
  return join(
    years(["p1", "p2"]),
    town([100]),
    market("coal", 5, 1),
    burner({ efficiency: 0.5 }),
    plant("clean", 100, { p1: 80, p2: 50 }),
    area({ co2_method, co2_price: 7.5, ...limits }, ["coal"]),
  );
}

/** The method, the cost of a MWh from coal, and the MW of coal in each year. */
const CO2 = [
  ["no_method", 10, 100, 100],
  ["price", 25, 100, 100],
  ["period", 10, 60, 100],
  ["total", 10, 100, 20],
  ["price_period", 25, 60, 100],
  ["price_total", 25, 100, 20],
  ["period_total", 10, 60, 60],
  ["price_period_total", 25, 60, 60],
] as const;

/** 80 MWh for a town that needs 30 and a city that needs 90, so 40 are lost. The town's slack is cheaper, and can be sent on. */
function shortage(share_loss_of_load: Group["share_loss_of_load"]): NetworkModel {
  return join(
    town([30], { penalty_up: 100 }),
    {
      node: [
        { name: "city", has_balance: true, inflow: -90, penalty_up: 200 },
        { name: "hills", has_balance: true, inflow: 80 },
      ],
    },
    line("to_town", "hills", "town", { existing: 100 }),
    line("to_city", "hills", "city", { existing: 100 }),
    area({ share_loss_of_load }, ["town", "city"]),
  );
}

const LOSSES = [
  ["no", 40, 0],
  ["equal", 20, 20],
  ["inflow_weighted", 10, 30],
] as const;

const gas = plant("gas", 100, 10, {}, { inertia_constant: 5 });
const SIXTY_PERCENT = { has_non_synchronous: true, non_synchronous_limit: 0.6 };
const wind = (is_non_synchronous: boolean) => plant("wind", 100, 0, {}, { is_non_synchronous });

/** Each flag, when on, has gas at 10 take over 40 MW from something free. */
const flags = [true, false].flatMap((isOn): HandSolved[] => {
  const cost = isOn ? 40 * 10 : 0;
  return [
    {
      of: `group.has_inertia=${isOn}`,
      does: "decides whether 200 MWs are needed, at 5 for each MW",
      model: join(town([100]), gas, wind(false), area({ has_inertia: isOn, inertia_limit: 200 })),
      cost,
    },
    {
      of: `group.has_non_synchronous=${isOn}`,
      does: "decides whether wind is held to 60 % of the demand",
      model: join(town([100]), gas, wind(true), area({ ...SIXTY_PERCENT, has_non_synchronous: isOn })),
      cost,
    },
    {
      of: `unit__outputNode.is_non_synchronous=${isOn}`,
      does: "decides whether the output counts towards the limit",
      model: join(town([100]), gas, wind(isOn), area(SIXTY_PERCENT)),
      cost,
    },
    {
      of: `connection.is_DC=${isOn}`,
      does: "decides whether imports count towards the limit",
      model: join(
        town([100]),
        gas,
        market("grid", 0),
        line("line", "grid", "town", { existing: 100, is_DC: isOn }),
        area(SIXTY_PERCENT),
      ),
      cost,
    },
    {
      of: `unit__inputNode.is_non_synchronous=${isOn}`,
      does: "leaves the output synchronous",
      model: join(
        town([100]),
        gas,
        market("coal", 1),
        burner({}, { is_non_synchronous: isOn }),
        area(SIXTY_PERCENT),
      ),
      cost: 100 * 1,
    },
    {
      of: `group.has_capacity_margin=${isOn}`,
      does: "decides whether 30 MW are needed beyond the peak, of which 10 are there",
      model: join(
        years(["p1"], { invests: true }),
        town([50, 90]),
        plant("hydro", 100, 0),
        area({ has_capacity_margin: isOn, capacity_margin: 30, penalty_capacity_margin: 7 }),
      ),
      objective: isOn ? 20 * 7 : 0,
    },
  ];
});

/** Gas costs 10 and then 40, against a backup at 30, and 80 MW are needed. */
function limitedGas(limit: Group): NetworkModel {
  return join(town([80, 80]), plant("gas", 100, [10, 40]), plant("backup", 100, 30), {
    group: [{ name: "fossil", ...limit }],
    group__unit__node: [{ group: "fossil", unit: "gas", node: "town" }],
  });
}

export const groups: HandSolved[] = [
  ...CO2.map(([method, price, first, second]) => ({
    of: `group.co2_method=${method}`,
    does: `runs coal at ${first} and ${second} MW`,
    model: emitting(method),
    cost: (first + second) * price + (100 - first) * 80 + (100 - second) * 50,
    tables: { co2: { model_wide: [(2 * (first + second) * 8760) / 1e6] } },
  })),
  ...LOSSES.map(([method, inTown, inCity]) => ({
    of: `group.share_loss_of_load=${method}`,
    does: `has the town lose ${inTown} MWh and the city ${inCity}`,
    model: shortage(method),
    cost: inTown * 100 + inCity * 200,
  })),
  ...flags,
  {
    does: "max_instant_flow caps each step",
    model: limitedGas({ max_instant_flow: 50 }),
    cost: 50 * 10 + 110 * 30,
  },
  {
    does: "min_instant_flow holds up each step",
    model: limitedGas({ min_instant_flow: 50 }),
    cost: 80 * 10 + 50 * 40 + 30 * 30,
  },
  {
    does: "max_cumulative_flow caps the mean",
    model: limitedGas({ max_cumulative_flow: 30 }),
    cost: 60 * 10 + 100 * 30,
  },
  {
    does: "min_cumulative_flow holds up the mean",
    model: limitedGas({ min_cumulative_flow: 50 }),
    cost: 80 * 10 + 20 * 40 + 60 * 30,
  },
];
