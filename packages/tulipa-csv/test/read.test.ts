import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import { EnergyProblem, runGraph } from "@gridloom/model-core/graph";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readTulipa, tulipaLayout } from "../src";
import { copyOf, edit, errorsOf, folderOf, island, notesOf, optimumOf, scratch, valley } from "./folders";

describe("the island example", () => {
  it("reads without a remark, into one row for each asset", async () => {
    const { model, diagnostics } = await readTulipa(island);
    expect(diagnostics).toEqual([]);
    expect(model.asset_milestone).toBeUndefined();
    expect(model.asset[2]).toMatchObject({
      asset: "wind",
      capacity: 4,
      investable: true,
      initial_units: 3,
      investment_limit: 80,
    });
  });

  it("builds wind, solar, a battery and a larger line, and would be short without them", async () => {
    const energy = new EnergyProblem((await readTulipa(island)).model);
    await energy.solve();
    const { solution } = energy;
    const built = ["wind", "solar", "battery"].map((name) => solution.assetInvestment(name));
    expect(Math.min(...built, solution.flowInvestment("uplands", "harbour"))).toBeGreaterThan(1);
    for (const row of [...energy.graph.assets, ...energy.graph.flows]) row.investable = false;
    await energy.solve();
    expect(energy.explanation.text).toContain('balance of "harbour"');
  });
});

describe("faults", () => {
  it("are reported together, each once, with file, line, column and the nearest name", async () => {
    const folder = await folderOf(valley("v0.8"));
    edit(folder, "assets-data.csv", "gas,producer,true,false,false,0", "gas,producer,true,maybe,false,0");
    edit(folder, "assets-data.csv", "turbine,conversion", "turbine,conversoin");
    edit(folder, "flows-data.csv", "sun,grid", "sun,gird");
    edit(folder, "flows-rep-periods-partitions.csv", "1x2", "2x3+1x4");
    edit(folder, "rep-periods-mapping.csv", "1,1,1", "1,1,-1");
    edit(folder, "profiles-rep-periods-availability.csv", "sunny,1,2,0", "sunny,1,2,dark");
    expect(await errorsOf(readTulipa(folder))).toEqual([
      expect.stringMatching(/^assets-data.csv:4 {2}investable {2}"maybe"/),
      expect.stringMatching(/^profiles-rep-periods-availability.csv:4 {2}value {2}"dark"/),
      'assets-data.csv:5  type  "conversoin" is not a valid choice. Did you mean "conversion"?',
      "rep-periods-mapping.csv:3  weight  -1 is out of range: expected at least 0.",
      'flows-data.csv:3  to_asset  "gird" is not an asset. Did you mean "grid"?',
      'flows-rep-periods-partitions.csv:3  partition  "2x3+1x4" covers 10 timesteps, but period 1 has 2.',
    ]);
  });

  it("name a column as the layout does", async () => {
    const folder = await folderOf(valley("v0.9"));
    edit(
      folder,
      "assets-data.csv",
      /$/,
      "gas,hub,true,false,false,0,,0,0,0,false,0,0,,0,,false,0,,0,false,,,\n",
    );
    expect(await errorsOf(readTulipa(folder))).toEqual([
      expect.stringContaining("assets-data.csv:9  name  Line 4 has the same"),
    ]);
  });

  it("are placed in the table that gave the value", async () => {
    const folder = copyOf(island);
    edit(folder, "asset-commission.csv", "0.95,0.95", "0.95,0");
    edit(folder, "flow-milestone.csv", "gas,harbour,2030,false", "gas,harbour,2030,true");
    edit(folder, "asset-both.csv", "diesel,2030,2030,3\n", "");
    expect(
      (await errorsOf(readTulipa(folder))).map((error) => error.split("  ").slice(0, 2).join(" ")),
    ).toEqual([
      "asset-commission.csv:8 storage_discharging_efficiency",
      "flow-milestone.csv:5 investable",
      "asset.csv:7 asset",
    ]);
  });

  it("include missing files and columns, without a flood of others", async () => {
    const folder = await folderOf(valley("v0.8"));
    rmSync(join(folder, "assets-timeframe-profiles.csv"));
    rmSync(join(folder, "profiles-rep-periods-availability.csv"));
    edit(folder, "flows-data.csv", "variable_cost", "variabel_cost");
    expect(await errorsOf(readTulipa(folder))).toEqual([
      expect.stringContaining('"variable_cost" is missing. Is "variabel_cost" meant'),
      expect.stringContaining("assets-timeframe-profiles.csv  The v0.8 layout needs this file"),
      expect.stringContaining("need the file profiles-rep-periods-availability.csv"),
    ]);
  });

  it.each([
    ["sunny,1,1,0", 'Line 3 gives timestep 1 of "sunny" too.'],
    ["sunny,1,3,0", '"sunny" has no value for timestep 2.'],
    ["", '"sunny" has 1 values, but period 1 has 2 timesteps.'],
  ])("include a profile whose last row is %j", async (row, message) => {
    const folder = await folderOf(valley("v0.9"));
    edit(folder, "profiles-rep-periods.csv", "sunny,1,2,0", row);
    expect(await errorsOf(readTulipa(folder))).toEqual([expect.stringContaining(message)]);
  });

  it("include a size beyond the limits, before anything is laid out", async () => {
    const folder = copyOf(island);
    edit(folder, "rep-periods-data.csv", /,24,/g, ",1000000,");
    expect(await errorsOf(readTulipa(folder))).toEqual([
      "The model has 4000000 timesteps; the limit is 1000000.",
    ]);
  });

  it("are all that comes of damage to a folder", async () => {
    for (const folder of [copyOf(island), await folderOf(valley("v0.7")), await folderOf(valley("v0.9"))]) {
      const files = readdirSync(folder).filter((name) => name.endsWith(".csv"));
      const junk = fc.constantFrom(
        "",
        ",",
        "\n",
        '"',
        "0",
        "-1",
        "1e999",
        "999999",
        "x",
        "true",
        "town",
        "\0",
        "__proto__",
      );
      const property = fc.asyncProperty(fc.constantFrom(...files), fc.nat(), junk, async (file, at, text) => {
        const original = readFileSync(join(folder, file), "utf8");
        const parts = original.split(/([,\n])/);
        parts[at % parts.length] = text;
        writeFileSync(join(folder, file), parts.join(""));
        const model = await readTulipa(folder).then(
          (study) => study.model,
          (error) => void expect(error).toBeInstanceOf(InputError),
        );
        if (model) expect((await runGraph(model, { buildOnly: true })).status).toBe("built");
        writeFileSync(join(folder, file), original);
      });
      await fc.assert(property, {
        seed: 11,
        numRuns: Number(process.env.FUZZ_RUNS ?? 60),
        endOnFailure: true,
      });
    }
  });
});

