import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openGraf } from "@gridloom/graf-io";
import { readResults } from "@gridloom/runner";
import { openDatabase } from "@gridloom/sqlite-db";
import { openStudy, writeStudy } from "@gridloom/study";
import { rowTexts, toRecords } from "@gridloom/tabular";
import { readWorkbookFile } from "@gridloom/tabular/xlsx";
import { describe, expect, it } from "vitest";
import { graph } from "../../../packages/study/test/sqlite/models";
import { start } from "./built-command";
import { examples, gridloom, scratchFolder } from "./gridloom";

const scenarios = join(examples, "scenarios.yaml");
const codesOf = (printed) => printed.json().diagnostics.map(({ code }) => code);

async function studyOf(input, ...options) {
  const path = join(scratchFolder(), "study.sqlite");
  expect(await gridloom("convert", input, path, ...options)).toMatchObject({ code: 0 });
  return path;
}

async function costOf(...argv) {
  return (await gridloom("run", ...argv, "--json")).json().totalCost;
}

describe("a study", () => {
  it("is edited, run, saved and listed", async () => {
    const study = await studyOf(scenarios);
    const save = async (...more) =>
      (await gridloom("run", study, "--scenario", "today", "--save", "--json", ...more)).json();
    expect(await save()).toMatchObject({
      format: "study",
      savedRun: 1,
      totalCost: expect.closeTo(100 * 50 * 8760, 3),
    });
    await save("--mip-gap", "0");
    await gridloom("db", "set", study, "UnitOutput", "gas.town", "other_operational_cost=60");
    expect((await save()).totalCost).toBeCloseTo(100 * 60 * 8760, 3);
    await save("--set", "unit.gas.existing=600");

    const { facts, tables } = (await gridloom("info", study, "--json")).json();
    expect(facts).toMatchObject({ formulation: "network", scenarios: 3, savedRuns: 4 });
    expect(tables.runs.map(({ options }) => options)).toEqual([
      null,
      "mipGap=0",
      null,
      "set.unit.gas.existing=600",
    ]);
    const hashes = tables.runs.map(({ input }) => input);
    expect(hashes.map((hash) => hashes.indexOf(hash))).toEqual([0, 0, 2, 3]);
    expect(await gridloom("check", study, "--strict")).toMatchObject({ code: 0, stderr: "" });
  });

  it("saves a run that has no solution", async () => {
    const study = join(scratchFolder(), "study.sqlite");
    await writeStudy(study, { formulation: "graph", model: graph });
    await gridloom("db", "set", study, "Asset", "town", "peak_demand=1e6");
    expect((await gridloom("run", study, "--save")).code).toBe(1);
    using opened = openStudy(study);
    expect(opened.readRun()).toMatchObject({
      status: "infeasible",
      explanation: expect.stringContaining("town"),
      summary: null,
    });
  });

  it("goes back to YAML, and says that its runs do not", async () => {
    const study = await studyOf(scenarios);
    const cost = await costOf(study, "--scenario", "future", "--save");
    const yaml = join(scratchFolder(), "back.yaml");
    expect(codesOf(await gridloom("convert", study, yaml, "--json"))).toEqual(["runs-not-kept"]);
    expect(await costOf(yaml, "--scenario", "future")).toBeCloseTo(cost, 3);
    expect((await gridloom("convert", scenarios, study)).code).toBe(2);
    expect(codesOf(await gridloom("convert", scenarios, study, "--force", "--json"))).toEqual([
      "runs-not-kept",
    ]);
  });

  it("goes back to the same Tulipa folder, and not to YAML", async () => {
    const island = join(examples, "island");
    const study = await studyOf(island);
    const [direct, back] = [scratchFolder(), scratchFolder()];
    await gridloom("convert", island, direct, "--format", "tulipa");
    await gridloom("convert", study, back, "--format", "tulipa");
    const contents = (folder) =>
      readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
    expect(contents(back).length).toBeGreaterThan(10);
    expect(contents(back)).toEqual(contents(direct));
    expect(codesOf(await gridloom("convert", study, join(back, "x.yaml"), "--json"))).toEqual([
      "not-convertible",
    ]);
    expect(codesOf(await gridloom("run", study, "--scenario", "x", "--json"))).toEqual(["unknown-scenario"]);
  });

  it("can hold one scenario alone", async () => {
    expect(await costOf(await studyOf(scenarios, "--scenario", "windy"))).toBeCloseTo(60 * 50 * 8760, 3);
  });

  it("is refused untouched if it is newer", async () => {
    const study = await studyOf(scenarios);
    {
      using database = openDatabase(study);
      database.connection.pragma("user_version = 999");
    }
    const before = readFileSync(study);
    for (const argv of [
      ["run", study, "--scenario", "today"],
      ["run", study, "--scenario", "today", "--save"],
      ["db", "set", study, "Unit", "gas", "existing=1"],
      ["db", "delete", study, "Unit", "gas"],
      ["convert", scenarios, study, "--force"],
      ["check", study],
      ["info", study],
    ]) {
      const printed = await gridloom(...argv, "--json");
      expect([printed.code, codesOf(printed)], argv.join(" ")).toEqual([2, ["newer-format"]]);
    }
    expect(readFileSync(study).equals(before)).toBe(true);
  });

  it("is the only input that --save takes", async () => {
    const out = join(scratchFolder(), "out");
    const printed = await gridloom("run", join(examples, "minimal.yaml"), "--save", "--out", out, "--json");
    expect([printed.code, codesOf(printed), existsSync(out)]).toEqual([2, ["not-a-study"], false]);
  });
});

