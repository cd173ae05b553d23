import { toRecords } from "@gridloom/tabular";
import { describe, expect, it } from "vitest";
import { runGraph } from "../../src/graph";
import { blocksOf, flow, plant, profiles, shifting, solved, steps, town } from "./models";

const coarse = (layout) =>
  shifting(
    { initial_storage_level: 0 },
    {
      layout,
      ...steps(4),
      ...profiles({ "sun availability": [1, 1, 0, 0] }),
      flows_rep_periods_partitions: [blocksOf("town", "store", "2")],
    },
  );

const headers = (result) =>
  Object.fromEntries(
    [...result.tables()].map(({ name, columns }) => [name, columns.map((column) => column.name).join()]),
  );

describe("Tulipa's result tables", () => {
  it("have each older layout's names and columns", async () => {
    const v8 = {
      "assets-investments": "asset,InstalUnits,InstalCap_MW",
      "flows-investments": "from_asset,to_asset,InstalUnits,InstalCap_MW",
      flows: "from,to,rp,timestep,value",
      "storage-level-intra-rp": "asset,rp,timestep,value,processed_value",
      "storage-level-inter-rp": "asset,period,value",
    };
    expect(headers(await solved(coarse("v0.8")))).toEqual(v8);
    expect(headers(await solved(coarse("v0.7")))).toEqual({
      ...v8,
      flows: "from,to,rp,time_step,value",
      "storage-level-intra-rp": "asset,rp,time_step,value",
      "storage-level-inter-rp": "asset,time_step,value",
    });
    expect(headers(await solved(coarse("v0.9")))).toEqual({
      ...v8,
      flows: "from,to,rep_period,timestep,value",
      "storage-level-intra-rp": "asset,rep_period,timestep,value,processed_value",
      "assets-investments-energy": "asset,InstalEnergyUnits,InstalEnergyCap_MWh",
      "max-energy-inter-rp": "asset,period,value",
      "min-energy-inter-rp": "asset,period,value",
    });
  });

  it("repeat a block's level in each timestep, and interpolate beside it", async () => {
    const levels = (await solved(coarse("v0.8"))).table("storage-level-intra-rp");
    expect(levels.map((row) => [row.value, row.processed_value])).toEqual([
      [20, 10],
      [20, 20],
      [0, 10],
      [0, 0],
    ]);
  });

  it("have a row for each block in the current layout", async () => {
    const { table } = await solved(coarse("v0.22"));
    const key = { asset: "store", milestone_year: 2030, rep_period: 1 };
    expect(table("var_storage_level_rep_period")).toEqual([
      { id: 1, ...key, time_block_start: 1, time_block_end: 2, solution: 20 },
      { id: 2, ...key, time_block_start: 3, time_block_end: 4, solution: 0 },
    ]);
  });

  it("give the dual of a limit that the problem holds as a bound", async () => {
    const { table } = await solved({
      asset: [plant("wind", 40), plant("gas", 100), town(100)],
      flow: [flow("wind", "town", 1, { capacity_coefficient: 2 }), flow("gas", "town", 10)],
      ...steps(1),
    });
    // One more MW of capacity gives half a MW of wind, which saves 9 / 2.
    const limits = table("cons_capacity_outgoing_aggregated_vintage_method");
    expect(
      limits.map((row) => [row.asset, row.dual_max_output_flows_limit_aggregated_vintage_method]),
    ).toEqual([
      ["wind", -4.5],
      ["gas", 0],
    ]);
  });
});

describe("the summary", () => {
  it("balances each node, with curtailment, levels and prices per MWh", async () => {
    const { summary } = await solved(shifting({ initial_storage_capacity: 4 }, steps(2, 0.5)));
    const pick = (table, ...columns) => toRecords(table).map((row) => columns.map((column) => row[column]));
    expect(pick(summary.steps, "period", "step", "hours", "weight")[1]).toEqual([
      "timeframe",
      "rp1-t2",
      0.5,
      1,
    ]);
    expect(pick(summary.dispatch, "entity", "kind", "power")).toEqual([
      ["sun", "producer", 18],
      ["sun", "producer", 0],
      ["gas", "producer", 0],
      ["gas", "producer", 2],
      ["store", "storage", -8],
      ["store", "storage", 8],
      ["town", "demand", -10],
      ["town", "demand", -10],
    ]);
    expect(pick(summary.curtailment, "entity", "power")).toEqual([["sun", 82]]);
    expect(pick(summary.storageLevel, "level")).toEqual([[4], [0]]);
    expect(pick(summary.price, "price")).toEqual([[1], [10]]);
    expect(pick(summary.costs, "category", "entity", "cost")).toEqual([
      ["operation", "sun", 9],
      ["operation", "gas", 10],
    ]);
    expect(pick(summary.capacity, "entity", "unit", "total").slice(2)).toEqual([
      ["store", "MW", 100],
      ["store", "MWh", 4],
    ]);
  });

  it("shows what a consumer that may go short does not get", async () => {
    const asset = [plant("gas", 4), town(10, { consumer_balance_sense: "<=" })];
    const { summary } = await solved({ asset, flow: [flow("gas", "town", -1)], ...steps(1, 2) });
    expect(toRecords(summary.unservedEnergy)).toEqual([
      { period: "timeframe", step: "rp1-t1", node: "town", energy: 12 },
    ]);
  });
});

describe("a model with no optimum", () => {
  it("is explained in its own words", async () => {
    const { status, explanation, summary } = await runGraph({
      asset: [plant("gas", 100), plant("wind", 100), town(140)],
      flow: [flow("gas", "town"), flow("wind", "town")],
      ...steps(3),
      ...profiles({ "wind availability": [1, 0.12, 1] }),
    });
    expect([status, summary]).toEqual(["infeasible", null]);
    expect(explanation.text.split("\n").map((line) => line.trim().replace(/ +/g, " "))).toEqual([
      "Infeasible: these cannot all hold in period 1, timestep 2.",
      'balance of "town" demand 140 MW',
      'capacity of "gas" at most 100 MW',
      'capacity of "wind" at most 12 MW (availability 0.12)',
    ]);
  });

  it("names the variables that run away", async () => {
    const { status, explanation } = await runGraph({
      asset: [plant("wind", 1, { investable: true, investment_cost: -1 })],
      flow: [],
      ...steps(1),
    });
    expect(status).toBe("unbounded");
    expect(explanation.text).toContain('investment of "wind"');
  });
});
