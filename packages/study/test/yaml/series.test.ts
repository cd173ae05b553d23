import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { writeGraf } from "@gridloom/graf-io";
import { runNetwork } from "@gridloom/model-core/network";
import { createDatabase } from "@gridloom/sqlite-db";
import { tableFromRows } from "@gridloom/tabular";
import { formatWorkbook } from "@gridloom/tabular/xlsx";
import { describe, expect, it } from "vitest";
import { readYamlStudy } from "../../src/yaml";
import { errorsOf, folderWith, plain, read } from "./files";

const DATED = "{start: 2030-01-01, steps: 3}";
const TWO_HOURLY = "{start: 2030-01-01, steps: 2, timestep_duration: 2}";

const modelText = (time, source, parameter = "inflow") =>
  `time: ${time}\nnodes:\n  a:\n    has_balance: true\n    ${parameter}: ${source}`;

function valuesOf({ study }, parameter = "inflow") {
  const value = plain(study.common.node[0][parameter]);
  return Array.isArray(value) ? value : value.values;
}

const hourly = (...values) =>
  `date,x\n${values.map((value, hour) => `2030-01-01 0${hour}:00,${value}\n`).join("")}`;
const fromCsv = (time, csv, more = "", parameter = "inflow") =>
  read(modelText(time, `{file: s.csv, column: x${more}}`, parameter), { "s.csv": csv });

