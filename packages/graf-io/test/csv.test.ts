import { writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { decodeGraf, openGraf, openGrafAsync, readGraf, writeGraf } from "../src";
import { refusal, scratch, writeXyz } from "./support";

const TOP =
  "Varies per block?,1,Unit,m³/s,2,3,2030\nVaries per sequence?,1\n# of agents,2\nStag,Seq.,Blck,Süd,North\n";
const ROWS = ["1,1,1,1.5,2", "1,1,2,3,4", "2,1,1,-5,0.125"];
const CLEAN = `${TOP}${ROWS.join("\n")}\n`;
const decode = (text: string | Buffer, options = {}) => decodeGraf(Buffer.from(text), options);
const european = (text: string) => text.replaceAll(",", ";").replace(/(\d)\.(\d)/g, "$1,$2");

it.each<[string, string | Buffer]>([
  ["clean", CLEAN],
  ["padded", CLEAN.replaceAll(",", "  ,  ").replaceAll("\n", "    \r\n")],
  ["with Fortran exponents and no last newline", CLEAN.replace("0.125\n", "0.12500E+00")],
  ["in Latin-1", Buffer.from(CLEAN, "latin1")],
  ["in UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["with a byte-order mark and blank rows", `\ufeff${CLEAN.replaceAll("\n", "\n,,\n")}`],
  ["with semicolons and decimal commas", `sep=;\n${european(CLEAN)}`],
  ["with header numbers as a spreadsheet formats them", CLEAN.replace("3,2030", '3E+00,"2,030"')],
  ["with tabs", CLEAN.replaceAll(",", "\t")],
  ["quoted", CLEAN.replace(/[^,\n]+/g, '"$&"')],
  ["squared off by a spreadsheet", CLEAN.replaceAll("\n", ",,\n")],
  ["under a title", `Inflows\n${CLEAN}`],
  ["with other titles", CLEAN.replace("Stag,Seq.,Blck", "Etapa,Serie,Bloque")],
  ["with its rows reversed", TOP + ROWS.toReversed().join("\n")],
  ["with its keys moved", CLEAN.replace(/^(Stag|\d),([^,]+),(.*)$/gm, "$2,$3,$1")],
])("reads a file %s", (_, content) => {
  const { header, values } = decode(content).readAll();
  expect(header).toMatchObject({
    agents: ["Süd", "North"],
    unit: "m³/s",
    blocks: [2, 1],
    scenarios: 1,
    initialStage: 3,
  });
  expect([...values]).toEqual([1.5, 2, 3, 4, -5, 0.125]);
});

it("stops at an ambiguous number until the decimal mark is given", () => {
  const text = european(`${TOP}1,1,1,1.234,2\n`);
  expect(refusal(() => decode(text)).message).toContain("--decimal");
  expect(decode(text, { decimal: "," }).read(1)[0]).toBe(1.234);
});

it("reports every bad row at once, with its place", () => {
  const { diagnostics } = refusal(() => decode(`${TOP}1,1,1,*****,2\n1,1,2,3,\n1,0,3,1,1\n1,1,4,1\n`));
  expect(diagnostics.map(({ code, place }) => [place?.line, code, place?.column]).sort()).toEqual([
    [5, "not-a-number", "Süd"],
    [6, "missing-value", "North"],
    [7, "bad-position", "Seq."],
    [8, "wrong-row-length", undefined],
  ]);
});

it.each([
  [`${TOP}1,1,2,1,1\n`, "no row for stage 1, scenario 1, block 1"],
  [`${TOP}1,1,1,1,1\n1,2,1,1,1\n2,1,1,1,1\n`, "no row for stage 2, scenario 2, block 1"],
  [`${TOP}1,1,1,1,1\n3,1,1,1,1\n`, "no row for stage 2."],
  [`${CLEAN}${ROWS[0]}`, "already a row for stage 1, scenario 1, block 1"],
  [`${TOP}1,999999,999999,1,1\n`, "take 999998000001 rows, but the file has 1"],
  [TOP, "no rows"],
  ["", "not a Graf CSV file"],
  ["stage,scenario,block,A\n1,1,1,1\n2,1,1,1\n3,1,1,1\n4,1,1,1\n", "not a Graf CSV file"],
  [CLEAN.replace("agents,2", "agents,3"), "announces 3 agents, but this line names 2"],
  [CLEAN.replace("block?,1", "block?,0"), "does not vary by block is 2"],
])("refuses %j", (text, message) => expect(refusal(() => decode(text)).message).toContain(message));

it("gives up on a file that is all faults, and says so", () => {
  const { diagnostics } = refusal(() => decode(TOP + "1,1,1,x,1\n".repeat(5000)));
  expect(diagnostics.slice(-2)).toMatchObject([
    { code: "too-many-faults" },
    { message: expect.stringContaining("801 more") },
  ]);
});

it("guesses hourly data from the true calendar, unless told", () => {
  const at = scratch();
  const path = writeXyz(at("a.csv"), { hourly: true, stepsPerHour: 2, initialStage: 12, scenarios: 1 });
  expect(readGraf(path).header).toMatchObject({ hourly: true, stepsPerHour: 2, blocks: [1488, 1488, 1344] });
  expect(readGraf(path, { hourly: false }).header).toMatchObject({ hourly: false, stepsPerHour: null });
  expect(readGraf(writeXyz(at("b.csv"), { blocks: 744, scenarios: 1 })).header.hourly).toBe(false);
  expect(refusal(() => decode(CLEAN, { hourly: true })).code).toBe("hours-off-calendar");
});

it("reads anywhere in a file that is too large to keep in memory", async () => {
  const at = scratch();
  const values = new Float32Array(5_000_000).map((_, index) => index % 999_983);
  writeGraf(at("a.csv"), values, { unit: "", stages: 100, blocks: 1000 });
  const progress: number[] = [];
  using reader = await openGrafAsync(at("a.csv"), {
    onProgress: ({ done, total }) => progress.push(done / total),
  });
  expect([reader.read(100, 1, 1000)[49], reader.read(1)[1], progress.at(-1)]).toEqual([values.at(-1), 1, 1]);
  expect(reader.readAll().values.every((value, index) => value === values[index])).toBe(true);
});

it("names the file in a refusal", () => {
  const path = scratch()("a.csv");
  writeFileSync(path, "");
  expect(refusal(() => openGraf(path)).diagnostics[0].place).toEqual({ file: path });
});
