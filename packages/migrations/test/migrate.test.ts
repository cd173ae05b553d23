import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { GridloomError, InputError } from "@gridloom/diagnostics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  backupDatabase,
  connect,
  createMigration,
  dumpSchema,
  migrate,
  migrationStatus,
  testMigrations,
} from "../src";
import { CHAIN, column, open, saveChain, scratchDatabase, scratchFolder, tables } from "./chains";

function filledAtVersion2(path = scratchDatabase()) {
  migrate(path, CHAIN, { to: 2 });
  return open(path).exec("INSERT INTO plant VALUES (1, 'gas', 5); INSERT INTO reading VALUES (1, 0.5)");
}

const withThird = (up) => [CHAIN[0], CHAIN[1], { version: 3, up }];

describe("moving between versions", () => {
  it.for([[[3, 0]], [[2, 3, 3, 2, 0]]])("goes through %j and leaves no table", ([targets]) => {
    const connection = open(":memory:");
    for (const to of targets) {
      expect(migrate(connection, CHAIN, { to }).to).toBe(to);
      expect(migrationStatus(connection, CHAIN)).toEqual({
        version: to,
        latest: 3,
        pending: [1, 2, 3].slice(to),
      });
    }
    expect(tables(connection)).toEqual([]);
  });

  it("goes up to the latest, and down one step, by default", () => {
    const path = scratchDatabase();
    expect(migrate(path, saveChain(CHAIN))).toEqual({
      from: 0,
      to: 3,
      applied: [1, 2, 3],
      backup: null,
      diagnostics: [],
    });
    expect(migrate(path, CHAIN, { direction: "down" })).toMatchObject({ from: 3, to: 2, applied: [3] });
  });

  it.for([
    [{ to: 1, direction: "up" }, "cannot go up to 1"],
    [{ to: 3, direction: "down" }, "cannot go down to 3"],
    [{ to: 4 }, "There is no version 4"],
    [{ to: -1 }, "There is no version -1"],
    [{ from: 1 }, "at version 2, not 1"],
  ])("refuses %j", ([options, message]) => {
    expect(() => migrate(filledAtVersion2(), CHAIN, options)).toThrow(message);
  });

  it("refuses a newer database untouched", () => {
    const path = filledAtVersion2().name;
    const before = readFileSync(path);
    expect(() => migrate(path, CHAIN.slice(0, 1))).toThrow(
      expect.objectContaining({ code: "newer-database" }),
    );
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(readdirSync(dirname(path))).toEqual(["plants.sqlite"]);
  });

  it("takes no step down if a later one has no script", () => {
    const connection = filledAtVersion2();
    expect(() => migrate(connection, [{ version: 1, up: "" }, CHAIN[1]], { to: 0 })).toThrow(
      "1 cannot be undone",
    );
    expect(tables(connection)).toEqual(["plant", "reading"]);
  });

  it("explains a lock, a transaction of the caller's, a missing file and a file of another kind", () => {
    const holder = filledAtVersion2().exec("BEGIN IMMEDIATE");
    const waiter = connect(holder.name, { busyTimeout: 0 });
    expect(() => migrate(waiter, CHAIN)).toThrow("Another connection is using the database");
    waiter.close();
    expect(() => migrate(holder, CHAIN)).toThrow("inside a transaction");
    const path = scratchDatabase();
    expect(() => migrate(path, CHAIN, { direction: "down" })).toThrow("no such file");
    writeFileSync(path, "name,size\n".repeat(50));
    expect(() => migrate(path, CHAIN)).toThrow("not a SQLite database");
  });
});

