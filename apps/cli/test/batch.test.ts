import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { childrenOf, start } from "./built-command";
import { scratchFolder } from "./gridloom";
import { AWKWARD, costAt, gasStudy, PRICE } from "./studies";

const WAIT = { timeout: 120_000, interval: 5 };

function setUp() {
  const folder = scratchFolder();
  const input = gasStudy(folder);
  const out = join(folder, "out");
  const begin = (...flags) => start(["batch", input, "--out", out, "--json", ...flags], { cwd: folder });
  const batch = async (...flags) => {
    const ended = await begin(...flags).ended;
    return { ...ended, ...ended.json() };
  };
  return { folder, out, begin, batch };
}

describe("gridloom batch", () => {
  it("runs every scenario into a safe folder, with a summary and a comparison", async () => {
    const { folder, out, batch } = setUp();
    const { code, runs } = await batch();
    expect(code).toBe(0);
    expect(runs.map(({ scenario, totalCost }) => [scenario, totalCost])).toEqual([
      ["base", costAt(50)],
      ...AWKWARD.map((name, i) => [name, costAt(60 + i)]),
    ]);
    expect(readdirSync(folder).sort()).toEqual(["gas.yaml", "out"]);
    for (const { name } of runs) expect(existsSync(join(out, name, "report.html"))).toBe(true);
    const summary = readFileSync(join(out, "summary.csv"), "utf8").trim().split("\n");
    expect(summary[1]).toMatch(/^base,base,optimal,4380000,4380000,0,0,/);
    expect(summary[4]).toContain(",'=1+1,optimal");
    expect(readFileSync(join(out, "compare.html"), "utf8")).toContain("base");
  });

  it("crosses sweeps, and lets one run fail alone", async () => {
    const { batch } = setUp();
    const { code, runs } = await batch(
      "--scenario",
      "base",
      "--sweep",
      `${PRICE}=10,ten`,
      "--sweep",
      "node.town.inflow=-10,-20",
    );
    expect(code).toBe(2);
    expect(runs.map(({ status, totalCost }) => totalCost ?? status)).toEqual([
      costAt(10),
      costAt(20),
      "error",
      "error",
    ]);
    expect(runs[2].message).toContain('"ten"');
  });

  it("runs again only what changed", async () => {
    const { folder, out, batch } = setUp();
    const skipped = async (...flags) => (await batch(...flags)).runs.map((run) => run.skipped);
    const { runs } = await batch();
    expect(await skipped()).toEqual([true, true, true, true]);
    gasStudy(folder, { price: 51 });
    expect((await batch("--collect")).runs[0].status).toBe("not-run");
    rmSync(join(out, runs[1].name, "summary_costs.csv"));
    expect(await skipped()).toEqual([false, false, true, true]);
    expect(await skipped("--mip-gap", "0")).toEqual([false, false, false, false]);
  });

  it("finishes after being killed half-way", async () => {
    const { out, begin, batch } = setUp();
    const prices = Array.from({ length: 80 }, (_, i) => i + 1);
    const flags = ["--scenario", "base", "--jobs", "1", "--sweep", `${PRICE}=${prices}`];
    const first = begin(...flags);
    const records = join(out, ".batch", "runs");
    await vi.waitUntil(() => existsSync(records) && readdirSync(records).length >= 3, WAIT);
    first.child.kill("SIGKILL");
    await first.ended;
    const { code, runs } = await batch(...flags);
    expect(code).toBe(0);
    expect(runs.map(({ totalCost }) => totalCost)).toEqual(prices.map(costAt));
    expect([runs[0].skipped, runs.at(-1).skipped]).toEqual([true, false]);
  });

  it.runIf(process.platform === "linux")(
    "goes on after a run's process dies, and retries that run next time",
    async () => {
      const { begin, batch } = setUp();
      const { child, ended } = begin("--jobs", "1");
      process.kill(await vi.waitUntil(() => childrenOf(child.pid)[0], WAIT), "SIGKILL");
      const { code, json } = await ended;
      expect(code).toBe(3);
      expect(json().runs.map(({ status }) => status)).toEqual(["failed", "optimal", "optimal", "optimal"]);
      expect(json().runs[0].message).toContain("SIGKILL");
      expect((await batch()).runs.map(({ skipped }) => skipped)).toEqual([false, true, true, true]);
    },
  );

  it("refuses an unknown scenario, Slurm's options without Slurm, and to overwrite the user's file", async () => {
    const { out, batch } = setUp();
    expect((await batch("--scenario", "bsae")).stderr).toContain('Did you mean "base"?');
    expect((await batch("--time", "10")).stderr).toContain("--executor slurm");
    mkdirSync(out);
    writeFileSync(join(out, "summary.csv"), "mine");
    expect((await batch()).code).toBe(2);
    expect(readFileSync(join(out, "summary.csv"), "utf8")).toBe("mine");
  });
});