describe("input with no effect", () => {
  it("is a warning, be it a column, a file or a profile's name", async () => {
    const folder = copyOf(island);
    edit(folder, "asset-milestone.csv", "investable", "investible");
    edit(folder, "assets-profiles.csv", "availability,sun", "availability,snu");
    writeFileSync(join(folder, "flows-profile.csv"), "from_asset\n");
    expect(await notesOf(folder)).toEqual([
      'asset-milestone.csv:1  "investible" is not a known column, so it has no effect. Did you mean "investable"?',
      'flows-profile.csv  This is not a table of the layout, so it has no effect. Did you mean "flows-profiles.csv"?',
      'assets-profiles.csv:5  profile_name  "snu" is not a profile, so availability is 1. Did you mean "sun"?',
      expect.stringContaining('Nothing is linked to "sun"'),
    ]);
  });

  it("includes the second of two partitions, which the older layouts allow", async () => {
    const folder = await folderOf(valley("v0.8"));
    edit(folder, "flows-rep-periods-partitions.csv", /$/, "grid,town,1,uniform,1\n");
    expect((await readTulipa(folder)).model.flows_rep_periods_partitions).toMatchObject([
      { partition: "1x2" },
    ]);
    expect(await notesOf(folder)).toEqual([expect.stringContaining("csv:4  Line 3 is about the same thing")]);
  });
});

describe("profiles", () => {
  it("go by their timestep, not by the order of their rows", async () => {
    const folder = await folderOf(valley("v0.9"));
    edit(folder, "profiles-rep-periods.csv", "sunny,1,1,1\nsunny,1,2,0", "sunny,1,2,0\nsunny,1,1,1");
    const { model, diagnostics } = await readTulipa(folder);
    expect(model.profiles_rep_periods[0].values).toEqual([1, 0]);
    expect(diagnostics.map(({ code }) => code)).toEqual(["profiles-by-step"]);
  });

  it("of different types may share a name before v0.9", async () => {
    const folder = await folderOf(valley("v0.8"));
    edit(folder, "assets-rep-periods-profiles.csv", /$/, "town,demand,sunny\n");
    writeFileSync(
      join(folder, "profiles-rep-periods-demand.csv"),
      "profile_name,rep_period,timestep,value\nsunny,1,1,0.5\nsunny,1,2,0.5\n",
    );
    expect(await optimumOf(folder)).toBeCloseTo(5 + 5 / 0.8 / 0.5);
  });
});

describe("layouts", () => {
  it("have either spelling of a file's name, but not both", async () => {
    const folder = copyOf(island);
    renameSync(join(folder, "asset-both.csv"), join(folder, "Asset_Both.CSV"));
    expect((await readTulipa(folder)).model).toEqual((await readTulipa(island)).model);
    writeFileSync(join(folder, "asset-both.csv"), "");
    expect(await errorsOf(readTulipa(folder))).toEqual([
      expect.stringContaining('"asset-both.csv" is the same table'),
    ]);
  });

  it.each([
    ["rep-periods-data.csv", "milestone_year", "year"],
    ["flow-milestone.csv", "operational_cost", "variable_cost"],
    ["flow-commission.csv", "producer_efficiency", "efficiency"],
    ["asset.csv", "storage_method_energy", "investment_method"],
    ["asset.csv", "uplands,consumer", "uplands,hub"],
    ["asset.csv", "use_fixed_energy_to_power_ratio", "false"],
  ])("between v0.10 and v0.21 are refused: %s with %s as %s", async (file, from, to) => {
    const folder = copyOf(island);
    edit(folder, file, from, to);
    expect(await errorsOf(readTulipa(folder))).toEqual([
      expect.stringMatching(`^${file}.*between Tulipa v0.10 and v0.21`),
    ]);
  });

  it("are not found in an empty folder, a file, or a mixture", async () => {
    const mixed = copyOf(island);
    writeFileSync(join(mixed, "assets-data.csv"), "");
    await expect(tulipaLayout(scratch())).rejects.toThrow("not a Tulipa folder");
    await expect(tulipaLayout(join(island, "asset.csv"))).rejects.toThrow("this is a file");
    await expect(tulipaLayout(mixed)).rejects.toThrow("both assets-data.csv");
  });
});
