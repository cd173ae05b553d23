import { readFileSync } from "node:fs";
import { resolveScenario } from "@gridloom/model-core/network";
import { describe, expect, it } from "vitest";
import { openFlexTool, readFlexTool } from "../src";
import { entries, errorsOf, readWith, smallDatabase } from "./small-system";
import { map, Stored } from "./spine-file";

const names = (entities = []) => entities.map(({ name }) => name);

describe.each(["entity", "object"])("the %s schema", (schema) => {
  it("gives a model, with links named by their elements", async () => {
    const { model, scenario, diagnostics } = await readFlexTool(smallDatabase({ schema }));
    expect(scenario).toBe("only");
    expect(diagnostics).toEqual([]);
    expect(model).toMatchObject({
      behaviour: "flextool",
      dataVersion: 25,
      node: [{ name: "town", has_balance: true }],
      unit: [{ name: "gas", existing: 150 }],
      unit__outputNode: [{ unit: "gas", node: "town", other_operational_cost: 50 }],
    });
    expect(entries(model.node[0].inflow)).toEqual([
      ["t1", -80],
      ["t2", -120],
    ]);
  });

  it("lets the highest rank win, whatever the order of the rows", async () => {
    const path = smallDatabase({
      schema,
      scenarios: { up: ["base", "small", "large"], down: ["base", "large", "small"] },
      values: [
        ["unit gas", "existing", 300, "large"],
        ["unit gas", "existing", 100, "small"],
      ],
    });
    expect((await readFlexTool(path, { scenario: "up" })).model.unit[0].existing).toBe(300);
    expect((await readFlexTool(path, { scenario: "down" })).model.unit[0].existing).toBe(100);
  });

  it("switches an entity off by is_active, and its links with it", async () => {
    const { model } = await readWith([["unit gas", "is_active", "no"]], { schema });
    expect(model.unit).toBeUndefined();
    expect(model.unit__outputNode).toBeUndefined();
  });

  it("skips rows that point to deleted things", async () => {
    const sql = `INSERT INTO parameter_value VALUES (NULL, 99, 1, 1, 'float', '1'), (NULL, 2, 99, 1, 'float', '1'), (NULL, 2, 1, 99, 'float', '1');
      INSERT INTO scenario_alternative VALUES (1, 99, 5); INSERT INTO entity VALUES (NULL, 'lost', 99)`;
    expect((await readFlexTool(smallDatabase({ schema, sql }))).model).toEqual(
      (await readFlexTool(smallDatabase({ schema }))).model,
    );
  });
});

describe("activity", () => {
  it("is that of the highest-ranked row", async () => {
    const path = smallDatabase({
      scenarios: { off: ["base", "close"], on: ["base", "close", "reopen"] },
      activity: [
        ["unit gas", true, "reopen"],
        ["unit gas", false, "close"],
      ],
    });
    expect(names((await readFlexTool(path, { scenario: "off" })).model.unit)).toEqual([]);
    expect(names((await readFlexTool(path, { scenario: "on" })).model.unit)).toEqual(["gas"]);
  });

  it("does not follow from having values, which gets a warning", async () => {
    const { model, diagnostics } = await readWith([["unit wind", "existing", 10]]);
    expect(names(model.unit)).toEqual(["gas"]);
    expect(diagnostics).toMatchObject([{ code: "never-active", place: { entity: 'unit "wind"' } }]);
  });

  it("takes is_active over a stored row of the same alternative", async () => {
    const { model } = await readFlexTool(smallDatabase({ values: [["unit gas", "is_active", "no"]] }));
    expect(model.unit).toBeUndefined();
  });

  it("leaves constraints off by default where an old file defines is_active for them", async () => {
    const more = {
      schema: "object",
      defaults: [["constraint", "is_active", null]],
      entities: ["constraint c", "group g"],
    };
    const { model } = await readFlexTool(smallDatabase(more));
    expect([names(model.constraint), names(model.group)]).toEqual([[], ["g"]]);
  });

  it("knows FlexTool's defaults in a file from before active_by_default", async () => {
    const sql = "ALTER TABLE entity_class DROP COLUMN active_by_default";
    const { model } = await readFlexTool(smallDatabase({ sql, entities: ["unit idle", "group g"] }));
    expect([names(model.unit), names(model.group)]).toEqual([["gas"], ["g"]]);
  });
});

