import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { KEY, open, SCHEMA } from "../../../packages/sqlite-db/test/plants";
import { gridloom, scratchFolder } from "./gridloom";

/** A database with the bus "north" and the plant "gas". `db` runs a verb on it. */
async function setUp() {
  const folder = scratchFolder();
  const [schema, file] = ["schema.sql", "plants.sqlite"].map((name) => join(folder, name));
  writeFileSync(
    schema,
    `PRAGMA user_version = 1; ${SCHEMA} CREATE TABLE Trip (id INTEGER PRIMARY KEY, trip_next INTEGER REFERENCES Trip ${KEY});`,
  );
  const db = (verb, ...rest) => gridloom("db", verb, file, ...rest);
  expect(await db("create", "--schema", schema)).toMatchObject({ code: 0, stderr: "" });
  await db("set", "Bus", "north", "--create");
  await db("set", "Plant", "gas", "capacity=100", "cost=1,2", "--create");
  const show = async (...names) => (await db("show", ...names, "--json")).json();
  return { folder, schema, file, db, show };
}

describe("db create", () => {
  it("needs one source, and --force to replace a file", async () => {
    const { db, schema, show } = await setUp();
    expect(await db("create")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--schema or --migrations"),
    });
    expect(await db("create", "--schema", schema)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--force"),
    });
    expect((await show("Plant")).elements).toHaveLength(1);
    await db("create", "--schema", schema, "--force");
    expect((await show("Plant")).elements).toEqual([]);
  });

  it("makes no file from a faulty schema", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "bad.sql"), "CREATE TABLE Configuration (\n  id INTEGER,\n  maxGap REAL\n);");
    const { code, stderr } = await gridloom(
      "db",
      "create",
      join(folder, "a.sqlite"),
      "--schema",
      join(folder, "bad.sql"),
    );
    expect([code, existsSync(join(folder, "a.sqlite"))]).toEqual([2, false]);
    expect(stderr).toContain(":3  maxGap  Configuration.maxGap is not in snake case. Rename it max_gap.");
  });
});