describe("a series in a table", () => {
  it.each([
    ["rows in order", "{steps: 3}", "x\n1\n2.5\n3\n"],
    ["numbered rows", "{steps: 3}", "hour,x\n3,3\n1,1\n2,2.5\n"],
    ["labels that name no step", "{steps: 3}", "time,x\n00:00,1\n01:00,2.5\n02:00,3\n"],
    ["named steps", "{steps: 3}", "when,x\nt0001,1\nt0002,2.5\nt0003,3\n"],
    ["a title, units and decimal commas", "{steps: 3}", "Load\n\nHour;X\nh;MW\n1;1\n2;2,5\n3;3\n"],
    [
      "dates out of order",
      DATED,
      "x,at\n3,2030-01-01 02:00\n1,2030-01-01\n2.5,2030-01-01T01:00\n9,2029-12-31 23:00\n",
    ],
    ["dates, for steps that have none", "{steps: 3}", hourly(1, 2.5, 3)],
  ])("is read with %s", async (_, time, csv) => {
    const found = await fromCsv(time, csv, ", scale: -2");
    expect(valuesOf(found)).toEqual([-2, -5, -6]);
    expect(found.diagnostics).toEqual([]);
  });

  it("can give the timeline its steps", async () => {
    const time = "{timestep_duration: {file: s.csv, column: hours}}";
    const { study } = await fromCsv(time, "step,hours,x\nnight,8,1\nday,16,2\n");
    const keys = ["night", "day"];
    expect(plain(study.common.timeline[0].timestep_duration)).toEqual({ keys, values: [8, 16] });
    expect(plain(study.common.node[0].inflow)).toEqual({ keys, values: [1, 2] });
  });

  it("is read by period", async () => {
    const { study } = await fromCsv("{steps: 1}", "period,x\n2040,1\n2030,2\n2050,\n", "", "annual_flow");
    expect(plain(study.common.node[0].annual_flow)).toEqual({ keys: ["2040", "2030"], values: [1, 2] });
  });

  it("is read from a sheet of a workbook", async () => {
    const sheets = ["one", "two"].map((name, i) => tableFromRows(name, ["x"], [[i], [i + 1]]));
    const files = { "s.xlsx": formatWorkbook(sheets) };
    const source = (more) => modelText("{steps: 2}", `{file: s.xlsx, column: x${more}}`);
    expect(valuesOf(await read(source(", sheet: two"), files))).toEqual([1, 2]);
    expect((await errorsOf(read(source(""), files)))[0].hint).toBe('Add sheet, one of "one", "two".');
  });

  it("is found on the only sheet that has its column", async () => {
    const sheets = [
      tableFromRows("Read me", ["About"], [["Loads"]]),
      tableFromRows("data", ["x"], [[3], [4]]),
    ];
    const text = modelText("{steps: 2}", "{file: s.xlsx, column: x}");
    expect(valuesOf(await read(text, { "s.xlsx": formatWorkbook(sheets) }))).toEqual([3, 4]);
  });

  it("is averaged over longer steps, and as energy summed", async () => {
    const csv = hourly(1, 3, 5, 9);
    expect(valuesOf(await fromCsv(TWO_HOURLY, csv, "", "penalty_up"), "penalty_up")).toEqual([2, 7]);
    expect(valuesOf(await fromCsv(TWO_HOURLY, csv, ", quantity: energy"))).toEqual([4, 14]);
    expect(valuesOf(await fromCsv(TWO_HOURLY, csv, ", quantity: power"))).toEqual([4, 14]);
  });

  it("holds through shorter steps, and as energy is shared out, to the end of the last month", async () => {
    const [time, csv] = [
      "{start: 2030-12-31, steps: 2, timestep_duration: 12}",
      "date,x\n2030-11-01,1\n2030-12-01,62\n",
    ];
    expect(valuesOf(await fromCsv(time, csv, ", quantity: energy"))).toEqual([1, 1]); // 62 MWh in 62 half days
    expect(valuesOf(await fromCsv(time, csv, ", quantity: power"))).toEqual([744, 744]); // 62 MW × 12 h
  });

  it("warns of a gap", async () => {
    const found = await fromCsv(DATED, hourly(1, "", 3, 4), "", "penalty_up");
    expect(valuesOf(found, "penalty_up")).toEqual([1, 1, 3]);
    expect(found.diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining("2030-01-01T01:00:00"),
    ]);
  });

  it.each([
    ["ambiguous-quantity", "model.yaml:5", TWO_HOURLY, hourly(1, 2, 3, 4)],
    ["missing-steps", "model.yaml:5", DATED, hourly(1, 2)],
    ["no-dates", "model.yaml:5", "{steps: 3}", hourly(1, 2)],
    ["duplicate-date", "model.yaml:5", DATED, `${hourly(1, 2, 3)}2030-01-01 02:00,4\n`],
    ["wrong-length", "model.yaml:5", "{steps: 3}", "x\n1\n2\n"],
    ["unknown-column", "model.yaml:5", "{steps: 1}", "y\n1\n"],
    ["duplicate-column", "model.yaml:5", "{steps: 1}", "x,x\n1,2\n"],
    ["not-a-number", "s.csv:3", "{steps: 2}", "x\n1\nten\n"],
    ["missing-value", "s.csv:2", "{steps: 2}", "x,y\n,1\n2,2\n"],
    ["not-a-date", "s.csv:2", DATED, "date,x\n47484.5,1\n"],
    ["ambiguous-date", "s.csv:2", "{start: 2030-04-03, steps: 1}", "date,x\n03/04/2030,1\n"],
  ])("gives %s at %s", async (code, where, time, csv) => {
    const errors = await errorsOf(fromCsv(time, csv));
    expect(errors.map(({ code, place }) => [code, `${basename(place.file)}:${place.line}`])).toEqual([
      [code, where],
    ]);
  });

  it("must exist, and be a file", async () => {
    for (const file of ["none.csv", ".", "model.yaml/x"]) {
      const errors = await errorsOf(read(modelText(DATED, `{file: ${file}, column: x}`)));
      expect(errors.map(({ place }) => place.line)).toEqual([5]);
    }
  });
});