describe("a scenario", () => {
  it("replaces a map as a whole", async () => {
    const { model } = await readWith([["node town", "inflow", map({ t2: -5 })]]);
    expect(entries(model.node[0].inflow)).toEqual([["t2", -5]]);
  });

  it.each([new Stored(null, null), null, ""])("hides lower values with %j", async (nothing) => {
    const { model } = await readWith([["node town", "inflow", nothing]]);
    expect(model.node[0]).toEqual({ name: "town", has_balance: true });
  });

  it("decodes neither overridden values nor those of other alternatives and inactive entities", async () => {
    const broken = new Stored("map", "{broken");
    const path = smallDatabase({
      scenarios: { only: ["low", "base"] },
      values: [
        ["unit gas", "existing", broken, "low"],
        ["unit gas", "efficiency", broken, "other"],
        ["unit off", "existing", broken],
      ],
    });
    expect((await readFlexTool(path)).model.unit).toEqual([{ name: "gas", existing: 150 }]);
  });

  it("applies the stored defaults of the two penalties, and no others", async () => {
    const defaults = [
      ["node", "penalty_up", 900],
      ["node", "penalty_down", 10000],
      ["node", "storage_start_end_method", "fix_start"],
    ];
    const { model } = await readFlexTool(smallDatabase({ defaults }));
    expect(Object.keys(model.node[0]).sort()).toEqual(["has_balance", "inflow", "name", "penalty_up"]);
    expect(model.node[0].penalty_up).toBe(900);
    const cleared = await readWith([["node town", "penalty_up", null]], { defaults });
    expect(cleared.model.node[0].penalty_up).toBe(900);
  });

  it.each([
    [{ a: ["base"], b: ["base"] }, undefined, "scenario-required"],
    [{ a: ["base"] }, "b", "unknown-scenario"],
    [{ a: [] }, "a", "empty-scenario"],
    [{}, undefined, "no-scenario"],
  ])("cannot be chosen from %j by %s", async (scenarios, scenario, code) => {
    expect(await errorsOf(readFlexTool(smallDatabase({ scenarios }), { scenario }))).toMatchObject([
      { code },
    ]);
  });

  it("has all its faults reported together, each with its alternative", async () => {
    const errors = await errorsOf(
      readWith([
        ["unit gas", "existing", -1],
        ["unit gas", "startup_method", "linaer"],
        ["node town", "has_balance", "maybe"],
        ["node town", "has_storage", "yes"],
      ]),
    );
    expect(errors.map(({ code, place }) => [code, place.entity, place.column])).toEqual([
      ["invalid-choice", 'node "town" in "change"', "has_balance"],
      ["out-of-range", 'unit "gas" in "change"', "existing"],
      ["invalid-choice", 'unit "gas" in "change"', "startup_method"],
    ]);
  });
});

describe("the whole study", () => {
  it("resolves to the same models, survives cloning and leaves the file as it was", async () => {
    const path = smallDatabase({
      scenarios: { today: ["base"], plan: ["base", "wind"] },
      values: [
        ["unit wind", "existing", 40, "wind"],
        ["node town", "inflow", null, "wind"],
        ["unit gas", "existing", 1, "unused"],
      ],
      activity: [["unit wind", true, "wind"]],
      sql: "UPDATE alternative SET description = 'Adds a wind farm' WHERE name = 'wind'",
    });
    const before = readFileSync(path);
    using file = await openFlexTool(path);
    const study = structuredClone(file.readStudy().study);
    expect(study.alternatives.map(({ name, description }) => [name, description])).toEqual([
      ["base", undefined],
      ["wind", "Adds a wind farm"],
      ["unused", undefined],
    ]);
    for (const name of ["today", "plan"])
      expect(resolveScenario(study, name)).toEqual(file.readScenario(name).model);
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});
