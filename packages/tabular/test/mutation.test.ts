import { InputError } from "@gridloom/diagnostics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCsv, readColumns } from "../src";
import { parseWorkbook } from "../src/xlsx";
import { cellsOf } from "./inspect";
import { ROWS_OF_EVERY_KIND, workbookWith } from "./workbook-parts";

const numRuns = Number(process.env.FUZZ_RUNS ?? 1000);
const DECLARED = Object.fromEntries(
  ["text", "number", "integer", "bigint", "boolean", "date"].map((type) => [type, { type }]),
);
const CSV =
  'title\ntext;number;integer;bigint;boolean;date\n"a;""é";1.234,5;7;9007199254740993;TRUE;13/04/2030 1:00 PM\r\n';

function mutationsOf(original) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("\"',;.<>/=&\n\r09 ")));
  return fc
    .array(fc.tuple(fc.nat(original.length), fc.nat(2), fc.array(byte, { maxLength: 2 })), {
      minLength: 1,
      maxLength: 4,
    })
    .map((edits) => {
      const bytes = [...original];
      for (const [at, removed, inserted] of edits) bytes.splice(at, removed, ...inserted);
      return Buffer.from(bytes);
    });
}

test.each([
  ["CSV", Buffer.from(CSV), (bytes) => readColumns(parseCsv(bytes), DECLARED)],
  ["UTF-16 CSV", Buffer.from(CSV, "utf16le"), (bytes) => readColumns(parseCsv(bytes), DECLARED)],
  ["archive", workbookWith(ROWS_OF_EVERY_KIND), (bytes) => cellsOf(parseWorkbook(bytes).sheet("Data"))],
  [
    "worksheet",
    Buffer.from(ROWS_OF_EVERY_KIND),
    (bytes) => cellsOf(parseWorkbook(workbookWith(bytes)).sheet("Data")),
  ],
])("a damaged %s is read or cleanly refused", (_, original, read) => {
  const property = fc.property(mutationsOf(original), (bytes) => {
    try {
      read(bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 4, numRuns });
});
