import { describe, expect, it, vi } from "vitest";
import {
  DiagnosticList,
  didYouMean,
  formatDiagnostic,
  GridloomError,
  InputError,
  nearestName,
  quote,
} from "../src";

describe("formatDiagnostic", () => {
  it.each([
    [{ file: "flows.csv", line: 7, column: "to_asset" }, "flows.csv:7  to_asset  Wrong. Fix it."],
    [{ file: "model.yaml", line: 3, character: 9 }, "model.yaml:3:9  Wrong. Fix it."],
    [
      { file: "in.xlsx", table: "node_c", line: 4, entity: 'node "a"' },
      'in.xlsx[node_c]:4  node "a"  Wrong. Fix it.',
    ],
    [undefined, "Wrong. Fix it."],
  ])("shows the place %j", (place, text) => {
    expect(
      formatDiagnostic({ severity: "error", code: "x", message: "Wrong.", hint: "Fix it.", place }),
    ).toBe(text);
  });

  it("quotes text on one short line", () => {
    expect(quote('a"\n')).toBe('"a\\"\\n"');
    expect(quote("x".repeat(500))).toHaveLength(83);
  });
});

describe("names", () => {
  it("finds swaps, slips and other case, and nothing far off", () => {
    const assets = ["demand", "wind", "solar"];
    expect(["demnad", "WIND", "sola", "coal"].map((name) => nearestName(name, assets))).toEqual([
      "demand",
      "wind",
      "solar",
      null,
    ]);
    expect(didYouMean("coal", assets)).toBe('Expected one of "demand", "wind", "solar".');
  });
});

describe("DiagnosticList", () => {
  it("throws everything at once, and only for errors", () => {
    const faults = new DiagnosticList();
    faults.warning("unused", "Unused.");
    faults.throwIfErrors();
    faults.error("first", "One.");
    faults.error("second", "Two.");
    expect(() => faults.throwIfErrors()).toThrow(
      expect.objectContaining({ code: "first", message: "One.\nTwo.", diagnostics: faults.toArray() }),
    );
  });

  it("counts a flood of one kind without hiding the others", () => {
    const faults = new DiagnosticList();
    for (let i = 0; i < 1000; i++) faults.error("bad-cell", "Bad.");
    faults.error("other", "Other.");
    expect(
      faults
        .toArray()
        .slice(200)
        .map(({ message }) => message),
    ).toEqual(["Other.", 'There are 800 more of the kind "bad-cell".']);
  });
});

it("recognises errors from another copy of the package", async () => {
  vi.resetModules();
  const copy = await import("../src");
  class Special extends InputError {}
  expect(copy.InputError).not.toBe(InputError);
  const error = new copy.InputError("x", "X.");
  expect([InputError, GridloomError, Special].map((kind) => error instanceof kind)).toEqual([
    true,
    true,
    false,
  ]);
  expect(new copy.GridloomError("x", "X.")).not.toBeInstanceOf(InputError);
});
