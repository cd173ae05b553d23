import { inChunks } from "../export/export-problem";
import { columnName, rowName } from "../export/names";
import type { ProblemArrays } from "../problem/problem-arrays";
import type { SolveStatus } from "../solver";
import { byIndex, type Dialect, MODEL_FILE, optional } from "./dialect";

/** Gurobi's JSON solution. Before version 10 its numbers are strings. */
interface JsonSolution {
  SolutionInfo: { Status: number; MIPGap?: number | string };
  Vars?: { VarName?: string; VTag?: string[]; X: number | string }[];
  Constrs?: { CTag: string[]; Pi?: number | string }[];
}

/** By Gurobi's status code. 4 is "infeasible or unbounded", which the caller settles. */
function statusOf(code: number): SolveStatus | null {
  if (code === 2) return "optimal";
  if (code === 3) return "infeasible";
  if (code === 4 || code === 5) return "unbounded";
  return [7, 8, 9, 10, 11, 13, 15, 16, 17].includes(code) ? "limit" : null;
}

/** The solution has duals only for tagged rows, and once anything is tagged, values only for tagged columns. */
function* tagLines({ cost, rowLower }: ProblemArrays): Generator<string> {
  yield* ["GRB_ATTR_FILE_VERSION 090000", "SECTION VTAG"];
  for (const column of cost.keys()) yield `${columnName(column)} "${columnName(column)}"`;
  yield "SECTION CTAG";
  for (const row of rowLower.keys()) yield `${rowName(row)} "${rowName(row)}"`;
}

function nameOf(tags: readonly string[] | undefined): string {
  return tags?.[0].replaceAll('"', "") ?? "";
}

export const gurobi: Dialect = {
  program: "gurobi_cl",

  call: ({ problem, isMip, options: { mipGap, timeLimit, solverOptions = {} }, extraArguments }) => ({
    // Rows of a mixed-integer problem cannot be tagged, and have no duals.
    files: isMip ? undefined : { "tags.attr": inChunks(tagLines(problem)) },
    arguments: [
      ...["ResultFile=solution.json", "JSONSolDetail=1", ...(isMip ? [] : ["InputFile=tags.attr"])],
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
        Vars.map(({ VarName, VTag, X }) => [VarName ?? nameOf(VTag), X]),
        // Gurobi may leave out a column whose value is 0.
      ).map((value) => (Number.isNaN(value) ? 0 : value)),
      duals:
        Constrs &&
        byIndex(
          problem.rowLower.length,
          Constrs.map(({ CTag, Pi }) => [nameOf(CTag), Pi ?? 0]),
        ),
      gap: Number(SolutionInfo.MIPGap),
    };
  },
};
