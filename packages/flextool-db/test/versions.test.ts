import { describe, expect, it } from "vitest";
import { readFlexTool } from "../src";
import { entries, errorsOf, readWith, smallDatabase } from "./small-system";
import { array, map } from "./spine-file";

describe("data versions", () => {
  it("reads the names of version 22 without remark", async () => {
    const { model, diagnostics } = await readWith(
      [
        ["timeblockSet hour", "block_duration", map({ t2: 1 })],
        ["solve s", "period_timeblockSet", map({ p1: "hour" })],
        ["timeline day", "timeline_duration_in_years", 2 / 8760],
        ["node town", "has_storage", "yes"],
        ["node town", "existing", 5],
        ["node town", "storage_binding_method", "bind_within_timeblock"],
      ],
      { version: 22, entities: ["timeblockSet__timeline hour day"] },
    );
    expect(diagnostics).toEqual([]);
    expect(model).toMatchObject({
      dataVersion: 22,
      timeset: [{ name: "hour", timeline: "day" }],
      node: [{ storage_binding_method: "bind_within_timeset" }],
    });
    expect(entries(model.timeset[0].timeset_duration)).toEqual([["t2", 1]]);
    expect(entries(model.solve[0].period_timeset)).toEqual([["p1", "hour"]]);
  });

  it("warns of a stated length of the timeline that its steps contradict, where inflow was scaled by it", async () => {
    const { diagnostics } = await readWith(
      [
        ["timeline day", "timeline_duration_in_years", 1],
        ["node town", "inflow_method", "scale_in_proportion"],
        ["node town", "annual_flow", 5],
      ],
      { version: 22 },
    );
    expect(diagnostics).toMatchObject([
      { code: "no-effect", place: { column: "timeline_duration_in_years" } },
    ]);
  });

  it("takes the first of several timelines of a timeset", async () => {
    const entities = ["timeblockSet__timeline all day", "timeblockSet__timeline all night"];
    const { model, diagnostics } = await readWith([], { version: 22, entities });
    expect(model.timeset).toEqual([{ name: "all", timeline: "day" }]);
    expect(diagnostics).toMatchObject([{ code: "no-effect" }]);
  });

  it("turns the oldest files' arrays of outputs into switches, a higher array replacing a lower", async () => {
    const path = smallDatabase({
      schema: "object",
      version: null,
      scenarios: { only: ["base", "top"] },
      values: [
        ["model m", "enable_optional_outputs", array("ramp_envelope")],
        ["model m", "enable_optional_outputs", array("connection_flow_one_direction"), "top"],
        ["model m", "disable_optional_outputs", array("unit_flow_t")],
      ],
    });
    const { model } = await readFlexTool(path);
    expect(model.dataVersion).toBe(0);
    expect(model.model).toEqual([
      { name: "m", output_connection_flow_separate: true, output_unit__node_flow_t: false },
    ]);
  });

  it("refuses a newer version with its number", async () => {
    const [error] = await errorsOf(readFlexTool(smallDatabase({ version: 63 })));
    expect(error).toMatchObject({ code: "newer-version", message: expect.stringContaining("version 63") });
  });
});

describe("spellings", () => {
  it.each([
    ["node town", "upward_penalty", 7, { node: [{ penalty_up: 7 }] }],
    ["node town", "Inflow", -7, { node: [{ inflow: -7 }] }],
    ["node town", "fix_start_end_method", "start", { node: [{ storage_start_end_method: "fix_start" }] }],
    [
      "node town",
      "storage_solve_horizon_method",
      "fix_price",
      { node: [{ storage_solve_horizon_method: "use_reference_price" }] },
    ],
    ["constraint c", "sense", "lesser_than", { constraint: [{ sense: "less_than" }] }],
    ["node_profile town p", "profile_method", "equal", { node__profile: [{ profile_method: "fixed" }] }],
  ])("of the manual are understood, with a warning: %s %s %s", async (entity, parameter, value, expected) => {
    const { model, diagnostics } = await readWith([[entity, parameter, value]]);
    expect(model).toMatchObject(expected);
    expect(diagnostics.map(({ code }) => code)).toContain("loose-spelling");
  });

  it("keeps a choice that is right for its own parameter", async () => {
    const { model } = await readWith([
      ["node town", "storage_nested_fix_method", "fix_price"],
      ["constraint c", "sense", "equal"],
    ]);
    expect([model.node[0].storage_nested_fix_method, model.constraint[0].sense]).toEqual([
      "fix_price",
      "equal",
    ]);
  });

  it("orders a link's ends by their classes, and moves is_DC to the connection", async () => {
    const { model } = await readWith([["connection__node__node line town farm", "is_DC", "yes"]], {
      entities: ["group_node_unit g town gas"],
      activity: [
        ["connection line", true],
        ["node farm", true],
      ],
    });
    expect(model.group__unit__node).toEqual([{ group: "g", unit: "gas", node: "town" }]);
    expect(model.connection).toEqual([{ name: "line", is_DC: true }]);
  });

  it("prefers the right name where both are set", async () => {
    const { model, diagnostics } = await readWith([
      ["node town", "penalty_up", 1],
      ["node town", "upward_penalty", 2],
    ]);
    expect(model.node[0].penalty_up).toBe(1);
    expect(diagnostics).toMatchObject([{ code: "no-effect", place: { column: "upward_penalty" } }]);
  });

  it("leaves out what is unknown or without function, with a warning for each", async () => {
    const { model, diagnostics } = await readWith([
      ["unit gas", "eficiency", 0.5],
      ["unit gas", "name", "other"],
      ["unit gas", "__proto__", map({ a: 1 })],
      ["unit gas", "invest_forced", 5],
      ["unti coal", "existing", 5],
    ]);
    expect(model.unit).toEqual([{ name: "gas", existing: 150 }]);
    expect(diagnostics.map(({ code, hint }) => [code, hint])).toEqual([
      ["unknown-class", 'Did you mean "unit"?'],
      ["unknown-parameter", 'Did you mean "efficiency"?'],
      ["unknown-parameter", undefined],
      ["unknown-parameter", undefined],
      ["no-effect", undefined],
    ]);
  });
});
