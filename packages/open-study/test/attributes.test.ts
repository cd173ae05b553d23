import { columnValues } from "@gridloom/tabular";
import { describe, expect, it } from "vitest";
import { createPsrStudy, seriesEqual } from "../src";
import { folderWith, refusal, reloaded, SAMPLE, sample, savedText } from "./support";

const PLANT = "PSRThermalPlant";

describe("reading", () => {
  it("gives defaults for absent keys and nulls, and parses numeric text", () => {
    const study = sample();
    expect(study.getScalars(PLANT, "ComT")).toEqual([1, 0]);
    expect(study.getScalars(PLANT, "AVId")).toEqual(["", ""]);
    expect(study.getScalar(PLANT, "RampUp", 1)).toBeNull();
    expect(study.getScalar(PLANT, "RampUp", 1, { default: 3.6 })).toBe(3.6);
    expect(study.getScalar(PLANT, "Built", 1, { type: "date" })).toBe("1900-01-01");
    expect(study.getScalar(PLANT, "Text", 1, { type: "real" })).toBe(12.5);
    expect(study.getVectors(PLANT, "PotInst", { default: -1 })).toEqual([[10, -1], [5]]);
    expect(study.getVector(PLANT, "Data", 1)).toEqual(["1900-01-01", "2030-03-01"]);
    expect(study.getVectors(PLANT, "CEsp", { slice: [2, 1] })).toEqual([[3], []]);
    expect([study.hasValues(PLANT, "Reserve"), study.hasValues(PLANT, "G")]).toEqual([
      [false, false],
      [true, true],
    ]);
    expect(study.getScalars("PSRBattery", "Einic")).toEqual([]);
  });

  it("finds each element's slices", () => {
    const study = sample();
    expect(study.getScalarSlices(PLANT, "FP", 1)).toEqual([
      { slice: [1], value: 1 },
      { slice: [2], value: 2 },
    ]);
    expect(study.getVectorSlices(PLANT, "CEsp", 1).map(({ values }) => values[0])).toEqual([1, 2, 3, 4]);
    expect(study.getVectorSlices(PLANT, "CEsp", 2)).toEqual([{ slice: [1, 1], values: [8] }]);
  });

  it("infers definitions, and shows an index as a guess", () => {
    const byName = Object.fromEntries(
      sample()
        .attributes(PLANT)
        .map((attribute) => [attribute.name, attribute]),
    );
    expect(byName).toMatchObject({
      ComT: { type: "integer", vector: false, declared: false },
      code: { declared: true },
      RampUp: { type: null, vector: null },
      G: { type: "real", dimensions: 1, index: "Data", candidates: ["Data"] },
      CEsp: { dimensions: 2, index: "DataCesp" },
      Data: { type: "date", index: null },
    });
    expect(Object.keys(byName)).not.toContain("fuels");
  });

  it("is not misled by padding, or by PSR's vectors that have no dates", () => {
    const element = { Data: ["1900-01-01"], DeficitCost: [500], DataReserve: [], Reserve: [null], Rate: [1] };
    const study = sample({}, JSON.stringify({ PSRStudy: [element] }));
    const columns = (index: string) => study.getSeries("PSRStudy", index, 1).columns.map(({ name }) => name);
    expect([columns("Data"), columns("DataReserve")]).toEqual([["Data", "Rate"], ["DataReserve"]]);
  });

  it("refuses what does not fit", () => {
    const study = sample();
    expect(refusal(() => study.getScalar(PLANT, "Comt", 1))).toContain('Did you mean "ComT"?');
    expect(refusal(() => study.getScalar(PLANT, "PotInst", 1))).toContain("is a vector, not a scalar");
    expect(refusal(() => study.getVector(PLANT, "ComT", 1))).toContain("is a scalar, not a vector");
    expect(refusal(() => study.getVector(PLANT, "G", 1))).toContain("one dimension, but 0 were given");
    expect(refusal(() => study.getScalar(PLANT, "ComT", 1, { slice: [1] }))).toMatch(/^wrong-dimensions/);
    expect(refusal(() => study.getVector(PLANT, "PotInst", 1, { type: "integer" }))).toMatch(/^wrong-type/);
    expect(refusal(() => study.getScalar(PLANT, "ComT", 0))).toContain("positions run from 1 to 2");
  });
});

