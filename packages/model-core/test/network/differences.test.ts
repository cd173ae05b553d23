import { describe, expect, it } from "vitest";
import { type NetworkModel, planNetwork } from "../../src/network";
import { AS_FLEXTOOL, area, burner, join, line, market, plant, profiled, town, years } from "./methods/parts";
import { costsOf, tank } from "./sequences/solves";

/** A MW or MWh at this many per kW and year costs 1 for the hours of the timeline. */
const perSpan = (hours: number) => 8760 / hours / 1000;
const investing = (periods = ["a"]) => years(periods, { invests: true });
const storing = { storage_start_end_method: "fix_start", storage_state_start: 1 } as const;

function reserve(upDown: string, requirement, offer?): NetworkModel {
  const product = { reserve: "spinning", upDown };
  return join(area({}), {
    reserve: [{ name: "spinning" }],
    reserve__upDown__group: [{ ...product, group: "area", penalty_reserve: 100, ...requirement }],
    reserve__upDown__unit__node: offer ? [{ ...product, unit: "gas", node: "town", ...offer }] : [],
  });
}

/** What FlexTool gets wrong and no example depends on: the parameter that the notice names, and the right cost. */
const FIXED: [does: string, column: string, cost: number, parts: NetworkModel[]][] = [
  [
    "a constant limit applies to each period",
    "invest_max_period",
    6 + 4 * 1000,
    [
      town([10]),
      plant("gas", 0, 0, {
        invest_method: "invest_period",
        invest_max_period: 6,
        invest_cost: perSpan(1),
        lifetime: 1,
      }),
      investing(),
    ],
  ],
  ["a penalty may vary by step", "penalty_up", 10 * 2 + 10 * 3, [town([10, 10], { penalty_up: [2, 3] })]],
  ["a constant inflow is a power", "inflow", 10 * 3 * 1000, [town([0], { inflow: -10 }, 3)]],
  [
    "merged steps weigh their parts by duration",
    "new_stepduration",
    (40 * (1 * 2 + 3 * 6)) / 4,
    [
      { ...town([10, 30]), timeline: [{ name: "line", timestep_duration: [1, 3] }] },
      plant("gas", 100, [2, 6]),
      { timeset: [{ name: "all", new_stepduration: 4 }] },
    ],
  ],
  [
    "merged steps keep the gap between runs, so nothing is stored across it",
    "new_stepduration",
    // The timeset has four of the five hours.
    (20 * 5 * 5) / 4,
    [
      town([0, 0, 0, 10, 10]),
      plant("gas", 100, [1, 1, 1, 5, 5]),
      tank(100, { storage_binding_method: "bind_within_timeset" }),
      { timeset: [{ name: "all", timeset_duration: { t0001: 2, t0004: 2 }, new_stepduration: 2 }] },
    ],
  ],
  [
    "only the last period has the fixed end",
    "storage_solve_horizon_method",
    10 * 1,
    [
      town([0], { inflow: { a: -10 } }),
      plant("gas", 100, { a: 5, b: 1 }),
      tank(10, { ...storing, storage_start_end_method: "fix_start_end", storage_state_end: 1 }),
      years(["a", "b"]),
    ],
  ],
  [
    "a retired storage is gone",
    "invest_method",
    // 10 MWh are worth keeping to move energy from 1 to 5; the other 90 save their fixed cost.
    10 * 1 - 90,
    [
      town([0, 10]),
      plant("gas", 100, [1, 5]),
      tank(100, {
        ...storing,
        storage_state_start: 0,
        invest_method: "retire_no_limit",
        fixed_cost: perSpan(2),
        lifetime: 1,
      }),
      investing(),
    ],
  ],
  [
    "retire_period has its limit",
    "invest_method",
    -3,
    [
      town([0]),
      plant("gas", 10, 0, {
        invest_method: "retire_period",
        retire_max_period: { a: 3 },
        fixed_cost: perSpan(1),
        lifetime: 1,
      }),
      investing(),
    ],
  ],
  [
    "what earlier periods built under invest_period can be used",
    "invest_method",
    5 * 2 + 5,
    [
      town([0], { inflow: { a: -5, b: -10 } }),
      plant("gas", 0, 0, {
        invest_method: "invest_period",
        invest_max_period: { a: 5, b: 5 },
        invest_cost: perSpan(1),
        lifetime: 1,
      }),
      investing(["a", "b"]),
    ],
  ],
  [
    "capacity may be free",
    "interest_rate",
    10,
    [
      town([10]),
      plant("gas", 0, 1, { invest_method: "invest_no_limit", interest_rate: 0.05, lifetime: 1 }),
      investing(),
    ],
  ],
  [
    "a user constraint counts all the new capacity that stands",
    "constraint_capacity_coefficient",
    8 * 2 + 2 * 1000,
    [
      town([0], { inflow: { a: -8, b: -10 } }),
      plant("gas", 0, 0, {
        invest_method: "invest_no_limit",
        invest_cost: perSpan(1),
        lifetime: 1,
        constraint_capacity_coefficient: { cap: 1 },
      }),
      { constraint: [{ name: "cap", sense: "less_than", constant: 8 }] },
      investing(["a", "b"]),
    ],
  ],
  [
    "a user constraint on an input holds the draw",
    "constraint_flow_coefficient",
    10 * 1 + 5 * 1000,
    [
      town([10]),
      market("coal", 1),
      burner({ efficiency: 0.5 }, { constraint_flow_coefficient: { cap: 1 } }),
      { constraint: [{ name: "cap", sense: "less_than", constant: 10 }] },
    ],
  ],
  [
    "a unit with two outputs and no input runs",
    "conversion_method",
    10 * 1 + 2 * 1000,
    [
      town([6]),
      plant("gas", 10, 1),
      { node: [{ name: "city", has_balance: true, inflow: -6, penalty_up: 1000 }] },
      { unit__outputNode: [{ unit: "gas", node: "city", other_operational_cost: 1 }] },
    ],
  ],
  [
    "an exact connection of two units still flows one way",
    "transfer_method",
    // The 10 MWh of surplus cannot be burnt as losses.
    10 * 1000,
    [
      town([-10]),
      { node: [{ name: "city", has_balance: true }] },
      line("link", "town", "city", {
        transfer_method: "exact",
        existing: 2,
        virtual_unitsize: 50,
        efficiency: 0.5,
      }),
    ],
  ],
  [
    "an exact connection that is built flows one way, and backwards too",
    "transfer_method",
    10 * 1 + 20 * 1,
    [
      town([10]),
      market("coal", 1),
      line("link", "town", "coal", {
        transfer_method: "exact",
        efficiency: 0.5,
        invest_method: "invest_total",
        invest_max_total: 100,
        invest_cost: perSpan(1),
        lifetime: 1,
      }),
      investing(),
    ],
  ],
  [
    "a minimum load may vary",
    "min_load",
    // All 10 MW stay online to spare a start, and spill 8 - 2 in the second step.
    10 + 8 + 6 * 3,
    [
      town([10, 2], { penalty_down: 3 }),
      plant("gas", 10, 1, { startup_method: "linear", startup_cost: 100, min_load: [0.1, 0.8] }),
    ],
  ],
  [
    "downward reserve must fit within the ramp",
    "ramp_method",
    // Falling by 10 of the 15 allowed leaves room for 5 of the 8 that are needed.
    30 + 3 * 100,
    [
      town([20, 10]),
      plant("gas", 60, 1, {}, { ramp_method: "ramp_limit", ramp_speed_down: 15 / 60 / 60 }),
      reserve("down", { reserve_method: "timeseries_only", reservation: 8 }, { max_share: 1 }),
    ],
  ],
  [
    "a group's ratio adds a share of its demand to the dynamic reserve",
    "increase_reserve_ratio",
    10 + 2 * 100,
    [
      town([10]),
      plant("gas", 10, 1),
      reserve("up", { reserve_method: "dynamic_only", reservation: 50, increase_reserve_ratio: 0.2 }),
    ],
  ],
  [
    "the total CO2 limit is for all the years",
    "co2_max_total",
    15 * 1 + 5 * 5,
    [
      town([10]),
      market("coal", 1, 1),
      burner(),
      plant("clean", 100, 5),
      area({ co2_method: "total", co2_max_total: 15 * 8760 }, ["coal"]),
      years(["a", "b"]),
    ],
  ],
  [
    "the capacity margin is in MW, and blind to profiles elsewhere",
    "has_capacity_margin",
    // 20 MWh in 2 hours are 10 MW, so 5 of the margin of 10 are missing.
    20 + 5 * 7,
    [
      town([20], {}, 2),
      plant("gas", 15, 1),
      {
        node: [{ name: "island" }],
        unit: [{ name: "wind", existing: 99 }],
        unit__outputNode: [{ unit: "wind", node: "island" }],
      },
      {
        ...profiled("wind", "upper_limit", [1]),
        unit__node__profile: [
          { unit: "wind", node: "island", profile: "wind_profile", profile_method: "upper_limit" },
        ],
      },
      area({ has_capacity_margin: true, capacity_margin: 10, penalty_capacity_margin: (7 * 8760) / 2 }),
      investing(),
    ],
  ],
  [
    "a delay is in hours",
    "delay",
    // What is needed in the third step of 2 hours is bought in the second.
    10 * 2,
    [town([0, 0, 10], {}, 2), market("coal", [1, 2, 3]), burner({ delay: 2 })],
  ],
  [
    "a delay of half a step, or of many cycles and half a step, takes from two steps",
    "delay",
    // 20 bought in the first step arrive as 10 in each of the first two.
    20 * 1,
    [town([10, 10, 0]), market("coal", [1, 2, 3]), burner({ delay: 3e9 + 0.5 })],
  ],
];

