import { GridloomError } from "@gridloom/diagnostics";
import { noSolution, objectiveAt } from "../solution";
import type { Solution } from "../solver";
import type { Dialect, Output, Request, Verdict } from "./dialect";

function isWhole(numbers: Float64Array, length: number): boolean {
  return numbers.length === length && numbers.every(Number.isFinite);
}

/** Null if numbers are missing, as when the program's disk filled up while it wrote them. */
function solutionOf(verdict: Verdict, { problem, isMip }: Request): Solution | null {
  const { status, gap } = verdict;
  if (!verdict.values) return noSolution(status);
  const [columns, rows] = [problem.cost.length, problem.rowLower.length];
  const values = verdict.values.slice(0, columns);
  const duals = !isMip && status === "optimal" ? (verdict.duals?.slice(0, rows) ?? null) : null;
  if (!isWhole(values, columns) || (duals && !isWhole(duals, rows))) return null;
  const knownGap = isMip && gap !== undefined && Number.isFinite(gap) ? gap : null;
  return { status, objective: objectiveAt(problem, values), values, duals, gap: knownGap, basis: null };
}

/** What a program that has ended found. Output that is absent or damaged is an error that quotes its log. */
export async function readSolution(dialect: Dialect, output: Output, request: Request): Promise<Solution> {
  const verdict = await dialect.read(output, request).catch(() => null);
  const solution = verdict && solutionOf(verdict, request);
  if (solution) return solution;
  const ending = output.log.split("\n").slice(-8).join("\n");
  throw new GridloomError(
    "solver-failed",
    `${dialect.program} ended without a result that can be read. Its last words were:\n${ending}`,
  );
}