describe("writing", () => {
  it("reads back scalars and vectors, and writes new numbers as reals", () => {
    const study = sample();
    study.setScalar(PLANT, "FP", 2, 4, { slice: [12] });
    study.setScalar(PLANT, "ComT", 2, 0.5);
    study.setScalar(PLANT, "O&MCost", 2, 3);
    study.setVector(PLANT, "G", 2, Float64Array.of(90), { slice: [1] });
    expect(savedText(study)).toContain('"FP(12)":4.0,"ComT":0.5,"O&MCost":3.0');
    expect(reloaded(study).getVector(PLANT, "G", 2, { slice: [1] })).toEqual([90]);
  });

  it("refuses wrong values and changes nothing", () => {
    const study = sample();
    expect(refusal(() => study.setScalar(PLANT, "code", 1, 1.5))).toContain("not a 32-bit integer");
    expect(refusal(() => study.setScalar(PLANT, "ComT", 1, "1"))).toContain("not a number");
    expect(refusal(() => study.setScalar(PLANT, "ComT", 1, Number.NaN))).toMatch(/^wrong-type/);
    expect(refusal(() => study.setScalar(PLANT, "reference_id", 1, 5))).toMatch(/^unknown-attribute/);
    expect(refusal(() => study.setScalar(PLANT, "system", 1, 5))).toContain("It is a relation");
    expect(refusal(() => study.setVector(PLANT, "PotInst", 1, [1]))).toContain("Use setSeries");
    expect(refusal(() => study.setVector(PLANT, "Data", 2, ["2030-02-30"]))).toContain("not a date");
    expect(savedText(study)).toBe(SAMPLE);
  });
});

describe("a series", () => {
  it("can be started with no definitions", () => {
    const study = createPsrStudy(folderWith());
    study.createElement("PSRGasEmission");
    const dates = ["1900-01-01", "2013-01-01", "2013-02-01"];
    study.setSeries("PSRGasEmission", "DateEmissionCost", 1, {
      DateEmissionCost: dates,
      EmissionCost: [0, 3, 3],
    });
    const table = study.getSeries("PSRGasEmission", "DateEmissionCost", 1);
    expect([table.columns[0].values, columnValues(table, "EmissionCost"), table.guessed]).toEqual([
      dates,
      [0, 3, 3],
      [],
    ]);
    expect(
      seriesEqual(reloaded(study).getSeries("PSRGasEmission", "DateEmissionCost", 1), {
        ...table,
        columns: table.columns.toReversed(),
      }),
    ).toBe(true);
  });

  it("has slices as columns, and is written back without a change", () => {
    const study = sample();
    const table = study.getSeries(PLANT, "Data", 1);
    expect([table.columns.map(({ name }) => name), table.columns[1].values]).toEqual([
      ["Data", "PotInst", "G(1)", "G(2)"],
      [10, null],
    ]);
    expect(seriesEqual(table, study.getSeries(PLANT, "Data", 2))).toBe(false);
    study.setSeries(PLANT, "Data", 1, table);
    expect(savedText(study)).toBe(SAMPLE);
  });

  it("carries omitted slices over to the new dates", () => {
    const study = sample();
    study.setSeries(PLANT, "Data", 1, {
      Data: ["1900-01-01", "2030-02-01", "2031-01-01"],
      PotInst: [1, 2, 3],
    });
    expect(columnValues(reloaded(study).getSeries(PLANT, "Data", 1), "G(1)")).toEqual([60, 60, 70]);
  });

  it("grows from one row to two, with the columns that the caller names", () => {
    const study = sample();
    const options = { attributes: ["PotInst", "G"] };
    study.setSeries(PLANT, "Data", 2, { Data: ["1900-01-01", "2031-01-01"], PotInst: [5, 6] }, options);
    expect(
      reloaded(study)
        .getSeries(PLANT, "Data", 2, options)
        .columns.map(({ values }) => values[1]),
    ).toEqual(["2031-01-01", 6, 100, 0]);
  });

  it.each([
    [{ Data: ["2030-01-01"] }, 'needs the column "PotInst"'],
    [{ Data: ["2030-01-01"], PotInst: [1], Potinst: [1] }, 'Did you mean "PotInst"?'],
    [{ Data: ["2030-01-01"], PotInst: [1, 2] }, "2 entries, but there are 1 dates"],
    [{ Data: ["2030-01-01"], PotInst: ["1"] }, "is not a real"],
    [{ Data: ["2031-01-01", "2030-01-01"], PotInst: [1, 2] }, "Dates must ascend"],
  ])("refuses %j and changes nothing", (series, message) => {
    const study = sample();
    expect(refusal(() => study.setSeries(PLANT, "Data", 1, series))).toContain(message);
    expect(savedText(study)).toBe(SAMPLE);
  });
});
