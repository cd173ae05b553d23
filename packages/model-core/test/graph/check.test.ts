import { formatDiagnostic, InputError } from "@gridloom/diagnostics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkGraph, graphParameters, runGraph } from "../../src/graph";
import { blocksOf, errorsOf, flow, profiles, shifting, steps } from "./models";

function changed(change) {
  const model = shifting();
  change(model);
  return model;
}

describe("checkGraph", () => {
  it("finds nothing in a sound model", () => {
    expect(checkGraph(shifting())).toEqual([]);
  });

  it("reports all faults together, each once, with the nearest name", async () => {
    const model = shifting(
      {},
      { flows_rep_periods_partitions: [blocksOf("gas", "town", "2x3+1x4", "math")] },
    );
    model.asset[0].type = "producre";
    Object.assign(model.asset[1], { capacity: -1, capacty: 3 });
    model.flow.push(flow("gas", "twon"));
    expect(errorsOf(model).map(formatDiagnostic)).toEqual([
      'asset  asset "sun"  type  "producre" is not a valid choice. Did you mean "producer"?',
      'asset  asset "gas"  capacty  "capacty" is not a parameter of this table. Did you mean "capacity"?',
      'asset  asset "gas"  capacity  -1 is out of range: expected at least 0.',
      'flow  flow "gas → twon"  to_asset  "twon" is not an asset. Did you mean "town"?',
      'flows_rep_periods_partitions  flow "gas → town"  partition  "2x3+1x4" covers 10 timesteps, but period 1 has 2.',
    ]);
    await expect(runGraph(model)).rejects.toBeInstanceOf(InputError);
  });

  const group = [{ name: "g", constraint_sense: "<=", rhs: 1 }];
  it.each([
    ["duplicate-key", (m) => m.flow.push(flow("gas", "town"))],
    ["unknown-table", (m) => Object.assign(m, { assets: [] })],
    ["missing-value", (m) => delete m.asset[0].type],
    ["empty-table", (m) => m.rep_periods_data.pop()],
    ["invalid-type", (m) => m.profiles_rep_periods[0].values.push(Number.NaN)],
    ["profile-length", (m) => m.profiles_rep_periods[0].values.pop()],
    [
      "invalid-partition",
      (m) => Object.assign(m, { flows_rep_periods_partitions: [blocksOf("gas", "town", "3")] }),
    ],
    [
      "invalid-partition",
      (m) => Object.assign(m, { flows_rep_periods_partitions: [blocksOf("gas", "town", "2", "math")] }),
    ],
    [
      "invalid-partition",
      (m) => Object.assign(m, { assets_timeframe_partitions: [{ asset: "store", partition: "0" }] }),
    ],
    [
      "unknown-flow",
      (m) =>
        Object.assign(m, { flow_milestone: [{ from_asset: "town", to_asset: "gas", milestone_year: 2030 }] }),
    ],
    ["out-of-range", (m) => Object.assign(m.flow[3], { efficiency: 0 })],
    ["out-of-range", (m) => Object.assign(m, steps(2, 0))],
    ["out-of-range", (m) => Object.assign(m, { model_parameters: [{ discount_year: 2040 }] })],
    ["not-transport", (m) => Object.assign(m.flow[0], { investable: true })],
    ["invalid-power-flow", (m) => Object.assign(m.flow[0], { dc_opf: true })],
    [
      "missing-value",
      (m) => Object.assign(m.asset[3], { investable: true, use_binary_storage_method: "binary" }),
    ],
    [
      "invalid-vintage",
      (m) =>
        Object.assign(m, { asset_both: [{ asset: "gas", milestone_year: 2030, commission_year: 2020 }] }),
    ],
    [
      "invalid-probabilities",
      (m) => Object.assign(m, { stochastic_scenario: [{ scenario: 1, probability: 0.5 }] }),
    ],
    ["empty-group", (m) => Object.assign(m, { investment_group_asset: group })],
    [
      "not-investable",
      (m) =>
        Object.assign(m, {
          investment_group_asset: group,
          investment_group_asset_membership: [{ group_name: "g", asset: "gas" }],
        }),
    ],
    ["incomplete-bid", (m) => m.flow.push(flow("town", "town"))],
    ["too-large", (m) => m.rep_periods_data.push({ rep_period: 2, num_timesteps: 1_000_000 })],
  ])("refuses with %s (%#)", (code, change) => {
    expect(errorsOf(changed(change)).map((error) => error.code)).toEqual([code]);
  });

  it("refuses a mapping that misses or invents a representative period", () => {
    const codes = errorsOf(
      shifting(
        {},
        {
          rep_periods_mapping: [
            { period: 1, rep_period: 2 },
            { period: 2, rep_period: 3 },
          ],
          rep_periods_data: [1, 2].map((rep_period) => ({ rep_period, num_timesteps: 2 })),
        },
      ),
    );
    expect(codes.map(({ code }) => code)).toEqual(["unknown-rep-period", "unmapped-rep-period"]);
  });

  it.each([
    ["unknown-profile", (m) => Object.assign(m.assets_profiles[0], { profile_name: "sun availabilty" })],
    ["no-effect", (m) => Object.assign(m.asset[0], { peak_demand: 5 })],
    ["no-effect", (m) => Object.assign(m, profiles({ "sun inflows": [1, 1] }))],
    ["no-effect", (m) => Object.assign(m.flow[0], { efficiency: 0.9 })],
    ["profile-range", (m) => Object.assign(m, profiles({ "sun availability": [50, 1] }))],
    ["free-sink", (m) => m.flow.push(flow("town", "gas"))],
    [
      "unknown-flow",
      (m) => Object.assign(m, { flows_rep_periods_partitions: [blocksOf("town", "gas", "2")] }),
    ],
    [
      "heavy-period",
      (m) =>
        Object.assign(m, { layout: "v0.9", rep_periods_mapping: [{ period: 1, rep_period: 1, weight: 2 }] }),
    ],
  ])("warns with %s (%#)", (code, change) => {
    const found = checkGraph(changed(change));
    expect(found[0]).toMatchObject({ severity: "warning", code });
    expect(found.filter(({ severity }) => severity === "error")).toEqual([]);
  });

  it("takes anything without throwing, and what it passes can be built", async () => {
    const cells = Object.entries(graphParameters).flatMap(([table, { columns }]) =>
      Object.entries(columns).map(([column, { choices = [] }]) =>
        fc.tuple(
          fc.constant(table),
          fc.constant(column),
          fc.constantFrom(
            ...choices,
            ...choices,
            0,
            1,
            2,
            0.5,
            -1,
            2030,
            true,
            null,
            "town",
            "store",
            [],
            {},
          ),
        ),
      ),
    );
    const property = fc.asyncProperty(
      fc.array(fc.tuple(fc.oneof(...cells), fc.nat(3)), { maxLength: 4 }),
      async (edits) => {
        const model = shifting();
        for (const [[table, column, value], at] of edits) {
          model[table] ??= [{}];
          model[table][at % model[table].length][column] = value;
        }
        if (errorsOf(model).length === 0)
          expect((await runGraph(model, { buildOnly: true })).status).toBe("built");
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 400 });
    for (const junk of [null, 3, [], { asset: 3, flow: [null], rep_periods_data: {} }])
      expect(errorsOf(junk)).not.toEqual([]);
  });
});
