import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dateTime, resample, SeriesPanel, sparseSeries, valueAt } from "../src";

describe("a sparse series", () => {
  it("holds each value until the next, whatever the order given", () => {
    const series = sparseSeries(["2022", "2020", "2021"], [3, 1, null]);
    expect(["2019", "2020", "2021", "2022", "2999"].map((date) => valueAt(series, date))).toEqual([
      null,
      1,
      1,
      3,
      3,
    ]);
  });

  it("refuses a date in two spellings, and lists of two lengths", () => {
    expect(() => sparseSeries(["2020", "2020-01-01 00:00"], [1, 2])).toThrow("occurs twice");
    expect(() => sparseSeries(["2020"], [1, 2])).toThrow("1 dates but 2 values");
  });

  it("is read by a panel as by a plain scan, in any order of dates", () => {
    const time = fc.integer({ min: -10, max: 10 });
    const holds = fc.property(
      fc.array(fc.uniqueArray(time), { maxLength: 50, size: "max" }),
      fc.array(time),
      (members, queries) => {
        const panel = new SeriesPanel(members.map((times) => sparseSeries(times, times)));
        for (const query of queries) {
          const expected = members.map(
            (times) => times.filter((one) => one <= query).sort((a, b) => b - a)[0] ?? null,
          );
          expect(panel.at(query)).toEqual(expected);
          expect([...panel.numbersAt(query)]).toEqual(expected.map((value) => value ?? Number.NaN));
        }
      },
    );
    fc.assert(holds, { seed: 2, numRuns: 300 });
  });
});

describe("resample", () => {
  // 10 from 06:00 and 40 from 18:00 on the 2nd, then 20 from the start of the 4th.
  const series = sparseSeries(["2030-01-02T06", "2030-01-02T18", "2030-01-04"], [10, 40, 20]);
  const days = { start: "2030-01-01", end: "2030-01-05", step: { days: 1 } };

  it("holds", () => {
    const { times, values } = resample(series, days);
    expect([...times]).toEqual([1, 2, 3, 4].map((day) => dateTime(2030, 1, day)));
    expect([...values]).toEqual([Number.NaN, Number.NaN, 40, 20]);
  });

  it("weights a mean by time, over the part that has a value", () => {
    // (10 × 12 h + 40 × 6 h) / 18 h = 20
    expect([...resample(series, { ...days, method: "mean" }).values]).toEqual([
      Number.NaN,
      expect.closeTo(20, 12),
      40,
      20,
    ]);
  });

  it("sums the values dated within each step", () => {
    expect([...resample(series, { ...days, method: "sum" }).values]).toEqual([Number.NaN, 50, 0, 20]);
  });

  it("stops the last step at the end", () => {
    expect(resample(series, { ...days, end: "2030-01-02T12", method: "sum" }).values[1]).toBe(10);
  });

  it("gives no values for an empty series, and refuses an unknown method", () => {
    for (const method of ["hold", "mean", "sum"]) {
      expect([...resample(sparseSeries([], []), { ...days, method }).values]).toEqual(
        Array(4).fill(Number.NaN),
      );
    }
    expect(() => resample(series, { ...days, method: "maen" })).toThrow('Did you mean "mean"?');
  });
});
