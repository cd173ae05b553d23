import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import { loadPsrStudy } from "@gridloom/open-study";
import { rowCount } from "@gridloom/tabular";
import { describe, expect, it, onTestFinished } from "vitest";
import { corpusPath, describeCorpus, readCorpusJson } from "../src/corpus";

const optionsOf = (fact) => ({ slice: fact.dims, default: fact.default });
const zeroForNone = (positions) => positions.map((position) => position ?? 0);

const OPERATIONS = {
  count: (study, f) => study.count(f.collection),
  config: (study, f) => study.getSetting(f.attribute, f.default),
  scalars: (study, f) => study.getScalars(f.collection, f.attribute, optionsOf(f)),
  scalar: (study, f) => study.getScalar(f.collection, f.attribute, f.element, optionsOf(f)),
  scalar1d: (study, f) =>
    study.getScalarSlices(f.collection, f.attribute, f.element).map(({ value }) => value),
  vector: (study, f) => study.getVector(f.collection, f.attribute, f.element, optionsOf(f)),
  vectorEntry: (study, f) => OPERATIONS.vector(study, f)[f.position - 1],
  nonEmpty: (study, f) => study.hasValues(f.collection, f.attribute),
  mapped(study, f) {
    // The date vector is left to inference, which must find the expected one.
    expect(study.attributes(f.collection).find(({ name }) => name === f.attribute).index).toBe(f.index);
    using cursor = study.cursor();
    const dimensions = (f.dims ?? []).map((_, axis) => `axis ${axis}`);
    const values = cursor.mappedVector(f.collection, f.attribute, { dimensions });
    cursor.goToStage(f.stage);
    for (const [axis, name] of dimensions.entries()) cursor.goToDimension(name, f.dims[axis]);
    cursor.updateVectors();
    return [...values];
  },
  map: (study, f) => zeroForNone(study.getMap(f.from, f.to, f.attribute)),
  vectorMap: (study, f) => study.getVectorMap(f.from, f.to, f.attribute),
  reverseMap: (study, f) => zeroForNone(study.getReverseMap(f.from, f.to, f.attribute)),
  reverseVectorMap: (study, f) => study.getReverseVectorMap(f.from, f.to, f.attribute),
  durationMode: (study) => study.durationMode(),
  stageDuration: (study, f) => study.stageDuration(f.stage),
  blockDuration: (study, f) => study.blockDuration(f.stage, f.block),
  blockOfHour: (study, f) => study.blockOfHour(f.stage, f.hour),
};

function savedBytes(study) {
  const folder = mkdtempSync(join(tmpdir(), "open-study-conformance-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  study.save(folder);
  return readFileSync(join(folder, "psrclasses.json"));
}

describeCorpus("PSR's JSON studies", () => {
  const { cases } = readCorpusJson("open-study", "expected.json");

  describe.each(Object.entries(cases))("%s", (name, { measured, facts }) => {
    const load = (options) => loadPsrStudy(corpusPath("open-study", name), options);
    const studies = { plain: load(), merged: load({ mergeTransformers: true }) };

    it("has its collections and settings", () => {
      const study = studies.plain;
      expect(
        Object.fromEntries(study.collections().map((collection) => [collection, study.count(collection)])),
      ).toEqual(measured.counts);
      for (const [setting, value] of Object.entries(measured.study))
        expect(study.getSetting(setting, -1)).toBe(value);
      expect(study.grafLinks()).toEqual(
        (measured.grafScenarios ?? []).map(({ classname, vector, parmid, binary }) => ({
          collection: classname,
          attribute: vector,
          agentAttribute: parmid,
          path: corpusPath("open-study", name, binary[0]),
        })),
      );
    });

    it("is saved byte for byte, also after every series is written back", () => {
      const study = load();
      const original = readFileSync(study.path);
      expect(savedBytes(study).equals(original)).toBe(true);
      for (const collection of study.collections()) {
        for (const index of new Set(
          study.attributes(collection).flatMap((attribute) => attribute.index ?? []),
        )) {
          for (let position = 1; position <= study.count(collection); position++) {
            const table = study.getSeries(collection, index, position);
            if (rowCount(table) > 0) study.setSeries(collection, index, position, table);
          }
        }
      }
      expect(savedBytes(study).equals(original)).toBe(true);
    });

    it("has no faults but its unmatched agents", () => {
      const codes = new Set(studies.plain.check().map(({ code }) => code));
      expect([...codes]).toEqual(measured.grafScenarios ? ["unmatched-agent"] : []);
    });

    for (const [index, fact] of facts.entries()) {
      it(`meets fact ${index + 1}: ${fact.op} ${fact.attribute ?? ""}`, () => {
        const run = () => OPERATIONS[fact.op](fact.mergeTransformers ? studies.merged : studies.plain, fact);
        if (fact.error) expect(run).toThrow(InputError);
        else if (fact.op.endsWith("Duration"))
          expect(Math.abs(run() - fact.expect)).toBeLessThanOrEqual(1e-9);
        else expect(run()).toEqual(fact.expect);
      });
    }
  });

  it("reads a linked file whose agents match no element", () => {
    const table = loadPsrStudy(corpusPath("open-study", "caso_graf")).getGrafSeries(
      "PSRDemandSegment",
      "HourDemand",
    );
    expect([rowCount(table), table.agents[4]]).toEqual([24, "Agent 5"]);
  });

  it("infers the relations that no table lists", () => {
    const inferred = loadPsrStudy(corpusPath("open-study", "case2"))
      .relations()
      .filter((relation) => relation.inferred);
    expect(inferred.map(({ attribute }) => attribute)).toEqual(
      expect.arrayContaining(["plants", "plant1", "plant2", "restricao", "reserveGeneration"]),
    );
  });
});
