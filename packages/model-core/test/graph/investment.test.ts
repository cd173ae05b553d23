import { toRecords } from "@gridloom/tabular";
import { describe, expect, it } from "vitest";
import { expectCost, flow, plant, steps, town } from "./models";

const candidate = (asset, more = {}) => ({
  asset,
  type: "producer",
  capacity: 30,
  investable: true,
  investment_cost: 2,
  ...more,
});

const choice = (values, more = {}) => ({
  asset: [candidate("wind", values), plant("gas", 100), town(100)],
  flow: [flow("wind", "town"), flow("gas", "town", 10)],
  ...steps(1),
  ...more,
});

const years = (...list) => ({
  rep_periods_data: list.map((milestone_year) => ({ milestone_year, rep_period: 1, num_timesteps: 1 })),
});

describe("investment", () => {
  it.each([
    ["any amount", {}, 100 * 2],
    ["whole units", { investment_integer: true }, 120 * 2],
    [
      "up to a limit, on top of what exists",
      { investment_limit: 50, initial_capacity: 10 },
      50 * 2 + 40 * 10,
    ],
    ["whole units within a limit", { investment_limit: 50, investment_integer: true }, 30 * 2 + 70 * 10],
    ["nothing under a limit of 0", { investment_limit: 0 }, 100 * 10],
    [
      "a limit that floating point would round down",
      { capacity: 0.1, investment_limit: 0.3, investment_integer: true },
      0.3 * 2 + 99.7 * 10,
    ],
  ])("builds %s", async (_, values, cost) => {
    await expectCost(choice(values), cost);
  });

  it("charges fixed costs on old and new units", async () => {
    await expectCost(choice({ initial_units: 1, fixed_cost: 1 }), 70 * 2 + 100 * 1);
  });

  it("closes whole units that only cost", async () => {
    const values = {
      investable: false,
      initial_units: 6,
      fixed_cost: 1,
      decommissionable: true,
      investment_integer: true,
    };
    await expectCost(choice(values), 120 * 1);
  });

  it("closes no more units than there are", async () => {
    await expectCost(
      { asset: [plant("idle", 10, { fixed_cost: 1, decommissionable: true })], flow: [], ...steps(1) },
      0,
    );
  });

  it.each([
    ["<=", 60, 60 * 2 + 40 * 10],
    [">=", 150, 150 * 2],
    ["==", 90, 90 * 2 + 10 * 10],
  ])("keeps a group %s its limit", async (constraint_sense, rhs, cost) => {
    const model = choice(
      {},
      {
        investment_group_asset: [{ name: "green", constraint_sense, rhs }],
        investment_group_asset_membership: ["wind", "sun"].map((asset) => ({
          group_name: "green",
          asset,
          coefficient: 30,
        })),
      },
    );
    model.asset.push(candidate("sun", { investment_cost: 3 }));
    model.flow.push(flow("sun", "town"));
    await expectCost(model, cost);
  });
});

describe("several years", () => {
  it("discount each year that a milestone stands for", async () => {
    const more = { ...years(2030, 2032), model_parameters: [{ discount_rate: 0.25, discount_year: 2029 }] };
    const { solution } = await expectCost(
      choice({ investable: false }, more),
      1000 * (0.8 + 0.8 ** 2 + 0.8 ** 3),
    );
    expect(solution.price("town", { year: 2032 }).at(1)).toBeCloseTo(10);
  });

  it("let a row for one year override the asset's own value", async () => {
    const asset_milestone = [{ asset: "town", milestone_year: 2030, peak_demand: 40 }];
    await expectCost(
      choice({ investable: false }, { ...years(2030, 2035), asset_milestone }),
      5 * 400 + 1000,
    );
  });

  it("build again when units expire", async () => {
    await expectCost(choice({ technical_lifetime: 2 }, years(2030, 2032)), 2 * 200);
    await expectCost(choice({ technical_lifetime: 3 }, years(2030, 2032)), 200);
  });

  it("count what earlier years built as existing", async () => {
    const asset_milestone = [{ asset: "town", milestone_year: 2032, peak_demand: 160 }];
    const values = { technical_lifetime: 3, fixed_cost: 1 };
    const model = choice(values, { ...years(2030, 2032), asset_milestone });
    const { summary } = await expectCost(model, 160 * 2 + 2 * 100 + 160);
    expect(toRecords(summary.capacity).filter(({ entity }) => entity === "wind")).toMatchObject([
      { period: "2030", existing: 0, invested: expect.closeTo(100), total: expect.closeTo(100) },
      { period: "2032", existing: 100, invested: expect.closeTo(60), total: expect.closeTo(160) },
    ]);
  });

  it("give back what is not paid off within the horizon", async () => {
    await expectCost(choice({ economic_lifetime: 4 }), 200 / 4);
    // Two payments a, the first at once: a + a / 1.25 = 200. Only the first falls within the horizon.
    await expectCost(choice({ economic_lifetime: 2, discount_rate: 0.25 }), 200 / 1.8);
  });

  const vintages = (vintage_method, more = {}) => ({
    asset: [{ asset: "wind", type: "producer", capacity: 40, vintage_method }, plant("gas", 100), town(60)],
    flow: [flow("wind", "town"), flow("gas", "town", 10)],
    ...years(2030),
    asset_both: [2020, 2030].map((commission_year) => ({
      asset: "wind",
      milestone_year: 2030,
      commission_year,
      initial_units: 1,
    })),
    assets_profiles: [
      { asset: "wind", commission_year: 2020, profile_type: "availability", profile_name: "old" },
    ],
    profiles_rep_periods: [{ profile_name: "old", values: [0.25] }],
    ...more,
  });

  it("give each vintage its availability and fixed cost", async () => {
    const asset_commission = [{ asset: "wind", commission_year: 2020, fixed_cost: 1 }];
    await expectCost(vintages("compact_profiles", { asset_commission }), 40 * 1 + (60 - 10 - 40) * 10);
  });

  it("close one vintage, and no more of it than there is", async () => {
    const model = vintages("compact_profiles", {
      asset_commission: [{ asset: "wind", commission_year: 2020, fixed_cost: 5 }],
    });
    model.asset_both[0].decommissionable = true;
    await expectCost(model, 20 * 10);
  });

  it("give each vintage its efficiency, under the price profile", async () => {
    const model = vintages("compact_efficiencies", {
      flow_commission: [
        { from_asset: "wind", to_asset: "town", commission_year: 2020, producer_efficiency: 0.5 },
      ],
      flows_profiles: [
        { from_asset: "wind", to_asset: "town", profile_type: "commodity_price", profile_name: "double" },
      ],
    });
    model.flow[0].commodity_price = 1;
    model.profiles_rep_periods.push({ profile_name: "double", values: [2] });
    const { codes, table } = await expectCost(model, 40 * 2 + 10 * 4 + 10 * 10);
    expect(codes).toEqual(["vintage-price-profile"]);
    expect(table("var_vintage_flow").map((row) => [row.commission_year, row.solution])).toEqual([
      [2020, 10],
      [2030, 40],
    ]);
  });

  it("hold compact conversion to its capacity", async () => {
    const model = vintages("compact_profiles");
    model.asset[0].type = "conversion";
    model.asset.push(plant("air", 1000));
    model.flow.push(flow("air", "wind"));
    expect((await expectCost(model, 10 * 10)).codes).toEqual(["compact-capacity-applies"]);
  });
});
