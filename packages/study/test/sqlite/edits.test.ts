import { readFileSync, writeFileSync } from "node:fs";
import { GridloomError } from "@gridloom/diagnostics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { edit, errorsOf, GRAPH, NETWORK, opened, solved, written } from "./studies";

const codes = ({ said }) => said.map(({ code }) => code);

describe("a network study", () => {
  it("uses a value on an entity's own row in every scenario, and says what it hides", async () => {
    const path = await written();
    opened(path).database.update("Unit", "coal", { existing: 600 });
    const future = await solved(path, "future");
    expect(future.totalCost).toBeCloseTo(200 * 20 * 4380, 4);
    expect(future.said.at(-1)).toMatchObject({
      code: "hidden-value",
      message: expect.stringContaining("coal@less_coal"),
    });

    edit(path, "UPDATE Unit SET existing = NULL WHERE label = 'coal'");
    expect((await solved(path, "future")).totalCost).toBeCloseTo((100 * 20 + 100 * 50) * 4380, 4);
  });

  it("changes all of an entity's rows by name, with nothing to warn of", async () => {
    const result = await solved(
      edit(await written(), "UPDATE Unit SET existing = 600 WHERE name = 'coal'"),
      "future",
    );
    expect(result.totalCost).toBeCloseTo(200 * 20 * 4380, 4);
    expect(codes(result)).toEqual([]);
  });

  it("changes one alternative alone", async () => {
    const path = edit(await written(), "UPDATE Unit SET existing = 10 WHERE label = 'coal@less_coal'");
    expect((await solved(path, "future")).totalCost).toBeCloseTo((20 * 20 + 180 * 50) * 4380, 4);
    expect((await solved(path, "today")).totalCost).toBeCloseTo((180 * 20 + 20 * 50) * 4380, 4);
  });

  it("scales a series, and lets a single value replace it", async () => {
    const path = edit(
      await written(),
      "UPDATE Node_vector_values SET value = value / 2 WHERE parameter = 'inflow'",
    );
    expect((await solved(path, "today")).totalCost).toBeCloseTo(100 * 20 * 4380, 4);
    const flat = await solved(edit(path, "UPDATE Node SET inflow = -10"), "today");
    expect(flat.totalCost).toBeCloseTo(20 * 20 * 4380, 4);
    expect(codes(flat)).toEqual(["hidden-value"]);
  });

  it("takes new entities, and leaves out inactive ones", async () => {
    const path = await written();
    const { database } = opened(path);
    database.create("Unit", { label: "hydro", existing: 500 });
    database.create("UnitOutput", { label: "any", unit: "hydro", node: "town", other_operational_cost: 30 });
    database.update("Unit", "coal", { active: 0 });
    expect((await solved(path, "today")).totalCost).toBeCloseTo(200 * 30 * 4380, 4);
  });

  it("deletes an alternative's rows with it", async () => {
    const path = await written();
    opened(path).database.delete("Alternative", "less_coal");
    expect(opened(path).database.readScalars("Unit", "label")).toEqual(["coal", "coal@common", "gas"]);
    expect(await errorsOf(path, "future")).toMatchObject([
      { place: { table: "Scenario", entity: '"future"' } },
    ]);
  });

  it.each([
    "INSERT INTO Asset (label) VALUES ('gas')",
    "UPDATE Configuration SET layout = 'v0.9'",
    "ALTER TABLE Unit ADD exsting REAL; UPDATE Unit SET exsting = 1",
  ])("warns that this has no effect: %s", async (sql) => {
    expect(codes(await solved(edit(await written(), sql), "today"))).toEqual(["no-effect"]);
  });

  it.each([
    ["UPDATE Unit SET existing = -1 WHERE label = 'coal@less_coal'", "Unit", /"coal".*coal@less_coal/],
    [
      "UPDATE Unit SET invest_method = 'invest_no_limt' WHERE label = 'gas'",
      "Unit",
      /"gas".*invest_no_limit/,
    ],
    ["UPDATE Node SET has_balance = 2", "Node", /"town"/],
    ["UPDATE Node SET active = 2", "Node", /"town".*0 or 1/],
    ["UPDATE Unit SET label = 'oil' WHERE label = 'gas'", "Unit", /"oil".*rename/],
    ["UPDATE Unit SET alternative_id = 99 WHERE label = 'gas'", "Unit", /"gas".*99/],
    ["DELETE FROM Unit WHERE label = 'gas'", "UnitOutput", /"gas"/],
    [
      "INSERT INTO UnitOutput (label, unit, node) VALUES ('again', 'gas', 'town')",
      "UnitOutput",
      /"again".*gas.town/,
    ],
    ["UPDATE Node_vector_values SET parameter = 'inflo'", "Node_vector_values", /"town".*"inflow"/],
    ["UPDATE Node_vector_values SET value = NULL WHERE key = 't0002'", "Node_vector_values", /"town".*t0002/],
    ["UPDATE Node_vector_values SET key = NULL WHERE key = 't0002'", "Node_vector_values", /number of keys/],
    ["UPDATE Configuration SET behaviour = 'fast'", "Configuration", /flextool, corrected/],
    ["DELETE FROM Configuration", "Configuration", /one row/],
    ["ALTER TABLE Unit DROP existing", "Unit", /existing/],
    ["DROP TABLE GroupNode; CREATE VIEW GroupNode AS SELECT 1", "GroupNode", /lacks/],
  ])("names the table and element after %s", async (sql, table, text) => {
    const [{ place, message, hint }] = await errorsOf(edit(await written(), sql), "future");
    expect(place.table).toBe(table);
    expect(`${place.entity} ${message} ${hint}`).toMatch(text);
  });
});

