import { describe, expect, it } from "vitest";
import { entries, errorsOf, readWith } from "./small-system";
import { array, map, Stored } from "./spine-file";

const inflow = (value) => readWith([["node town", "inflow", value]]);

describe("scalars", () => {
  it.each([
    ["typed", new Stored("float", "-7")],
    ["untyped", new Stored(null, "-7.0")],
    ["typed as text", "-7"],
  ])("reads a number that is %s", async (_, value) => {
    expect((await inflow(value)).model.node[0].inflow).toBe(-7);
  });

  it("reads values stored as TEXT", async () => {
    const { model } = await readWith([], { sql: "UPDATE parameter_value SET value = cast(value AS TEXT)" });
    expect(model.unit[0].existing).toBe(150);
  });

  it("follows a reference by the list value's id, and takes a string in its place as it is", async () => {
    const sql = `INSERT INTO list_value VALUES (7, 1, 0, 'str', '"linear"'), (8, 1, 7, 'str', '"binary"')`;
    const method = async (json) =>
      (await readWith([["unit gas", "startup_method", new Stored("list_value_ref", json)]], { sql })).model
        .unit[0].startup_method;
    expect(await method("7")).toBe("linear");
    expect(await method('"binary"')).toBe("binary");
    expect(await errorsOf(method("9"))).toMatchObject([{ code: "damaged-value" }]);
  });

  it.each([true, "Yes"])("takes %j as a flag, and warns that FlexTool would not", async (value) => {
    const { model, diagnostics } = await readWith([["node town", "has_balance", value]]);
    expect(model.node[0].has_balance).toBe(true);
    expect(diagnostics).toMatchObject([{ code: "loose-spelling" }]);
  });

  it.each(["NaN", "Infinity", "-Infinity"])("reports Python's %s, alone and in a map", async (word) => {
    expect((await errorsOf(inflow(new Stored("float", word))))[0].message).toBe(`${word} is not a number.`);
    const stored = new Stored("map", `{"data": [["t1", 1], ["t2", ${word}]]}`);
    expect((await errorsOf(inflow(stored)))[0].message).toBe(`At "t2": ${word} is not a number.`);
  });
});

describe("maps", () => {
  it("keeps the order of number-like keys in the object layout, and text that looks like NaN", async () => {
    const stored = new Stored(
      "map",
      '{"index_type": "str", "data": {"2040": "day", "NaN \\"1\\":": "day", "2030" : "day"}}',
    );
    const { model } = await readWith([["solve s", "period_timeset", stored]]);
    expect(model.solve[0].period_timeset.keys).toEqual(["2040", 'NaN "1":', "2030"]);
  });

  it("reads number keys", async () => {
    const delay = {
      type: "map",
      index_type: "float",
      data: [
        [1.0, 0.25],
        [2, 0.75],
      ],
    };
    expect(entries((await readWith([["unit gas", "delay", delay]])).model.unit[0].delay)).toEqual([
      ["1", 0.25],
      ["2", 0.75],
    ]);
  });

  it("reads nested maps", async () => {
    const { model } = await readWith([
      ["profile wind", "profile", map({ high: map({ t1: map({ t1: 0.9, t2: 1 }) }) })],
    ]);
    expect(entries(model.profile[0].profile)).toEqual([
      [
        "high",
        [
          [
            "t1",
            [
              ["t1", 0.9],
              ["t2", 1],
            ],
          ],
        ],
      ],
    ]);
  });

  it("takes a null entry as a gap", async () => {
    const { model, diagnostics } = await inflow(map({ t1: null, t2: -1 }));
    expect(entries(model.node[0].inflow)).toEqual([["t2", -1]]);
    expect(diagnostics).toMatchObject([{ code: "missing-steps" }]);
  });

  it("reports a repeated key", async () => {
    expect(
      await errorsOf(
        inflow(
          map([
            ["t1", 1],
            ["t1", 2],
          ]),
        ),
      ),
    ).toMatchObject([{ code: "duplicate-key" }]);
  });

  it("shares the keys of series over the same steps", async () => {
    const { model } = await readWith([]);
    expect(model.node[0].inflow.keys).toBe(model.timeline[0].timestep_duration.keys);
  });
});

describe("lists of periods", () => {
  const periods = ["solve s", "period_timeset", map({ p1: "day", 2030: "day" })];

  it.each([
    ["an array", array("p1"), ["p1"]],
    ["an array of numbers", { type: "array", data: [2030] }, ["2030"]],
    ["one name", "p1", ["p1"]],
    ["the values of a map", map({ first: "p1" }), ["p1"]],
    ["a map of two levels", map({ p1: map({ p1: "yes" }) }), [["p1", ["p1"]]]],
  ])("may be %s", async (_, value, expected) => {
    const { model } = await readWith([periods, ["solve s", "realized_periods", value]]);
    expect(entries(model.solve[0].realized_periods)).toEqual(expected);
  });
});

describe("types that FlexTool cannot use", () => {
  it.each([
    [
      { type: "time_series", data: { "2030-01-01T00:00": 1, "2030-01-01T01:00": 2 } },
      "a time series of 2 values",
    ],
    [{ type: "time_series", data: [["2030-01-01T00:00", 1]] }, "a time series of 1 value"],
    [{ type: "time_series", data: [1, 2, 3], index: { resolution: "1h" } }, "a time series of 3 values"],
    [{ type: "time_pattern", data: { "M1-4": 1, "M5-12": 2 } }, "a time pattern of 2 values"],
    [{ type: "date_time", data: "2030-01-01T00:00" }, 'the date "2030-01-01T00:00"'],
    [{ type: "duration", data: "3h" }, 'the duration "3h"'],
    [{ type: "array", data: [1, 2] }, "an array"],
    [map({ t1: { type: "duration", data: 60 } }), 'the duration "60"'],
  ])("are named: %j", async (value, words) => {
    const [error] = await errorsOf(inflow(value));
    expect(error).toMatchObject({ code: "invalid-shape", message: expect.stringContaining(`${words},`) });
  });
});
