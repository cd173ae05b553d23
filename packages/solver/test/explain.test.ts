import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { defaultSolver, explain, Problem, solve } from "../src";
import { noSolution } from "../src/solution";
import { dispatch, problemOf, randomSpec } from "./problems";

/** x − y ≥ 1, y − z ≥ 1 and z − x ≥ 1 on free variables, which reasoning on bounds cannot see. */
function cycle() {
  const problem = new Problem();
  const columns = problem.columnFamily("level", ["index"]);
  const rows = problem.rowFamily("rise", ["index"]);
  for (const i of [0, 1, 2]) columns.column({ lower: -Infinity }, i);
  rows.row(9).plus(0).plus(1).atLeast(5);
  for (const i of [0, 1, 2])
    rows
      .row(i)
      .plus(i)
      .minus((i + 1) % 3)
      .atLeast(1);
  return problem;
}

/** The problem with only the restrictions that `items` name. */
function keepOnly(spec, items) {
  const has = (family, index, words) =>
    items.some(
      (item) => item.family === family && item.keys.index === `${index}` && item.limit.startsWith(words),
    );
  return problemOf({
    offset: 0,
    rows: spec.rows.filter((_, index) => has("row", index, "")),
    columns: spec.columns.map(({ lower, upper }, index) => ({
      lower: has("x", index, "at least") ? lower : -Infinity,
      upper: has("x", index, "at most") ? upper : Infinity,
      integer: has("x", index, "a whole"),
    })),
  });
}

describe("explain", () => {
  it("names a conflict in the model's words", async () => {
    const { problem } = dispatch({ demand: 140, units: 2 });
    expect((await solve(problem)).status).toBe("infeasible");
    expect((await explain(problem, "infeasible")).text.split("\n")).toEqual([
      "Infeasible: these cannot all hold in timestep 18.",
      '  capacity of "gas"    at most 0 MW',
      "  balance              exactly 140 MW",
      '  units of "gas"       at most 2',
      '  capacity of "wind"   at most 40 MW',
    ]);
  });

  it("finds a conflict among rows alone", async () => {
    const { kind, items } = await explain(cycle(), "infeasible");
    expect([kind, ...items.map(({ keys }) => keys.index)]).toEqual(["conflict", "0", "1", "2"]);
  });

  it("finds a conflict that only whole numbers cause", async () => {
    const { problem, built } = dispatch({ integer: true });
    problem.rowFamily("plan", []).row().plus(built, 2).equals(7);
    const { items } = await explain(problem, "infeasible");
    expect(items.map(({ limit }) => limit)).toEqual(["exactly 7", "a whole number"]);
  });

  it("falls back to the relaxed constraints when later solves reach the time limit", async () => {
    let calls = 0;
    const solver = {
      solve: (...request) => (calls++ === 0 ? defaultSolver().solve(...request) : noSolution("limit")),
    };
    const { kind, items } = await explain(cycle(), "infeasible", { solver });
    expect(kind).toBe("relaxed");
    // The three rises add up to 3 where they must add up to 0.
    expect(items.reduce((sum, { limit }) => sum + Number(limit.split("missed by ")[1]), 0)).toBeCloseTo(3);
    expect((await explain(cycle(), "infeasible", { timeLimit: 0 })).kind).toBe("unknown");
  });

  it("names the variables of an unbounded problem", async () => {
    const { problem, built } = dispatch();
    problem.objective.minus(built, 101);
    expect((await solve(problem)).status).toBe("unbounded");
    expect((await explain(problem, "unbounded")).text).toContain(
      'units of "gas"   can rise without limit, earning 1 a unit',
    );
  });

  it("always gives a set that is infeasible, and feasible without any one item", async () => {
    let seen = 0;
    for (const spec of fc.sample(randomSpec, { seed: 7, numRuns: 150 })) {
      const problem = problemOf(spec);
      if ((await solve(problem)).status !== "infeasible") continue;
      seen++;
      const { kind, items } = await explain(problem, "infeasible");
      expect(kind).toBe("conflict");
      expect((await solve(keepOnly(spec, items))).status).toBe("infeasible");
      for (const item of items) {
        const others = items.filter((other) => other !== item);
        expect((await solve(keepOnly(spec, others))).status).toBe("optimal");
      }
    }
    expect(seen).toBeGreaterThan(20);
  });
});
