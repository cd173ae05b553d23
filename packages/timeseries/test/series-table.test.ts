import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { describe, expect, it, onTestFinished } from "vitest";
import { dateTime, SqlSeriesTable } from "../src";

const LAYOUT = {
  table: "Plant_time_series_offer",
  dimensions: ["block"],
  attributes: [
    { name: "price", type: "real" },
    { name: "units", type: "integer" },
  ],
};

function setUp() {
  const folder = mkdtempSync(join(tmpdir(), "gridloom-test-"));
  const opened = [];
  const open = (options) => opened[opened.push(new Sqlite(join(folder, "plants.sqlite"), options)) - 1];
  onTestFinished(() => {
    for (const connection of opened) connection.close();
    rmSync(folder, { recursive: true });
  });
  const connection = open();
  connection.exec(`
    CREATE TABLE Plant (id INTEGER PRIMARY KEY);
    CREATE TABLE Plant_time_series_offer (
      id INTEGER REFERENCES Plant ON DELETE CASCADE, date_time TEXT, block INTEGER, price REAL CHECK (price < 1e6), units INTEGER,
      PRIMARY KEY (id, date_time, block));
    INSERT INTO Plant VALUES (1), (5)`);
  const store = (date, price) =>
    connection.prepare("INSERT INTO Plant_time_series_offer VALUES (1, ?, 1, ?, NULL)").run(date, price);
  return { connection, open, store, table: new SqlSeriesTable(connection, LAYOUT) };
}

describe("rows", () => {
  it("go in and come out as typed arrays, in order", () => {
    const { table } = setUp();
    const times = Float64Array.from({ length: 101 }, (_, day) => dateTime(2030) + day * 86_400_000);
    const price = times.map((_, day) => (day === 7 ? Number.NaN : day / 3));
    table.insert(1, {
      date_time: times.toReversed(),
      block: new Int32Array(101).fill(2),
      price: price.toReversed(),
    });
    expect(table.read(1, ["price"])).toEqual({
      date_time: times,
      block: new Float64Array(101).fill(2),
      price,
    });
    expect(table.delete(1)).toBe(101);
  });

  it("keep 64-bit integers exact", () => {
    const { table } = setUp();
    table.insert(1, {
      date_time: ["2030", "2031"],
      block: [1, 1],
      units: BigInt64Array.of(2n ** 63n - 1n, 7n),
    });
    expect(table.read(1).units).toEqual([2n ** 63n - 1n, 7]);
  });

  it("are all refused if the last is", () => {
    const { table } = setUp();
    const block = Array.from({ length: 100 }, (_, index) => index);
    const price = block.map((index) => (index === 99 ? 1e7 : 1));
    expect(() => table.insert(1, { date_time: block.map(() => "2030"), block, price })).toThrow("CHECK");
    expect(table.read(1).date_time).toHaveLength(0);
  });
});

describe("dates stored in other spellings", () => {
  it("are ordered by instant", () => {
    const { table, store } = setUp();
    store("2030-01-01T06:00:00", 1);
    store("2030-01-01 18:00:00", 2);
    expect([...table.read(1).price]).toEqual([1, 2]);
    expect(table.asOf("price", "2030-01-01T12")).toEqual([1, null]);
  });

  it.for([
    "2030",
    "2030-01",
    "2030-01-01",
    "2030-01-01 00:00",
    "2030-01-01 00:00:00.000000",
    "2030-01-01T00:00:00.000Z",
  ])("are found as %s", (spelling) => {
    const { table, store } = setUp();
    store(spelling, 1);
    table.set(1, "price", { date_time: dateTime(2030), block: 1 }, 2);
    expect([...table.read(1).price]).toEqual([2]);
    expect(() => table.insert(1, { date_time: ["2030"], block: [1] })).toThrow("exists already");
  });

  it("are named if they are no dates", () => {
    const { table, store } = setUp();
    store("1 May, 2030", 1);
    expect(() => table.asOf("price", "2031")).toThrow(
      /id 1 {2}date_time {2}"1 May.* 2030" is stored where a date belongs/,
    );
  });
});

describe("the as-of read", () => {
  const at = { date_time: "2030", block: 1 };

  it("selects by the other dimensions, and asks for them when they matter", () => {
    const { table } = setUp();
    table.insert(5, { date_time: ["2030", "2030", "2031"], block: [1, 2, 2], price: [10, 20, 25] });
    expect(table.asOf("price", "2031", { dimensions: { block: 1 } })).toEqual([null, 10]);
    expect(table.asOf("price", "2031", { dimensions: { block: 2 } })).toEqual([null, 25]);
    expect(() => table.asOf("price", "2031")).toThrow("Say which block");
    expect(() => table.asOf("price", "2031", { dimensions: { blok: 1 } })).toThrow('Did you mean "block"?');
  });

  it("gives a fresh array each time", () => {
    const { table } = setUp();
    table.asOf("price", "2030").fill(9);
    expect(table.asOf("price", "2030")).toEqual([null, null]);
  });

  it("reads the table once while nothing changes, in a transaction too", () => {
    const { open } = setUp();
    let reads = 0;
    const connection = open({
      verbose: (sql) => (reads += Number(sql.startsWith('SELECT id FROM "Plant"'))),
    });
    const table = new SqlSeriesTable(connection, LAYOUT);
    const sweep = () =>
      ["2030", "2031", "2029"].map((date) => [table.asOf("price", date), table.asOf("units", date)]);
    sweep();
    expect(reads).toBe(2);
    connection.exec("BEGIN; INSERT INTO Plant VALUES (6)");
    sweep();
    expect(reads).toBe(4);
  });

  it.for([
    ["UPDATE Plant_time_series_offer SET price = 2", [2, null]],
    ["DELETE FROM Plant WHERE id = 1", [null]],
    ["INSERT INTO Plant VALUES (0)", [null, 1, null]],
    [
      "ALTER TABLE Plant_time_series_offer DROP price; ALTER TABLE Plant_time_series_offer ADD price REAL",
      [null, null],
    ],
  ])("sees %s, on this connection or another", ([sql, expected]) => {
    for (const isOther of [false, true]) {
      const { table, connection, open } = setUp();
      table.set(1, "price", at, 1);
      expect(table.asOf("price", "2030")).toEqual([1, null]);
      (isOther ? open() : connection).exec(sql);
      expect(table.asOf("price", "2030")).toEqual(expected);
    }
  });

  it.for(["DELETE", "WAL"])("sees a commit from a read-only connection, in %s mode", (mode) => {
    const { table, connection, open } = setUp();
    connection.pragma(`journal_mode = ${mode}`);
    const readOnly = open({ readonly: true });
    const reader = new SqlSeriesTable(readOnly, LAYOUT);
    expect(readOnly.transaction(() => reader.asOf("price", "2030"))()).toEqual([null, null]);
    table.set(1, "price", at, 1);
    expect(reader.asOf("price", "2030")).toEqual([1, null]);
  });

  it("sees a rollback, whole or to a savepoint", () => {
    const { table, connection } = setUp();
    const read = () => table.asOf("price", "2030")[0];
    table.set(1, "price", at, 1);
    connection.exec(
      "BEGIN; UPDATE Plant_time_series_offer SET price = 2; SAVEPOINT s; UPDATE Plant_time_series_offer SET price = 3",
    );
    expect(read()).toBe(3);
    connection.exec("ROLLBACK TO s");
    table.asOf("units", "2030");
    expect(read()).toBe(2);
    connection.exec("ROLLBACK; BEGIN");
    expect(read()).toBe(1);
  });
});
