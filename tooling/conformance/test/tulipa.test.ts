import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runGraph } from "@gridloom/model-core/graph";
import { run } from "@gridloom/runner";
import { columnValues, toRecords } from "@gridloom/tabular";
import { readTulipa } from "@gridloom/tulipa-csv";
import { expect, it } from "vitest";
import { gridloom } from "../../../apps/cli/test/gridloom";
import { corpusPath, describeCorpus } from "../src/corpus";
import { copyOfCase, europeanCase, tulipaCases } from "../src/tulipa-cases";

const path = (folder) => corpusPath("tulipa", folder);

function expectBalancedNodes({ dispatch }) {
  const sums = new Map();
  for (const { period, step, node, power } of toRecords(dispatch)) {
    const key = `${period} ${step} ${node}`;
    sums.set(key, (sums.get(key) ?? 0) + power);
  }
  expect([...sums].filter(([, sum]) => Math.abs(sum) > 1e-4)).toEqual([]);
}

describeCorpus("Tulipa's published optima", () => {
  const cases = tulipaCases();

  it.each(cases.filter(({ objective }) => objective !== null))(
    "$folder",
    async ({ folder, objective, tolerance, variables }) => {
      const result = await run(path(folder), { mipGap: 0 });
      expect(result.status).toBe("optimal");
      expect(Math.abs(result.objective - objective)).toBeLessThanOrEqual(tolerance);
      expect(result.totalCost / result.objective).toBeCloseTo(1, 10);
      expect(result.solves[0].columns).toBe(variables ?? result.solves[0].columns);
      expectBalancedNodes(result.summary);
      const breakdown = [...result.tables()].find(({ name }) => name === "obj_breakdown");
      expect(breakdown !== undefined).toBe(folder.startsWith("v0.22"));
      if (breakdown)
        expect(columnValues(breakdown, "value").reduce((a, b) => a + b) / result.objective).toBeCloseTo(
          1,
          10,
        );
    },
  );

  it.each(cases.filter(({ objective }) => objective === null))(
    "$folder solves at a gap of 1%",
    async ({ folder }) => {
      const result = await run(path(folder), { mipGap: 0.01 });
      expect(result.status).toBe("optimal");
      expect(result.totalCost / result.objective).toBeCloseTo(1, 10);
      expectBalancedNodes(result.summary);
    },
  );

  it.each(cases.filter(({ rollingHorizon }) => rollingHorizon))(
    "$folder, window by window",
    async ({ folder, rollingHorizon }) => {
      const { step, window, objectives, relativeTolerance } = rollingHorizon;
      const { solves } = await run(path(folder), { rollingHorizon: { step, window } });
      expect(solves).toHaveLength(objectives.length);
      for (const [i, { objective }] of solves.entries())
        expect(Math.abs(objective / objectives[i] - 1)).toBeLessThanOrEqual(relativeTolerance);
    },
  );

  it("v0.8/Storage, corrected, has the optimum of v0.9", async () => {
    const { json } = await gridloom("run", path("v0.8/Storage"), "--corrected", "--mip-gap", "0", "--json");
    expect(Math.abs(json().objective - 2409.384029)).toBeLessThanOrEqual(1e-5);
    expect(json().diagnostics).toEqual([]);
  });

  it.each(["v0.7", "v0.8", "v0.9"])("%s/Variable-Resolution without its partitions", async (layout) => {
    const { model } = await readTulipa(path(`${layout}/Variable-Resolution`));
    const result = await runGraph({
      ...model,
      assets_rep_periods_partitions: [],
      flows_rep_periods_partitions: [],
    });
    expect(result.objective).toBeCloseTo(28.4365, 4);
    expect(result.solves[0].columns).toBe(42);
  });

  it.each(["v0.7", "v0.8", "v0.9", "v0.22"])(
    "%s/Tiny with a peak demand of -1 is infeasible",
    async (layout) => {
      const folder = copyOfCase(`${layout}/Tiny`);
      const file = join(folder, layout === "v0.22" ? "asset-milestone.csv" : "assets-data.csv");
      writeFileSync(file, readFileSync(file, "utf8").replace(/^(demand,.*)1115/m, "$1-1"));
      const { code, stdout, stderr } = await gridloom("run", folder);
      expect(code).toBe(1);
      expect(stdout + stderr).toContain('balance of "demand"');
    },
  );
});

describeCorpus("Tulipa's European case", () => {
  it("reads and builds in under 500 MB", () => {
    const folder = europeanCase();
    const script = fileURLToPath(new URL("../src/build-only.ts", import.meta.url));
    const cwd = fileURLToPath(new URL("../../..", import.meta.url));
    const { columns, megabytes } = JSON.parse(
      execFileSync(process.execPath, ["--import", "tsx", script, folder], { cwd, encoding: "utf8" }),
    );
    // Tulipa's count includes a flow of an asset that is not active, and 103 investments in flows that are not transport.
    expect(columns).toBe(1_178_323 - 8760 - 103);
    expect(megabytes).toBeLessThan(500);
  });
});