describe("a step", () => {
  it("rebuilds a table without losing the rows that refer to it, and turns keys on again", () => {
    const connection = filledAtVersion2();
    migrate(connection, CHAIN);
    expect(column(connection, "SELECT value FROM reading JOIN plant ON plant.id = plant")).toEqual([0.5]);
    expect(connection.pragma("foreign_keys", { simple: true })).toBe(1);
  });

  it.for([
    ["DELETE FROM reading;\n\nDROP TABLE absent;", /3.up\.sql:3 .*no such table/],
    ["BEGIN; DELETE FROM reading; COMMIT;\nnonsense", /up\.sql:2 .*syntax error/],
    ["DELETE FROM reading; INSERT OR ROLLBACK INTO plant VALUES (1, '', 1)", /must be unique/],
    ["DELETE FROM reading; COMMIT;", /do not pair up/],
    ["BEGIN; DELETE FROM reading;", /do not pair up/],
    ["DELETE FROM plant", /1 of the rows of reading would point at nothing in plant/],
    ["DELETE FROM reading; PRAGMA user_version = 7", /sets the version to 7, but it leads to 3/],
    ["DELETE FROM reading; PRAGMA user_version = 2", /sets the version to 2/],
  ])("is undone whole: %s", ([up, message]) => {
    const connection = filledAtVersion2();
    expect(() => migrate(connection, withThird(up))).toThrow(message);
    expect(migrationStatus(connection, CHAIN).version).toBe(2);
    expect(column(connection, "SELECT value FROM reading JOIN plant")).toEqual([0.5]);
  });

  it("may have triggers, semicolons in text, its own transactions and a VACUUM", () => {
    const connection = filledAtVersion2();
    const up = `-- it's here; COMMIT;
      BEGIN TRANSACTION;
      CREATE TRIGGER stamp AFTER INSERT ON plant BEGIN
        UPDATE plant SET size = CASE WHEN NEW.size IS NULL THEN 0 END WHERE id = NEW.id; SELECT 1;
      END;
      INSERT INTO plant (name) VALUES ('a; COMMIT; it''s');
      SAVEPOINT s; DELETE FROM reading; ROLLBACK TRANSACTION TO SAVEPOINT s;
      END TRANSACTION;
      BEGIN; DELETE FROM plant; ROLLBACK;
      VACUUM; /* the end`;
    migrate(connection, withThird(up));
    expect(column(connection, "SELECT name || size FROM plant, reading")).toEqual([
      "gas5",
      "a; COMMIT; it's0",
    ]);
  });

  it("ends at a whole version with a clear error, however its script is damaged", () => {
    const { up } = CHAIN[2];
    const edit = fc.tuple(
      fc.nat(up.length),
      fc.nat(20),
      fc.constantFrom("", ";", "'", "(", "/*", "\0", ";COMMIT;", ";BEGIN;", ";END;"),
    );
    const holds = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const damaged = edits.reduce(
        (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
        up,
      );
      const connection = connect(":memory:");
      migrate(connection, CHAIN, { to: 2 });
      const before = dumpSchema(connection);
      try {
        expect(migrate(connection, withThird(damaged)).to).toBe(3);
      } catch (error) {
        expect(error).toBeInstanceOf(GridloomError);
        expect(dumpSchema(connection)).toBe(before);
      }
      connection.close();
    });
    fc.assert(holds, { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
  });
});

describe("backups", () => {
  it("are made before a migration, named as PSR's are, and hold the old version", () => {
    const path = scratchDatabase();
    migrate(path, CHAIN, { to: 1 });
    open(path).exec("INSERT INTO plant VALUES (1, 'gas', 5)");
    const { backup } = migrate(path, CHAIN);
    expect(readdirSync(join(dirname(path), "_backups"))).toEqual([basename(backup)]);
    expect(basename(backup)).toMatch(/^_backup_version_1_\d{4}_\d\d_\d\d_T_\d\d_\d\d_\d\d\.sqlite$/);
    expect(migrationStatus(backup, CHAIN).version).toBe(1);
    expect(column(open(backup), "SELECT name FROM plant")).toEqual(["gas"]);
    expect(migrate(path, CHAIN, { to: 2, backup: false }).backup).toBeNull();
  });

  it.for(["DELETE", "WAL"])("hold what another connection has committed and no more, in %s mode", (mode) => {
    const writer = filledAtVersion2();
    writer.exec(`PRAGMA journal_mode = ${mode}; UPDATE plant SET size = 6; BEGIN; UPDATE plant SET size = 7`);
    const copies = [backupDatabase(writer.name), backupDatabase(writer.name)];
    expect(new Set(copies).size).toBe(2);
    expect(column(open(copies[0]), "SELECT size FROM plant")).toEqual([6]);
    expect(() => backupDatabase(writer.name, { to: copies[0] })).toThrow("already exists");
  });
});

describe("a folder", () => {
  it("is read in numeric order, without its other entries, however its scripts were saved", () => {
    const chain = Array.from({ length: 11 }, (_, index) => ({
      version: index + 1,
      up: `-- é\nCREATE TABLE t${index} (a DEFAULT 'é\nb')`,
    }));
    const folder = saveChain(chain, (sql) => Buffer.from(`\ufeff${sql.replaceAll("\n", "\r\n")}`, "utf16le"));
    writeFileSync(join(folder, "README.md"), "");
    const [saved, plain] = [open(":memory:"), open(":memory:")];
    migrate(saved, folder);
    migrate(plain, chain);
    expect(dumpSchema(saved)).toBe(dumpSchema(plain));
  });

  it("is refused with a gap, no up script or no migration, before a database is made", () => {
    const path = scratchDatabase();
    expect(() => migrate(path, saveChain([CHAIN[0], CHAIN[2]]))).toThrow("Migration 2 is missing");
    const folder = scratchFolder();
    expect(() => migrate(path, folder)).toThrow("There are no migrations");
    mkdirSync(join(folder, "1"));
    expect(() => migrate(path, folder)).toThrow(InputError);
    expect(existsSync(path)).toBe(false);
  });

  it("gets new migrations that run as they are", () => {
    const folder = join(scratchFolder(), "migrations");
    expect([createMigration(folder).version, createMigration(folder, { version: 2 }).version]).toEqual([
      1, 2,
    ]);
    expect(() => createMigration(folder, { version: 2 })).toThrow("exists already");
    expect(() => createMigration(folder, { version: 9 })).toThrow("The next is 3");
    expect(testMigrations(folder)).toEqual({ latest: 2, diagnostics: [] });
  });
});

describe("testMigrations", () => {
  it("passes a chain whose rebuilds change only the spelling of the schema", () => {
    expect(testMigrations(CHAIN)).toEqual({ latest: 3, diagnostics: [] });
  });

  it("fails when the first script sets version 4", () => {
    expect(() => testMigrations([{ ...CHAIN[0], up: CHAIN[0].up.replace("= 1", "= 4") }])).toThrow(
      "sets the version to 4",
    );
  });

  it("fails when a table is left", () => {
    expect(() => testMigrations([CHAIN[0], { ...CHAIN[1], down: "" }])).toThrow(
      "table reading is left behind",
    );
  });

  it("names the down script that does not restore the schema, once", () => {
    const { diagnostics } = testMigrations([
      CHAIN[0],
      CHAIN[1],
      { ...CHAIN[2], down: "CREATE INDEX i ON plant(name)" },
    ]);
    expect(diagnostics.map(({ place, message }) => `${place.file} ${message}`)).toEqual([
      '3/down.sql Version 2 is not restored: table plant lacks "size integer".',
      '3/down.sql Version 2 is not restored: table plant has "size real" as well.',
      "3/down.sql Version 2 is not restored: index i is left behind.",
    ]);
  });
});

it("dumps a script that makes the same schema", () => {
  const source = filledAtVersion2().exec(
    "CREATE VIEW v AS SELECT name FROM plant -- all\n; CREATE INDEX i ON plant(name)",
  );
  const copy = open(":memory:").exec(dumpSchema(source));
  expect(tables(copy)).toEqual(["i", "plant", "reading", "v"]);
  expect(migrationStatus(copy, CHAIN).version).toBe(2);
});
