import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createPsrStudy, loadPsrStudy } from "../src";
import { parseJson } from "../src/json/parse";
import { toPlain } from "../src/json/value";
import { folderWith, MONTHLY, refusal, reloaded, SAMPLE, sample, savedText } from "./support";

const PRETTY = JSON.stringify({ PSRStudy: [{ name: "Térmica", list: [1, []], model: {} }] }, null, 4);

describe("saving", () => {
  it.each<[string, Buffer]>([
    ["odd numbers, dates and keys", Buffer.from(SAMPLE)],
    ["indentation", Buffer.from(PRETTY)],
    [
      "tabs, CRLF and a last newline",
      Buffer.from(`${PRETTY}\n`.replaceAll("    ", "\t").replaceAll("\n", "\r\n")),
    ],
    ["a list on one line", Buffer.from(PRETTY.replace(/\[\s+1,\s+\[\]\s+\]/, "[ 1, [] ]"))],
    ["a byte-order mark", Buffer.from(`\ufeff${PRETTY}`)],
    ["Latin-1", Buffer.from(PRETTY, "latin1")],
    ["UTF-16", Buffer.from(`\ufeff${PRETTY}`, "utf16le")],
  ])("keeps every byte of a file with %s", (_, bytes) => {
    const study = loadPsrStudy(folderWith({ "PSRClasses.json": bytes }));
    study.save();
    expect(readFileSync(study.path)).toEqual(bytes);
  });

  it("changes only what was edited", () => {
    const study = sample();
    study.setVector("PSRThermalPlant", "PotInst", 1, [10, 12]);
    study.setVector("PSRThermalPlant", "Data", 1, ["1900-01-01", new Date("2030-04-01")]);
    study.setScalar("PSRThermalPlant", "ComT", 1, 2);
    expect(savedText(study)).toBe(
      SAMPLE.replace("[10.0,null]", "[10.0,12.0]")
        .replace("01/03/2030", "01/04/2030")
        .replace('"ComT":1', '"ComT":2'),
    );
  });

  it("keeps text that the file's encoding lacks", () => {
    const study = loadPsrStudy(folderWith({ "psrclasses.json": Buffer.from(PRETTY, "latin1") }));
    study.setScalar("PSRStudy", "name", 1, "Łódź");
    expect(reloaded(study).getScalar("PSRStudy", "name", 1)).toBe("Łódź");
  });

  it("keeps the text of a file in another code page", () => {
    const options = { encoding: "windows-1251" };
    const study = loadPsrStudy(folderWith({ "psrclasses.json": Buffer.from(PRETTY, "latin1") }), options);
    study.setScalar("PSRStudy", "AVId", 1, "é");
    expect(reloaded(study, options).getElement("PSRStudy", 1)).toMatchObject({ name: "Tйrmica", AVId: "é" });
  });

  it("replaces another study only when forced", () => {
    const other = folderWith({ "psrclasses.json": PRETTY });
    expect(refusal(() => sample().save(other))).toMatch(/^file-exists/);
    expect(refusal(() => createPsrStudy(other))).toMatch(/^file-exists/);
    sample().save(other, { force: true });
    expect(readFileSync(join(other, "psrclasses.json"), "utf8")).toBe(SAMPLE);
  });

  it("never saves the view of transformers as circuits", () => {
    const text = '{"PSRStudy":[{}],"PSRTransformer":[{"code":2}],"PSRSerie":[{"code":1}]}';
    const study = sample({ mergeTransformers: true }, text);
    expect([study.getScalars("PSRSerie", "code"), study.count("PSRTransformer")]).toEqual([[1, 2], 0]);
    study.setScalar("PSRSerie", "code", 2, 3);
    expect(savedText(study)).toBe(text.replace("2", "3"));
  });
});