describe("db set and show", () => {
  it("read each value by its attribute's type", async () => {
    const { db, show } = await setUp();
    await db(
      "set",
      "Plant",
      "gas",
      "capacity=",
      "units=9223372036854775807",
      "note=a=b, c",
      "date_built=3 Apr 2030",
      "plan=0x1f",
      "bus_id=north",
      "share=,0.5",
      'tag=x,"y, z"',
    );
    expect((await show("Plant", "gas")).element).toMatchObject({
      capacity: null,
      units: "9223372036854775807",
      note: "a=b, c",
      date_built: "2030-04-03T00:00:00",
      plan: "0x1f",
      bus_id: "north",
      share: [null, 0.5],
      tag: ["x", "y, z"],
    });
    expect((await db("show", "Plant", "gas")).stdout).toMatch(/^share +-, 0\.5$/m);
  });

  it("take digits for a label, or for an id where there are no labels", async () => {
    const { db, show } = await setUp();
    for (const label of ["1", "a=b", "__proto__"]) await db("set", "Plant", label, "units=2", "--create");
    expect((await show("Plant")).elements.map(({ label }) => label)).toEqual([
      "gas",
      "1",
      "a=b",
      "__proto__",
    ]);
    await db("set", "Trip", "5", "--create");
    await db("set", "Trip", "6", "trip_next=5", "--create");
    expect((await show("Trip", "6")).element).toEqual({ id: 6, trip_next: 5 });
  });

  it("need no element for Configuration and series files", async () => {
    const { db, show } = await setUp();
    await db("set", "Configuration", "value1=5");
    await db("set", "Plant", "outage=outage.csv");
    expect((await show("Configuration")).elements).toEqual([{ id: 1, label: "Base", value1: 5 }]);
    expect((await show("Plant")).seriesFiles).toEqual({ generation: null, outage: "outage.csv" });
    expect((await show()).collections[0]).toMatchObject({ collection: "Configuration", elements: 1 });
  });

  it.for([
    [["gaz", "capacity=1"], 'Did you mean "gas"? --create makes a new one.'],
    [["gas", "capcity=1"], 'Did you mean "capacity"?'],
    [["gas", "units=2", "capacity=1,5"], '"1,5" is not a number'],
    [["gas", "units=2", "cost=1"], "--resize"],
    [["gas", "units=2", "price=1"], "give --at"],
    [["gas", "units=2", "--at", "2030-01-01"], "are for series"],
    [["gas", "date_built=03/04/2030"], "is not a date"],
    [["capacity=1"], "Name an element"],
    [["gas"], "at least one"],
  ])("refuse %j and change nothing", async ([words, message]) => {
    const { db, show } = await setUp();
    const before = await show("Plant");
    expect(await db("set", "Plant", ...words)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
    expect(await show("Plant")).toEqual(before);
  });
});

it("writes, reads and deletes series, and deletes elements", async () => {
  const { db, show } = await setUp();
  const rows = async (...rest) => (await db("series", "Plant", "offer", ...rest, "--json")).json().rows;
  await db("set", "Plant", "gas", "offer=7", "--at", "2030-01-01", "--dimension", "block=2");
  expect(await rows("gas")).toEqual([{ date_time: "2030-01-01T00:00:00", block: 2, offer: 7 }]);
  expect(await rows("--at", "2031", "--dimension", "block=2")).toEqual([{ label: "gas", offer: 7 }]);
  expect(await rows("gas", "--at", "2029")).toEqual([{ label: "gas", offer: null }]);
  expect((await db("delete", "Plant", "gas", "--series", "offer")).stdout).toBe(
    'Deleted 1 row of offer from Plant "gas".\n',
  );
  expect((await db("delete", "Trip", "3")).code).toBe(2);
  await db("delete", "Plant", "gas");
  expect((await show("Plant")).elements).toEqual([]);
});

it("exports, imports and compares", async () => {
  const [first, second] = [await setUp(), await setUp()];
  const csv = join(first.folder, "steps.csv");
  await first.db("set", "Plant", "gas", "cost=1,2,3", "--resize");
  expect((await first.db("diff", second.file)).stdout).toContain(
    'Plant "gas"  cost  Entry 3: 3 in the first, no row in the second.',
  );
  await first.db("export", "Plant", csv, "--group", "steps");
  expect(readFileSync(csv, "utf8")).toBe(
    "label,vector_index,cost,date_step,share\ngas,1,1,,\ngas,2,2,,\ngas,3,3,,\n",
  );
  expect((await second.db("import", "Plant", csv, "--group", "steps")).stdout).toBe(
    "Imported 3 rows into Plant.\n",
  );
  expect((await first.db("diff", second.file, "--json")).json()).toMatchObject({
    equal: true,
    differences: [],
  });
});

it("generates the same types and diagram from a script and from its database", async () => {
  const { db, schema, folder } = await setUp();
  const out = join(folder, "plants.ts");
  await db("types", "--out", out, "--name", "Plants");
  expect((await gridloom("db", "types", schema, "--name", "Plants")).stdout).toBe(readFileSync(out, "utf8"));
  expect((await db("diagram")).stdout).toContain('"Plant" }o--o| "Bus" : "bus_id"');
});

it("checks and describes a script and a database", async () => {
  const { schema, file } = await setUp();
  for (const [input, format] of [
    [schema, "sql-schema"],
    [file, "convention-database"],
  ]) {
    expect((await gridloom("check", input, "--strict", "--json")).json()).toEqual({
      status: "ok",
      format,
      diagnostics: [],
    });
    expect((await gridloom("info", input, "--json")).json().facts).toEqual({
      version: 1,
      collections: ["Configuration", "Bus", "Plant", "Trip"],
    });
  }
  expect((await gridloom("info", file, "--json")).json().tables.groups[0]).toMatchObject({
    group: "steps",
    rows: 2,
  });
});

it("checks a database whose writer was killed, and finds the state before", async () => {
  const { folder, file } = await setUp();
  const crashed = join(folder, "crashed.sqlite");
  const writer = open(file);
  writer.connection.pragma("cache_size = 10");
  writer.transaction(() => {
    writer.create("Plant", { label: "big", plan: new Uint8Array(1_000_000) });
    for (const suffix of ["", "-journal"]) copyFileSync(file + suffix, crashed + suffix);
  });
  expect(await gridloom("check", crashed)).toMatchObject({ code: 0, stderr: "" });
  expect((await gridloom("db", "show", crashed, "Plant", "--json")).json().elements).toHaveLength(1);
});
