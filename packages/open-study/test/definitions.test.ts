import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createPsrStudy, loadPsrStudy } from "../src";
import { folderWith, refusal, reloaded, SAMPLE, sample, savedText } from "./support";

const PMD = `// Définitions
DEFINE_MODEL MODL:Oven_v1
\tDIMENSION step 3
\tSUB_MODEL MODL:Options Options
\tPARM   INTEGER   Doors @id // how many
\tPARM   STRING    Size
\tVETOR  DATE      From
\tVECTOR DATE      Until INTERVAL From
\tVECTOR REAL      Heat-> DIM(step, hour) INDEX From @chronological
\tPARM   REFERENCE site Works
\tVECTOR REFERENCE nothing
\t@note anything
\tMERGE_MODEL MODL:Sized
\tMERGE_MODEL MODL:Unknown
\tDEFINE_VALIDATION
\t  IF ($(Doors) < 0) THEN ERROR(1)
\tEND_VALIDATION
\tDEFINE_MATH
\t  x = 1
\tEND
END_MODEL
DEFINE_MODEL Sized
  MERGE_MODEL Base
END_MODEL
DEFINE_MODEL Base
  PARM REAL Size
END_MODEL
DEFINE_CLASS Works
  PARM INTEGER Shifts
END_CLASS
MERGE_CLASS Works Plant
  VECTOR REFERENCE ovens Oven
END_CLASS
`;
const template = [{ classname: "Oven", models: ["Oven_v1"] }];
const withPmd = (text: string | Buffer, more = {}) => ({
  definitions: { pmd: [folderWith({ "a.pmd": text })], template, ...more },
});

describe("a PMD file", () => {
  it.each([
    ["UTF-8", PMD],
    ["Latin-1 with CRLF", Buffer.from(PMD.replaceAll("\n", "\r\n"), "latin1")],
    ["UTF-16", Buffer.from(`\ufeff${PMD}`, "utf16le")],
  ])("defines attributes and relations, in %s", (_, text) => {
    const study = sample(withPmd(text));
    expect(
      study
        .attributes("Oven")
        .map(({ name, type, vector, dimensions, index }) => [name, type, vector, dimensions, index])
        .slice(3),
    ).toEqual([
      ["Doors", "integer", false, 0, null],
      ["Size", "real", false, 0, null],
      ["From", "date", true, 0, null],
      ["Until", "date", true, 0, null],
      ["Heat->", "real", true, 2, "From"],
    ]);
    expect(study.relations().filter(({ source }) => !source.startsWith("PSR"))).toMatchObject([
      { source: "Oven", attribute: "site", target: "Works", kind: "1_TO_1" },
      { source: "Works", attribute: "ovens", target: "Oven", kind: "1_TO_N" },
    ]);
    expect(study.diagnostics).toEqual([]);
  });

  it.each([
    [
      "DEFINE_MODEL A\n PARAM REAL X\nEND_MODEL",
      'a.pmd:2  "PARAM" is not expected here. Did you mean "PARM"?',
    ],
    ["DEFINE_MODEL A\n PARM FLOAT X\nEND_MODEL", '"FLOAT" is not expected'],
    ["DEFINE_MODEL A\n PARM REAL X DIM(a,b,c)\nEND_MODEL", "one or two dimensions"],
    ["\nDEFINE_MODEL A\n PARM REAL X", "a.pmd:2  This block has no END_MODEL"],
    ["DEFINE_MODEL A\n DEFINE_MATH\nEND_MODEL", "a.pmd:2  This block has no END."],
    ["DEFINE_CLASS A\n DEFINE_VALIDATION\nEND_CLASS", '"DEFINE_VALIDATION" is not expected'],
    ["MERGE_CLASS A B\nEND_CLASS", "which is not defined"],
    [
      "DEFINE_MODEL A\n MERGE_MODEL B\nEND_MODEL\nDEFINE_MODEL B\n MERGE_MODEL A\nEND_MODEL",
      'circle: "A", "B", "A"',
    ],
  ])("is refused: %j", (text, message) => expect(refusal(() => sample(withPmd(text)))).toContain(message));

  it("is refused if its merges multiply without bound", () => {
    const many = (line: (index: number) => string) =>
      Array.from({ length: 1000 }, (_, index) => line(index)).join("\n");
    const text = `DEFINE_MODEL A\n${many((i) => `PARM REAL X${i}`)}\nEND_MODEL\n${many((i) => `DEFINE_MODEL M${i}\nMERGE_MODEL A\nEND_MODEL`)}`;
    expect(refusal(() => sample(withPmd(text)))).toMatch(/^too-large/);
  });

  it("is read in name order and once, and an unknown tag or an empty file only warns", () => {
    const model = (line: string) => `DEFINE_MODEL A\n${line}\nEND_MODEL`;
    const folder = folderWith({
      "b.pmd": model("PARM REAL X @new"),
      "a.pmd": model("PARM DATE X"),
      "c.pmd": "",
    });
    const study = sample({ definitions: { pmd: [folder, join(folder, "a.pmd")] } });
    expect([study.attributes("A").at(-1)?.type, study.diagnostics]).toMatchObject([
      "real",
      [{ code: "unknown-pmd-tag" }, { code: "empty-pmd" }],
    ]);
  });

  it("makes unknown collections and wrong types errors, but not undeclared keys", () => {
    const study = sample(
      withPmd("DEFINE_CLASS PSRThermalPlant\nPARM INTEGER ComT\nVECTOR REAL PotInst INDEX Data\nEND_CLASS"),
    );
    using cursor = study.cursor();
    expect(refusal(() => cursor.mappedVector("PSRThermalPlan", "PotInst"))).toContain(
      'Did you mean "PSRThermalPlant"?',
    );
    expect(refusal(() => cursor.mappedVector("PSRThermalPlant", "PotInst", { type: "integer" }))).toMatch(
      /^wrong-type/,
    );
    expect(refusal(() => cursor.mappedVector("PSRThermalPlant", "ComT"))).toMatch(/^wrong-shape/);
    expect(refusal(() => study.setScalar("PSRThermalPlant", "ComT", 1, 0.5))).toMatch(/^wrong-type/);
    cursor.mappedVector("PSRThermalPlant", "PotInst");
    expect(refusal(() => cursor.mappedVector("PSRThermalPlant", "PotInst"))).toMatch(/^mapped-twice/);
    expect(study.getScalar("PSRThermalPlant", "FP", 1, { slice: [2] })).toBe(2);
  });
});

