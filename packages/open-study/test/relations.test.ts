import { expect, it } from "vitest";
import { createPsrStudy } from "../src";
import { folderWith, refusal, reloaded, sample } from "./support";

const [BUS, LINE, THERMAL, HYDRO, RESERVE] = [
  "PSRBus",
  "PSRSerie",
  "PSRThermalPlant",
  "PSRHydroPlant",
  "PSRReserveGenerationConstraintData",
];

/** Two of each, with the codes 10 and 20. Ids run from 2 in the order above. */
function network() {
  const study = createPsrStudy(folderWith());
  for (const collection of [BUS, LINE, THERMAL, HYDRO, RESERVE])
    for (const code of [10, 20]) study.createElement(collection, { code });
  return study;
}

it("stores ids for relations set by position or code, and keeps the two ends apart", () => {
  const study = network();
  study.setRelated(LINE, BUS, 1, 1, "FROM");
  study.setRelated(LINE, BUS, 1, { code: 20 }, "no2");
  const again = reloaded(study);
  expect(again.getElement(LINE, 1)).toMatchObject({ no1: 2, no2: 3 });
  expect([again.getMap(LINE, BUS, "no1"), again.getMap(LINE, BUS, "TO")]).toEqual([
    [1, null],
    [2, null],
  ]);
  expect([again.getRelated(LINE, BUS, 1, "TO"), again.getReverseMap(LINE, BUS, "TO")]).toEqual([
    2,
    [null, 1],
  ]);
  expect(refusal(() => again.getMap(LINE, BUS, "TO", { required: true }))).toMatch(/^no-target/);
  expect(refusal(() => again.getRelated(LINE, BUS, 2, "TO"))).toMatch(/^no-target/);
});

it("keeps lists apart by attribute and by target collection", () => {
  const study = network();
  study.setVectorRelated(RESERVE, HYDRO, 1, [2]);
  study.setVectorRelated(RESERVE, THERMAL, 1, [1]);
  study.setVectorRelated(RESERVE, THERMAL, 1, [2, 1]);
  study.setVectorRelated(RESERVE, THERMAL, 2, [1]);
  study.setVectorRelated(RESERVE, THERMAL, 1, [2], "BACKED");
  const again = reloaded(study);
  expect(again.getElement(RESERVE, 1)).toMatchObject({ usinas: [9, 7, 6], backed: [7] });
  expect([again.getVectorMap(RESERVE, HYDRO), again.getVectorRelated(RESERVE, THERMAL, 1)]).toEqual([
    [[2], []],
    [2, 1],
  ]);
  expect(again.getReverseVectorMap(RESERVE, THERMAL)).toEqual([[1, 2], [1]]);
  expect(refusal(() => again.getReverseMap(RESERVE, THERMAL))).toMatch(/^several-sources/);
});

it("deletes an element only once its relations are gone", () => {
  const study = network();
  study.setRelated(LINE, BUS, 2, 1, "FROM");
  study.setVectorRelated(RESERVE, HYDRO, 1, [2]);
  study.setVectorRelated(RESERVE, THERMAL, 1, [1]);
  expect(study.relationsOf(BUS, 1)).toEqual([
    { source: { collection: LINE, position: 2 }, target: { collection: BUS, position: 1 }, attribute: "no1" },
  ]);
  for (const [collection, position] of [
    [BUS, 1],
    [LINE, 2],
    [THERMAL, 1],
  ] as const) {
    expect(refusal(() => study.deleteElement(collection, position))).toMatch(/^has-relations/);
  }
  study.deleteRelation(LINE, BUS, 2, "FROM");
  study.deleteRelation(RESERVE, THERMAL, 1);
  study.deleteElement(BUS, 1);
  study.deleteElement(HYDRO, 1);
  const again = reloaded(study);
  expect([again.getElement(LINE, 2), again.getElement(RESERVE, 1).usinas]).toEqual([
    { code: 20, reference_id: 5 },
    [9],
  ]);
  expect(study.getVectorMap(RESERVE, HYDRO)).toEqual([[1], []]);
});

it("explains a relation that is not there", () => {
  const study = network();
  expect(refusal(() => study.getMap(BUS, LINE))).toContain("the other way, from PSRSerie to PSRBus");
  expect(refusal(() => study.getMap(LINE, BUS))).toContain('Expected one of "no1", "no2"');
  expect(refusal(() => study.getMap(RESERVE, THERMAL))).toContain("holds a list of elements");
  expect(refusal(() => study.getVectorMap(LINE, BUS, "FROM"))).toContain("holds one element");
  expect(refusal(() => study.setRelated(LINE, BUS, 1, { code: 30 }, "TO"))).toContain("the code 30");
});

it("infers a relation from PSR's long ids, but not from a created study's short ones", () => {
  expect(sample().getMap(THERMAL, THERMAL, "twin")).toEqual([2, null]);
  const study = sample({}, '{"PSRStudy":[{"reference_id":1}],"PSRBus":[{"reference_id":2,"Phases":1}]}');
  expect([study.getScalars(BUS, "Phases"), study.relationsOf(BUS, 1)]).toEqual([[1], []]);
});
