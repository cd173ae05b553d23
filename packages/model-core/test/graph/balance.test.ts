import { describe, expect, it } from "vitest";
import { runGraph } from "../../src/graph";
import { blocksOf, expectCost, flow, plant, profiles, steps, town, valuesOf } from "./models";

const meritOrder = (more = {}) => ({
  asset: [plant("wind", 40), plant("gas", 100), town(100)],
  flow: [flow("wind", "town", 1), flow("gas", "town", 10)],
  ...steps(2),
  ...profiles({ "wind availability": [1, 0.5], "town demand": [0.3, 1] }),
  ...more,
});

describe("producers and consumers", () => {
  it("serve demand in merit order", async () => {
    const { solution } = await expectCost(meritOrder(), 30 * 1 + (20 * 1 + 80 * 10));
    expect(valuesOf(solution.flow("wind", "town"))).toEqual([30, 20]);
    expect(valuesOf(solution.price("town"))).toEqual([1, 10]);
  });

  it("weigh each representative period by its resolution and its weights", async () => {
    const model = {
      asset: [plant("gas", 100), town(10)],
      flow: [flow("gas", "town", 3)],
      rep_periods_data: [
        { rep_period: 1, num_timesteps: 2, resolution: 0.5 },
        { rep_period: 2, num_timesteps: 3, resolution: 2 },
      ],
      rep_periods_mapping: [
        { period: 1, rep_period: 1 },
        { period: 2, rep_period: 1, weight: 0.25 },
        { period: 2, rep_period: 2, weight: 0.75 },
      ],
    };
    const { solution } = await expectCost(model, 10 * 3 * (1.25 * 1 + 0.75 * 6));
    expect(solution.dual("town", { repPeriod: 2 }).at(1)).toBeCloseTo(3 * 0.75 * 2);
    expect(solution.price("town", { repPeriod: 2 }).at(1)).toBeCloseTo(3);
  });

  it.each([
    ["==", -1, -10],
    [">=", -1, -100],
    ["<=", 1, 0],
  ])("compare supply with demand by %s", async (consumer_balance_sense, cost, expected) => {
    const asset = [plant("gas", 100), town(10, { consumer_balance_sense })];
    await expectCost({ asset, flow: [flow("gas", "town", cost)], ...steps(1) }, expected);
  });

  it("leave out what is not active", async () => {
    const model = meritOrder({ layout: "v0.8" });
    model.asset[0].active = false;
    expect((await expectCost(model, 130 * 10)).codes).toEqual(["active-applies"]);
  });

  it("keep the demand of a consumer that has no flows", async () => {
    const result = await runGraph({ asset: [town(10)], flow: [], ...steps(1) });
    expect(result.status).toBe("infeasible");
    expect(result.diagnostics.map(({ code }) => code)).toEqual(["demand-without-flows"]);
  });

  it("count a flow against capacity by its coefficient", async () => {
    const model = meritOrder();
    model.flow[0].capacity_coefficient = 2; // Wind gives 20 MW, then 10.
    await expectCost(model, 20 + 10 * 10 + (10 + 90 * 10));
  });

  it("hold a minimum share of what is available", async () => {
    const model = meritOrder(profiles({ "gas availability": [0.5, 1], "town demand": [0.3, 1] }));
    model.asset[1].min_operating_point = 0.4; // Gas gives 20 MW, then the 60 that wind leaves.
    const { codes } = await expectCost(model, 20 * 10 + 10 + (60 * 10 + 40));
    expect(codes).toEqual(["minimum-follows-availability"]);
  });
});

describe("partitions", () => {
  it("limit a coarse flow by the mean availability", async () => {
    // Wind is one value of at most 30 MW, which the first hour's demand allows.
    await expectCost(
      meritOrder({ flows_rep_periods_partitions: [blocksOf("wind", "town", "2")] }),
      60 + 70 * 10,
    );
  });

  it("balance a consumer on the mean demand of its finest flow", async () => {
    const flows_rep_periods_partitions = [
      blocksOf("wind", "town", "2"),
      blocksOf("gas", "town", "1x2", "math"),
    ];
    const { solution } = await expectCost(meritOrder({ flows_rep_periods_partitions }), 2 * (30 + 35 * 10));
    expect(solution.dual("town").at(2)).toBeCloseTo(20);
    expect(solution.price("town").at(2)).toBeCloseTo(10);
  });

  it("balance a hub in every block of its finest flow", async () => {
    const model = {
      asset: [plant("base", 100), plant("peak", 100), { asset: "hub", type: "hub" }, town(10)],
      flow: [flow("base", "hub", 1), flow("peak", "hub", 5), flow("hub", "town")],
      ...steps(3),
      ...profiles({ "town demand": [1, 2, 4] }),
      flows_rep_periods_partitions: [blocksOf("base", "hub", "2;1", "explicit")],
    };
    await expectCost(model, (10 + 10 + 40) * 1 + 10 * 5);
  });
});

describe("conversion", () => {
  const turbine = (assetValues = {}, input = {}, output = {}) => ({
    asset: [plant("gas", 1000), { ...plant("turbine", 20, assetValues), type: "conversion" }, town(20)],
    flow: [flow("gas", "turbine", 1, input), flow("turbine", "town", 0, output)],
    ...steps(2),
  });

  it("loses energy by the flows' efficiencies, and is limited on its output only", async () => {
    await expectCost(turbine({}, { efficiency: 0.8 }, { efficiency: 0.5 }), 40 / 0.5 / 0.8);
  });

  it("loses energy by its own efficiency and the flows' coefficients", async () => {
    await expectCost(
      turbine({ conversion_efficiency: 0.5 }, { conversion_coefficient: 2 }, { conversion_coefficient: 3 }),
      (40 * 3) / (0.5 * 2),
    );
  });

  it("balances energy over the coarsest flow", async () => {
    const more = {
      ...profiles({ "town demand": [1, 0] }),
      flows_rep_periods_partitions: [blocksOf("gas", "turbine", "2")],
    };
    const { solution } = await expectCost({ ...turbine(), ...more }, 20);
    expect(valuesOf(solution.flow("gas", "turbine"))).toEqual([10]);
  });

  it("ties a by-product to another flow, with the constant in MWh", async () => {
    const model = { ...turbine(), ...steps(1, 2) };
    model.asset.push({ asset: "air", type: "consumer", consumer_balance_sense: ">=" });
    model.flow.push(flow("turbine", "air", 7, { conversion_coefficient: 0, capacity_coefficient: 0 }));
    const ends = {
      flow_1_from_asset: "turbine",
      flow_1_to_asset: "air",
      flow_2_from_asset: "gas",
      flow_2_to_asset: "turbine",
    };
    model.flows_relationships = [{ ...ends, sense: ">=", constant: 3, ratio: 0.2 }];
    expect((await expectCost(model, 40 + 7 * (3 + 0.2 * 40))).codes).toEqual(["resolution-counts"]);
  });
});

describe("commodity prices", () => {
  it("follow their profile and the producer's efficiency", async () => {
    const model = {
      asset: [plant("gas", 100), town(10)],
      flow: [flow("gas", "town", 1, { commodity_price: 20, producer_efficiency: 0.5 })],
      ...steps(2),
      flows_profiles: [
        { from_asset: "gas", to_asset: "town", profile_type: "commodity_price", profile_name: "price" },
      ],
      profiles_rep_periods: [{ profile_name: "price", values: [1, 3] }],
    };
    await expectCost(model, 10 * (1 + 40) + 10 * (1 + 120));
  });
});
