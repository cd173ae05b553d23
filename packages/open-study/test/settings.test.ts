import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createPsrStudy } from "../src";
import { folderWith, MONTHLY, refusal, reloaded, SAMPLE, sample, savedText } from "./support";

describe("a setting", () => {
  it("comes from the overrides, a sub-model, the study element or the default", () => {
    const overrides = join(folderWith({ "o.toml": "Rate = 0.1\nVerbose = true\n" }), "o.toml");
    const study = sample({ overrides });
    expect([
      study.getSetting("Rate", 0),
      study.getSetting("MXLS", 0),
      study.getSetting("NumeroEtapas", 0),
      study.getSetting("None", 4),
    ]).toEqual([0.1, 6, 2, 4]);
    expect([
      study.getSetting("Verbose", false),
      study.getSetting("MXLS", false),
      study.getSetting("Cost", [0]),
      study.getSetting("UMON", ""),
    ]).toEqual([true, true, [500], "$"]);
    expect(refusal(() => study.getSetting("UMON", 0))).toMatch(/^wrong-type/);
    expect(savedText(study)).toBe(SAMPLE);
  });

  it("is refused with its line if the override file is bad", () => {
    const overrides = join(folderWith({ "o.toml": "A = 1\nB = = 2\n" }), "o.toml");
    expect(refusal(() => sample({ overrides }))).toMatch(/^bad-toml.*o\.toml:2/);
  });

  it("is changed where it stands, as the same kind of number", () => {
    const study = sample();
    study.setSetting("MXLS", 7);
    study.setSetting("Gap", 2);
    study.setSetting("Rate", 1);
    expect(savedText(study)).toContain(
      '"MXLS":1,"Rate":1.0,"Cost":[500.0],"ExecutionParameters":{"MXLS":7,"Gap":2.0,',
    );
  });

  it("keeps the two block counts equal", () => {
    const study = createPsrStudy(folderWith(), { settings: { NumberBlocks: 2 } });
    expect(reloaded(study).getSetting("NumeroBlocosDemanda", 0)).toBe(2);
    study.setSetting("NumeroBlocosDemanda", 3);
    expect(reloaded(study).getSetting("NumberBlocks", 0)).toBe(3);
  });
});

describe("durations", () => {
  const withTwoBlocks = (settings: object) =>
    createPsrStudy(folderWith(), { settings: { ...MONTHLY, NumberBlocks: 2, ...settings } });

  it("are shares of the stage when fixed", () => {
    const study = sample();
    expect([study.durationMode(), study.stageDuration("2032-02-29"), study.blockDuration(1, 1)]).toEqual([
      "fixed",
      672,
      744 / 4,
    ]);
    expect(refusal(() => study.blockDuration(1, 3))).toMatch(/^no-such-block/);
    expect(refusal(() => study.blockOfHour(1, 1))).toMatch(/^no-hour-block-map/);
  });

  it("are listed from their own first date when variable", () => {
    const study = withTwoBlocks({
      DurationModel: { Data: ["2029-12-01", "2030-01-01"], "Duracao(1)": [1, 2], "Duracao(2)": [10, 20] },
    });
    expect([study.durationMode(), study.stageDuration(1), study.blockDuration("2029-12-15", 2)]).toEqual([
      "variable",
      22,
      10,
    ]);
    expect(refusal(() => study.stageDuration(2))).toContain("stages 0 to 1, but not for stage 2");
  });

  it("are counted from an hour-block map", () => {
    const hours = Array.from({ length: 336 }, (_, hour) => hour);
    const study = withTwoBlocks({
      Tipo_Etapa: 1,
      HourlyData: { BMAP: 1 },
      DataHourBlock: hours.map((hour) => (hour < 168 ? "2030-01-01" : "2030-01-08")),
      HourBlockMap: hours.map((hour) => (hour < 40 ? 1 : 2)),
    });
    expect([
      study.stageDuration(2),
      study.blockDuration(1, 1),
      study.blockDuration(1, 2),
      study.blockOfHour(1, 41),
    ]).toEqual([168, 40, 128, 2]);
    expect(refusal(() => study.blockDuration(2, 1))).toMatch(/^empty-block/);
    expect(refusal(() => study.blockOfHour(1, 169))).toMatch(/^no-such-hour/);
    expect(refusal(() => study.stageDuration(3))).toMatch(/^no-such-stage/);
  });
});
