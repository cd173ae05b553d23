import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { GridloomError } from "@gridloom/diagnostics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkDatabase, createDatabase, migrate, openDatabase } from "../src";
import { closing, fault, fromSql, KEY, OWNER, open, plants, SCHEMA, scratchPath } from "./plants";

const schema = { sql: SCHEMA };

/** The first version breaks the conventions; the second rebuilds two tables and moves a column to a group. */
const migrations = [
  {
    version: 1,
    up: `CREATE TABLE Configuration (id INTEGER PRIMARY KEY);
      CREATE TABLE Bus (id INTEGER PRIMARY KEY, label TEXT);
      CREATE TABLE Plant (id INTEGER PRIMARY KEY, label TEXT UNIQUE NOT NULL, cost REAL, bus_id INTEGER REFERENCES Bus(id) ${KEY});
      INSERT INTO Bus VALUES (1, 'north'); INSERT INTO Plant VALUES (1, 'gas', 40, 1);`,
  },
  {
    version: 2,
    up: `PRAGMA user_version = 2; PRAGMA foreign_keys = OFF;
      CREATE TABLE Plant_vector_steps (${OWNER}, vector_index INTEGER, cost REAL, PRIMARY KEY (id, vector_index));
      INSERT INTO Plant_vector_steps SELECT id, 1, cost FROM Plant;
      CREATE TABLE Bus_new (id INTEGER PRIMARY KEY, label TEXT UNIQUE NOT NULL);
      INSERT INTO Bus_new SELECT * FROM Bus; DROP TABLE Bus; ALTER TABLE Bus_new RENAME TO Bus;
      CREATE TABLE Plant_new (id INTEGER PRIMARY KEY, label TEXT UNIQUE NOT NULL, bus_id INTEGER REFERENCES Bus(id) ${KEY});
      INSERT INTO Plant_new SELECT id, label, bus_id FROM Plant; DROP TABLE Plant; ALTER TABLE Plant_new RENAME TO Plant;
      PRAGMA foreign_keys = ON;`,
  },
];
const GAS = [{ id: 1, label: "gas", bus_id: "north", cost: [40] }];

describe("createDatabase", () => {
  it("makes a file that PSR's tools can open: a version, no log, no table of its own", () => {
    const path = scratchPath();
    const { connection } = fromSql(`PRAGMA journal_mode = WAL; PRAGMA foreign_keys = OFF; ${SCHEMA}`, path);
    expect(
      ["user_version", "journal_mode", "foreign_keys", "busy_timeout"].map((name) =>
        connection.pragma(name, { simple: true }),
      ),
    ).toEqual([1, "delete", 1, 5000]);
    expect(checkDatabase(path, { strict: true })).toEqual([]);
    expect(readdirSync(dirname(path))).toEqual(["plants.sqlite"]);
  });

  it("adds a Configuration only when asked, even with no settings", () => {
    expect(fromSql(SCHEMA).readConfiguration()).toBeNull();
    const db = closing(createDatabase(":memory:", { schema, configuration: {} }));
    expect(db.readConfiguration()).toEqual({ id: 1, label: "Base", value1: 100 });
    db.setConfiguration({ label: "Toy Case", value1: 1 });
    expect(db.readElements("Configuration")).toEqual([{ id: 1, label: "Toy Case", value1: 1 }]);
  });

  it("replaces a file only with force, and only by a whole database", () => {
    const path = scratchPath();
    writeFileSync(path, "mine");
    expect(() => createDatabase(path, { schema })).toThrow(fault("file-exists"));
    expect(() => createDatabase(path, { schema, configuration: { value2: 1 }, force: true })).toThrow(
      fault("unknown-attribute"),
    );
    expect(() => createDatabase(path, { schema: { sql: "CREATE TABLE plant (id)" }, force: true })).toThrow(
      "Configuration",
    );
    expect(readFileSync(path, "utf8")).toBe("mine");
    writeFileSync(`${path}-wal`, "of the old file");
    expect(closing(createDatabase(path, { schema, force: true })).count("Plant")).toBe(0);
    expect(existsSync(`${path}-wal`)).toBe(false);
  });

  it("takes a schema or migrations, and not both", () => {
    expect(closing(createDatabase(scratchPath(), { migrations })).readElements("Plant")).toEqual(GAS);
    for (const options of [{}, { schema, migrations }])
      expect(() => createDatabase(":memory:", options)).toThrow(fault("schema-or-migrations"));
  });
});

