import fc from "fast-check";
import loadHighs from "highs";
import { describe, expect, it } from "vitest";
import { createBuiltInSolver, Problem, solve } from "../src";
import { dispatch, hardProblem, problemOf, randomSpec } from "./problems";

describe("the built-in solver", () => {
  it("gives values, duals and a log", async () => {
    const { problem, gas, balance } = dispatch();
    const log = [];
    const { status, objective, values, duals } = await solve(problem, { onLog: (line) => log.push(line) });
    expect(status).toBe("optimal");
    expect(objective).toBeCloseTo(4447); // 60 × 70 + 2.4 × 100 + 7
    expect(values[gas]).toBeCloseTo(60);
    expect(duals[balance]).toBeCloseTo(74); // 70 + 100 / 25
    expect(log.join("\n")).toContain("Optimal");
  });

  it("gives a mixed-integer problem's duals with the integers fixed, whatever the method", async () => {
    const { problem, built, balance } = dispatch({ integer: true });
    const { objective, values, duals, gap } = await solve(problem, {
      mipGap: 0,
      solverOptions: { solver: "simplex" },
    });
    expect([objective, values[built], duals[balance], gap]).toEqual([4507, 3, 70, 0]); // 60 × 70 + 3 × 100 + 7
  });

  it("finds by branching on a few integers what HiGHS's own search finds", async () => {
    for (const spec of fc.sample(randomSpec, { seed: 11, numRuns: 200 })) {
      const branched = await solve(problemOf(spec));
      const searched = await solve(problemOf(spec), { mipGap: 0, solverOptions: { mip_abs_gap: 0 } });
      expect(branched.status).toBe(searched.status);
      expect(branched.objective ?? 0).toBeCloseTo(searched.objective ?? 0, 7);
    }
  });

  it("hands over to HiGHS's own search where branching goes on and on", async () => {
    // 2x − 2y is even, so z must be 1; branching alone would walk up x and y for ever.
    const problem = new Problem();
    const whole = problem.columnFamily("whole", []);
    const [x, y, z] = [0, 0, 5].map((cost) => whole.column({ integer: true, cost }));
    problem.rowFamily("odd", []).row().plus(x, 2).minus(y, 2).plus(z).equals(1);
    const log = [];
    expect((await solve(problem, { onLog: (line) => log.push(line) })).objective).toBe(5);
    expect(log.join("\n")).toContain("MIP has");
  });

  it("solves a problem with no columns", async () => {
    const problem = new Problem();
    problem.objective.constant(3);
    expect(await solve(problem)).toMatchObject({ status: "optimal", objective: 3 });
  });

  it("starts from an earlier basis, and ignores one of another size", async () => {
    const { basis } = await solve(dispatch().problem);
    const log = [];
    const { objective } = await solve(dispatch({ demand: 90 }).problem, {
      warmStart: basis,
      onLog: (line) => log.push(line),
    });
    expect(objective).toBeCloseTo(3707); // 50 × 74 + 7
    expect(log.join("\n")).toContain("useful basis");
    const warmStart = { columns: new Int32Array(1), rows: new Int32Array(1) };
    expect((await solve(dispatch().problem, { warmStart })).objective).toBeCloseTo(4447);
  });

  it("returns the best solution so far at the time limit", async () => {
    const { status, gap, values } = await solve(hardProblem(), { timeLimit: 2, duals: false });
    expect(status).toBe("feasible");
    expect(gap).toBeGreaterThan(0);
    expect(values).toHaveLength(74);
  });

  it("leaves the event loop free, stops on abort, and goes on with the next problem", async () => {
    using solver = createBuiltInSolver();
    const stop = new AbortController();
    const onLog = (line) => line.includes("Nodes") && setTimeout(() => stop.abort(new Error("enough")));
    const endless = solve(hardProblem(), { solver, signal: stop.signal, onLog });
    const waiting = solve(dispatch().problem, { solver });
    await expect(endless).rejects.toThrow("enough");
    expect((await waiting).objective).toBeCloseTo(4447);
  });

  it("names an unknown option and a wrong value", async () => {
    const { problem } = dispatch();
    await expect(solve(problem, { solverOptions: { presolv: "on" } })).rejects.toThrow(
      'Did you mean "presolve"?',
    );
    await expect(solve(problem, { solverOptions: { presolve: "yes" } })).rejects.toThrow(
      '"yes" is not a value',
    );
    await expect(solve(problem, { timeLimit: -1 })).rejects.toThrow("above 0");
  });

  it("says so when WebAssembly memory runs out", async () => {
    const runtime = await loadHighs();
    // Take the heap, in pieces that are never touched, until less than a megabyte is left.
    for (let size = 2 ** 30; size >= 2 ** 20; size /= 2) while (runtime._malloc(size) !== 0);
    const problem = new Problem();
    const columns = problem.columnFamily("x", []);
    for (let i = 0; i < 30_000; i++) columns.column({ cost: 1 });
    const solver = createBuiltInSolver({ runtime });
    await expect(solve(problem, { solver })).rejects.toMatchObject({ code: "solver-out-of-memory" });
  });
});
