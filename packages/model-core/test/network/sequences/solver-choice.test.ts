import { defaultSolver } from "@gridloom/solver";
import { expect, it, vi } from "vitest";
import { AS_FLEXTOOL, plant, profiled, town } from "../methods/parts";
import { costsOf, rolling, solve } from "./solves";

/** The built-in solver under another name, which keeps what it is asked. */
function watched(name: string) {
  const close = vi.fn();
  const calls = [];
  const solveWatched = (problem, options) => {
    calls.push({ size: [problem.rowLower.length, problem.cost.length], ...options });
    return defaultSolver().solve(problem, options);
  };
  return { calls, solver: { name, solve: solveWatched, close, [Symbol.dispose]: close } };
}

const system = [town([10, 10, 10]), plant("gas", 20, 1)];

it("opens the solve's solver once for all its rolls, and closes it", async () => {
  const { solver, calls } = watched("cplex");
  const openSolver = vi.fn(async () => solver);
  const settings = { solver: "cplex", solver_precommand: "wrap", solver_arguments: ["x"] } as const;
  await costsOf([...system, solve({ ...rolling(1), ...settings })], { openSolver });
  expect(openSolver.mock.calls).toEqual([[{ name: "cplex", precommand: "wrap", arguments: ["x"] }]]);
  expect(calls.map(({ solverOptions }) => solverOptions)).toEqual([{}, {}, {}]);
  expect(solver.close).toHaveBeenCalledOnce();
});

it("prefers the caller's solver, and leaves it open", async () => {
  const { solver, calls } = watched("highs");
  const openSolver = vi.fn();
  await costsOf([...system, solve({ solver: "cplex", highs_method: "ipm", highs_presolve: "off" })], {
    solver,
    openSolver,
  });
  expect(calls).toMatchObject([{ solverOptions: { solver: "ipm", presolve: "off" } }]);
  expect(openSolver).not.toHaveBeenCalled();
  expect(solver.close).not.toHaveBeenCalled();
});

it("says so when it has no way to open the solve's solver", async () => {
  const { windows, codes } = await costsOf([...system, solve({ solver: "glpsol" })]);
  expect(windows).toEqual([30]);
  expect(codes).toContain("built-in-solver-used");
});

it("gives a FlexTool model FlexTool's gap unless the caller sets one", async () => {
  const { solver, calls } = watched("highs");
  await costsOf([...system, AS_FLEXTOOL], { solver, mipGap: undefined });
  await costsOf([...system, AS_FLEXTOOL], { solver, mipGap: 0 });
  expect(calls.map(({ mipGap }) => mipGap)).toEqual([0.002, 0]);
});

it("keeps whole numbers under highs_method simplex", async () => {
  // One unit of 20 MW cannot run at 10, so the choice is 10 spilled or 10 unserved.
  const lumpy = plant("gas", 20, 0, { startup_method: "binary", min_load: 1 });
  expect((await costsOf([town([10]), lumpy, solve({ highs_method: "simplex" })])).windows).toEqual([
    10 * 1000,
  ]);
});

it("starts each roll from the basis of the last, whose shape it keeps through a calm", async () => {
  const { solver, calls } = watched("highs");
  await costsOf(
    [...system, plant("wind", 5, 0), profiled("wind", "upper_limit", [1, 0, 1]), solve(rolling(1))],
    { solver },
  );
  expect(calls.map(({ size }) => size)).toEqual(new Array(3).fill([1, 4]));
  expect(calls.map(({ warmStart }) => warmStart?.columns.length)).toEqual([undefined, 4, 4]);
});
