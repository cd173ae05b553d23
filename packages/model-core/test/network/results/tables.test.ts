import { formatCsvChunks, rowCount } from "@gridloom/tabular";
import { describe, expect, it } from "vitest";
import { runNetwork } from "../../../src/network";
import { expectTables, tableOf } from "../methods/hand-solved";
import { area, burner, join, line, market, plant, profiled, town } from "../methods/parts";

describe("with steps of two hours", () => {
  // The town needs 30 and then 100 MW. Wind could give 50 and then 20; the burner has 60 MW, so 20 lack.
  const model = join(
    town([60, 200], {}, 2),
    plant("wind", 100, 0, { availability: 0.5 }),
    profiled("wind", "upper_limit", [1, 0.4]),
    market("coal", 10, 0.5),
    burner({ existing: 60, efficiency: 0.5 }),
    area({ output_results: true, output_node_flows: true }),
    {
      group__unit__node: [{ group: "area", unit: "burner", node: "town" }],
      group__unit: [{ group: "area", unit: "burner" }],
    },
  );
  /** From MW in one of the steps to MWh a year. */
  const YEAR = 8760 / 2;

  it("gives MW by step", () =>
    expectTables(model, {
      node__period__t: {
        inflow: [-30, -100, 0, 0],
        "upward slack": [0, 20, 0, 0],
        "to units": [0, 0, 0, -120],
      },
      slack__upward__node_state__period__t: { town: [0, 20] },
      unit_curtailment__outputNode__period__t: { wind__town: [20, 0] },
      group_flows__period__t: { area__slack__upward: [0, 20], area__inflow__area: [-30, -100] },
      group_node_VRE_share__period__t: { area: [1, 0.2] },
      node_prices__period__t: { town: [0, 1000] },
      costs__period__t: { commodity: [0, 2 * 120 * 10], "upward slack penalty": [0, 2 * 20 * 1000] },
    }));

  it("gives energy and its shares by period", () =>
    expectTables(model, {
      node__period: { inflow: [-260, 0], "from units": [220, 0] },
      unit__outputNode__period: { wind__town: [(30 + 20) * YEAR] },
      unit_cf__outputNode__period: { wind__town: [0.25], burner__town: [0.5] },
      unit_curtailment_share__outputNode__period: { wind__town: [20 / 70, 2 * 70] },
      group__process__node__period: { area: [60 * YEAR] },
      group_flows__period: { area__slack__upward: [20 * YEAR] },
      group_node__period: {
        "sum of annualized inflows [MWh]": [-130 * YEAR],
        "VRE share [of annual inflow]": [50 / 130],
        "curtailed VRE share, [of annual inflow]": [20 / 130],
        "upward slack [of annual inflow]": [20 / 130],
      },
      process__period_co2: { class: ["unit"], "CO2 [t/a]": [120 * 0.5 * YEAR] },
      group_process_CO2__period: { area: [(120 * 0.5 * YEAR) / 1e6] },
    }));

  it("fills the summary", () =>
    expectTables(model, {
      summary_steps: { hours: [2, 2], weight: [8760 / 4, 8760 / 4] },
      summary_topology: { from: ["wind", "coal", "burner"], from_kind: ["producer", "node", "producer"] },
      summary_dispatch: {
        kind: ["producer", "producer", "demand", "unserved"].flatMap((kind) => [kind, kind]),
        power: [30, 20, 0, 60, -30, -100, 0, 20],
      },
      summary_unserved_energy: { step: ["t0002"], energy: [40] },
      summary_curtailment: { step: ["t0001"], power: [20] },
      summary_price: { price: [0, 1000] },
      summary_capacity: { entity: ["wind", "burner"], total: [100, 60] },
      summary_emissions: { entity: ["burner"], emissions: [120 * 0.5 * YEAR] },
    }));
});

it("splits a lossless connection's flow by its sign, and loads it by both", () =>
  expectTables(
    join(
      town([30, -10], {}, 2),
      market("grid", 1),
      line("line", "grid", "town", { existing: 20, transfer_method: "no_losses_no_variable_cost" }),
      { model: [{ name: "model", output_connection_flow_separate: true }] },
    ),
    {
      connection_left_to_right__period__t: { line__grid__town: [15, 0] },
      connection_right_to_left__period__t: { line__town__grid: [0, 5] },
      connection_cf__period: { line__grid__town: [(15 + 5) / 2 / 20] },
    },
  ));

it("measures curtailment against the lowest of several upper limits", () =>
  expectTables(
    join(town([10]), plant("wind", 100, 0), profiled("wind", "upper_limit", [0.8]), {
      profile: [{ name: "birds", profile: 0.3 }],
      unit__node__profile: [{ unit: "wind", node: "town", profile: "birds", profile_method: "upper_limit" }],
    }),
    { unit_curtailment__outputNode__period__t: { wind__town: [30 - 10] } },
  ));

it("has FlexTool's header rows", async () => {
  const table = tableOf(
    await runNetwork(join(town([10]), plant("gas", 100, 1))),
    "unit__outputNode__period__t",
  );
  const text = [...formatCsvChunks(table)].map((chunk) => Buffer.from(chunk).toString()).join("");
  expect(text).toBe("solve,period,time,gas\n,,,town\nsolve,p1,t0001,10\n");
});

it("keeps users' names out of table names, and column names apart", async () => {
  const online = { startup_method: "linear" } as const;
  const result = await runNetwork(
    join(town([10]), plant("time", 100, 1, online), plant("../con:*", 100, 2, online)),
  );
  const names = [...result.tables()].map(({ name }) => name);
  expect(names.filter((name) => !/^\w+$/.test(name))).toEqual([]);
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
  expect(
    tableOf(result, "unit_online__period__t")?.columns.map(({ name, headings }) => [name, headings]),
  ).toEqual([
    ["solve", ["solve"]],
    ["period", ["period"]],
    ["time", ["time"]],
    ["time (2)", ["time"]],
    ["../con:*", ["../con:*"]],
  ]);
});

it("leaves a table that is off with its headings only", async () => {
  const result = await runNetwork(join(town([10]), plant("gas", 100, 1)));
  const table = tableOf(result, "unit_ramp__outputNode__dt");
  expect(table?.columns.at(-1)?.headings).toEqual(["gas", "town"]);
  expect(rowCount(table)).toBe(0);
});