describe("loading", () => {
  it("parses whatever JSON.parse does, to the same data", () => {
    const property = fc.property(fc.json({ stringUnit: "binary" }), (text) => {
      expect(JSON.stringify(toPlain(parseJson(text, "a.json")))).toBe(JSON.stringify(JSON.parse(text)));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it.each([
    ['{\n "PSRStudy": [{"a": NaN}]}', ':2:21  Expected a value, but found "NaN}]}"'],
    ['{"PSRStudy": [{"a": 1,}]}', "Expected a key in double quotes"],
    ['{"PSRStudy": [{"a": "C:\\data"}]}', "Write a backslash twice"],
    ['{"PSRStudy": [{"a": 1, "a": 2}]}', "given twice"],
    [SAMPLE.slice(0, 100), "found the end of the file"],
    ["[".repeat(100_000), "nested more than 64 deep"],
    [`[${"{},".repeat(1_000_000)}{}]`, "more than 1000000 objects"],
    ["[]", "this is a list"],
    ['{"PSRStudy": {}}', "must be a list of objects"],
    ['{"PSRFuel": []}', "no PSRStudy element"],
    ['{"PSRStudy": [{"NumberBlocks": 1, "NumeroBlocosDemanda": 3}]}', "must be equal"],
  ])("refuses bad file %#", (text, message) => expect(refusal(() => sample({}, text))).toContain(message));
});

describe("elements", () => {
  it("get ids from 1 in a new study, whose settings are zeros", () => {
    const study = createPsrStudy(folderWith());
    expect([study.createElement("PSRBus"), study.createElement("PSRBus", { code: 4, Kv: 230 })]).toEqual([
      1, 2,
    ]);
    expect(savedText(study)).toMatch(
      /"NumeroBlocosDemanda":0,"reference_id":1}\],"PSRBus":\[{"reference_id":2},{"code":4,"Kv":230.0,"reference_id":3}\]}$/,
    );
    const again = reloaded(study);
    expect([again.calendar(), again.findByCode("PSRBus", 4), again.findById(2), again.findById(9)]).toEqual([
      null,
      2,
      { collection: "PSRBus", position: 1 },
      null,
    ]);
  });

  it("move up when one before them is deleted", () => {
    const study = createPsrStudy(folderWith(), { settings: MONTHLY });
    for (const code of [1, 2, 3, 4]) study.createElement("PSRBus", { code });
    study.deleteElement("PSRBus", 3);
    expect([study.findById(5), reloaded(study).getScalars("PSRBus", "code")]).toEqual([
      { collection: "PSRBus", position: 3 },
      [1, 2, 4],
    ]);
    expect(refusal(() => study.deleteElement("PSRStudy", 1))).toMatch(/^study-element/);
  });

  it("can start as a copy, which leaves the original alone", () => {
    const study = sample();
    const position = study.createElement("PSRThermalPlant", { name: "Gas 2", PotInst: [1, 2] }, { copy: 1 });
    expect(study.getElement("PSRThermalPlant", position)).toEqual({
      ...sample().getElement("PSRThermalPlant", 1),
      name: "Gas 2",
      PotInst: [1, 2],
      reference_id: 10000005,
    });
    expect(study.getVector("PSRThermalPlant", "PotInst", 1)).toEqual([10, 0]);
  });

  it("are not created if any value is wrong", () => {
    const study = sample();
    expect(
      refusal(() => study.createElement("PSRThermalPlant", { code: "x", PotInst: 1 })).split("\n"),
    ).toHaveLength(2);
    expect(savedText(study)).toBe(SAMPLE);
  });
});

describe("checking", () => {
  it("finds nothing in a sound study", () => expect(sample().check()).toEqual([]));

  it("warns of dates in a spelling that passes for text", () => {
    expect(sample({}, SAMPLE.replace('"01/06/2030"', '"1.6.2030"')).check()).toMatchObject([
      { code: "date-as-text", place: { column: "DataCesp" } },
    ]);
  });

  it("finds every fault at once", () => {
    const text = SAMPLE.replace('"reference_id":10000003', '"reference_id":10000002')
      .replace("[10000004]", "[99]")
      .replace('["01/01/1900","01/03/2030"]', '["01/03/2030","01/01/1900"]')
      .replace('"01/06/2030"', '"31/06/2030"')
      .replace('"PotInst":[5.0]', '"PotInst":["five"]')
      .replace("75.0", "70.0");
    expect(
      sample({}, text)
        .check()
        .map(({ code, place }) => `${code} ${place?.column}`)
        .sort(),
    ).toEqual([
      "bad-reference-id reference_id",
      "blocks-do-not-add-up undefined",
      "dangling-relation fuels",
      "dates-out-of-order Data",
      "wrong-type DataCesp",
      "wrong-type PotInst",
    ]);
  });
});
