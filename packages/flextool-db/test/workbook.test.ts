import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { openFlexTool, readFlexTool } from "../src";
import { entries, errorsOf, smallDatabase } from "./small-system";
import { SMALL_SHEETS, writeSheets } from "./small-workbook";

const NOTES = ["navigate"];
const read = (changes = {}, options = {}) =>
  readFlexTool(writeSheets({ ...SMALL_SHEETS, ...changes }), { scenario: "today", ...options });
const units = (...rows) => ({ unit_c: [...SMALL_SHEETS.unit_c, ...rows] });

describe("a workbook", () => {
  it("gives a model", async () => {
    const { model, diagnostics } = await read();
    expect(diagnostics).toEqual([]);
    expect(model).toMatchObject({
      behaviour: "flextool",
      dataVersion: 25,
      model: [{ solves: ["run"] }],
      solve: [{ name: "run", solver: "highs", realized_periods: ["2040"] }],
      timeset: [{ name: "day", timeline: "hours" }],
      node: [{ name: "town", has_balance: true }],
      unit: [{ name: "gas", existing: 150 }],
      unit__outputNode: [{ unit: "gas", node: "town", other_operational_cost: 50 }],
    });
    expect(entries(model.solve[0].period_timeset)).toEqual([
      ["2040", "day"],
      ["2030", "day"],
    ]);
    expect(entries(model.timeset[0].timeset_duration)).toEqual([["t1", 2]]);
    expect(entries(model.node[0].inflow)).toEqual([
      ["t1", -80],
      ["t2", -120],
    ]);
  });

  it("ranks alternatives down each scenario's column", async () => {
    using file = await openFlexTool(writeSheets(SMALL_SHEETS));
    expect(file.scenarios).toEqual([
      { name: "today", alternatives: ["Base"] },
      { name: "plan", alternatives: ["Base", "Large"] },
    ]);
    expect(file.readScenario("plan").model.unit).toEqual([{ name: "gas", existing: 300 }]);
  });

  it("reads connections, profiles, groups, reserves, constraints, arguments and outputs", async () => {
    const { model, diagnostics } = await read({
      node_c: [...SMALL_SHEETS.node_c, ["Base", "farm", "yes", true]],
      solve_sequence: [
        ...SMALL_SHEETS.solve_sequence.slice(0, 2),
        ["Base", "run", "cplex", "set", "threads 2"],
      ],
      connection_c: [
        NOTES,
        ["alternative", "connection", "left_node", "right_node", "Entity Alternative", "existing"],
        ["Base", "line", "town", "farm", 1, 9],
      ],
      profile_t: [
        ["profile", "alternative", "Base"],
        ["time", "profile", "gusts"],
        ["t1", null, 0.5],
        ["t2", null, 1],
      ],
      connection_profile_c: [
        NOTES,
        ["alternative", "connection", "profile", "profile_method"],
        ["Base", "line", "gusts", "upper_limit"],
      ],
      group_c: [NOTES, ["alternative", "group", "output_results"], ["Base", "all", "yes"]],
      group_node: [
        ["group", "node"],
        ["all", "town"],
      ],
      reserve_group_c: [
        NOTES,
        ["alternative", "reserve", "upDown", "group", "reserve_method"],
        ["Base", "fast", "up", "all", "timeseries_only"],
      ],
      reserve_unit_node_c: [
        NOTES,
        ["alternative", "reserve", "upDown", "unit", "node", "max_share"],
        ["Base", "fast", "up", "gas", "town", 0.1],
      ],
      constraint_sense_c: [NOTES, ["alternative", "constraint", "sense"], ["Base", "cap", "less_than"]],
      unit_node_constraint_c: [
        NOTES,
        ["alternative", "unit", "node", "input_output", "constraint", "constraint_flow_coefficient"],
        ["Base", "gas", "town", "output", "cap", 2],
      ],
      optional_outputs: [
        NOTES,
        ["alternative", "output", "value"],
        ["Base", "output_ramp_envelope", "yes"],
        ["Base", "output_horizon"],
      ],
    });
    expect(diagnostics).toEqual([]);
    expect(model).toMatchObject({
      model: [{ output_ramp_envelope: true }],
      solve: [{ solver_arguments: ["set", "threads 2"] }],
      connection__node__node: [{ connection: "line", from: "town", to: "farm" }],
      connection__profile: [{ connection: "line", profile: "gusts", profile_method: "upper_limit" }],
      group__node: [{ group: "all", node: "town" }],
      reserve__upDown__unit__node: [
        { reserve: "fast", upDown: "up", unit: "gas", node: "town", max_share: 0.1 },
      ],
    });
    expect(entries(model.profile[0].profile)).toEqual([
      ["t1", 0.5],
      ["t2", 1],
    ]);
    expect(entries(model.unit__outputNode[0].constraint_flow_coefficient)).toEqual([["cap", 2]]);
  });

  it("reads the sheets of the older template", async () => {
    const { timeline, timeset_timeline, timeset_blocks, ...rest } = SMALL_SHEETS;
    const path = writeSheets({
      ...rest,
      timeline_t: timeline,
      timeblockSet: [
        NOTES,
        ["alternative", "timeblockSet", "timestep", "block_duration", "new_stepduration"],
        ["Base", "day", "t1", 2, 2],
      ],
      timeblockSet_timeline: [
        ["timeblockSet", "timeline"],
        ["day", "hours"],
      ],
    });
    const { model } = await readFlexTool(path, { scenario: "today" });
    expect(model).toMatchObject({
      dataVersion: 22,
      timeset: [{ name: "day", timeline: "hours", new_stepduration: 2 }],
    });
  });

  it("is read the same with other column order, case, spaces, blank rows and numbers as text", async () => {
    const unit_c = [
      ["My plants"],
      ["Existing ", "UNIT", "entity alternative", " Alternative"],
      [],
      ["150,0", " gas ", "TRUE", "Base"],
      [300, "gas", null, "Large"],
    ];
    const { model, diagnostics } = await read({ unit_c });
    expect(model).toEqual((await read()).model);
    expect(diagnostics).toEqual([]);
  });

  it("stops at an ambiguous number unless the decimal mark is given", async () => {
    const changes = { unit_c: [...SMALL_SHEETS.unit_c.slice(0, 2), ["Base", "gas", 1, "1,500"]] };
    expect(await errorsOf(read(changes))).toMatchObject([{ code: "ambiguous-number" }]);
    expect((await read(changes, { decimal: "." })).model.unit[0].existing).toBe(1500);
  });
});