describe("a graph study", () => {
  it("uses a value on an asset's own row in every year, and says what it hides", async () => {
    const result = await solved(
      edit(await written(GRAPH), "UPDATE Asset SET peak_demand = 20 WHERE label = 'town'"),
    );
    expect(result.totalCost).toBeCloseTo(30 * 11 * 70, 6);
    expect(codes(result)).toContain("hidden-value");
  });

  it("changes one year, or the years that have no row", async () => {
    const path = edit(
      await written(GRAPH),
      "UPDATE AssetMilestone SET peak_demand = 20 WHERE milestone_year IS NULL",
    );
    expect((await solved(path)).totalCost).toBeCloseTo((30 * 10 + 300) * 70, 6);
    edit(path, "UPDATE AssetMilestone SET peak_demand = 40 WHERE label = 'town.2040'");
    expect((await solved(path)).totalCost).toBeCloseTo((30 * 10 + 60) * 70, 6);
  });

  it.each([
    ["UPDATE Flow SET to_asset = 'twon'", { table: "Flow", entity: '"gas.town"', column: "to_asset" }],
    ["UPDATE Asset SET type = NULL WHERE label = 'gas'", { table: "Asset", entity: '"gas"', column: "type" }],
    [
      "DELETE FROM RepPeriodProfile_vector_values WHERE vector_index = 1",
      { table: "RepPeriodProfile_vector_values", entity: '"load"' },
    ],
  ])("names the table and element after %s", async (sql, place) => {
    expect((await errorsOf(edit(await written(GRAPH), sql)))[0].place).toMatchObject(place);
  });
});

it.each([NETWORK, GRAPH])(
  "gives only clean errors for a damaged $formulation study",
  { timeout: 600_000 },
  async (content) => {
    const path = await written(content);
    const original = readFileSync(path);
    // Most of a small study is empty pages, which nothing reads.
    const used = [...original.keys()].filter((at) => original[at] !== 0);
    const changes = fc.array(fc.tuple(fc.nat(used.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const numRuns = process.env.GRIDLOOM_SLOW ? 600 : 20;
    for (const bytes of fc.sample(changes, { seed: 8, numRuns, unbiased: true })) {
      const damaged = Buffer.from(original);
      for (const [at, byte] of bytes) damaged[used[at]] = byte;
      writeFileSync(path, damaged);
      await errorsOf(path, content === GRAPH ? undefined : "future").catch((error) =>
        expect(error).toBeInstanceOf(GridloomError),
      );
    }
  },
);
