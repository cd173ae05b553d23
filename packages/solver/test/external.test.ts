import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { exportProblem, solve } from "../src";
import { createExternalSolver } from "../src/external";
import { findProgram } from "../src/external/find-program";
import { dispatch, hardProblem, problemOf, randomSpec } from "./problems";

const scratch = mkdtempSync(join(tmpdir(), "gridloom-test-"));
beforeAll(() => void vi.stubEnv("TMPDIR", scratch));
afterAll(() => rmSync(scratch, { recursive: true }));

const leftovers = () => readdirSync(scratch).filter((name) => name.startsWith("gridloom-solver-"));

const READERS = {
  cbc: (file) => {
    execFileSync("cbc", [file, "solve", "solution", `${file}.out`]);
    return /objective value (\S+)/.exec(readFileSync(`${file}.out`, "utf8"))[1];
  },
  glpk: (file) => {
    execFileSync("glpsol", [file.endsWith("lp") ? "--lp" : "--freemps", file, "-o", `${file}.out`]);
    return /Objective:\s+cost = (\S+)/.exec(readFileSync(`${file}.out`, "utf8"))[1];
  },
};

describe.for([
  ["cbc", "cbc"],
  ["glpk", "glpsol"],
])("%s", ([name, program]) => {
  if (!findProgram(program) && process.env.CI !== "true") return void it.skip(`needs ${program} on PATH`);

  it.each([
    [false, 4447, 74],
    [true, 4507, 70],
  ])("gives the same values and duals as HiGHS (integer: %s)", async (integer, cost, price) => {
    const { problem, gas, balance } = dispatch({ integer });
    const { objective, values, duals } = await solve(problem, { solver: createExternalSolver(name) });
    expect([objective, values[gas], duals[balance]]).toEqual(
      [cost, 60, price].map((x) => expect.closeTo(x, 8)),
    );
    expect([...duals]).toEqual([...(await solve(problem)).duals].map((dual) => expect.closeTo(dual, 8)));
    expect(leftovers()).toEqual([]);
  });

  it("agrees with HiGHS on random problems, and reads both exports to the same optimum", async () => {
    const solver = createExternalSolver(name);
    const statuses = new Set();
    for (const spec of fc.sample(randomSpec, { seed: 3, numRuns: 80 })) {
      const problem = problemOf(spec);
      const expected = await solve(problem, { mipGap: 0 });
      const found = await solve(problem, { solver, mipGap: 0 });
      statuses.add(found.status);
      expect(found.status, JSON.stringify(spec)).toBe(expected.status);
      if (expected.status !== "optimal") continue;
      expect(found.objective).toBeCloseTo(expected.objective, 6);
      for (const format of ["mps", "lp"]) {
        const file = join(scratch, `model.${format}`);
        writeFileSync(file, [...exportProblem(problem, format)].join(""));
        expect(Number(READERS[name](file))).toBeCloseTo(expected.objective, 5);
      }
    }
    expect(statuses).toEqual(new Set(["optimal", "infeasible", "unbounded"]));
  });

  it("honours the time limit and the gap", async () => {
    const solver = createExternalSolver(name);
    expect((await solve(hardProblem(), { solver, timeLimit: 2, duals: false })).status).toBe("feasible");
    const problem = hardProblem();
    problem.objective.constant(1e6);
    expect((await solve(problem, { solver, mipGap: 0.01 })).status).toBe("optimal");
  });

  it("dies with the run and leaves no files", async () => {
    const solving = solve(hardProblem(), {
      solver: createExternalSolver(name),
      signal: AbortSignal.timeout(300),
    });
    await expect(solving).rejects.toMatchObject({ name: "TimeoutError" });
    expect(leftovers()).toEqual([]);
  });
});

it("names a missing program and an unknown solver", () => {
  expect(() => createExternalSolver("cplex", { program: join(scratch, "cplex") })).toThrow("was not found");
  expect(() => createExternalSolver("gurobbi")).toThrow('Did you mean "gurobi"?');
});
