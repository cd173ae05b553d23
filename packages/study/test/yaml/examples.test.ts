import { readdirSync } from "node:fs";
import { join } from "node:path";
import { overrideNetwork, runNetwork } from "@gridloom/model-core/network";
import { rowCount, toRecords } from "@gridloom/tabular";
import { describe, expect, it } from "vitest";
import { readYamlStudy } from "../../src/yaml";
import { examples } from "./files";

const rounded = (value) => Math.round(value * 1e4) / 1e4 + 0;
const sum = (values) => rounded(values.reduce((a, b) => a + b, 0));
const YEAR = 8760;

async function solve(name, set = {}, scenario?) {
  const { model, diagnostics } = (await readYamlStudy(join(examples, `${name}.yaml`))).readScenario(scenario);
  const result = await runNetwork(overrideNetwork(model, set), { mipGap: 0 });
  expect([result.status, diagnostics]).toEqual(["optimal", []]);
  const column = (table, value, wanted) =>
    toRecords(result.summary[table])
      .filter((row) => Object.entries(wanted).every(([key, text]) => row[key] === text))
      .map((row) => rounded(row[value]));
  return {
    ...result,
    model,
    column,
    power: (entity, node = "town") => column("dispatch", "power", { entity, node }),
    invested: (entity) => column("capacity", "invested", { entity }),
    table: (wanted) => [...result.tables()].find(({ name }) => name === wanted),
  };
}

