import { describe, expect, it } from "vitest";
import { type NetworkModel, runNetwork } from "../../../src/network";
import { expectTables, near } from "../methods/hand-solved";
import { AS_FLEXTOOL, join, plant, town } from "../methods/parts";

const inOrder = (...solve: NonNullable<NetworkModel["solve"]>): NetworkModel => ({
  model: [{ name: "model", discount_rate: 0, solves: solve.map(({ name }) => name) }],
  timeset: [{ name: "all" }],
  solve,
});

function over(periods: string[], lists: object) {
  const each = <Value>(value: Value) => ({ keys: periods, values: periods.map(() => value) });
  return { period_timeset: each("all"), years_represented: each(1), ...lists };
}

// 60 MW exist and 40 are built. Each MW costs 1000 a year to keep, and a new one 500 more.
const growing = join(
  town([100]),
  plant("gas", 60, 0, {
    invest_method: "invest_no_limit",
    invest_cost: 5,
    lifetime: 10,
    interest_rate: 0,
    fixed_cost: 1,
  }),
);

it("counts the fixed cost of a build once when another solve dispatches it", () =>
  expectTables(
    join(
      growing,
      inOrder(
        { name: "invest", ...over(["p1"], { invest_periods: ["p1"], realized_invest_periods: ["p1"] }) },
        { name: "dispatch", ...over(["p1"], { realized_periods: ["p1"] }) },
      ),
    ),
    {
      summary_costs: { category: ["investment", "fixed"], cost: [40 * 500, 100 * 1000] },
      unit_capacity__period: { solve: ["invest"], existing: [60], invested: [40], total: [100] },
      costs_discounted__solve: {
        "unit investment/retirement": [0.02, 0],
        "fixed cost of existing assets": [0, 0.1],
      },
    },
  ));

describe("a build that outlives the solve that decided it", () => {
  const model = join(
    growing,
    inOrder(
      { name: "first", ...over(["p1", "p2"], { invest_periods: ["p1"], realized_periods: ["p1"] }) },
      { name: "second", ...over(["p2", "p3"], { realized_periods: ["p2", "p3"] }) },
    ),
  );
  const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

  it("is paid for in every realised period", async () => {
    const result = await runNetwork(model);
    expect(result.totalCost).toEqual(near(3 * (40 * 500 + 100 * 1000)));
    expect(codes(result)).not.toContain("annuities-follow-window");
  });

  it("is paid for in that solve's periods under FlexTool's behaviour, with a warning", async () => {
    const result = await runNetwork(join(AS_FLEXTOOL, model));
    expect(result.totalCost).toEqual(near(2 * 40 * 500 + 3 * 100 * 1000));
    expect(codes(result)).toContain("annuities-follow-window");
  });

  it("has its annuity in each period's yearly costs either way", () =>
    expectTables(join(AS_FLEXTOOL, model), {
      annualized_costs__period: {
        "unit investment/retirement": [(40 * 1500) / 1e6, (40 * 500) / 1e6, (40 * 500) / 1e6],
        "fixed cost of existing assets": [0.06, 0.1, 0.1],
      },
    }));
});

describe("rolls", () => {
  const rolling = { solve_mode: "rolling_window", rolling_solve_jump: 1, rolling_solve_horizon: 2 };
  const rolls = (output_horizon: boolean): NetworkModel => ({
    ...join(
      town([10, 30, 20]),
      plant("gas", 100, 2, { fixed_cost: 1 }),
      inOrder({ name: "s", ...over(["p1"], rolling) }),
    ),
    model: [{ name: "model", discount_rate: 0, output_horizon, output_unit__node_ramp_t: true }],
  });
  const totals = {
    unit__outputNode__period: { solve: ["s_roll_0"], gas__town: [20 * 8760] },
    node__period: { inflow: [-60] },
    costs_discounted__solve: {
      solve: ["s"],
      "fixed cost of existing assets": [0.1],
      "variable cost": [(2 * 20 * 8760) / 1e6],
    },
    summary_steps: { step: ["t0001", "t0002", "t0003"] },
  };

  it("are joined into one row a period, with ramps across them", () =>
    expectTables(rolls(false), { ...totals, unit_ramp__outputNode__dt: { gas__town: [-10, 20, -10] } }));

  it("show their look-ahead by step only", () =>
    expectTables(rolls(true), {
      ...totals,
      unit__outputNode__period__t: { gas__town: [10, 30, 30, 20, 20] },
    }));

  it("are credited once for what they leave in store", () => {
    const store = {
      has_storage: true,
      existing: 10,
      storage_solve_horizon_method: "use_reference_price",
      storage_state_reference_price: 5,
    } as const;
    const solve = { name: "s", ...over(["p1"], { ...rolling, rolling_solve_horizon: 1 }) };
    return expectTables(join(town([0, 0, 0], store), plant("gas", 100, 2), inOrder(solve)), {
      costs__period__t: { other_operational: [10 * 2, 0, 0], "storage value": [0, 0, -10 * 5] },
    });
  });
});

it("tells apart two solves that realise the same period", () =>
  expectTables(
    join(
      town([10]),
      plant("gas", 100, 2),
      inOrder({ name: "a", ...over(["p1"], {}) }, { name: "b", ...over(["p1"], {}) }),
    ),
    { summary_steps: { period: ["p1 (a)", "p1 (b)"] }, summary_capacity: { period: ["p1"] } },
  ));
