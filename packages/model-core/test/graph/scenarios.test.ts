import { describe, expect, it } from "vitest";
import { expectCost, flow, plant, profiles, town, valuesOf } from "./models";

/** A mild year costs 100, and a harsh one 400. */
const weather = (more = {}) => ({
  asset: [plant("gas", 100), town(10)],
  flow: [flow("gas", "town", 10)],
  rep_periods_data: [1, 2].map((rep_period) => ({ rep_period, num_timesteps: 1 })),
  rep_periods_mapping: [1, 2].map((scenario) => ({ scenario, period: 1, rep_period: scenario })),
  ...profiles({ "town demand": [[1], [4]] }),
  ...more,
});

const stochastic_scenario = [
  { scenario: 1, probability: 0.9 },
  { scenario: 2, probability: 0.1 },
];
const model_parameters = [{ risk_aversion_weight_lambda: 0.25, risk_aversion_confidence_level_alpha: 0.8 }];

describe("scenarios", () => {
  it("are equally likely unless they have probabilities", async () => {
    await expectCost(weather(), 250);
    await expectCost(weather({ stochastic_scenario }), 130);
  });

  it("weigh the mean of the worst cases against the expected cost", async () => {
    // The worst fifth is half harsh and half mild.
    const { table, solution } = await expectCost(
      weather({ stochastic_scenario, model_parameters }),
      0.75 * 130 + 0.25 * 250,
    );
    expect(table("obj_breakdown").filter(({ value }) => value !== 0)).toEqual([
      { name: "flows_operational_cost", value: expect.closeTo(0.75 * 130) },
      { name: "conditional_value_at_risk_term", value: expect.closeTo(0.25 * 250) },
    ]);
    expect(solution.price("town", { repPeriod: 2 }).at(1)).toBeCloseTo(10);
  });

  it("count costs in full when there is only one", async () => {
    const { codes } = await expectCost(weather({ rep_periods_mapping: [], model_parameters }), 500);
    expect(codes).toEqual(["no-risk-in-one-scenario"]);
  });

  it("each have a seasonal level", async () => {
    const model = weather(profiles({ "lake inflows": [[1], [3]] }));
    model.asset.push({
      asset: "lake",
      type: "storage",
      is_seasonal: true,
      storage_inflows: 2,
      initial_storage_level: 5,
      initial_storage_capacity: 20,
    });
    const { solution } = await expectCost(model, 100);
    expect([1, 2].flatMap((scenario) => valuesOf(solution.seasonalLevel("lake", { scenario })))).toEqual([
      7, 11,
    ]);
  });
});
