import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import {
  addDuration,
  dateTime,
  dateTimeParts,
  formatDateTime,
  parseDateTime,
  regularGrid,
  toInstant,
} from "../src";

afterEach(() => vi.unstubAllEnvs());

describe("dates", () => {
  it.for([
    ["2024", "2024-01-01T00:00:00"],
    ["2024-03", "2024-03-01T00:00:00"],
    ["2024-02-29", "2024-02-29T00:00:00"],
    ["2024-03-01 06:30:15", "2024-03-01T06:30:15"],
    ["2024-03-01T06", "2024-03-01T06:00:00"],
    ["2024-03-01T06Z", "2024-03-01T06:00:00"],
    ["2024-03-01T06:30Z", "2024-03-01T06:30:00"],
    ["2024-03-01T06:30:15.25", "2024-03-01T06:30:15.250"],
    ["2024-03-01 06:30:15.007000", "2024-03-01T06:30:15.007"],
    ["2024-03-01T06:30:15.000Z", "2024-03-01T06:30:15"],
    ["0001-01-01", "0001-01-01T00:00:00"],
  ])("reads %s as %s", ([text, stored]) => {
    expect(formatDateTime(text)).toBe(stored);
  });

  it.for([
    "",
    "2023-02-29",
    "1900-02-29",
    "2024-13-01",
    "2024-03-01T24:00",
    "01/03/2024",
    "2024-3-1",
    "2024-03-01T06:00:00+02:00",
    "2024-03-01T06:00:00.0001",
  ])("refuses %j", (text) => {
    expect(parseDateTime(text)).toBeNull();
    expect(() => toInstant(text)).toThrow("is not a date");
  });

  it("refuses instants that no text could stand for", () => {
    for (const date of [Number.NaN, 0.5, 1e16, new Date(Number.NaN)])
      expect(() => toInstant(date)).toThrow("not a date");
    expect(() => dateTime(2023, 2, 29)).toThrow("There is no date");
  });

  it("writes every instant as its UTC fields, and reads it back", () => {
    const instants = fc.integer({ min: dateTime(0), max: dateTime(9999, 12, 31, 23, 59, 59, 999) });
    const holds = fc.property(instants, (instant) => {
      const text = formatDateTime(instant);
      expect(text).toBe(new Date(instant).toISOString().replace(/(\.000)?Z/, ""));
      expect(parseDateTime(text)).toBe(instant);
    });
    fc.assert(holds, { seed: 1, numRuns: 2000 });
  });

  it.for(["UTC", "America/Sao_Paulo", "Pacific/Kiritimati"])("gives the same in %s", (zone) => {
    vi.stubEnv("TZ", zone);
    // Clocks in São Paulo skipped this hour.
    expect(toInstant("2018-11-04 00:30:00")).toBe(1541291400000);
    expect(dateTimeParts(1541291400000)).toMatchObject({
      year: 2018,
      month: 11,
      day: 4,
      hour: 0,
      minute: 30,
    });
    expect(regularGrid({ start: "2018-11-04", end: "2018-11-05", step: { hours: 1 } })).toHaveLength(24);
  });
});

describe("grids", () => {
  it("keeps the day of the month where the month has it", () => {
    const grid = regularGrid({ start: "2024-01-31", end: "2024-04-30", step: { months: 1 } });
    expect(Array.from(grid, (time) => formatDateTime(time).slice(0, 10))).toEqual([
      "2024-01-31",
      "2024-02-29",
      "2024-03-31",
    ]);
    expect(addDuration("2024-02-29", { years: -1, hours: 2 })).toBe(dateTime(2023, 2, 28, 2));
  });

  it.for([
    [{ step: {} }, "longer than zero"],
    [{ step: { hours: 0.5 } }, "whole numbers"],
    [{ step: { hour: 1 } }, "not a length of time"],
    [{ end: "2029" }, "ends before"],
    [{ end: "9000", step: { seconds: 1 } }, "the limit is"],
  ])("refuses %j", ([change, message]) => {
    expect(() => regularGrid({ start: "2030", end: "2031", step: { days: 1 }, ...change })).toThrow(message);
  });
});
