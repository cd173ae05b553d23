import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { applySchema, checkSchema, describeSchema } from "../src";
import { collection, HEAD, PLANTS } from "./schemas";

function scratchFile(name) {
  const folder = mkdtempSync(join(tmpdir(), "gridloom-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

describe("the description", () => {
  const schema = describeSchema({ sql: PLANTS });
  const plant = schema.collections[2];

  it("lists attributes by kind, parameters first, and relations last declared first", () => {
    expect(plant.attributes.map(({ name, kind, type }) => `${kind} ${type} ${name}`)).toEqual([
      "scalar integer id",
      "scalar text label",
      "scalar real capacity",
      "scalar integer units",
      "scalar date date_built",
      "scalar integer plant_spill_to",
      "scalar integer bus_id",
      "vector real share",
      "vector integer bus_link",
      "set text tag",
      "series real price",
      "file text wind",
    ]);
  });

  it("gives relations their target and type, and series their dimensions", () => {
    expect(plant.attributes[5].relation).toEqual({ target: "Plant", type: "spill_to", onDelete: "set-null" });
    expect(plant.groups[0]).toMatchObject({
      name: "offer",
      kind: "series",
      dimensions: ["block"],
      cascades: true,
    });
    expect(schema).toMatchObject({ version: 1, diagnostics: [] });
  });

  it("is the same from an open database, whatever tables SQLite adds for itself", () => {
    const connection = new Sqlite(":memory:").defaultSafeIntegers();
    expect(describeSchema(connection.exec(`${PLANTS} ANALYZE;`))).toEqual(schema);
  });

  it("takes neither a prefix without a key for a relation, nor date without its underscore for a date", () => {
    const sql = HEAD + collection("Bus") + collection("Plant", "bus_count INTEGER", "dated TEXT");
    expect(describeSchema({ sql }).collections[2].attributes.slice(2)).toMatchObject([
      { relation: null },
      { type: "text" },
    ]);
  });
});

describe("a script", () => {
  it("may have triggers, semicolons in text, its own transaction and blank lines at the end", () => {
    const sql = `BEGIN; ${HEAD}${collection("Plant", "note TEXT DEFAULT 'a; it''s -- b'")} /* ; */
      CREATE TRIGGER t AFTER INSERT ON Plant BEGIN SELECT CASE WHEN 1 THEN 2 END; SELECT 3; END;; COMMIT;\n\n\n`;
    expect(checkSchema({ sql })).toEqual([]);
  });

  it.for([
    [
      "a trailing comma",
      "CREATE TABLE Plant (\n id INTEGER PRIMARY KEY,\n value1 REAL NOT NULL DEFAULT 100,\n) STRICT;",
      4,
      "value1",
      "Remove the comma",
    ],
    [
      "a missing comma",
      "CREATE TABLE Plant (\n id INTEGER,\n least REAL NOT NULL\n most REAL\n) STRICT;",
      5,
      "least",
      "comma missing",
    ],
  ])("with %s is refused at its line", ([, sql, line, column, hint]) => {
    expect(checkSchema({ sql: HEAD + sql })).toMatchObject([
      { code: "invalid-sql", place: { table: "Plant", line, column }, hint: expect.stringContaining(hint) },
    ]);
  });

  it("may not define a table twice", () => {
    expect(() => describeSchema({ sql: HEAD + collection("Plant") + collection("Plant") })).toThrow(
      /:3 .*already exists/,
    );
  });

  it("has its SQL faults and broken rules reported together, without their consequences", () => {
    const sql = `CREATE TABLE Configuration (id INTEGER,);\nCREATE INDEX i ON Configuration(id);\nCRATE TABLE A (id INTEGER);
      ${collection("Plant", "maxOutput REAL")} PRAGMA user_version = 1`;
    expect(checkSchema({ sql }).map(({ code, place }) => [code, place.line])).toEqual([
      ["invalid-sql", 1],
      ["invalid-sql", 3],
      ["column-name", 4],
    ]);
  });

  it("reaches no other file", () => {
    const other = scratchFile("other.sqlite");
    const faults = checkSchema({ sql: `${HEAD} ATTACH '${other}' AS o; VACUUM main INTO '${other}';` });
    expect(faults.map(({ code }) => code)).toEqual(["forbidden-statement", "forbidden-statement"]);
    expect(existsSync(other)).toBe(false);
  });

  it("is checked without running its queries", () => {
    const endless = "WITH RECURSIVE n(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n) SELECT id FROM n";
    const sql = `${HEAD} INSERT INTO Configuration ${endless}; CREATE TEMP TABLE t AS ${endless};`;
    expect(checkSchema({ sql })).toEqual([]);
  });

  it("is applied with its rows, and gets version 1 if it sets none", () => {
    const connection = new Sqlite(":memory:");
    const sql = "CREATE TABLE Configuration (id INTEGER PRIMARY KEY); INSERT INTO Configuration VALUES (4)";
    expect(applySchema(connection, { sql }, { strict: true }).version).toBe(1);
    expect(connection.prepare("SELECT id FROM Configuration").pluck().all()).toEqual([4]);
  });

  it.for([
    ["a byte-order mark", (sql) => `\ufeff${sql}`],
    ["UTF-16 and CRLF", (sql) => Buffer.from(`\ufeff${sql.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["carriage returns alone", (sql) => sql.replaceAll("\n", "\r")],
  ])("may be saved with %s", ([, save]) => {
    const file = scratchFile("schema.sql");
    const sql = `-- Plants\n${HEAD}${collection("Plant", "site TEXT DEFAULT 'Jyväskylä'")}`;
    writeFileSync(file, save(sql));
    expect(describeSchema({ file })).toEqual(describeSchema({ sql }));
  });

  it("is refused beyond the limits", () => {
    expect(checkSchema({ sql: " ".repeat(2 ** 22 + 1) })).toMatchObject([{ code: "too-large" }]);
    expect(checkSchema({ sql: "SELECT 1;".repeat(50_001) })).toMatchObject([{ code: "schema-too-large" }]);
    expect(checkSchema({ sql: `${HEAD} SELECT ${"(".repeat(100_000)}` })).toMatchObject([
      { code: "invalid-sql" },
    ]);
  });

  it("gives only diagnostics, however it is damaged", () => {
    const edit = fc.tuple(
      fc.nat(PLANTS.length),
      fc.nat(30),
      fc.constantFrom("", ";", "'", '"', "(", ")", ",", "/*", "\0", "é", "_", " END "),
    );
    const holds = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const sql = edits.reduce(
        (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
        PLANTS,
      );
      for (const { message } of checkSchema({ sql })) expect(message).not.toContain("undefined");
    });
    fc.assert(holds, { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
  });
});
