import { expect, it } from "vitest";
import { compareDatabases } from "../src";
import { fromSql, plants, SCHEMA } from "./plants";

const GAS = {
  label: "gas",
  capacity: 0.3,
  bus_id: "north",
  cost: [1, null],
  tag: ["a", "b"],
  bus_tagged: [1, 2],
  offer: { date_time: ["2030", "2031"], block: [1, 1], offer: [null, 2] },
};

const lines = (first, second) =>
  compareDatabases(first, second).map((found) => Object.values(found).filter(Boolean).join(" | "));

function withGas(change) {
  const db = plants();
  db.create("Plant", { ...GAS, ...change });
  return db;
}

it("finds no difference in ids, in the order of a set, or between two missing values", () => {
  expect(lines(withGas(), withGas({ id: 40, tag: ["b", "a"], bus_tagged: [2, 1] }))).toEqual([]);
});

it("names each value that differs", () => {
  const other = withGas({
    capacity: 0.1 + 0.2,
    bus_id: null,
    cost: [1, 2],
    bus_tagged: [2, 1],
    offer: { ...GAS.offer, block: [1, 2] },
  });
  other.setSeriesFiles("Plant", { outage: "a.csv" });
  expect(lines(withGas(), other)).toEqual([
    "Plant | gas | capacity | It is 0.3 in the first, 0.30000000000000004 in the second.",
    'Plant | gas | bus_id | It is "north" in the first, no value in the second.',
    "Plant | gas | cost | Entry 2: no value in the first, 2 in the second.",
    expect.stringContaining("Plant | gas | tag | "),
    "Plant | gas | offer | At 2031-01-01T00:00:00, block 1: 2 in the first, no row in the second. 2 entries differ in all.",
    expect.stringContaining("Plant | gas | volume | At 2031"),
    'Plant | outage | It is no value in the first, "a.csv" in the second.',
  ]);
});

it("names what only one has, other types, and another order", () => {
  const other = fromSql(
    `${SCHEMA.replace("note TEXT", "note REAL, site TEXT")} CREATE TABLE Line (id INTEGER PRIMARY KEY)`,
  );
  other.createMany("Bus", [{ label: "south" }, { label: "north" }]);
  expect(lines(withGas(), other)).toEqual([
    "Line | It is only in the second.",
    'Bus | The order differs, from "north" on.',
    "Plant | site | It is only in the second.",
    "Plant | note | It is a scalar text in the first, a scalar real in the second.",
    "Plant | gas | It is only in the first.",
  ]);
});