/** Two days of hourly wind for two agents in two scenarios, and a demand that changes twice, in two blocks. */
function psrFolder() {
  const folder = folderWith();
  const wind = [1, 2].flatMap((day) =>
    [1, 2].flatMap((scenario) =>
      Array.from({ length: 24 }, (_, hour) => [0, (day * scenario * hour) / 16]).flat(),
    ),
  );
  const layout = { agents: ["South", "North"], unit: "p.u.", stages: 2, scenarios: 2, initialYear: 2030 };
  writeGraf(join(folder, "wind.hdr"), wind, { ...layout, stageType: "day", hourly: true });
  const sql = `
    PRAGMA user_version = 1;
    CREATE TABLE Configuration (id INTEGER PRIMARY KEY, label TEXT UNIQUE NOT NULL) STRICT;
    CREATE TABLE Load (id INTEGER PRIMARY KEY, label TEXT UNIQUE NOT NULL) STRICT;
    CREATE TABLE Load_time_series_use (
      id INTEGER, date_time TEXT NOT NULL, block INTEGER NOT NULL, demand REAL,
      FOREIGN KEY (id) REFERENCES Load (id) ON DELETE CASCADE ON UPDATE CASCADE,
      PRIMARY KEY (id, date_time, block)) STRICT;`;
  using database = createDatabase(join(folder, "loads.sqlite"), {
    schema: { sql },
    configuration: { label: "c" },
  });
  const date_time = ["2029-01-01", "2029-01-01", "2030-01-02T02:00:00"];
  database.create("Load", { label: "Town", use: { date_time, block: [1, 2, 1], demand: [60, 5, 90] } });
  return folder;
}

function readPsr(wind, demand) {
  const path = join(psrFolder(), "model.yaml");
  writeFileSync(
    path,
    `time: {start: 2030-01-02, steps: 4}
profiles:
  wind: {file: wind.hdr, ${wind}}
nodes:
  town:
    has_balance: true
    inflow: {file: loads.sqlite, collection: Load, scale: -1, quantity: power, ${demand}}
units:
  wind: {existing: 100, outputs: {town: {profiles: {wind: upper_limit}}}}
  gas: {existing: 100, outputs: {town: {other_operational_cost: 10}}}`,
  );
  return readYamlStudy(path);
}

describe("wind from a Graf file and demand from a convention database", () => {
  const [WIND, DEMAND] = [
    "agent: North, scenario: 2",
    "element: Town, attribute: demand, dimensions: {block: 1}",
  ];

  it("solve together", async () => {
    const { readScenario, files } = await readPsr(WIND, DEMAND);
    const { model, diagnostics } = readScenario();
    const { status, totalCost } = await runNetwork(model);
    expect(files.map((file) => basename(file)).sort()).toEqual([
      "loads.sqlite",
      "model.yaml",
      "wind.bin",
      "wind.hdr",
    ]);
    expect([status, diagnostics]).toEqual(["optimal", []]);
    // Demand 60, 60, 90, 90 less wind 0, 25, 50, 75 leaves 150 MWh of gas in 4 of the year's 8760 hours.
    expect(totalCost).toBeCloseTo((150 * 10 * 8760) / 4, 4);
  });

  it.each([
    ["agent: North", DEMAND, /2 scenarios/],
    ["agent: Nrth, scenario: 1", DEMAND, /Did you mean "North"/],
    ["agent: North, scenario: 3", DEMAND, /not 3/],
    [WIND, "element: Town, attribute: demand", /varies by block/],
    [WIND, "element: Town, attribute: demand, dimensions: {block: 7}", /no values/],
    [WIND, "element: Twon, attribute: demand", /Town/],
    [WIND, "element: Town, attribute: demnad", /"demand"/],
  ])("explain {%s} with {%s}", async (wind, demand, words) => {
    const errors = await errorsOf(readPsr(wind, demand));
    expect(errors.map(({ message, hint }) => `${message} ${hint}`)).toEqual([expect.stringMatching(words)]);
    expect(errors[0].place.line).toBe(wind === WIND ? 7 : 3);
  });
});
