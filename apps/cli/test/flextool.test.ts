import { describe, expect, it } from "vitest";
import { smallDatabase } from "../../../packages/flextool-db/test/small-system";
import { SMALL_SHEETS, writeSheets } from "../../../packages/flextool-db/test/small-workbook";
import { writeSpine } from "../../../packages/flextool-db/test/spine-file";
import { gridloom } from "./gridloom";

const variants = () =>
  smallDatabase({
    scenarios: { today: ["base"], rolling: ["base", "rolls"], broken: ["base", "typo"] },
    values: [
      ["unit gas", "startup_cost", 5],
      ["solve week", "solve_mode", "rolling_window", "rolls"],
      ["solve week", "rolling_solve_jump", 1, "rolls"],
      ["solve week", "rolling_solve_horizon", 2, "rolls"],
      ["unit gas", "startup_method", "linaer", "typo"],
    ],
  });

describe("a FlexTool database", () => {
  it("runs its only scenario", async () => {
    const result = await gridloom("run", smallDatabase(), "--json");
    expect(result.code).toBe(0);
    // 200 MWh at 50, in two hours that stand for a year.
    expect(result.json().objective).toBeCloseTo(200 * 50 * 4380, 2);
  });

  it("lists its scenarios when none is chosen", async () => {
    const { code, stderr } = await gridloom("run", variants());
    expect(code).toBe(2);
    expect(stderr).toContain('"today", "rolling", "broken"');
  });

  it("gives a warning once in a run, with its alternative", async () => {
    const { diagnostics } = (await gridloom("run", variants(), "--scenario", "today", "--json")).json();
    expect(diagnostics.filter(({ code }) => code === "no-effect")).toMatchObject([
      { place: { entity: 'unit "gas" in "base"', column: "startup_cost" } },
    ]);
  });

  it("is described by its scenarios and alternatives", async () => {
    const { format, facts, tables } = (await gridloom("info", variants(), "--json")).json();
    expect([format, facts]).toEqual([
      "flextool-database",
      { dataVersion: 25, scenarios: 3, alternatives: 3 },
    ]);
    expect(tables.scenarios[1]).toEqual({ scenario: "rolling", alternatives: "base, rolls" });
    expect(tables.alternatives.map(({ alternative, scenarios }) => [alternative, scenarios])).toEqual([
      ["base", 3],
      ["rolls", 1],
      ["typo", 1],
    ]);
  });

  it("shows a scenario's windows without solving", async () => {
    const { tables } = (await gridloom("info", variants(), "--scenario", "rolling", "--json")).json();
    expect(tables.windows).toMatchObject([
      { window: "week_roll_0", first_step: "t1", last_step: "t2", steps: 2, realized_steps: 1 },
      { window: "week_roll_1", first_step: "t2", last_step: "t2", steps: 1, realized_steps: 1 },
    ]);
  });

  it("has all its scenarios checked, or the one named", async () => {
    const all = await gridloom("check", variants());
    expect(all.code).toBe(2);
    expect(all.stderr).toContain(
      'In scenario "broken": "linaer" is not a valid choice. Did you mean "linear"?',
    );
    expect(all.stderr.match(/startup_cost/g)).toHaveLength(1);
    expect((await gridloom("check", variants(), "--scenario", "today")).code).toBe(0);
  });

  it.each([
    ["a newer version", () => smallDatabase({ version: 63 }), "version 63"],
    ["no nodes", () => writeSpine({ entities: ["timeline day"] }), "has no nodes"],
  ])("with %s is bad input", async (_, create, words) => {
    const { code, stderr } = await gridloom("run", create());
    expect(code).toBe(2);
    expect(stderr).toContain(words);
  });
});

describe("a FlexTool workbook", () => {
  it("runs like a database", async () => {
    const { solve_period, solve_sequence, ...oneDay } = SMALL_SHEETS;
    const result = await gridloom("run", writeSheets(oneDay), "--scenario", "plan", "--json");
    expect(result.json().objective).toBeCloseTo(200 * 50 * 4380, 2);
  });

  it("is checked by sheet and row", async () => {
    const path = writeSheets({
      ...SMALL_SHEETS,
      unit_c: [...SMALL_SHEETS.unit_c, ["Base", "coal", 1, "lots"]],
    });
    const { code, stderr } = await gridloom("check", path);
    expect(code).toBe(2);
    expect(stderr).toContain('[unit_c]:5  existing  "lots" is not a number.');
  });
});
