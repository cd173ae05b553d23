import { DiagnosticList, formatDiagnostic } from "@gridloom/diagnostics";
import { expect, test } from "vitest";
import { parseCsv, readColumns, sheetFromRows } from "../src";
import { thrownBy } from "./inspect";

const PLANTS = {
  name: { type: "text", required: true },
  fuel_type: { type: "text", choices: ["gas", "wind"] },
  capacity: { type: "number", minimum: 0, default: 10, aliases: ["size"] },
  units: { type: "integer" },
  active: { type: "boolean" },
};

function read(text, declarations = PLANTS) {
  const diagnostics = new DiagnosticList();
  const result = readColumns(parseCsv(text, { file: "p.csv" }), declarations, { diagnostics });
  const found = diagnostics.toArray();
  return { ...result, messages: found.map(formatDiagnostic), codes: found.map(({ code }) => code) };
}

test.each([
  ["a clean file", "name,fuel_type,capacity\nnorth,gas,1.5\nsouth,wind,\n"],
  ["case, spaces and order", " Capacity ;NAME;Fuel Type\n1,5;north;GAS\n;south ;wind\n"],
  ["a title", "Name\nname,fuel_type,capacity\nnorth,gas,1.5\nsouth,wind,NA\n"],
  [
    "units above, with another width",
    ",{gas;wind},MW,,\nname,fuel_type,capacity\nnorth,gas,1.5\nsouth,wind,\n",
  ],
  ["units below", "name,fuel_type,capacity\n-,,MW\nnorth,gas,1.5\nsouth,wind,\n"],
  ["an alias and trailing delimiters", "name,fuel_type,size,,\nnorth,gas,1.5,,\nsouth,wind,,,\n"],
])("%s", (_, text) => {
  const { columns, present, codes } = read(text);
  expect(columns).toEqual({
    name: ["north", "south"],
    fuel_type: ["gas", "wind"],
    capacity: Float64Array.of(1.5, 10),
    units: Float64Array.of(Number.NaN, Number.NaN),
    active: [null, null],
  });
  expect([...present]).toEqual(["name", "fuel_type", "capacity"]);
  expect(codes.filter((code) => code !== "units-row")).toEqual([]);
});

test("every fault is reported once, with its place", () => {
  expect(
    read("name,fuel_type,capacity,units,active,activ\n,gaz,-1,1.5,maybe,\n\nb,gas,ten,1,no,,7\n").messages,
  ).toEqual([
    'p.csv:1  "activ" is not a known column, so it has no effect.',
    'p.csv:4  "7" is in cell 7, but the header has 6. Put a cell that holds "," in quotes.',
    "p.csv:2  name  The cell is empty, but this column needs a value.",
    'p.csv:2  fuel_type  "gaz" is not allowed here. Did you mean "gas"?',
    'p.csv:2  capacity  "-1" is too small. Expected at least 0.',
    'p.csv:4  capacity  "ten" is not a number.',
    'p.csv:2  units  "1.5" is not a whole number.',
    'p.csv:2  active  "maybe" is neither true nor false.',
  ]);
});

test.each([
  ["", ["missing-header"]],
  ["x,y\n1,2", ["missing-header"]],
  ["nmae,capacity\na,1", ["missing-column", "unknown-column"]],
  ["name,capacity,Size\na,1,2", ["repeated-column"]],
  ["name,capacity\na,1\nb", ["short-row"]],
  [",name\n0,a\n1,b", ["unnamed-column"]],
  ["name,capacity\na,1\nb,2\nTotal,3", ["total-row"]],
  ["name\na\n\nb", ["blank-row"]],
  ["name,capacity\na,-\nb,2", ["not-a-number"]],
])("%j gives %j", (text, codes) => {
  expect(read(text).codes).toEqual(codes);
});

test("text columns do not settle the decimal mark", () => {
  expect(read("name;capacity\n1,5;1.234").codes).toEqual(["ambiguous-number"]);
});

test("exact text keeps its spaces, and any name can be a column", () => {
  const declarations = Object.fromEntries(
    ["__proto__", "b"].map((name) => [name, { type: "text", exact: true }]),
  );
  expect(Object.entries(read('__proto__,b\n" x ",\n007,""', declarations).columns)).toEqual([
    ["__proto__", [" x ", "007"]],
    ["b", [null, ""]],
  ]);
});

test("names that differ only in case keep their own columns", () => {
  const { columns } = read("a,A\n1,2", { A: { type: "number" }, a: { type: "number" } });
  expect(columns).toEqual({ a: Float64Array.of(1), A: Float64Array.of(2) });
});

test("a worksheet's typed cells are read alike", () => {
  const sheet = sheetFromRows([["name", "capacity", "active"], [], [2030, 1.234, true], ["b", "2,5"]]);
  expect(readColumns(sheet, PLANTS)).toMatchObject({
    lines: Int32Array.of(3, 4),
    columns: { name: ["2030", "b"], capacity: Float64Array.of(1.234, 2.5), active: [true, null] },
  });
});

test("without a list, all errors are thrown together", () => {
  expect(thrownBy(() => readColumns(parseCsv("name,capacity\na,x\nb,y"), PLANTS)).diagnostics).toHaveLength(
    2,
  );
});
