import { existsSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readGraf, writeGraf } from "@gridloom/graf-io";
import { createPsrStudy, loadPsrStudy } from "@gridloom/open-study";
import { parquetReadObjects } from "hyparquet";
import { describe, expect, it } from "vitest";
import { gridloom, scratchFolder } from "./gridloom";

function sample() {
  const folder = scratchFolder();
  const at = (name = "") => join(folder, name);
  // Stages 0 to 2 are November, December and January; each has 2 scenarios of 2 agents.
  const values = [0.08, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
  const layout = { agents: ["North", "South, old"], unit: "GWh", firstStage: 0, stages: 3, scenarios: 2 };
  writeGraf(at("a"), values, { ...layout, initialStage: 12, initialYear: 2030 });
  return at;
}

describe("a Graf file", () => {
  it("is described, even without its body", async () => {
    const at = sample();
    const facts = { unit: "GWh", firstStage: 0, firstStageStarts: "2030-11-01", scenarios: 2, records: 6 };
    expect((await gridloom("info", at("a.bin"), "--json")).json()).toMatchObject({ format: "graf", facts });
    rmSync(at("a.bin"));
    const { code, stdout, stderr } = await gridloom("info", at("a.hdr"));
    expect([code, stdout, stderr]).toEqual([
      0,
      expect.stringContaining("South, old"),
      expect.stringContaining("a.bin"),
    ]);
    expect((await gridloom("check", at("a.hdr"))).code).toBe(2);
  });

  it("is checked for its size and its values", async () => {
    const at = sample();
    expect((await gridloom("check", at("a.hdr"), "--json")).json().diagnostics).toEqual([]);
    writeGraf(at("b.dat"), [1, Number.NaN, Number.NaN], { unit: "", stages: 3 });
    expect((await gridloom("check", at("b.dat"), "--json")).json().diagnostics).toMatchObject([
      { code: "not-finite", message: "It is NaN, first at stage 2, scenario 1, block 1." },
    ]);
    truncateSync(at("a.bin"), 40);
    expect(await gridloom("check", at("a.hdr"))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("48 bytes, but the body has 40"),
    });
  });

  it("goes through every form unchanged, and overwrites only when forced", async () => {
    const at = sample();
    await gridloom("convert", at("a.hdr"), at("b.csv"));
    await gridloom("convert", at("b.csv"), at("c.dat"));
    expect((await gridloom("convert", at("c.dat"), at("d.hdr"), "--json")).json().files).toEqual([
      at("d.hdr"),
      at("d.bin"),
    ]);
    expect(readGraf(at("d"))).toEqual(readGraf(at("a")));
    expect((await gridloom("convert", at("a.hdr"), at("b.csv"))).code).toBe(2);
    expect((await gridloom("convert", at("a.hdr"), at("b.csv"), "--force")).code).toBe(0);
  });

  it("is selected from and summarised", async () => {
    const at = sample();
    const print = async (...options: string[]) =>
      (await gridloom("convert", at("a.hdr"), "-", ...options)).stdout;
    expect(await print("--agents", '"South, old",North', "--stages", "0,2", "--scenarios", "1")).toBe(
      'stage,scenario,block,"South, old",North\n0,1,1,1,0.08\n2,1,1,9,8\n',
    );
    // 2030 has 1 + 5 and 3 + 7; 2031 has 9 and 11.
    expect(await print("--agents", '"South, old"', "--total", "year", "--statistics", "mean,p75")).toBe(
      'year,"South, old mean","South, old p75"\n2030,8,9\n2031,10,10.5\n',
    );
    await gridloom("convert", at("a.hdr"), at("b.dat"), "--stages", "1-2", "--statistics", "max");
    expect([...readGraf(at("b.dat")).values]).toEqual([6, 7, 10, 11]);
  });

  it("becomes a dated table, as CSV or Parquet", async () => {
    const at = sample();
    await gridloom("convert", at("a.hdr"), at("t.csv"), "--format", "table", "--dates", "--agents", "North");
    expect(readFileSync(at("t.csv"), "utf8")).toContain("block,date,North\n0,1,1,2030-11-01T00:00:00,0.08\n");
    expect((await gridloom("convert", at("a.hdr"), at("t.parquet"), "--dates")).code).toBe(0);
    const rows = await parquetReadObjects({ file: Uint8Array.from(readFileSync(at("t.parquet"))).buffer });
    expect(rows.at(-1)).toEqual({
      stage: 2,
      scenario: 2,
      block: 1,
      date: new Date("2031-01-01"),
      North: 10,
      "South, old": 11,
    });
  });

  it.each([
    [["--agents", "Nort"], 'Did you mean "North"?'],
    [["--stages", "-5..0"], "no stage -5"],
    [["--stages", "2-1"], "Expected numbers and ranges"],
    [["--stages", "0,2"], "cannot skip a stage"],
    [["--statistics", "avg"], '"avg" is not a statistic'],
    [["--dates"], "no column of dates"],
    [["--hourly"], "does not apply to a binary file"],
    [["--series", "A.B"], "does not apply to a Graf file"],
  ])("refuses %j", async (options, message) => {
    const at = sample();
    expect(await gridloom("convert", at("a.hdr"), at("b.csv"), ...options)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
    expect(existsSync(at("b.csv"))).toBe(false);
  });
});

describe("a JSON study", () => {
  function study() {
    const at = sample();
    const settings = {
      Tipo_Etapa: 2,
      Ano_inicial: 2030,
      Etapa_inicial: 12,
      NumeroEtapas: 2,
      NumberBlocks: 1,
    };
    const created = createPsrStudy(at(), { settings });
    created.createElement("PSRFuel", {
      name: "Gas",
      Data: ["2030-01-01", "2031-01-01"],
      Custo: [8, 9.5],
      Unit: "m3",
    });
    created.createElement("PSRFuel", { name: "=Oil", Data: ["1900-01-01"], Custo: [20], "Limit(1)": [3] });
    for (const AVId of ["North", "South, old"]) created.createElement("PSRDemand", { AVId });
    created.linkSeriesToFile("PSRDemand", "Load", "AVId", at("a"));
    return at;
  }

  it("is described", async () => {
    expect((await gridloom("info", study()(), "--json")).json()).toMatchObject({
      facts: { stageType: "month", initialYear: 2030, stages: 2, durations: "fixed" },
      tables: {
        series: [{ series: "PSRFuel.Data", attributes: "Custo, Limit" }],
        grafLinks: [{ series: "PSRDemand.Load" }],
      },
    });
  });

  it("is checked, against the user's definitions too", async () => {
    const at = study();
    expect((await gridloom("check", at(), "--json")).json().diagnostics).toEqual([]);
    writeFileSync(at("m.pmd"), "DEFINE_MODEL MODL:Fuel\n PARM REAL Unit\nEND_MODEL\n");
    writeFileSync(at("t.json"), '[{"classname": "PSRFuel", "models": ["Fuel"]}]');
    const edited = loadPsrStudy(at());
    edited.setScalar("PSRDemand", "AVId", 1, "Nord");
    edited.save();
    const checked = await gridloom(
      "check",
      at(),
      "--definitions",
      at("m.pmd"),
      "--definitions",
      at("t.json"),
      "--json",
    );
    expect([checked.code, checked.json().diagnostics]).toMatchObject([
      2,
      [{ code: "wrong-type" }, { code: "unmatched-agent" }],
    ]);
  });

  it("has its series printed or saved", async () => {
    const at = study();
    expect(
      (await gridloom("convert", at(), "-", "--series", "PSRFuel.Data", "--element", "Gas")).stdout,
    ).toBe("Data,Custo\n2030-01-01,8\n2031-01-01,9.5\n");
    await gridloom("convert", at(), at("s.csv"), "--series", "PSRFuel.Data");
    expect(readFileSync(at("s.csv"), "utf8")).toBe(
      "position,name,Data,Custo,Limit(1)\n1,Gas,2030-01-01,8,\n1,Gas,2031-01-01,9.5,\n2,'=Oil,1900-01-01,20,3\n",
    );
    expect((await gridloom("convert", at(), "-", "--series", "PSRFuel.Limit", "--element", "2")).stdout).toBe(
      "Data,Limit(1)\n1900-01-01,3\n",
    );
    expect(
      (
        await gridloom(
          "convert",
          at(),
          "-",
          "--series",
          "PSRDemand.Load",
          "--stages",
          "2",
          "--statistics",
          "min",
        )
      ).stdout,
    ).toContain("2,1,8,9\n");
  });

  it.each([
    [[], "--series COLLECTION.ATTRIBUTE"],
    [["--series", "PSRFeul.Data"], 'Did you mean "PSRFuel"?'],
    [["--series", "PSRFuel.Dta"], 'Did you mean "Data"?'],
    [["--series", "PSRFuel.Unit"], "not known to follow any dates"],
    [["--series", "PSRFuel.Data", "--element", "Gaz"], 'Did you mean "Gas"?'],
    [["--series", "PSRFuel.Data", "--stages", "1"], "--stages does not apply"],
  ])("refuses %j", async (options, message) => {
    expect(await gridloom("convert", study()(), "-", ...options)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
