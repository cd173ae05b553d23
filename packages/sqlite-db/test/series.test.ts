import { dateTime, resample, SENTINELS } from "@gridloom/timeseries";
import { describe, expect, it } from "vitest";
import { fault, open, plants, scratchPath } from "./plants";

const YEARS = ["2020", "2021", "2022"];
const years = (...list) => Float64Array.from(list, (year) => dateTime(year));

describe("the as-of read", () => {
  it.for([
    [
      [null, 1, 2],
      [Number.NaN, 1, 2],
    ],
    [
      [1, null, 5],
      [1, 1, 5],
    ],
    [
      [6, null, null],
      [6, 6, 6],
    ],
    [
      [null, null, null],
      [Number.NaN, Number.NaN, Number.NaN],
    ],
  ])("reads %j as %o, in any order of dates", ([price, expected]) => {
    const db = plants();
    db.create("Plant", { label: "gas", state: { date_time: YEARS, price } });
    for (const index of [0, 1, 2, 2, 1, 0, 2, 0, 1]) {
      expect(db.readSeriesAt("Plant", "price", YEARS[index], { sentinels: true })).toEqual([expected[index]]);
    }
  });

  it("looks back for each attribute on its own", () => {
    const db = plants();
    db.create("Plant", {
      label: "gas",
      state: { date_time: YEARS, price: [1, null, 3], inflow: [null, 1, null] },
    });
    expect(YEARS.flatMap((year) => db.readSeriesAt("Plant", "price", year))).toEqual([1, 1, 3]);
    expect(YEARS.flatMap((year) => db.readSeriesAt("Plant", "inflow", year))).toEqual([null, 1, 1]);
  });

  it("looks back for each element on its own, and is empty without elements", () => {
    const db = plants();
    expect(db.readSeriesAt("Plant", "price", "2020")).toEqual([]);
    db.create("Plant", { label: "gas", state: { date_time: YEARS, price: [1, null, 3] } });
    db.create("Plant", { label: "coal", state: { date_time: YEARS, price: [null, 1, null] } });
    expect(YEARS.map((year) => db.readSeriesAt("Plant", "price", year))).toEqual([
      [1, null],
      [1, 1],
      [3, 1],
    ]);
    for (const label of ["gas", "coal"]) db.delete("Plant", label);
    expect(db.readSeriesAt("Plant", "price", "2020")).toEqual([]);
  });

  it("has a sentinel for each type", () => {
    const db = plants();
    db.create("Plant", {
      label: "gas",
      state: { date_time: ["2021"], price: [1], crew: [2], owner: ["Ann"], date_due: ["2040"] },
    });
    const readAt = (date) =>
      ["price", "crew", "owner", "date_due"].flatMap((name) =>
        db.readSeriesAt("Plant", name, date, { sentinels: true }),
      );
    expect(readAt("2020")).toEqual([Number.NaN, -(2n ** 63n), "", SENTINELS.date]);
    expect(readAt("2021")).toEqual([1, 2, "Ann", "2040-01-01T00:00:00"]);
  });

  it("follows a rollback and another connection's commit", () => {
    const path = scratchPath();
    const db = plants(path);
    const reader = open(path, { readOnly: true });
    db.create("Plant", { label: "gas", state: { date_time: ["2020"], price: [1] } });
    expect(reader.readSeriesAt("Plant", "price", "2020")).toEqual([1]);
    db.setSeriesValue("Plant", "price", "gas", { date_time: "2020" }, 2);
    const undone = () => {
      db.setSeriesValue("Plant", "price", "gas", { date_time: "2020" }, 3);
      throw new Error(`saw ${db.readSeriesAt("Plant", "price", "2020")}`);
    };
    expect(() => db.transaction(undone)).toThrow("saw 3");
    expect([db, reader].flatMap((one) => one.readSeriesAt("Plant", "price", "2020"))).toEqual([2, 2]);
  });
});

