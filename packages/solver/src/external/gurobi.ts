import type { SolveStatus } from "../solver";
import { byIndex, type Dialect, MODEL_FILE, optional } from "./dialect";

/** Gurobi's JSON solution. Before version 10 its numbers are strings. */
interface JsonSolution {
  SolutionInfo: { Status: number; MIPGap?: number | string };
  Vars?: { VarName: string; X: number | string }[];
  Constrs?: { ConstrName: string; Pi?: number | string }[];
}

/** By Gurobi's status code. 4 is "infeasible or unbounded", which the caller settles. */
function statusOf(code: number): SolveStatus | null {
  if (code === 2) return "optimal";
  if (code === 3) return "infeasible";
  if (code === 4 || code === 5) return "unbounded";
  return [7, 8, 9, 10, 11, 13, 15, 16, 17].includes(code) ? "limit" : null;
}

export const gurobi: Dialect = {
  program: "gurobi_cl",

  call: ({ options: { mipGap, timeLimit, solverOptions = {} }, extraArguments }) => ({
    arguments: [
      ...["ResultFile=solution.json", "JSONSolDetail=1"],
      ...extraArguments,
      ...optional(mipGap, (gap) => [`MIPGap=${gap}`]),
      ...optional(timeLimit, (seconds) => [`TimeLimit=${seconds}`]),
      ...Object.entries(solverOptions).map(
        ([name, value]) => `${name}=${typeof value === "boolean" ? Number(value) : value}`,
      ),
      MODEL_FILE,
    ],
  }),

  async read({ file, log }, { problem }) {
    const text = (await file("solution.json"))?.toString("utf8");
    if (!text) {
      if (/unbounded/i.test(log)) return { status: "unbounded" };
      if (/Infeasible model|Model is infeasible/.test(log)) return { status: "infeasible" };
      return /limit reached/.test(log) ? { status: "limit" } : null;
    }
    const { SolutionInfo, Vars, Constrs } = JSON.parse(text) as JsonSolution;
    const status = statusOf(SolutionInfo.Status);
    if (status === null || (status === "optimal" && !Vars)) return null;
    if (!Vars || status === "infeasible" || status === "unbounded") return { status };
    return {
      status: status === "limit" ? "feasible" : status,
      values: byIndex(
        problem.cost.length,
        Vars.map(({ VarName, X }) => [VarName, X]),
      ),
      duals:
        Constrs &&
        byIndex(
          problem.rowLower.length,
          Constrs.map(({ ConstrName, Pi }) => [ConstrName, Pi ?? 0]),
        ),
      gap: Number(SolutionInfo.MIPGap),
    };
  },
};
