import { describe, expect, it } from "vitest";
import { runGraph } from "../../src/graph";
import { blocksOf, expectCost, profiles, shifting, steps, valuesOf } from "./models";

/** Sun in the first of four hours. */
const day = (values = {}, more = {}) =>
  shifting(
    { initial_storage_level: 0, ...values },
    { ...steps(4), ...profiles({ "sun availability": [1, 0, 0, 0] }), ...more },
  );

describe("a rolling horizon", () => {
  it("stores for as far as it can see, and carries the level on", async () => {
    const progress = [];
    const options = {
      rollingHorizon: { step: 2, window: 3 },
      onProgress: ({ done, total }) => progress.push([done, total]),
    };
    const { objective, solves, solution, table } = await expectCost(day(), 30 + 10 * 10, options);
    expect(objective).toBeNull();
    // The second window has one hour from the store, one from gas, and wraps round to the sunny one.
    expect(solves.map((solve) => solve.objective)).toEqual([30, 100 + 10]);
    expect(valuesOf(solution.storageLevel("store")).slice(0, 2)).toEqual([20, 10]);
    expect(
      table("cons_balance_consumer").map((row) => [row.time_block_start, row.dual_consumer_balance]),
    ).toEqual([
      [1, 1],
      [2, 1],
      [3, 10],
      [4, 10],
    ]);
    expect(progress).toEqual([
      [0, 2],
      [1, 2],
      [2, 2],
    ]);
  });

  it("keeps only the rest of the period from a last window that overshoots", async () => {
    const { solution } = await expectCost(day(), 30 + 10 * 10, { rollingHorizon: { step: 3, window: 3 } });
    expect(valuesOf(solution.flow("gas", "town"))).toEqual([0, 0, 0, 10]);
  });

  it("reports the time before a window that fails, and names its timestep in the period", async () => {
    const model = day({ capacity: 0 }, profiles({ "town demand": [1, 1, 1, 99] }));
    const result = await runGraph(model, { rollingHorizon: { step: 2, window: 2 } });
    expect([result.status, result.totalCost]).toEqual(["infeasible", 20]);
    expect(result.explanation.text).toContain("timestep 4");
  });

  it.each([
    ["1 ≤ step ≤ window", day(), 3, 2],
    ["longer than the period", day(), 1, 5],
    [
      'unlike those of "gas → town"',
      day({}, { flows_rep_periods_partitions: [blocksOf("gas", "town", "2")] }),
      1,
      2,
    ],
    ["investments", day({ investable: true }), 1, 2],
    ["seasonal storage", day({ is_seasonal: true }), 1, 2],
  ])("is refused with %j", async (message, model, step, window) => {
    await expect(runGraph(model, { rollingHorizon: { step, window } })).rejects.toThrow(message);
  });
});
