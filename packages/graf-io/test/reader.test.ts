import { describe, expect, it } from "vitest";
import {
  compareGraf,
  GrafMapper,
  openGraf,
  readGraf,
  stageAt,
  stageDate,
  stageHours,
  writeGraf,
} from "../src";
import { refusal, scratch, writeXyz, xyz } from "./support";

describe.each(["hdr", "dat", "csv"])("a reader of .%s", (form) => {
  const sample = (layout = {}) => writeXyz(scratch()(`a.${form}`), layout);

  it("selects and orders agents", () => {
    const path = sample();
    expect([...readGraf(path, { agents: [" Y "] }).values.subarray(0, 3)]).toEqual([1, 2, 1]);
    expect([...readGraf(path, { agents: ["Z", "Y", "X"] }).values.subarray(0, 3)]).toEqual([11, 1, 11001]);
    expect(refusal(() => openGraf(path, { agents: ["x", "W"] })).diagnostics).toMatchObject([
      { code: "unknown-agent", hint: 'Did you mean "X"?' },
      { code: "unknown-agent" },
    ]);
  });

  it("refuses a record that is not there", () => {
    using reader = openGraf(sample({ firstStage: -2, blocks: [1, 3, 2] }));
    expect([...reader.read(-2)]).toEqual(xyz(-2, 1, 1));
    expect(refusal(() => reader.read(-3)).message).toContain("no stage -3; the file has -2 to 0");
    for (const [t, s, b] of [
      [1, 1, 1],
      [0, 0, 1],
      [0, 3, 1],
      [0, 1, 0],
      [0, 1, 3],
      [-0.5, 1, 1],
      [0, 1.5, 1],
      [0, 1, Number.NaN],
    ]) {
      expect(refusal(() => reader.read(t, s, b)).code).toBe("no-such-record");
    }
  });

  it("moves a cursor in body order, and wraps at the end", () => {
    using reader = openGraf(sample({ firstStage: 0, stages: 2, blocks: [2, 1] }));
    const cursor = reader.cursor();
    const { values } = cursor;
    const seen = Array.from({ length: 7 }, () => [values[0], cursor.next()][0]);
    expect(seen).toEqual([1001, 1002, 2001, 2002, 11001, 12001, 1001]);
    expect([...reader.records()].map((record) => record.values[0])).toEqual(seen.slice(0, 6));
    cursor.goTo(0, 5, 2);
    expect([cursor.scenario, values[0]]).toEqual([1, 1002]);
    expect(refusal(() => cursor.goTo(1, 1, 2)).code).toBe("no-such-record");
    expect(refusal(() => cursor.goTo(1, 0)).code).toBe("no-such-record");
  });

  it("lets a cursor ignore what the file does not vary by", () => {
    using reader = openGraf(sample({ scenarios: 1, blocks: 1, variesByScenario: 0, variesByBlock: 0 }));
    const cursor = reader.cursor();
    cursor.goTo(2, 7, 5);
    expect([...cursor.values]).toEqual(xyz(2, 1, 1));
  });

  it("reads all blocks of a scenario, and pads short stages on request", () => {
    const path = sample({ stages: 2, blocks: [1, 2] });
    using reader = openGraf(path, { agents: ["X"] });
    expect([...reader.readBlocks(2, 2)]).toEqual([22001, 22002]);
    const { header, values } = reader.readAll({ padded: true });
    expect([...values]).toEqual([11001, 0, 12001, 0, 21001, 21002, 22001, 22002]);
    const copy = scratch()(`b.${form}`);
    writeGraf(copy, values, header);
    expect([...readGraf(copy).values]).toEqual([11001, 12001, 21001, 21002, 22001, 22002]);
  });

  it("starts at a date", () => {
    const path = sample({ initialStage: 12, blocks: [1, 3, 2] });
    using reader = openGraf(path, { start: "2031-01-01" });
    expect(reader.header).toMatchObject({ stages: 2, blocks: [3, 2], initialStage: 1, initialYear: 2031 });
    expect([...reader.read(1, 2, 3)]).toEqual(xyz(2, 2, 3));
    expect(refusal(() => openGraf(path, { start: "2030-11-01" })).code).toBe("date-outside-file");
  });

  it("dates each record, with no leap day", () => {
    using reader = openGraf(
      sample({ hourly: true, stepsPerHour: 4, stageType: "week", initialStage: 9, initialYear: 2040 }),
    );
    // Week 9 starts on day 57; 3 days of 96 steps later it is 1 March.
    expect([reader.dateOf(1), reader.dateOf(1, 288), reader.dateOf(1, 289)]).toEqual([
      "2040-02-26T00:00:00",
      "2040-02-28T23:45:00",
      "2040-03-01T00:00:00",
    ]);
  });
});

