import { join } from "node:path";
import { DiagnosticList } from "@gridloom/diagnostics";
import fc from "fast-check";
import readWithOtherLibrary from "read-excel-file/node";
import { expect, test } from "vitest";
import { tableFromRows } from "../src";
import { formatWorkbook, parseWorkbook, readWorkbookFile, writeWorkbookFile } from "../src/xlsx";
import { cellsOf, scratchFolder, thrownBy } from "./inspect";
import { ROWS_OF_EVERY_KIND, workbookWith } from "./workbook-parts";

test("every kind of cell", () => {
  const diagnostics = new DiagnosticList();
  const sheet = parseWorkbook(workbookWith(ROWS_OF_EVERY_KIND), { file: "w.xlsx", diagnostics }).sheet(
    " data",
  );
  expect(cellsOf(sheet)).toEqual([
    ["a & bé", null, "x\r"],
    [2.5, true, "#REF!", "y"],
    ["2030-04-23T01:00:00", "2030-04-23T00:00:00", 47596, "=A1+1"],
  ]);
  expect([0, 1, 2].map((row) => sheet.line(row))).toEqual([2, 3, 7]);
  expect(diagnostics.toArray()).toMatchObject([
    { code: "uncalculated-formula", place: { file: "w.xlsx", table: "Data", line: 7 } },
  ]);
});

test("dates counted from 1904", () => {
  const workbook = parseWorkbook(workbookWith('<row><c s="2"><v>1</v></c></row>', 'date1904="1"'));
  expect(workbook.sheet("Data").cell(0, 0)).toBe("1904-01-02T00:00:00");
});

test("another library reads what is written", async () => {
  const path = join(scratchFolder(), "w.xlsx");
  const table = tableFromRows(
    "a/very long name for a sheet of a workbook",
    ["name", "x"],
    [
      ["=1<2", 0.1],
      [null, true],
    ],
  );
  writeWorkbookFile(path, [table, table]);
  const data = [
    ["name", "x"],
    ["=1<2", 0.1],
    [null, true],
  ];
  expect(await readWithOtherLibrary(path)).toEqual([
    { sheet: "a_very long name for a sheet of", data },
    { sheet: "a_very long name for a shee (2)", data },
  ]);
  expect(readWorkbookFile(path).sheetNames).toHaveLength(2);
});

test("any text and number reads back exactly", () => {
  const text = fc.oneof(
    fc.string({ unit: "binary", minLength: 1 }),
    fc.constantFrom("_x0041_", " a\r\n", "&amp;"),
  );
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const property = fc.property(fc.array(fc.tuple(text, number)), (rows) => {
    const sheet = parseWorkbook(formatWorkbook([tableFromRows("t", ["a", "b"], rows)])).sheet("t");
    expect(cellsOf(sheet).slice(1)).toEqual(rows);
  });
  fc.assert(property, { seed: 3 });
});

test("a table longer than a sheet goes on in another", () => {
  const values = Int32Array.from({ length: 1_048_577 }, (_, row) => row);
  const workbook = parseWorkbook(formatWorkbook([{ name: "t", columns: [{ name: "x", values }] }]));
  expect(cellsOf(workbook.sheet("t (2)"))).toEqual([["x"], [1_048_575], [1_048_576]]);
});

function withFalseSize() {
  const bytes = workbookWith(" ".repeat(1 << 20));
  bytes.writeUInt32LE(100, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

test.each([
  ["text", () => Buffer.from("a,b"), "not-a-workbook"],
  ["an old workbook", () => Buffer.from("d0cf11e0a1b11ae1", "hex"), "not-a-workbook"],
  ["half a workbook", () => workbookWith("").subarray(0, 300), "damaged-workbook"],
  ["one that inflates too far", () => workbookWith(" ".repeat(30 << 20)), "too-large"],
  ["one that lies about its size", withFalseSize, "damaged-workbook"],
  [
    "cells far to the right",
    () => workbookWith('<row><c r="XFD1"><v>1</v></c></row>'.repeat(2000)),
    "too-large",
  ],
  [
    "a cell outside the sheet",
    () => workbookWith('<row><c r="ZZZZZZ1"><v>1</v></c></row>'),
    "damaged-workbook",
  ],
])("%s is refused", (_, bytes, code) => {
  expect(thrownBy(() => parseWorkbook(bytes()).sheet("Data")).code).toBe(code);
});

test("an unknown sheet gets a suggestion", () => {
  expect(thrownBy(() => parseWorkbook(workbookWith("")).sheet("Dta")).message).toContain(
    'Did you mean "Data"?',
  );
});
