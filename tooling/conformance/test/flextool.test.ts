import { readFlexTool } from "@gridloom/flextool-db";
import { planNetwork, runNetwork } from "@gridloom/model-core/network";
import { describe, expect, it } from "vitest";
import { corpusPath, describeCorpus, readCorpusJson } from "../src/corpus";

/** Also where FlexTool's figure has no measured tolerance. */
const TOLERANCE = 1e-6;

/** A scenario that took FlexTool's native solver longer than this needs GRIDLOOM_SLOW=1. */
const SLOW_SOLVER_SECONDS = 60;

const read = async ({ database, scenario }) =>
  (await readFlexTool(corpusPath("flextool", database), { scenario })).model;

describeCorpus("FlexTool's version-25 examples", () => {
  const { scenarios } = readCorpusJson("flextool", "expected.json");
  const solved = scenarios.filter(({ status }) => status === "optimal");
  const failed = scenarios.filter(({ status }) => status !== "optimal");

  describe("have FlexTool's windows in FlexTool's order", () => {
    for (const entry of solved) {
      it(`${entry.database} ${entry.scenario}`, async () => {
        const { windows } = planNetwork(await read(entry));
        expect(windows.map(({ name }) => name)).toEqual(entry.solves.map(({ name }) => name));
      });
    }
  });

  describe("meet the objective of every window, with no more rows", () => {
    for (const entry of solved) {
      it(`${entry.database} ${entry.scenario}`, { timeout: 3_600_000 }, async ({ skip }) => {
        if (entry.highs_seconds > SLOW_SOLVER_SECONDS && process.env.GRIDLOOM_SLOW !== "1") {
          skip("Slow: set GRIDLOOM_SLOW=1 to run it.");
        }
        const { status, solves } = await runNetwork(await read(entry), { mipGap: 0 });
        expect(status).toBe("optimal");
        expect(solves).toHaveLength(entry.solves.length);
        for (const [i, { name, objective, rows }] of solves.entries()) {
          const expected = entry.solves[i];
          const scale = Math.max(Math.abs(objective), Math.abs(expected.objective), 1);
          expect(
            Math.abs(objective - expected.objective) / scale,
            `${name}: ${objective} against ${expected.objective}`,
          ).toBeLessThanOrEqual(expected.tolerance ?? TOLERANCE);
          expect(rows, name).toBeLessThanOrEqual(expected.rows);
        }
      });
    }
  });

  it("say that the one which FlexTool cannot solve has no nodes", async () => {
    expect(failed.map(({ database }) => database)).toEqual(["v25/time_settings_only.sqlite"]);
    await expect(read(failed[0])).rejects.toMatchObject({ code: "no-nodes" });
  });
});