describe("a custom study", () => {
  it("is created, saved and reloaded, with nested defaults merged key by key", () => {
    const defaults = join(
      folderWith({ "d.json": '{"Works": {"Shifts": 3, "Options": {"a": 1.0, "deep": {"b": 2, "c": 3}}}}' }),
      "d.json",
    );
    const options = { ...withPmd(PMD, { defaults }), studyCollection: "Works" };
    const study = createPsrStudy(folderWith(), { ...options, settings: { Options: { deep: { c: 4 } } } });
    study.createElement("Oven", { Doors: 2, Size: 2 });
    study.setRelated("Oven", "Works", 1, 1);
    expect(savedText(study)).toBe(
      '{"Works":[{"Shifts":3,"Options":{"a":1.0,"deep":{"b":2,"c":4}},"reference_id":1}],"Oven":[{"Doors":2,"Size":2.0,"reference_id":2,"site":1}]}',
    );
    const again = reloaded(study, options);
    expect([again.getMap("Oven", "Works"), again.calendar(), again.blockDuration(1, 1)]).toEqual([
      [1],
      { stageType: "week", initialStage: 1, initialYear: 2023 },
      168,
    ]);
  });

  it("takes relations and attributes from JSON, and can be strict about them", () => {
    const attributes = {
      Pump: { Stages: { name: "Stages", is_vector: false, type: "Int32", dim: 0, index: "" } },
    };
    const relations = { Pump: { Pump: { feeds: { type: "RELATION_TO", is_vector: false } } } };
    const study = createPsrStudy(folderWith(), { definitions: { attributes, relations }, strict: true });
    expect(refusal(() => study.createElement("Pump"))).toContain('"Stages" is needed');
    expect(refusal(() => study.createElement("Pump", { Stages: 1, Colour: "red" }))).toMatch(
      /^unknown-attribute/,
    );
    expect(refusal(() => study.createElement("Valve"))).toMatch(/^unknown-collection/);
    study.setRelated("Pump", "Pump", study.createElement("Pump", { Stages: 1 }), 1, "TO");
    expect(savedText(study)).toContain('{"Stages":1,"reference_id":2,"feeds":2}');
    expect(refusal(() => sample({ definitions: { template: attributes } }))).toContain(
      "must be a list, not an object",
    );
  });
});

describe("damaged input", () => {
  const pieces = fc.oneof(
    fc.string({ unit: "binary-ascii", maxLength: 2 }),
    fc.constantFrom(
      "\n",
      '"',
      "null",
      "[]",
      "{}",
      "999999999",
      "-1",
      "(1)",
      "END_MODEL\n",
      "MERGE_MODEL Oven_v1\n",
      "DIM(",
      " INDEX ",
    ),
  );
  const edits = fc.array(fc.tuple(fc.nat(), pieces, fc.nat(4)), { minLength: 1, maxLength: 2 });
  const damage = (text: string, changes: [number, string, number][]) =>
    changes.reduce(
      (sofar, [at, piece, cut]) =>
        sofar.slice(0, at % sofar.length) + piece + sofar.slice((at % sofar.length) + cut),
      text,
    );

  it.each(["a.pmd", "psrclasses.json"])("in %s gives a study or a clean error", (name) => {
    const files: Record<string, string> = { "a.pmd": PMD, "psrclasses.json": SAMPLE };
    const folder = folderWith(files);
    const outcomes = new Set<string>();
    const property = fc.property(edits, (changes) => {
      writeFileSync(join(folder, name), damage(files[name], changes));
      try {
        const study = loadPsrStudy(folder, { definitions: { pmd: [folder], template } });
        study.check();
        study.getSeries("PSRThermalPlant", "Data", 1);
        study.cursor().mappedVector("PSRThermalPlant", "G", { dimensions: ["segment"] });
        outcomes.add("read");
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        outcomes.add("refused");
      }
    });
    fc.assert(property, { seed: 2, numRuns: Number(process.env.MUTATION_RUNS ?? 600) });
    expect([...outcomes].sort()).toEqual(["read", "refused"]);
  });
});
