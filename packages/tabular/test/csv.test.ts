import { DiagnosticList } from "@gridloom/diagnostics";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CsvParser, decodeText, formatCsv, formatCsvRow, parseCsv, rowTexts, tableFromRows } from "../src";
import { cellsOf, thrownBy } from "./inspect";

const texts = (sheet) => Array.from({ length: sheet.rowCount }, (_, row) => rowTexts(sheet, row));
const utf16be = (text) => Buffer.from(text, "utf16le").swap16();

describe("decoding", () => {
  const text = "name,price\nGävle,5 €\n";

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(text, "utf16le")],
    ["UTF-16LE with a mark", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", utf16be(text)],
    ["UTF-16BE with a mark", utf16be(`\ufeff${text}`)],
  ])("%s needs no option and gives no warning", (_, bytes) => {
    const diagnostics = new DiagnosticList();
    expect(decodeText(bytes, { diagnostics })).toBe(text);
    expect(diagnostics.toArray()).toEqual([]);
  });

  test("Windows-1252 is assumed aloud", () => {
    const diagnostics = new DiagnosticList();
    expect(decodeText(Buffer.from(text.replace("€", "\x80"), "latin1"), { diagnostics })).toBe(text);
    expect(diagnostics.toArray()).toMatchObject([
      {
        code: "assumed-encoding",
        message: expect.stringContaining('"Gävle"'),
        hint: expect.stringContaining("--encoding"),
      },
    ]);
  });

  test("the option names a code page, and a mark overrides it", () => {
    expect(decodeText(Buffer.from([0xa3, 0xf3, 0x64, 0x9f]), { encoding: "windows-1250" })).toBe("Łódź");
    expect(decodeText(Buffer.from("\ufeffŁódź"), { encoding: "windows-1250" })).toBe("Łódź");
  });

  test.each([
    ["an unknown encoding", Buffer.from("a"), { encoding: "klingon" }, "unknown-encoding"],
    ["a wrong encoding", Buffer.from([0xe4]), { encoding: "utf-8" }, "not-text"],
    ["mixed encodings", Buffer.concat([Buffer.from("Gävle,"), Buffer.from([0xe4])]), {}, "not-text"],
    ["a workbook", Buffer.from("PK\x03\x04abc"), {}, "not-text"],
    ["binary data", Buffer.from([1, 0, 0, 2, 3, 4]), {}, "not-text"],
  ])("%s is refused", (_, bytes, options, code) => {
    expect(thrownBy(() => decodeText(bytes, options)).code).toBe(code);
  });
});

