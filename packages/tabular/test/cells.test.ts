import { DiagnosticList } from "@gridloom/diagnostics";
import { expect, test } from "vitest";
import { CellReader, parseBoolean, parseCsv, parseDate, parseNumber } from "../src";
import { thrownBy } from "./inspect";

test.each([
  ["1,234.5", ".", 1234.5],
  ["1.234,5", ",", 1234.5],
  ["1\u202f234,5", ",", 1234.5],
  ["1'234.5", ".", 1234.5],
  ["12,34,567", ".", 1234567],
  ["1,5E-3", ",", 0.0015],
  [" −.5 ", ".", -0.5],
  ["１２．５", ".", 12.5],
  ["-Inf", ".", Number.NEGATIVE_INFINITY],
  ...["", ".", "1,5", "0,123", "1,23,4", "0x10", "1e999", "1 2", "5%", "1_000"].map((text) => [
    text,
    ".",
    null,
  ]),
])("the number %j with the mark %j is %s", (text, decimal, value) => {
  expect(parseNumber(text, decimal)).toBe(value);
});

test("booleans", () => {
  expect(["TRUE", " yes", "1", "WAHR", "False", "0", "2"].map(parseBoolean)).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
    null,
  ]);
});

test.each([
  ["2030-04-03", "2030-04-03"],
  ["2030/4/3 7:05", "2030-04-03T07:05Z"],
  ["2030-04-03T07:05:09.25Z", "2030-04-03T07:05:09.250Z"],
  ["2030-04-03 24:00", "2030-04-04"],
  ["2030-04", "2030-04-01"],
  ["20300403", "2030-04-03"],
  ["23/04/2030", "2030-04-23"],
  ["4/23/2030 12:30 AM", "2030-04-23T00:30Z"],
  ["04/04/2030", "2030-04-04"],
  ["03.04.2030", "2030-04-03"],
  ["3-Apr-2030", "2030-04-03"],
  ["Wednesday, April 3, 2030", "2030-04-03"],
  ["0001-01-01", "0001-01-01"],
])("the date %j is %s", (text, iso) => {
  expect(parseDate(text)).toBe(Date.parse(iso));
});

test.each([
  "03/04/2030",
  "2030-02-29",
  "2030-13-01",
  "3/4/30",
  "2030-04-03 25:00",
  "2030-04-03T01:00+02:00",
  "2030.5",
  "3 Foo 2030",
])("%j is no single date", (text) => expect(parseDate(text)).toBeNull());

test.each([
  ["a;b\n1,234;0,5", {}, 1.234],
  ["a;b\n1,234;0.5", {}, 1234],
  ["a;b\n1.234;0,5", {}, 1234],
  ["a;b\n1.234;1.000.000", {}, 1234],
  ["a,b\n1.234,5", {}, 1.234],
  ["a\tb\n1.234\t5", {}, 1.234],
  ['a,b\n1.234,"0,5"', {}, 1234],
  ["a;b\n1,234;5", { decimal: "," }, 1.234],
  ["a,b\n1.234,5", { decimal: "," }, 1234],
])("%j with %j gives %d", (text, options, value) => {
  expect(new CellReader(parseCsv(text), options).number(1, 0)).toBe(value);
});

test.each(['a,b\n"1,234",5', "a;b\n1.234;5", "a;b;c\n1,234;0,5;0.5"])(
  "%j is refused, naming the option",
  (text) => {
    const error = thrownBy(() => new CellReader(parseCsv(text)).number(1, 0));
    expect(error.code).toBe("ambiguous-number");
    expect(error.message).toContain("--decimal");
  },
);

test("what one piece of a stream settles holds for the next", () => {
  const cells = new CellReader(parseCsv("a;b\n0,5;1"));
  cells.continueWith(parseCsv("1,234;1", { delimiter: ";" }));
  expect(cells.number(0, 0)).toBe(1.234);
});

test("the order of day and month comes from the option or the other dates", () => {
  const first = (text, options) => new CellReader(parseCsv(text), options).date(0, 0);
  expect(first("03/04/2030\n13/04/2030")).toBe(Date.UTC(2030, 3, 3));
  expect(first("03/04/2030\n03/14/2030")).toBe(Date.UTC(2030, 2, 4));
  expect(first("03/04/2030", { dateOrder: "mdy" })).toBe(Date.UTC(2030, 2, 4));
  expect(thrownBy(() => first("03/04/2030")).message).toContain("--date-order");
  expect(thrownBy(() => first("03/04/2030\n13/04/2030\n03/14/2030")).code).toBe("ambiguous-date");
  expect(thrownBy(() => first("13/04/2030", { dateOrder: "mdy" })).code).toBe("not-a-date");
});

test("64-bit integers are exact or refused", () => {
  const read = (text) => new CellReader(parseCsv(`x;${text}`, { delimiter: ";" })).bigint(0, 1);
  expect(["9223372036854775807", "-9,223,372,036,854,775,808", "12.0", "1e3", ""].map(read)).toEqual([
    2n ** 63n - 1n,
    -(2n ** 63n),
    12n,
    1000n,
    null,
  ]);
  for (const text of ["9223372036854775808", "1.5", "1.23457E+17", "4503599627370497.25", "inf"]) {
    expect(thrownBy(() => read(text)).code).toBe("not-an-integer");
  }
});

test("a failed look-up is no value, with one warning a column", () => {
  const diagnostics = new DiagnosticList();
  const cells = new CellReader(parseCsv("NA,1\n#N/A,2\n#N/A,3\n"), { diagnostics });
  expect([0, 1, 2].map((row) => cells.number(row, 0))).toEqual([Number.NaN, Number.NaN, Number.NaN]);
  expect(diagnostics.toArray()).toMatchObject([
    { severity: "warning", code: "not-available", place: { line: 2 } },
  ]);
});
