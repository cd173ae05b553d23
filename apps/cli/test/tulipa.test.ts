import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { writeTulipa } from "../../../packages/tulipa-csv/src";
import { examples, gridloom, scratchFolder } from "./gridloom";

const island = join(examples, "island");

/** Four hours of 10 MW from gas at 3, which is 120. */
async function oldStudy(peak_demand = 10) {
  const folder = scratchFolder();
  await writeTulipa(folder, {
    layout: "v0.8",
    asset: [
      { asset: "gas", type: "producer", initial_capacity: 100 },
      { asset: "town", type: "consumer", peak_demand },
    ],
    flow: [{ from_asset: "gas", to_asset: "town", operational_cost: 3 }],
    rep_periods_data: [{ rep_period: 1, num_timesteps: 4 }],
  });
  return folder;
}

describe("a Tulipa folder", () => {
  it("runs, and gets its layout's result files beside the summary", async () => {
    const out = join(scratchFolder(), "out");
    const { code, json } = await gridloom("run", await oldStudy(), "--out", out, "--json");
    expect([code, json().objective]).toEqual([0, 120]);
    expect(readdirSync(out)).toEqual(
      expect.arrayContaining(["assets-investments.csv", "summary_price.csv", "summary.json"]),
    );
    expect(readFileSync(join(out, "flows.csv"), "utf8")).toContain(
      "from,to,rp,timestep,value\ngas,town,1,1,10\n",
    );
  });

  it("shows the island's investments at a glance", async () => {
    const { code, stdout, stderr } = await gridloom("run", island);
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/optimal.*wind.*solar.*battery.*uplands → harbour/s);
  });

  it("runs in rolling windows", async () => {
    const { json } = await gridloom(
      "run",
      await oldStudy(),
      "--rolling-step",
      "2",
      "--rolling-window",
      "3",
      "--json",
    );
    expect(json()).toMatchObject({
      objective: null,
      totalCost: 120,
      solves: [{ objective: 90 }, { objective: 90 }],
    });
  });

  it("exits 1 with the conflict if it is infeasible", async () => {
    const { code, stdout, stderr } = await gridloom("run", await oldStudy(140));
    expect(code).toBe(1);
    expect(stdout + stderr).toMatch(/balance of "town" +demand 140 MW\s+capacity of "gas" +at most 100 MW/);
  });

  it("exits 2 from check, with the file and line of a fault", async () => {
    const folder = scratchFolder();
    cpSync(island, folder, { recursive: true });
    const file = join(folder, "assets-profiles.csv");
    writeFileSync(file, readFileSync(file, "utf8").replace("solar", "soalr"));
    const { code, stderr } = await gridloom("check", folder);
    expect(code).toBe(2);
    expect(stderr).toContain('assets-profiles.csv:5  asset  "soalr" is not an asset. Did you mean "solar"?');
  });

  it("is described by info", async () => {
    const { stdout } = await gridloom("info", island);
    expect(stdout).toMatch(/Layout +v0\.22.*producer +4 +2 +wind, solar, gas, diesel.*2030 +2 +24 +1 +35/s);
  });
});

describe("convert", () => {
  it.each([
    ["tulipa", "asset.csv"],
    ["tulipa-v0.9", "assets-profiles.csv"],
    ["tulipa-v0.7", "assets-base-periods-partitions.csv"],
  ])("writes --format %s with the same optimum", async (format, file) => {
    const to = join(scratchFolder(), "new");
    expect((await gridloom("convert", await oldStudy(), to, "--format", format)).code).toBe(0);
    expect(readdirSync(to)).toContain(file);
    expect((await gridloom("run", to, "--json")).json().objective).toBe(120);
  });

  it("writes nothing where the layout cannot express the model", async () => {
    const to = join(scratchFolder(), "old");
    const { code, stderr } = await gridloom("convert", island, to, "--format", "tulipa-v0.8");
    expect([code, existsSync(to)]).toEqual([2, false]);
    expect(stderr).toContain('"gas" cannot be written in the v0.8 layout, which has no fixed costs.');
  });

  it("never writes over its own input", async () => {
    const folder = await oldStudy();
    expect((await gridloom("convert", folder, folder, "--format", "tulipa", "--force")).code).toBe(2);
    expect(readdirSync(folder)).toContain("assets-data.csv");
  });
});