describe("a fault of FlexTool's that no example depends on", () => {
  it.each(FIXED)("is fixed, with a notice: %s", async (_, column, cost, parts) => {
    const { windows, result } = await costsOf([...parts, AS_FLEXTOOL]);
    expect(windows).toEqual([cost]);
    const notices = result.diagnostics.filter(({ code }) => code === "differs-from-flextool");
    expect(notices.map(({ place }) => place?.column)).toContain(column);
  });

  it("is not mentioned to a model that was not written for FlexTool", () => {
    const codes = FIXED.flatMap(([, , , parts]) =>
      planNetwork(join(...parts)).diagnostics.map(({ code }) => code),
    );
    expect(codes).not.toContain("differs-from-flextool");
  });
});

it("a FlexTool model that meets no fault hears of none", () => {
  const model = join(
    town([10, 20]),
    market("coal", 1),
    burner({ efficiency: 0.4 }),
    tank(10, storing),
    AS_FLEXTOOL,
  );
  expect(planNetwork(model).diagnostics).toEqual([]);
});

it("missing reserve is capped by the reservation under FlexTool's behaviour only", async () => {
  // Each MW of gas needs a MW of reserve, which nothing offers.
  const parts = [
    town([10]),
    plant("gas", 10, 1),
    reserve("up", { reserve_method: "dynamic_only", reservation: 4 }, { increase_reserve_ratio: 1 }),
    AS_FLEXTOOL,
  ];
  const kept = await costsOf(parts);
  expect(kept.windows).toEqual([4 * 101 + 6 * 1000]);
  expect(kept.codes).toContain("reserve-slack-capped");
  expect((await costsOf(parts, { corrected: true })).windows).toEqual([10 * 101]);
});

it("an investment that runs into the ceiling of no_limit is pointed out", async () => {
  const { codes } = await costsOf([
    town([2e6]),
    plant("gas", 0, 0, { invest_method: "invest_no_limit", invest_cost: 1, lifetime: 1 }),
    investing(),
  ]);
  expect(codes).toContain("investment-at-ceiling");
});

it("a model of an older data version hears where it meant something else", () => {
  const parts = [town([10]), plant("gas", 10, 1), AS_FLEXTOOL];
  expect(planNetwork(join(...parts, { dataVersion: 22 })).diagnostics).toMatchObject([
    { severity: "notice", code: "older-data-version", place: { column: "other_operational_cost" } },
  ]);
  expect(planNetwork(join(...parts, { dataVersion: 25 })).diagnostics).toEqual([]);
});