describe("openDatabase", () => {
  function atVersion1() {
    const path = scratchPath();
    migrate(path, migrations, { to: 1 });
    return path;
  }

  it("checks the conventions only after migrating, and loses no row or relation on the way", () => {
    const path = atVersion1();
    expect(() => openDatabase(path)).toThrow(fault("label-constraint"));
    expect(open(path, { migrations }).readElements("Plant")).toEqual(GAS);
    expect(readdirSync(dirname(path))).toEqual(["_backups", "plants.sqlite"]);
  });

  it("upgrades a copy when read-only, and refuses a newer file", () => {
    const path = atVersion1();
    const before = readFileSync(path);
    const db = open(path, { migrations, readOnly: true });
    expect(db.readElements("Plant")).toEqual(GAS);
    expect(() => db.create("Bus", { label: "south" })).toThrow(fault("read-only"));
    expect(readFileSync(path).equals(before)).toBe(true);
    migrate(path, migrations);
    for (const readOnly of [true, false]) {
      expect(() => openDatabase(path, { migrations: migrations.slice(0, 1), readOnly })).toThrow(
        fault("newer-database"),
      );
    }
  });

  it("reads through a read-only handle, and refuses a create", () => {
    const path = scratchPath();
    plants(path);
    const db = open(path, { readOnly: true });
    expect(db.count("Bus")).toBe(2);
    expect(() => db.create("Bus", { label: "west" })).toThrow(fault("read-only"));
  });

  it("explains a missing file, a lock, a migration by another process, and a closed handle", () => {
    const path = scratchPath();
    expect(() => openDatabase(path)).toThrow(fault("file-not-found"));
    const holder = plants(path);
    const db = open(path, { busyTimeout: 0 });
    holder.transaction(() => expect(() => db.delete("Bus", 1)).toThrow(fault("database-locked")));
    holder.connection.pragma("user_version = 2");
    expect(() => db.delete("Bus", 1)).toThrow(fault("database-migrated"));
    db.close();
    expect(() => db.count("Bus")).toThrow(fault("database-closed"));
  });

  it("explains a full disk, and keeps what was there", () => {
    const db = plants(scratchPath());
    db.connection.pragma("max_page_count = 1");
    expect(() => db.create("Plant", { label: "gas", plan: new Uint8Array(100_000) })).toThrow(
      fault("disk-full"),
    );
    expect([db.count("Bus"), db.count("Plant")]).toEqual([2, 0]);
  });
});

describe("checkDatabase", () => {
  it("finds the faults that other programs can leave in rows", () => {
    const path = scratchPath();
    fromSql(SCHEMA.replaceAll(" STRICT", ""), path).connection.exec(`PRAGMA foreign_keys = OFF;
      INSERT INTO Plant (label, capacity, date_built, bus_id) VALUES ('gas', 'big', '1 May', 9);
      INSERT INTO Plant_time_series_state (id, date_time) VALUES (1, '05/01/2030'), (4, '2030');`);
    expect(
      checkDatabase(path).map(({ severity, code, place }) => `${severity} ${code} ${place.column}`),
    ).toEqual([
      "error wrong-stored-type capacity",
      "error wrong-stored-type date_built",
      "error broken-foreign-key bus_id",
      "warning broken-foreign-key id",
      "error wrong-stored-type date_time",
    ]);
    expect(() => open(path).readScalars("Plant", "capacity")).toThrow(
      'id 1  capacity  The text "big" is stored where a number belongs.',
    );
  });

  it("gives only clear errors for a damaged file, as reading it does", () => {
    const db = plants();
    db.create("Plant", {
      label: "gas",
      bus_id: 1,
      cost: [1],
      tag: ["a"],
      state: { date_time: ["2030"], price: [1] },
    });
    const whole = db.connection.serialize();
    const used = [...whole.keys()].filter((at) => whole[at] !== 0);
    const path = scratchPath();
    const holds = fc.property(
      fc.array(fc.tuple(fc.nat(used.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 }),
      (edits) => {
        const bytes = Buffer.from(whole);
        for (const [index, byte] of edits) bytes[used[index]] = byte;
        writeFileSync(path, bytes);
        try {
          checkDatabase(path);
          using damaged = openDatabase(path, { readOnly: true });
          damaged.readElements("Plant");
          damaged.readSeriesAt("Plant", "price", "2030");
        } catch (error) {
          if (!(error instanceof GridloomError)) throw error;
        }
      },
    );
    fc.assert(holds, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 150) });
  });
});
