import { describe, expect, it } from "vitest";
import { checkSchema, describeSchema } from "../src";
import { collection, HEAD, OWNER, relation } from "./schemas";

const plant = (...columns) => HEAD + collection("Bus") + collection("Plant", ...columns);
const table = (name, columns) => `${plant("capacity REAL")}CREATE TABLE ${name} (${columns});`;
const vector = (columns, name = "Plant_vector_a") =>
  table(name, `${columns}, vector_index INTEGER, PRIMARY KEY (id, vector_index)`);

const found = (sql, options) =>
  checkSchema({ sql }, options).map(({ severity, code, place }) =>
    [severity, code, place.table, place.column].filter(Boolean).join(" "),
  );

describe("errors", () => {
  it.for([
    ["missing-configuration Configuration", `PRAGMA user_version = 1; ${collection("Plant")}`],
    ["table-name gas_plant", table("gas_plant", "id INTEGER")],
    ["table-name Plant2", table("Plant2", "id INTEGER")],
    ["missing-column Line id", table("Line", "code INTEGER PRIMARY KEY")],
    ["label-constraint Line label", table("Line", "id INTEGER, label TEXT")],
    ["label-constraint Line label", table("Line", "id INTEGER, label TEXT NOT NULL, UNIQUE (label, id)")],
    [
      "label-constraint Line label",
      `${table("Line", "id INTEGER, label TEXT NOT NULL")} CREATE UNIQUE INDEX i ON Line(label) WHERE id > 5`,
    ],
    ["column-name Plant maxOutput", plant("maxOutput REAL")],
    ["column-type Plant units", plant("units INT")],
    ["missing-column Plant_vector_a vector_index", table("Plant_vector_a", `${OWNER} PRIMARY KEY, x REAL`)],
    [
      "group-key Plant_vector_a vector_index",
      table("Plant_vector_a", `${OWNER} PRIMARY KEY, vector_index INTEGER`),
    ],
    [
      "group-key Plant_time_series_a date_time",
      table("Plant_time_series_a", `${OWNER} PRIMARY KEY, date_time TEXT`),
    ],
    [
      "dimension-type Plant_time_series_a hub",
      table("Plant_time_series_a", `${OWNER}, date_time TEXT, hub TEXT, PRIMARY KEY (id, date_time, hub)`),
    ],
    ["files-with-id Plant_time_series_files id", table("Plant_time_series_files", "id INTEGER, wind TEXT")],
    ["owner-key Plant_vector_a id", vector("id INTEGER REFERENCES Plant(id) ON DELETE CASCADE")],
    ["owner-key Plant_vector_a id", vector(OWNER.replace("Plant", "Bus"))],
    [
      "relation-action Plant plant_spill_to",
      plant("plant_spill_to INTEGER REFERENCES Plant(id) ON UPDATE SET NULL ON DELETE CASCADE"),
    ],
    ["relation-action Plant bus_id", plant(relation("bus_id", "Bus", "RESTRICT"))],
    ["relation-name Plant main_bus", plant(relation("main_bus", "Bus"))],
    ["relation-not-null Plant bus_id", plant(`${relation("bus_id", "Bus")} NOT NULL`)],
    ["relation-default Plant bus_id", plant(`${relation("bus_id", "Bus")} DEFAULT 1`)],
    ["duplicate-attribute Plant_vector_a capacity", vector(`${OWNER}, capacity REAL`)],
    ["set-not-unique Plant_set_a", table("Plant_set_a", `${OWNER}, x REAL`)],
    ["set-not-unique Plant_set_a", table("Plant_set_a", `${OWNER}, x REAL, y REAL, UNIQUE (id, x)`)],
  ])("%s", ([expected, sql]) => {
    expect(found(sql)).toEqual([`error ${expected}`]);
    expect(checkSchema({ sql })[0].hint).toMatch(/\w/);
  });

  it("are thrown all at once, each with its fix", () => {
    const sql = plant("maxOutput REAL", "units INT", relation("main_bus", "Bus"));
    expect(() => describeSchema({ sql })).toThrow(/max_output\.\n.*Declare it INTEGER\.\n.*bus_main\.$/);
  });
});

describe("warnings", () => {
  it.for([
    ["version-not-set", plant().replace("= 1", "= 0")],
    ["relation-cascades Plant bus_id", plant(relation("bus_id", "Bus", "CASCADE"))],
    ["group-name Plant_vector_GaugingStation", vector(OWNER, "Plant_vector_GaugingStation")],
    ["old-files-table Plant_timeseriesfiles", table("Plant_timeseriesfiles", "generation TEXT, cost TEXT")],
    ["unportable-default Plant units", plant("units INTEGER DEFAULT 1.0")],
    ["unportable-default Plant size", plant("size REAL DEFAULT NULL")],
    ["unportable-default Plant date_built", plant("date_built TEXT DEFAULT '2031-09-15'")],
  ])("%s is an error in strict mode", ([expected, sql]) => {
    expect(found(sql)).toEqual([`warning ${expected}`]);
    expect(found(sql, { strict: true })).toEqual([`error ${expected}`]);
  });

  it.for([
    ["group-without-key Plant_vector_a id", vector("id INTEGER")],
    ["date-not-text Plant_vector_a date_of_modification", vector(`${OWNER}, date_of_modification REAL`)],
    ["unknown-relation-target Plant hub_id", plant(relation("hub_id", "Hub"))],
    ["group-without-collection Plnt_time_series_files", table("Plnt_time_series_files", "wind TEXT")],
  ])("%s stays a warning", ([expected, sql]) => {
    expect(found(sql, { strict: true })).toEqual([`warning ${expected}`]);
  });

  it("are not given for what PSR's tools accept", () => {
    const sql = table(
      "DCLine",
      'id integer, date_built TEXT DEFAULT "2031-09-15", loss real DEFAULT -1e-4, plan BLOB',
    );
    expect(found(sql, { strict: true })).toEqual([]);
  });
});
