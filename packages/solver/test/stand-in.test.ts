import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { solve } from "../src";
import { createExternalSolver } from "../src/external";
import { dispatch } from "./problems";

const precommand = [process.execPath, fileURLToPath(new URL("stand-in.cjs", import.meta.url))];

describe.for([
  ["highs-cli", ["mip_rel_gap = 0.001", "time_limit = 90"]],
  [
    "cplex",
    ['["-c","read","model.mps","extra","set mip tolerances mipgap 0.001","set timelimit 90","opt","write"'],
  ],
  ["gurobi", ['"extra","MIPGap=0.001","TimeLimit=90","model.mps"]']],
])("%s, with a stand-in program", ([name, expectedInLog]) => {
  const solver = createExternalSolver(name, { precommand, arguments: ["extra"] });

  it("passes the limits and reads values and duals", async () => {
    const { problem, built, balance } = dispatch({ integer: true });
    const log = [];
    const { objective, values, duals } = await solve(problem, {
      solver,
      mipGap: 0.001,
      timeLimit: 90,
      onLog: (line) => log.push(line),
    });
    expect([objective, values[built], duals[balance]]).toEqual([4507, 3, 70]);
    for (const text of expectedInLog) expect(log.join("\n")).toContain(text);
  });

  it("tells infeasible from unbounded", async () => {
    expect((await solve(dispatch({ units: 1 }).problem, { solver })).status).toBe("infeasible");
    const { problem, built } = dispatch();
    problem.objective.minus(built, 101);
    expect((await solve(problem, { solver })).status).toBe("unbounded");
  });

  it("shows the log of a program that gives no result", async () => {
    const unlicensed = createExternalSolver(name, {
      precommand: [process.execPath, "-e", "console.error('No licence')", "--"],
    });
    await expect(solve(dispatch().problem, { solver: unlicensed })).rejects.toThrow(
      /without a result.*No licence/s,
    );
  });
});
