import { describe, expect, it } from "vitest";
import type { NetworkModel } from "../../../src/network";
import { plant, town } from "../methods/parts";
import { costsOf, rolling, type SolveSettings, tank } from "./solves";

/** The solve "plan" in steps of 2 hours, which contains "dispatch" in steps of 1. */
function levels(dispatch: SolveSettings, plan: SolveSettings = {}): NetworkModel {
  return {
    model: [{ name: "m", solves: ["plan"] }],
    timeset: [{ name: "fine" }, { name: "coarse", new_stepduration: 2 }],
    solve: [
      {
        name: "plan",
        period_timeset: { p: "coarse" },
        fix_storage_periods: ["p"],
        contains_solves: ["dispatch"],
        ...plan,
      },
      { name: "dispatch", period_timeset: { p: "fine" }, realized_periods: ["p"], ...dispatch },
    ],
  };
}

// 10 MWh are needed each hour, and the tank starts with 15. Gas can only meet the demand, and costs
// 1 in the first two hours and 5 in the last two: the plan keeps the tank, for 20 + 5 × 5 = 45.
const system = (method) => [
  town([10, 10, 10, 10]),
  plant("gas", 10, [1, 1, 5, 5]),
  tank(30, { storage_state_start: 0.5, storage_nested_fix_method: method }),
];

describe("a dispatch that sees two hours", () => {
  it("empties the tank early if nothing is handed down", async () => {
    expect((await costsOf([...system("fix_nothing"), levels(rolling(2))])).windows).toEqual([45, 5, 20 * 5]);
  });

  it("ends at the plan's state under fix_quantity", async () => {
    const { windows, total } = await costsOf([...system("fix_quantity"), levels(rolling(2))]);
    expect({ windows, total }).toEqual({ windows: [45, 20, 25], total: 45 });
  });

  it("takes no more than the plan did under fix_usage", async () => {
    expect((await costsOf([...system("fix_usage"), levels(rolling(2))])).windows).toEqual([45, 20, 25]);
  });

  it("values what is left at the plan's price under fix_price", async () => {
    // A MWh in the tank saves gas at 5, so the first roll keeps its 15 and is credited 75.
    const { windows } = await costsOf([...system("fix_price"), levels(rolling(2))]);
    expect(windows).toEqual([45, 20 - 15 * 5, 25]);
  });
});

describe("a dispatch that ends inside a step of the plan", () => {
  it.each(["fix_quantity", "fix_usage"])("gets its share of that step under %s", async (method) => {
    // The plan draws 15 over hours 3 and 4, so 7.5 in each.
    expect((await costsOf([...system(method), levels(rolling(1))])).windows).toEqual([
      45,
      10,
      10,
      2.5 * 5,
      2.5 * 5,
    ]);
  });
});

it("starts each roll of the plan from the state that the dispatch reached", async () => {
  const { windows } = await costsOf([
    town([10, 10, 10, 10]),
    plant("gas", 10, [1, 1, 5, 5]),
    tank(30, { storage_state_start: 0.5 }),
    levels(rolling(2), rolling(2, 4)),
  ]);
  // The dispatch, blind to later hours, draws all 15, which leaves the plan's second roll none.
  expect(windows).toEqual([45, 5, 100, 100]);
});

it("lets a target override the fixed end", async () => {
  const ends = {
    storage_start_end_method: "fix_start_end",
    storage_state_start: 0.5,
    storage_state_end: 0,
  } as const;
  const { windows } = await costsOf([
    ...system("").slice(0, 2),
    tank(30, { ...ends, storage_nested_fix_method: "fix_quantity" }),
    levels(rolling(2), rolling(2, 4)),
  ]);
  // Each roll of the dispatch is the last under its parent, and would otherwise have to end empty.
  expect(windows).toEqual([45, 20, 25, 25]);
});

it("passes investments down through three levels", async () => {
  // A MW costs 1 for the 4 hours. Building 10 beats unserved energy, and one more MW would move
  // 2 MWh from the price of 5 to that of 1, up to the 2.5 MW that fill the gap of 5 MWh.
  const invest = { invest_method: "invest_no_limit", invest_cost: 8760 / 4 / 1000, lifetime: 1 } as const;
  const nested = levels(rolling(2), rolling(4));
  const { windows } = await costsOf([
    town([10, 10, 10, 10]),
    plant("gas", 0, [1, 1, 5, 5], invest),
    tank(30, { storage_state_start: 0.5, storage_nested_fix_method: "fix_quantity" }),
    { ...nested, model: [{ name: "m", solves: ["invest"] }] },
    {
      solve: [
        {
          name: "invest",
          period_timeset: { p: "coarse" },
          invest_periods: ["p"],
          realized_invest_periods: ["p"],
          contains_solves: ["plan"],
        },
      ],
    },
  ]);
  expect(windows).toEqual([12.5 + 25, 25, 25, 0]);
});
