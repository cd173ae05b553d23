import { renameSync } from "node:fs";
import { join } from "node:path";
import { type GrafLayout, writeGraf } from "@gridloom/graf-io";
import { toRecords } from "@gridloom/tabular";
import { describe, expect, it } from "vitest";
import { createPsrStudy, loadPsrStudy } from "../src";
import { folderWith, MONTHLY, refusal, reloaded, sample, savedText } from "./support";

const PLANT = "PSRThermalPlant";

describe("a vector mapped from the study", () => {
  it("holds the entry in force, the first before any, and the default for null", () => {
    using cursor = sample().cursor();
    const capacity = cursor.mappedVector(PLANT, "PotInst", { default: -1 });
    const cost = cursor.mappedVector(PLANT, "CEsp", { dimensions: ["segment", "block"] });
    cursor.goToStage(3);
    cursor.goToBlock(2);
    expect([...capacity, ...cost]).toEqual([10, 5, 1, 8]);
    cursor.updateVectors(PLANT);
    expect([...capacity, ...cost]).toEqual([-1, 5, 1, 8]);
    cursor.goToDimension("block", 2);
    expect(refusal(() => cursor.updateVectors())).toMatch(/"Coal" {2}CEsp\(1,2\) {2}It is absent/);
  });

  it("follows the week and a named dimension", () => {
    const study = createPsrStudy(folderWith(), { settings: { ...MONTHLY, Tipo_Etapa: 1 } });
    study.createElement("PSRFuel", {
      Data: ["2030-01-01", "2030-01-08", "2030-01-15"],
      "P(1)": [11, 12, 13],
      "P(2)": [21, 22, 23],
      "P(3)": [31, 32, 33],
    });
    using cursor = study.cursor();
    const price = cursor.mappedVector("PSRFuel", "P", { dimensions: ["segment"] });
    for (const stage of [1, 2, 3]) {
      for (const segment of [1, 2, 3]) {
        cursor.goToStage(stage);
        cursor.goToDimension("segment", segment);
        cursor.updateVectors();
        expect(price[0]).toBe(10 * segment + stage);
      }
    }
  });

  it("needs to be told its dates when several would do", () => {
    const study = createPsrStudy(folderWith(), { settings: MONTHLY });
    study.createElement("PSRFuel", {
      From: ["1900-01-01", "2030-01-01"],
      Until: ["2040-01-01", "2050-01-01"],
      P: [1, 2],
    });
    using cursor = study.cursor();
    expect(refusal(() => cursor.mappedVector("PSRFuel", "P"))).toContain('any of "From", "Until"');
    expect([...cursor.mappedVector("PSRFuel", "P", { index: "From" })]).toEqual([2]);
  });

  it("refuses what cannot be mapped or moved", () => {
    using cursor = sample().cursor();
    expect(cursor.mappedVector("PSRBattery", "Pmax")).toHaveLength(0);
    expect(refusal(() => cursor.mappedVector(PLANT, "G"))).toMatch(/^wrong-dimensions/);
    expect(refusal(() => cursor.mappedVector(PLANT, "Data"))).toContain("Only numbers");
    expect(refusal(() => cursor.mappedVector(PLANT, "Potinst"))).toContain('Did you mean "PotInst"?');
    expect(refusal(() => cursor.goToDimension("segment", 2))).toMatch(/^unknown-dimension/);
    expect(refusal(() => cursor.updateVectors(["PSRBattery", "nothing"]))).toMatch(/^unknown-filter/);
  });
});

