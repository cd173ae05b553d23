import { readFileSync, writeFileSync } from "node:fs";
import { GridloomError } from "@gridloom/diagnostics";
import Sqlite from "better-sqlite3";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isSpineDatabase, openFlexTool, readFlexTool } from "../src";
import { errorsOf, readWith, smallDatabase } from "./small-system";
import { SMALL_SHEETS, writeSheets } from "./small-workbook";
import { map, Stored, scratchFile, writeSpine } from "./spine-file";

const RUNS = Number(process.env.GRIDLOOM_FUZZ_RUNS ?? 150);
const codeOf = async (reading) => (await errorsOf(reading))[0].code;

function fileOf(contents) {
  const path = scratchFile("sqlite");
  writeFileSync(path, contents);
  return path;
}

describe("a file that cannot be read", () => {
  it.each([
    ["is missing", () => scratchFile("sqlite"), "file-not-found"],
    ["is empty", () => fileOf(""), "not-flextool"],
    ["is cut short", () => fileOf(readFileSync(smallDatabase()).subarray(0, 5000)), "damaged-database"],
    ["is another model's", () => writeSpine({ version: null, entities: ["node a"] }), "not-flextool"],
    ["has no list_value", () => smallDatabase({ sql: "DROP TABLE list_value" }), "not-a-spine-database"],
    [
      "has no types",
      () => smallDatabase({ sql: "ALTER TABLE parameter_value DROP COLUMN type" }),
      "not-a-spine-database",
    ],
    [
      "has a view for a table",
      () => smallDatabase({ sql: "ALTER TABLE entity RENAME TO e; CREATE VIEW entity AS SELECT * FROM e" }),
      "not-a-spine-database",
    ],
    ["has a version that is no number", () => smallDatabase({ version: "new" }), "damaged-database"],
    [
      "has a link with an end missing",
      () => smallDatabase({ sql: "DELETE FROM entity_element WHERE position = 1" }),
      "wrong-dimensions",
    ],
    ["has a very long name", () => smallDatabase({ entities: [`node ${"n".repeat(1001)}`] }), "too-large"],
  ])("%s", async (_, create, code) => {
    expect(await codeOf(readFlexTool(create()))).toBe(code);
  });

  it("is locked", async () => {
    const path = smallDatabase();
    const writer = new Sqlite(path).exec("BEGIN EXCLUSIVE");
    await expect(readFlexTool(path)).rejects.toMatchObject({ code: "database-locked" });
    writer.close();
  });

  it("is let go of after a failure", async () => {
    const path = smallDatabase();
    await errorsOf(readFlexTool(path, { scenario: "other" }));
    expect(() => new Sqlite(path, { timeout: 0 }).exec("BEGIN EXCLUSIVE").close()).not.toThrow();
  });
});

it("tells a Spine database from other files", async () => {
  const other = scratchFile("sqlite");
  new Sqlite(other).exec("CREATE TABLE t (id)").close();
  expect(await Promise.all([smallDatabase(), other, fileOf("text")].map(isSpineDatabase))).toEqual([
    true,
    false,
    false,
  ]);
});

describe("limits", () => {
  it("refuses deep nesting, of maps and of bare brackets", async () => {
    let deep = 1;
    for (let level = 0; level < 9; level++) deep = map({ key: deep });
    expect(await codeOf(readWith([["node town", "inflow", deep]]))).toBe("too-deep");
    expect(await codeOf(readWith([["node town", "inflow", new Stored("map", "[".repeat(1e6))]]))).toBe(
      "too-deep",
    );
  });

  it("refuses a huge value", async () => {
    const sql = "UPDATE parameter_value SET value = zeroblob(65 * 1024 * 1024) WHERE id = 3";
    expect(await codeOf(readWith([], { sql }))).toBe("too-large");
  });
});

describe("damage gives only clean errors", () => {
  async function readAll(path) {
    try {
      using file = await openFlexTool(path);
      for (const { name } of file.scenarios) file.readScenario(name);
      file.readStudy();
    } catch (error) {
      expect(error instanceof GridloomError ? "clean" : error).toBe("clean");
    }
  }
  const holds = (arbitrary, create) =>
    fc.assert(
      fc.asyncProperty(arbitrary, (drawn) => readAll(create(drawn))),
      { seed: 5, numRuns: RUNS },
    );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });

  it("in the bytes of a database", async () => {
    const original = readFileSync(smallDatabase());
    const filled = [...original.keys()].filter((at) => original[at] !== 0);
    await holds(edits, (changes) => {
      const bytes = Buffer.from(original);
      for (const [at, byte] of changes) bytes[filled[at % filled.length]] = byte;
      return fileOf(bytes);
    });
  });

  it("in the values of a database", async () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom("t1", "p1", "yes", "day", "s", 0, -1, 1e308, null, true),
        fc.jsonValue({ maxDepth: 1 }),
        fc
          .array(fc.tuple(fc.constantFrom("t1", "t2", "p1", "yes", 1), tie("value")), { maxLength: 3 })
          .map(map),
        fc.record({
          type: fc.constantFrom("map", "array", "duration", "time_series"),
          data: fc.array(tie("value"), { maxLength: 2 }),
        }),
      ),
    }));
    const parameters = fc.constantFrom(
      ...[
        "period_timeset",
        "invest_periods",
        "years_represented",
        "contains_solves",
        "stochastic_branches",
      ].map((name) => ["solve s", name]),
      ...["inflow", "has_storage", "existing", "is_active", "constraint_state_coefficient"].map((name) => [
        "node town",
        name,
      ]),
      ["unit gas", "delay"],
      ["timeset all", "timeset_duration"],
      ["timeline day", "timestep_duration"],
      ["model m", "solves"],
    );
    await holds(fc.array(fc.tuple(parameters, value), { maxLength: 3 }), (drawn) =>
      smallDatabase({
        scenarios: { only: ["base", "top"] },
        values: drawn.map(([target, stored]) => [...target, stored, "top"]),
      }),
    );
  });

  it("in the cells of a workbook", async () => {
    const cell = fc.constantFrom(
      null,
      "",
      "alternative",
      "node",
      "period",
      "time",
      "yes",
      "Base",
      "__proto__",
      "1,234",
      0,
      -1,
      true,
    );
    await holds(
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), cell), { minLength: 1, maxLength: 6 }),
      (changes) => {
        const sheets = structuredClone(SMALL_SHEETS);
        for (const [sheet, row, column, value] of changes) {
          const rows = Object.values(sheets).at(sheet % Object.keys(sheets).length);
          rows[row % rows.length][column % 6] = value;
        }
        return writeSheets(sheets);
      },
    );
  });
});