describe("the calendar", () => {
  it.each([
    ["week", 52, "2040-12-24", 168],
    ["week", 53, "2041-01-01", 168],
    ["week", 0, "2039-12-24", 168],
    ["day", 60, "2040-03-01", 24],
    ["day", 365, "2040-12-31", 24],
    ["hour", 25, "2040-01-02", 1],
    ["month", 2, "2040-02-01", 672],
    ["month", -12, "2038-12-01", 744],
    ["four-weeks", 13, "2040-12-03", 672],
    ["two-months", 2, "2040-03-01", 1464],
    ["quarter", 5, "2041-01-01", 2160],
    ["four-months", 3, "2040-09-01", 2928],
    ["half-year", 2, "2040-07-01", 4416],
    ["year", 3, "2042-01-01", 8760],
    ["decade", 2, "2050-01-01", 87600],
  ] as const)("puts %s %i on %s", (stageType, stage, date, hours) => {
    const calendar = { stageType, initialStage: 1, initialYear: 2040 };
    expect([stageDate(calendar, stage), stageAt(calendar, date), stageHours(calendar, stage)]).toEqual([
      `${date}T00:00:00`,
      stage,
      hours,
    ]);
  });

  it("refuses dates that are in no stage", () => {
    const calendar = { stageType: "week", initialStage: 1, initialYear: 2040 } as const;
    const codes = ["2040-02-29", "2040-12-31", "2041-02-29", "2040-13-01", "1/2/2040"].map(
      (date) => refusal(() => stageAt(calendar, date)).code,
    );
    expect(codes).toEqual(["date-in-no-stage", "date-in-no-stage", "bad-date", "bad-date", "bad-date"]);
    expect(stageAt({ ...calendar, stageType: "month" }, "2040-02-29")).toBe(2);
    expect(refusal(() => stageDate({ ...calendar, stageType: "unknown" }, 1)).code).toBe("no-calendar");
  });
});

describe("comparing", () => {
  const layout = { agents: ["A", "B"], unit: "MW", stages: 2 };
  function compare(change: object, values = [0.1, 2, 3, 4], tolerance = {}) {
    const at = scratch();
    writeGraf(at("a.hdr"), [0.1, 2, 3, 4], layout);
    writeGraf(at("b.csv"), values, { ...layout, ...change });
    using a = openGraf(at("a"));
    using b = openGraf(at("b"));
    return compareGraf(a, b, tolerance).join(" ");
  }

  it("finds nothing between two forms of the same data", () => expect(compare({})).toBe(""));

  it.each([
    [{ unit: "GWh" }, 'unit is "MW" against "GWh"'],
    [{ agents: ["A", "C"] }, 'name of agent 2 is "B" against "C"'],
    [{ initialStage: 2 }, "initial stage is 1 against 2"],
    [{ stages: 1, scenarios: 2 }, "number of scenarios is 1 against 2"],
    [{ stages: 1, blocks: 2 }, "number of blocks in stage 1 is 1 against 2"],
    [{ stages: 4, agents: ["A"] }, "number of agents is 2 against 1"],
  ])("names a difference in %j", (change, message) => expect(compare(change)).toContain(message));

  it("names the first value beyond the tolerance", () => {
    expect(compare({}, [0.1, 2, 3, 4.5])).toBe('At stage 2, scenario 1, block 1, "B" is 4 against 4.5.');
    expect(compare({}, [0.1, 2, 3, 4.5], { absolute: 0.5 })).toBe("");
    expect(compare({}, [0.1, 2, 3, 4.5], { relative: 0.12 })).toBe("");
    expect(compare({}, [0.1, 2, 3, Number.POSITIVE_INFINITY], { relative: 0.12 })).toContain("Infinity");
  });
});

describe("the mapper", () => {
  it("moves default files together, and a filter or a name only its own", () => {
    const at = scratch();
    using mapper = new GrafMapper({ start: "2030-02-01" });
    const a = mapper.add(writeXyz(at("a")), { agents: ["X"], name: "a" });
    const b = mapper.add(writeXyz(at("b"), { initialStage: 2, scenarios: 3 }), {
      agents: ["X"],
      filters: ["f"],
    });
    const hourly = mapper.add(writeXyz(at("c"), { hourly: true }), {
      agents: ["X"],
      filters: ["f", "hours"],
    });
    const all = () => [a[0], b[0], hourly[0]];
    expect(all()).toEqual([21001, 11001, 21001]);
    mapper.goTo(2, 3, 2);
    expect(all()).toEqual([31002, 23002, 21001]);
    mapper.goToOnly("f", 1, 2, 2);
    expect(all()).toEqual([31002, 12002, 22002]);
    mapper.goToOnly("a", 1);
    mapper.goToOnly("nothing", 2);
    expect(all()).toEqual([21001, 12002, 22002]);
    expect(mapper.values("a")).toBe(a);
  });

  it("refuses a repeated name, an hourly file that nothing would move, and another stage type", () => {
    const at = scratch();
    using mapper = new GrafMapper();
    mapper.add(writeXyz(at("a")), { name: "a" });
    expect(refusal(() => mapper.add(at("a"), { name: "a" })).code).toBe("repeated-name");
    expect(refusal(() => mapper.add(writeXyz(at("b"), { hourly: true }))).code).toBe("hourly-needs-filter");
    expect(refusal(() => mapper.add(writeXyz(at("c"), { stageType: "week" }))).code).toBe(
      "stage-type-mismatch",
    );
  });
});