describe("a Graf link", () => {
  /** The file's agents are B then A, and its values count up from 0. */
  function linked(settings = {}, layout: Partial<GrafLayout> = {}, records = 12) {
    const folder = join(folderWith(), "case");
    const study = createPsrStudy(folder, { settings });
    const shape = {
      agents: ["B", "A"],
      unit: "H",
      stages: 3,
      scenarios: 2,
      blocks: 2,
      initialStage: 12,
      initialYear: 2029,
    };
    writeGraf(
      join(folder, "data", "load"),
      Float32Array.from({ length: 2 * records }, (_, index) => index),
      { ...shape, ...layout },
    );
    for (const AVId of ["A", "B"]) study.createElement("PSRDemand", { AVId, "Duracao(1)": 5 });
    study.linkSeriesToFile("PSRDemand", "Duracao", "AVId", join(folder, "data", "load"));
    return { study, folder };
  }

  it("is saved at once, replaces the stored values and an earlier link, and moves with its folder", () => {
    const { study, folder } = linked();
    const table = study.getGrafSeries("PSRDemand", "Duracao");
    expect([table.unit, toRecords(table)[3]]).toEqual(["H", { stage: 1, scenario: 2, block: 2, B: 6, A: 7 }]);
    expect(loadPsrStudy(folder).getElement("PSRDemand", 1)).toEqual({ AVId: "A", reference_id: 2 });
    study.linkSeriesToFile("PSRDemand", "Duracao", "AVId", join(folder, "data", "load.bin"));
    expect(JSON.parse(savedText(study)).GrafScenarios).toEqual([
      {
        classname: "PSRDemand",
        parmid: "AVId",
        vector: "Duracao",
        binary: ["data/load.hdr", "data/load.bin"],
      },
    ]);
    renameSync(folder, `${folder}-moved`);
    const moved = loadPsrStudy(`${folder}-moved`);
    expect(moved.getGrafSeries("PSRDemand", "Duracao")).toEqual(table);
    expect([
      moved.hasGrafFile("PSRDemand"),
      moved.hasGrafFile("PSRDemand", "Other"),
      moved.collections(),
    ]).toEqual([true, false, ["PSRStudy", "PSRDemand"]]);
  });

  it("needs one agent for each element", () => {
    const { study, folder } = linked();
    expect(refusal(() => study.createElement("PSRDemand"))).toMatch(/^linked-collection/);
    study.createElement("PSRLoad", { AVId: "A" });
    expect(
      refusal(() => study.linkSeriesToFile("PSRLoad", "P", "AVId", join(folder, "data", "load"))),
    ).toContain('none is named "B"');
    study.setScalar("PSRDemand", "AVId", 1, "C");
    const again = reloaded(study);
    expect(again.getGrafSeries("PSRDemand", "Duracao").agents).toEqual(["B", "A"]);
    expect(refusal(() => again.cursor().mappedVector("PSRDemand", "Duracao"))).toContain(
      '"C" is not an agent',
    );
  });

  it("maps in the elements' order, and a filter moves only its own vector", () => {
    using cursor = linked().study.cursor();
    const plain = cursor.mappedVector("PSRDemand", "Duracao");
    const tagged = cursor.mappedVector("PSRDemand", "Duracao", { filters: ["test_filter"] });
    cursor.goToStage(2);
    cursor.goToScenario(4);
    cursor.goToBlock(2);
    cursor.updateVectors("test_filter");
    expect([...plain, ...tagged]).toEqual([1, 0, 15, 14]);
    cursor.updateVectors();
    expect([...plain]).toEqual([15, 14]);
  });

  it("is aligned to the study's first date, wherever the cursor stands", () => {
    using cursor = linked(MONTHLY).study.cursor();
    cursor.goToStage(2);
    // The study's February is the file's stage 3, whose first record is the ninth.
    expect([...cursor.mappedVector("PSRDemand", "Duracao")]).toEqual([17, 16]);
    const mapWith = (settings: object) =>
      refusal(() => linked(settings).study.cursor().mappedVector("PSRDemand", "Duracao"));
    expect(mapWith({ ...MONTHLY, Ano_inicial: 2029 })).toContain("starts on 2029-12-01, after");
    expect(mapWith({ ...MONTHLY, Tipo_Etapa: 1 })).toContain("stage type is month");
  });

  it("moves an hourly file only by its filter", () => {
    using cursor = linked(
      {},
      { hourly: true, blocks: undefined, stages: 1, scenarios: 1 },
      744,
    ).study.cursor();
    expect(refusal(() => cursor.mappedVector("PSRDemand", "Duracao"))).toMatch(/^hourly-needs-filter/);
    const load = cursor.mappedVector("PSRDemand", "Duracao", { filters: ["hour"] });
    cursor.goToBlock(100);
    cursor.updateVectors();
    expect(load[0]).toBe(1);
    cursor.updateVectors("hour");
    expect(load[0]).toBe(199);
  });
});