/** For each example, what it is meant to show. */
const SHOWS = {
  async minimal(name) {
    expect((await solve(name)).totalCost).toBeCloseTo(2205 * 50 * 365, 2); // 2205 MWh a day
  },

  async "time-structure"(name) {
    const over = (timeset) => solve(name, { "solve.period_timeset": `{y2030: ${timeset}}` });
    expect((await solve(name)).power("gas")).toHaveLength(24);
    expect((await over("sample")).power("gas")).toEqual([50, 50, 150, 150]);
    expect((await over("coarse")).power("gas")).toEqual([50, 90, 150, 110]);
  },

  async "series-files"(name) {
    const { power } = await solve(name);
    expect(power("town")).toEqual([-90, -110, -100]); // the means of two hours, from 08:00
    expect(power("solar")).toEqual([30, 70, 80]);
  },

  async scenarios(name) {
    const gas = async (scenario) => sum((await solve(name, {}, scenario)).power("gas"));
    expect([await gas("today"), await gas("windy"), await gas("future")]).toEqual([
      400,
      400 - 160,
      480 - 160,
    ]);
  },

  async wind(name) {
    const { power, column } = await solve(name);
    expect(power("wind")).toEqual([20, 80, 100, 100]);
    expect(column("curtailment", "power", {})).toEqual([40]);
  },

  async connections(name) {
    const { power, column } = await solve(name);
    expect(power("line", "south")).toEqual([40, 60, 80, 70]);
    expect(column("price", "price", { node: "south" })).toEqual([10, 10, 70, 10]); // 8 / 0.8 until the line is full
  },

  async demand(name) {
    const { power } = await solve(name);
    expect(power("grid", "smelter")).toEqual([40, 40, 40, 40]);
    expect(power("grid", "town")).toEqual([50, 100, 150, 100]);
    expect(power("grid", "city")).toEqual([80, 100, 120, 100]);
  },

  async battery(name) {
    expect(sum((await solve(name)).power("diesel"))).toBe(35.2); // 100 - 72 × 0.9
    expect(
      sum(
        (await solve(name, { "node.battery.active": false, "connection.inverter.active": false })).power(
          "diesel",
        ),
      ),
    ).toBe(100);
  },

  async investment(name) {
    const { invested, totalCost } = await solve(name);
    expect(["solar", "battery", "inverter"].flatMap(invested)).toEqual([100, 100, 50]);
    const annuity = 0.05 / (1 - 1.05 ** -20);
    expect(totalCost).toBeCloseTo(1000 * (100 * 600 + 100 * 200 + 50 * 100) * annuity, 2);
  },

  async "combined-heat-and-power"(name) {
    const { power } = await solve(name);
    expect(power("chp", "power")).toEqual([20, 40, 60, 60]);
    expect(power("chp", "heat")).toEqual([40, 80, 120, 120]);
  },

  async "hydro-reservoir"(name) {
    expect((await solve(name)).power("hydro")).toEqual([0, 100, 100, 0]); // 400 of water × 0.5, at 90 and 80
  },

  async "river-system"(name) {
    const { power } = await solve(name);
    expect([sum(power("upper_dam")), sum(power("lower_dam"))]).toEqual([400 * 0.5, 400 * 0.25]);
    expect(Math.min(...power("lower_dam", "river"))).toBe(20);
  },

  async "pumped-storage"(name) {
    const { power } = await solve(name);
    expect(power("pump")).toEqual([-100, -100, 0, 0]);
    expect(power("turbine")).toEqual([0, 0, 80, 80]);
  },

  async reserves(name) {
    expect((await solve(name)).power("hydro")).toEqual([60, 80, 80, 80]);
    const none = await solve(name, { "reserve__upDown__group.primary.up.grid.reservation": 0 });
    expect(none.power("hydro")).toEqual([60, 80, 100, 90]);
  },

  async "unit-commitment"(name) {
    expect((await solve(name)).power("coal_plant")).toEqual([0, 60, 90, 100, 100, 0]);
  },

  async co2(name) {
    const { power, column } = await solve(name);
    expect(sum(power("coal_plant"))).toBe(200); // coal emits 0.9 t/MWh and gas 0.4: the cap is 0.65
    expect(sum(column("emissions", "emissions", {}))).toBeCloseTo(0.65 * 100 * YEAR, 2);
    expect(sum((await solve(name, { "group.emissions.co2_method": "price" })).power("coal_plant"))).toBe(400);
  },

  async "non-synchronous-limit"(name) {
    expect((await solve(name)).power("wind", "island")).toEqual([20, 50, 60, 60]);
  },

  async curtailment(name) {
    const { column, table } = await solve(name);
    expect(column("curtailment", "power", {})).toEqual([50, 80]);
    const shares = table("group_node__period").columns.slice(4, 6);
    expect(shares.map(({ values }) => rounded(values[0]))).toEqual([240 / 400, 130 / 400]);
  },

  async "invest-then-dispatch"(name) {
    const { invested, power, solves } = await solve(name);
    expect([solves.length, invested("gas")]).toEqual([2, [100]]); // the peak of the sample
    expect(power("diesel")).toEqual([0, 0, 0, 0, 0, 0, 20, 0]);
  },

  async "multi-year"(name) {
    const [once, stepwise] = [await solve(name), await solve(name, { "model.solves": "first,second" })];
    expect(once.invested("gas")).toEqual([50, 30, 60]); // peaks of 150, 180 and 240 MW
    expect([stepwise.solves.length, stepwise.invested("gas")]).toEqual([2, [50, 30, 60]]);
  },

  async "rolling-window"(name) {
    const [rolling, whole] = [await solve(name), await solve(name, { "solve.solve_mode": "single_solve" })];
    expect([rolling.solves.length, rolling.power("discharge")]).toEqual([4, [50, 50, 0, 0, 0, 0, 0, 0]]);
    expect(whole.power("discharge")).toEqual([0, 0, 0, 0, 0, 0, 50, 50]);
  },

  async "nested-solves"(name) {
    const { solves, power } = await solve(name);
    expect([solves.length, power("discharge")]).toEqual([5, [0, 0, 0, 0, 0, 0, 50, 50]]);
  },

  async stochastics(name) {
    expect((await solve(name)).power("gas")).toEqual([50, 50]); // water is worth 0.5 × 300 later, and 50 now
    expect((await solve(name, { "group.weather.include_stochastics": false })).power("hydro")).toEqual([
      50, 50,
    ]);
  },

  async "outside-solver"(name) {
    const { model, totalCost } = await solve(name);
    const asked = [];
    const openSolver = async (request) => {
      asked.push(request.name);
      return null;
    };
    await runNetwork(model, { openSolver });
    expect(asked).toEqual(["cplex"]);
    expect(totalCost).toBeCloseTo(80 * 50 * YEAR, 2);
  },

  async "aggregate-outputs"(name) {
    const { columns } = (await solve(name)).table("group_flows__period__t");
    const wind = columns.filter(({ name }) => name.includes("wind"));
    expect(wind.map(({ values }) => Array.from(values, rounded))).toEqual([[20, 40, 60, 80]]);
  },

  async "optional-outputs"(name) {
    const rows = ({ table }) =>
      ["node__period__t", "unit_ramp__outputNode__dt"].map((name) => rowCount(table(name)));
    const usual = { "model.output_node_balance_t": null, "model.output_unit__node_ramp_t": null };
    expect([rows(await solve(name)), rows(await solve(name, usual))]).toEqual([
      [0, 4],
      [4, 0],
    ]);
  },

  async "faster-runs"(name) {
    const [exact, linear, coarse] = [
      await solve(name, {}, "exact"),
      await solve(name, {}, "linear"),
      await solve(name, {}, "coarse"),
    ];
    expect(coarse.solves[0].columns).toBe(exact.solves[0].columns / 3);
    expect([sum(exact.power("engine")), sum(linear.power("engine"))]).toEqual([120, 0]);
  },
};

describe("the examples", () => {
  const names = readdirSync(examples).flatMap((file) => (file.endsWith(".yaml") ? file.slice(0, -5) : []));
  it.each(names)("%s shows what it is meant to", (name) => SHOWS[name](name));
});