describe("series tables", () => {
  function withSeries() {
    const db = plants();
    db.create("Plant", {
      label: "gas",
      state: { date_time: years(2000, 2001, 2002), price: [null, 1, 2], inflow: [1, null, 5] },
      offer: { date_time: years(2000, 2000, 2009), block: [2, 1, 2], offer: [2, 1, null] },
      wind: { date_time: years(2000, 2000), block: [1, 1], scenario: [1, 2], speed: [null, 8] },
    });
    return db;
  }

  it("give back what was stored, in one, two and three dimensions", () => {
    const db = withSeries();
    expect(db.readSeries("Plant", "price", "gas")).toEqual({
      date_time: years(2000, 2001, 2002),
      price: Float64Array.of(Number.NaN, 1, 2),
    });
    expect(db.readSeries("Plant", "offer", "gas")).toEqual({
      date_time: years(2000, 2000, 2009),
      block: Float64Array.of(1, 2, 2),
      offer: Float64Array.of(1, 2, Number.NaN),
    });
    expect(db.readSeriesAt("Plant", "speed", "2001", { dimensions: { block: 1, scenario: 2 } })).toEqual([8]);
  });

  it("are empty once their group is deleted, and the others stay", () => {
    const db = withSeries();
    expect(db.deleteSeries("Plant", "state", "gas")).toBe(3);
    expect(db.readSeries("Plant", "inflow", "gas")).toEqual({
      date_time: years(),
      inflow: new Float64Array(0),
    });
    expect(db.readSeries("Plant", "offer", "gas").offer).toHaveLength(3);
  });

  it("report a repeated date and block, and create nothing", () => {
    const db = plants();
    const offer = {
      date_time: years(2000, 2000, 2000, 2000, 2001, 2001, 2001, 2009),
      block: [1, 1, 1, 1, 2, 2, 2, 2],
      offer: [1, 2, 3, 4, 1, 2, 3, 4],
    };
    expect(() => db.create("Plant", { label: "gas", offer })).toThrow(
      "2000-01-01T00:00:00, block 1 is given twice",
    );
    expect(db.count("Plant")).toBe(0);
  });

  it("have one cell changed by an update, which needs its row and every dimension", () => {
    const db = withSeries();
    const update = (key, value = 10) => db.updateSeriesValue("Plant", "offer", "gas", key, value);
    update({ date_time: "2000", block: 1 });
    expect([...db.readSeries("Plant", "offer", "gas").offer]).toEqual([10, 2, Number.NaN]);
    expect(() => update({ date_time: "2001", block: 1 })).toThrow(fault("unknown-row"));
    expect(() => update({ date_time: "2000" })).toThrow(fault("missing-dimension"));
    expect(() => update({ date_time: "2000", block: 1 }, "ten")).toThrow(fault("wrong-type"));
  });

  it("get rows one cell at a time, two attributes sharing a row", () => {
    const db = plants();
    db.create("Plant", { label: "gas" });
    db.setSeriesValue("Plant", "price", "gas", { date_time: dateTime(2000) }, 10);
    db.setSeriesValue("Plant", "price", "gas", { date_time: dateTime(2001) }, 11);
    db.setSeriesValue("Plant", "crew", "gas", { date_time: "2000-01-01 00:00:00" }, 4);
    expect(
      db.connection.prepare("SELECT date_time, price, crew FROM Plant_time_series_state").raw().all(),
    ).toEqual([
      ["2000-01-01T00:00:00", 10, 4],
      ["2001-01-01T00:00:00", 11, null],
    ]);
    expect(() => db.setSeriesValue("Plant", "price", "gas", { date_time: "2000", block: 1 }, 1)).toThrow(
      fault("unknown-dimension"),
    );
    expect(() => db.setSeriesValue("Plant", "capacity", "gas", { date_time: "2000" }, 1)).toThrow(
      fault("wrong-kind"),
    );
  });

  it("load into memory to be resampled", () => {
    const [inflow] = withSeries().loadSeries("Plant", "inflow").series;
    expect([...resample(inflow, { start: "2001", end: "2004", step: { years: 1 } }).values]).toEqual([
      1, 5, 5,
    ]);
  });
});

describe("series files", () => {
  it("are empty until set, change one by one and survive reopening", () => {
    const path = scratchPath();
    const db = plants(path);
    expect([
      db.readSeriesFile("Plant", "outage"),
      db.readSeriesFile("Plant", "outage", { sentinels: true }),
    ]).toEqual([null, ""]);
    db.setSeriesFiles("Plant", { generation: "wind_2030.csv", outage: "old" });
    db.setSeriesFiles("Plant", { outage: "Outage2" });
    db.close();
    expect(["generation", "outage"].map((name) => open(path).readSeriesFile("Plant", name))).toEqual([
      "wind_2030.csv",
      "Outage2",
    ]);
  });

  it.for([
    [["a.csv"]],
    ["C:\\data\\a.csv"],
    ["~/a.csv"],
    ["a-b.csv"],
    ["a.b.csv"],
    ["1a"],
    ["a__b"],
    ["a.CSV"],
  ])("may not be named %j", ([generation]) => {
    expect(() => plants().setSeriesFiles("Plant", { generation })).toThrow(
      /not a bare file name|is not text/,
    );
  });

  it("may have only one row", () => {
    const db = plants();
    db.connection.exec("INSERT INTO Plant_time_series_files (outage) VALUES ('a'), ('b')");
    expect(() => db.readSeriesFile("Plant", "outage")).toThrow(fault("several-file-rows"));
  });
});