describe("a workbook's faults name their sheet and row", () => {
  it.each([
    [units(["Base", "coal", 1, "lots"]), "not-a-number", "unit_c", 5],
    [units(["Base", "coal", 1, -5]), "out-of-range", "unit_c", 5],
    [units([null, "coal", 1, 5]), "missing-alternative", "unit_c", 5],
    [units(["Base", null, 1, 5]), "missing-name", "unit_c", 5],
    [units(["Base", "gas", 1, 151]), "conflicting-values", "unit_c", 3],
    [units(["Base", "gas", 0]), "conflicting-values", "unit_c", 5],
    [
      { unit_p: [NOTES, ["alternative", "unit", "period", "existing"], ["Base", "gas", 2030, 1]] },
      "conflicting-values",
      "unit_c",
      3,
    ],
    [
      { unit_node_c: [...SMALL_SHEETS.unit_node_c, ["Base", "gas", "twon", "input"]] },
      "unknown-node",
      "unit_node_c",
      4,
    ],
    [
      { unit_node_c: [...SMALL_SHEETS.unit_node_c, ["Base", "gas", "town", "sideways"]] },
      "invalid-choice",
      "unit_node_c",
      4,
    ],
    [{ node_t: [...SMALL_SHEETS.node_t, [null, null, -1]] }, "missing-name", "node_t", 7],
    [{ unit_p: [NOTES, ["alternative", "plant"], ["Base", "gas"]] }, "missing-column", "unit_p", undefined],
  ])("%#: as an error", async (changes, code, table, line) => {
    const [error] = await errorsOf(read(changes));
    expect([error.code, error.place.table, error.place.line]).toEqual([code, table, line]);
  });

  it.each([
    [units(["base", "gas", 1, 5]), "unused-alternative", 'Did you mean "Base"?'],
    [
      { scenario: [...SMALL_SHEETS.scenario, ["alternative_2", "Lagre"]] },
      "empty-alternative",
      'Did you mean "Large"?',
    ],
    [{ unti_p: [NOTES, ["alternative"]] }, "unknown-sheet", 'Did you mean "unit_p"?'],
    [units(["Base", "coal", null, 5]), "never-active", 'Put 1 in its column "Entity Alternative".'],
    [units(["Base", "gas", 1, 150, 7]), "no-effect", undefined],
    [
      {
        group_node: [
          ["group", "node"],
          ["all", "town"],
        ],
      },
      "unlisted-group",
      undefined,
    ],
  ])("%#: as a warning", async (changes, code, hint) => {
    expect(
      (await read(changes)).diagnostics.map((found) => [found.severity, found.code, found.hint]),
    ).toEqual([["warning", code, hint]]);
  });

  it("refuses a workbook of another kind", async () => {
    expect(await errorsOf(readFlexTool(writeSheets({ Sheet1: [["a"], [1]] })))).toMatchObject([
      { code: "not-flextool" },
    ]);
  });
});

it("loads SQLite only for a database, and the workbook reader only for a workbook", () => {
  const script = `
    const { readFlexTool } = await import(${JSON.stringify(new URL("../src/index.ts", import.meta.url).href)});
    const { Session } = await import("node:inspector");
    await readFlexTool(process.argv[1], { scenario: process.argv[2] });
    const session = new Session();
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => console.log(params.url));
    session.post("Debugger.enable");`;
  const cwd = fileURLToPath(new URL("../../..", import.meta.url));
  const loadedFor = (...rest) => {
    const urls = execFileSync(
      process.execPath,
      ["--import", "tsx", "--input-type=module", "-e", script, ...rest],
      { cwd, encoding: "utf8" },
    );
    return ["better-sqlite3", "/xlsx/"].filter((part) => urls.includes(part));
  };
  expect(loadedFor(smallDatabase(), "only")).toEqual(["better-sqlite3"]);
  expect(loadedFor(writeSheets(SMALL_SHEETS), "today")).toEqual(["/xlsx/"]);
});