describe("splitting", () => {
  test.each([
    "a,b\n1,2\n",
    "a;b\r\n1;2",
    "a\tb\r1\t2\r",
    "a|b\n1|2\n",
    "sep=:\na:b\n1:2\n",
    '"a";"b"\n"1";"2"\n',
    'a , "b" \n\n,\n  \n"",""\n1, 2\n\x1a',
  ])("%j", (text) => {
    expect(texts(parseCsv(text))).toEqual([
      ["a", "b"],
      ["1", "2"],
    ]);
  });

  test.each([
    ["decimal commas", "a;b\n1,5;2,5\n3,5;4,5\n", ";"],
    ["lists inside cells", "asset,partition\nx,3;3;4\ny,5;5;2\n", ","],
    ["a title with commas", "Plants, north, 2030\na;b\n1;2\n", ";"],
    ["empty cells first and no data", "\n\t\tp.u.\nname\tperiod\tvalue\n", "\t"],
    ["a title and no data", "Plants\nname;period;value\n", ";"],
    ["one column of decimal commas", "load\n1,5\n2\n2,5\n", ";"],
    ["one name with a semicolon", "label\nx; y\nz\n", ","],
  ])("the delimiter is found despite %s", (_, text, delimiter) => {
    expect(parseCsv(text).delimiter).toBe(delimiter);
  });

  test("lines are those that an editor shows", () => {
    const sheet = parseCsv('sep=,\r\na,b\r\n\r\n"x\r\ny",1\r\nz,2');
    expect([0, 1, 2].map((row) => sheet.line(row))).toEqual([2, 4, 6]);
  });

  test("a quote inside a bare cell is text, and quoted emptiness is not absence", () => {
    expect(cellsOf(parseCsv('5" pipe,"",,"a ""b"""'))).toEqual([['5" pipe', "", null, 'a "b"']]);
  });

  test.each([
    ['a,b\n1,"2\n3,4\n', "open-quote"],
    ['a,b\n1,"2\n3,"4"\n', "stray-quote"],
  ])("unmatched quotes in %j name the line where they open", (text, code) => {
    expect(thrownBy(() => parseCsv(text, { file: "t.csv" })).diagnostics).toMatchObject([
      { code, place: { file: "t.csv", line: 2 } },
    ]);
  });

  test("too many columns are refused", () => {
    expect(thrownBy(() => parseCsv("a,".repeat(1_100_000))).code).toBe("too-large");
  });

  test("plain numbers are rounded exactly as the engine rounds them", () => {
    const digits = fc.stringMatching(/^-?\d{1,20}(\.\d{1,25})?$/);
    const property = fc.property(digits, (text) => Object.is(parseCsv(text).plainNumber(0, 0), Number(text)));
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe("streaming", () => {
  function streamed(bytes, size) {
    const parser = new CsvParser();
    const sheets = [];
    for (let at = 0; at < bytes.length; at += size) sheets.push(parser.push(bytes.subarray(at, at + size)));
    sheets.push(parser.end());
    return sheets.flatMap((sheet) => cellsOf(sheet).map((cells, row) => [sheet.line(row), ...cells]));
  }
  const text = `${`${"x".repeat(700)};1\r\n`.repeat(100)}${'Gävle;"a""\r\nb"\r\n\r\n"";2\r\n'.repeat(3)}end;"3"`;

  test.each(["utf8", "utf16le", "latin1"])("any cut of %s gives the rows of the whole", (encoding) => {
    const whole = parseCsv(text);
    const expected = cellsOf(whole).map((cells, row) => [whole.line(row), ...cells]);
    for (const size of [7, 64, 1001, 70_206])
      expect(streamed(Buffer.from(text, encoding), size)).toEqual(expected);
  });

  test("a row that never ends is refused", () => {
    expect(thrownBy(() => streamed(Buffer.from(`a,b\n"${"x".repeat(40 << 20)}`), 1 << 18)).code).toBe(
      "too-large",
    );
  });
});

describe("writing", () => {
  test("headings, absent values and shortest numbers", () => {
    const columns = [
      { name: "time", values: Int32Array.of(1, 2) },
      { name: "gas north", headings: ["gas", "north"], values: Float64Array.of(0.1 + 0.2, Number.NaN) },
    ];
    expect(formatCsv({ name: "t", columns })).toBe(",gas\ntime,north\n1,0.30000000000000004\n2,\n");
    expect(formatCsvRow([2n ** 63n - 1n, true, "", null])).toBe('9223372036854775807,true,"",\n');
  });

  test("a table of one column keeps its empty rows", () => {
    expect(parseCsv(formatCsv(tableFromRows("t", ["a"], [[1], [null], [3]]))).rowCount).toBe(4);
  });

  test("the guard stops formulas and leaves numbers alone", () => {
    expect(formatCsvRow(["=1+1", "@x", "-y", -1, "a=b"], { guardFormulas: true })).toBe(
      "'=1+1,'@x,'-y,-1,a=b\n",
    );
  });

  test.each([false, true])("any text reads back exactly (guard: %s)", (guardFormulas) => {
    const text = fc.string({ unit: fc.constantFrom(..."a1é ,;|\t\r\n\"'=-\u00a0\ufeff\x1a") });
    const rows = fc.array(fc.tuple(fc.constant("key"), fc.option(text), text));
    const property = fc.property(rows, (cells) => {
      const csv = formatCsv(tableFromRows("t", ["a", "b", "c"], cells), { guardFormulas });
      expect(cellsOf(parseCsv(Buffer.from(csv), { guardFormulas })).slice(1)).toEqual(cells);
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });
});
