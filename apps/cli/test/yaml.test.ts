import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { examples, gridloom, scratchFolder } from "./gridloom";

const YEAR = 8760;
const runOf = async (...argv) => (await gridloom("run", ...argv, "--json")).json();

describe("gridloom init", () => {
  it("writes a model that solves with no remarks, and its schema", async () => {
    const folder = join(scratchFolder(), "new study");
    const { files } = (await gridloom("init", folder, "--json")).json();
    expect(files).toEqual([join(folder, "model.yaml"), join(folder, "gridloom.schema.json")]);
    expect(readFileSync(files[0], "utf8")).toMatch(
      /^# yaml-language-server: \$schema=gridloom.schema.json\n/,
    );
    expect(JSON.parse(readFileSync(files[1], "utf8")).title).toBe("Gridloom model");
    expect(await runOf(files[0])).toMatchObject({ status: "optimal", format: "yaml-model", diagnostics: [] });
  });

  it("has scenarios that work once they are uncommented", async () => {
    const path = join(scratchFolder(), "plan.yml");
    await gridloom("init", path);
    const [head, tail] = readFileSync(path, "utf8").split("# alternatives:");
    writeFileSync(path, `${head}alternatives:${tail.replace(/^# ?/gm, "")}`);
    const [today, windy] = [
      await runOf(path, "--scenario", "today"),
      await runOf(path, "--scenario", "windy"),
    ];
    expect(windy.totalCost).toBeLessThan(today.totalCost);
  });

  it("overwrites a model only with --force, but can add a second", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "model.yaml"), "mine");
    expect((await gridloom("init", folder)).code).toBe(2);
    expect(readFileSync(join(folder, "model.yaml"), "utf8")).toBe("mine");
    expect((await gridloom("init", folder, "--force")).code).toBe(0);
    expect((await gridloom("init", join(folder, "second.yaml"))).code).toBe(0);
  });
});

describe("a YAML model", () => {
  const scenarios = join(examples, "scenarios.yaml");

  it("is described, with its scenarios or the windows of one", async () => {
    expect((await gridloom("info", scenarios)).stdout).toMatch(/future +wind_farm, growth/);
    expect((await gridloom("info", join(examples, "rolling-window.yaml"))).stdout).toMatch(/Windows +4/);
  });

  it("is checked in every scenario, with line and column", async () => {
    const path = join(scratchFolder(), "model.yaml");
    const text = readFileSync(scenarios, "utf8").replace("existing: 100", "existing: -1");
    writeFileSync(path, text.replace("[wind_farm, growth]", "[]"));
    const { code, stderr } = await gridloom("check", path);
    expect(code).toBe(2);
    expect(stderr).toMatch(
      /model.yaml:19:9 {2}unit "wind" {2}existing {2}In scenario "windy": -1 is out of range/,
    );
    expect(stderr).toMatch(/alternative "growth" {2}No scenario lists it/);
  });

  it("is converted whole, or as one scenario", async () => {
    const [whole, one] = ["whole.yaml", "one.yaml"].map((name) => join(scratchFolder(), name));
    await gridloom("convert", scenarios, whole);
    await gridloom("convert", scenarios, one, "--scenario", "future");
    expect((await runOf(whole, "--scenario", "future")).totalCost).toBeCloseTo(80 * 50 * YEAR, 2);
    expect((await runOf(one)).totalCost).toBeCloseTo(80 * 50 * YEAR, 2);
    expect((await gridloom("convert", scenarios, one)).code).toBe(2);
  });
});

describe("--set", () => {
  const wind = join(examples, "wind.yaml");

  it("changes a network model for one run, and is recorded", async () => {
    const cost = "unit__outputNode.gas.town.other_operational_cost";
    const run = await runOf(wind, "--set", "unit.wind.existing=100", "--set", `${cost}=[10, 10, 10, 10]`);
    expect(run.totalCost).toBeCloseTo(((400 - 170) * 10 * YEAR) / 4, 2);
    expect(run.set).toEqual({ "unit.wind.existing": 100, [cost]: "[10, 10, 10, 10]" });
  });

  it("changes a Tulipa folder", async () => {
    const island = join(examples, "island");
    const [usual, dear] = [await runOf(island), await runOf(island, "--set", "asset.gas.fixed_cost=1000000")];
    expect([usual.status, dear.status]).toEqual(["optimal", "optimal"]);
    expect(dear.totalCost).toBeGreaterThan(usual.totalCost);
  });

  it("checks the changed model, and drops the warnings that it cures", async () => {
    const path = join(scratchFolder(), "model.yaml");
    writeFileSync(
      path,
      readFileSync(wind, "utf8").replace("existing: 100", "existing: 100\n    startup_cost: 5"),
    );
    const codes = async (...set) =>
      (await gridloom("check", path, "--json", ...set)).json().diagnostics.map(({ code }) => code);
    expect(await codes()).toEqual(["no-effect"]);
    expect(await codes("--set", "unit.gas.startup_method=linear")).toEqual([]);
    expect(await codes("--set", "node.town.inflow=[1, 2]")).toContain("wrong-length");
  });

  it("refuses a wrong path with the nearest name, and text with no value", async () => {
    const { code, stderr } = await gridloom("run", wind, "--set", "unit.wnid.existing=1");
    expect([code, stderr]).toEqual([2, expect.stringContaining('Did you mean "wind"?')]);
    expect((await gridloom("run", wind, "--set", "unit.wind.existing")).code).toBe(2);
  });
});
