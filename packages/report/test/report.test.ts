import { toRecords } from "@gridloom/tabular";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareRuns, renderRunReport, totalsOf } from "../src";
import { formatNumber, scaleFor } from "../src/page/numbers";
import { packNumbers, unpackNumbers } from "../src/page/packing";
import { infeasibleRun, MARKUP_NAME, smallRun, yearRun } from "./runs";

const named = (name, run) => ({ name, totals: totalsOf(run) });

test("totals count each step by its hours and weight", () => {
  expect(totalsOf(smallRun())).toMatchObject({
    // 6 and 4 MW × 48 steps × 2 h × 10
    generation: [{ entity: "gas", value: 5760 }, { entity: MARKUP_NAME, value: 3840 }, { entity: "=wind" }],
    // 6 MWh × 10
    unservedEnergy: [{ period: "2030", entity: "town", value: 60 }],
  });
});

test("a comparison holds only what differs", () => {
  const comparison = compareRuns([named("a", smallRun()), named("b", smallRun({ gas: 8 }))]);
  expect(toRecords(comparison.runs)[1]).toEqual({
    run: "b",
    status: "optimal",
    total_cost: 8500,
    cost_change: 2000,
    unserved_energy: 60,
    emissions: 800,
  });
  expect(toRecords(comparison.costs)).toEqual([
    { category: "fuel", entity: "gas", a: 6000, b: 8000, difference: 2000 },
  ]);
  expect(toRecords(comparison.capacity)).toEqual([
    { period: "2030", entity: "gas", unit: "MW", a: 6, b: 8, difference: 2 },
  ]);
  expect(toRecords(comparison.generation).map(({ difference }) => difference)).toEqual([1920, -1920]);
  expect(toRecords(comparison.emissions)).toMatchObject([{ entity: "gas", difference: 200 }]);
});

test("a solver's noise is no difference", () => {
  expect(
    toRecords(compareRuns([named("a", smallRun()), named("b", smallRun({ gas: 6 + 1e-9 }))]).generation),
  ).toEqual([]);
});

test("a run with no whole solution is listed, and never counted as zero", () => {
  const stopped = { ...smallRun({ gas: 3 }), status: "infeasible" };
  const runs = [
    { name: "x", totals: null },
    named("x", stopped),
    named("entity", smallRun()),
    named("b", smallRun({ gas: 8 })),
  ];
  const comparison = compareRuns(runs);
  expect(toRecords(comparison.runs).map(({ status, cost_change }) => [status, cost_change])).toEqual([
    ["failed", null],
    ["infeasible", null],
    ["optimal", 0],
    ["optimal", 2000],
  ]);
  expect(toRecords(comparison.emissions)).toEqual([
    { period: "2030", entity: "gas", x: null, "x (2)": null, "entity (2)": 600, b: 800 },
  ]);
});

test("an infeasible run's page needs no script", () => {
  expect(renderRunReport(infeasibleRun())).not.toContain("<script");
});

test("a year of 100 assets stays under 15 MB", () => {
  expect(Buffer.byteLength(renderRunReport(yearRun()))).toBeLessThan(15e6);
});

test("packed numbers come back in single precision", () => {
  const runs = fc.array(fc.tuple(fc.double(), fc.integer({ min: 1, max: 4 })));
  const property = fc.property(runs, (pairs) => {
    const values = pairs.flatMap(([value, count]) => Array(count).fill(value));
    expect([...unpackNumbers(packNumbers(values), values.length)]).toEqual(values.map(Math.fround));
  });
  fc.assert(property, { seed: 1 });
  expect(packNumbers(new Float64Array(8760)).length).toBeLessThan(16);
});

test("numbers and units read as a planner writes them", () => {
  expect([1234567.8, 999.6, -0.012345, 0].map((value) => formatNumber(value))).toEqual([
    "1,234,568",
    "1,000",
    "−0.0123",
    "0",
  ]);
  expect(scaleFor(25_000, "MWh a year")).toEqual({ divisor: 1000, unit: "GWh a year" });
  expect(scaleFor(3e7, "")).toEqual({ divisor: 1e6, unit: "million" });
  expect(scaleFor(3e7, "m3/s")).toEqual({ divisor: 1, unit: "m3/s" });
});