describe("--result-format", () => {
  const all = ["xlsx", "parquet", "graf"].flatMap((name) => ["--result-format", name]);

  it("writes each format beside the CSV files, and a later run clears them away", async () => {
    const out = scratchFolder();
    expect((await gridloom("run", scenarios, "--scenario", "windy", "--out", out, ...all)).code).toBe(0);
    const { files, summary } = readResults(out);
    expect(files.toSorted()).toEqual(readdirSync(out).toSorted());
    expect(readFileSync(join(out, "summary_dispatch.parquet")).toString("latin1", 0, 4)).toBe("PAR1");
    const sheet = readWorkbookFile(join(out, "results.xlsx")).sheet("summary_costs");
    expect(Number(rowTexts(sheet, 1)[3])).toBe(toRecords(summary.costs)[0].cost);
    {
      using graf = openGraf(join(out, "summary_dispatch.hdr"), {
        agents: ["town.wind.producer", "town.gas.producer"],
      });
      expect([1, 2, 3, 4].map((block) => [...graf.read(1, 1, block)])).toEqual([
        [10, 90],
        [40, 60],
        [70, 30],
        [40, 60],
      ]);
    }
    await gridloom("run", scenarios, "--scenario", "windy", "--out", out);
    expect(readdirSync(out).filter((name) => !/\.(csv|json|html)$/.test(name))).toEqual([]);
  });

  it("gives Graf a stage for each period", async () => {
    const out = scratchFolder();
    await gridloom("run", join(examples, "multi-year.yaml"), "--out", out, "--result-format", "graf");
    const rows = toRecords(readResults(out).summary.capacity).filter(({ unit }) => unit === "MW");
    const periods = [...new Set(rows.map(({ period }) => period))];
    using graf = openGraf(join(out, "summary_capacity.hdr"));
    expect(periods.length).toBeGreaterThan(1);
    for (const { period, entity, total } of rows)
      expect(graf.read(periods.indexOf(period) + 1, 1, 1)[graf.header.agents.indexOf(entity)]).toBe(
        Math.fround(total),
      );
  });

  it("reaches each run of a batch", { timeout: 120_000 }, async () => {
    const out = scratchFolder();
    const printed = await start([
      "batch",
      await studyOf(scenarios),
      "--out",
      out,
      "--jobs",
      "1",
      "--result-format",
      "xlsx",
    ]).ended;
    expect(printed.code).toBe(0);
    for (const name of ["today", "windy", "future"])
      expect(existsSync(join(out, name, "results.xlsx"))).toBe(true);
  });

  it("needs a folder and a known format", async () => {
    expect(await gridloom("run", scenarios, ...all)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--out"),
    });
    expect(await gridloom("run", scenarios, "--result-format", "xls")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("xlsx"),
    });
  });
});
