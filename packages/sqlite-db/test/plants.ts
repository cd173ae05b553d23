import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { createDatabase, openDatabase } from "../src";

export const OWNER = "id INTEGER REFERENCES Plant(id) ON UPDATE CASCADE ON DELETE CASCADE";
export const KEY = "ON UPDATE CASCADE ON DELETE SET NULL";

export const SCHEMA = `
CREATE TABLE Configuration (id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL DEFAULT 'Base', value1 REAL NOT NULL DEFAULT 100) STRICT;
CREATE TABLE Bus (id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL) STRICT;
CREATE TABLE Plant (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  capacity REAL CHECK (capacity >= 0), units INTEGER NOT NULL DEFAULT 1, note TEXT, date_built TEXT, plan BLOB,
  bus_id INTEGER REFERENCES Bus(id) ${KEY}, plant_spill_to INTEGER REFERENCES Plant(id) ${KEY}
) STRICT;
CREATE TABLE Plant_vector_steps (
  ${OWNER}, vector_index INTEGER NOT NULL, cost REAL, date_step TEXT, share REAL DEFAULT 1, PRIMARY KEY (id, vector_index)
) STRICT;
CREATE TABLE Plant_vector_links (
  ${OWNER}, vector_index INTEGER NOT NULL,
  bus_link INTEGER REFERENCES Bus(id) ${KEY}, plant_backup INTEGER REFERENCES Plant(id) ${KEY}, PRIMARY KEY (id, vector_index)
) STRICT;
CREATE TABLE Plant_set_tags (${OWNER}, tag TEXT NOT NULL, bus_tagged INTEGER REFERENCES Bus(id) ${KEY}, UNIQUE (id, tag, bus_tagged)) STRICT;
CREATE TABLE Plant_time_series_state (
  ${OWNER}, date_time TEXT NOT NULL, price REAL, inflow REAL, crew INTEGER, owner TEXT, date_due TEXT, PRIMARY KEY (id, date_time)
) STRICT;
CREATE TABLE Plant_time_series_offer (
  ${OWNER}, date_time TEXT NOT NULL, block INTEGER NOT NULL, offer REAL, volume REAL, PRIMARY KEY (id, date_time, block)
) STRICT;
CREATE TABLE Plant_time_series_wind (
  ${OWNER}, date_time TEXT NOT NULL, block INTEGER NOT NULL, scenario INTEGER NOT NULL, speed REAL, PRIMARY KEY (id, date_time, block, scenario)
) STRICT;
CREATE TABLE Plant_time_series_files (generation TEXT, outage TEXT) STRICT;
`;

export function scratchPath(name = "plants.sqlite") {
  const folder = mkdtempSync(join(tmpdir(), "gridloom-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

export function closing(database) {
  onTestFinished(() => database.close());
  return database;
}

export const open = (path, options) => closing(openDatabase(path, options));
export const fromSql = (sql, path = ":memory:") => closing(createDatabase(path, { schema: { sql } }));

/** The buses "north" and "south", and no plants. */
export function plants(path) {
  const db = fromSql(SCHEMA, path);
  db.createMany("Bus", [{ label: "north" }, { label: "south" }]);
  return db;
}

export const fault = (code) => expect.objectContaining({ code });

export const AWKWARD_LABELS = [
  "O'Brien",
  'say "hi"',
  "a;b,c",
  "'); DROP TABLE Plant; --",
  "Jyväskylä 電",
  "__proto__",
  "constructor",
  " padded ",
  "two\nlines",
  "12",
  "=1+1",
  "NA",
];
