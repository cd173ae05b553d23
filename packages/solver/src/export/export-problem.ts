import type { Problem } from "../problem/problem";
import { lpLines } from "./lp";
import { mpsLines } from "./mps";

const CHUNK_LENGTH = 1 << 16;

export function* inChunks(lines: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/**
 * The problem as free-format MPS or CPLEX LP text, in pieces. Column 7 is named `x7` and row 7 `r7`.
 *
 * @example
 * await writeFile("model.mps", exportProblem(problem, "mps"));
 */
export function exportProblem(problem: Problem, format: "mps" | "lp"): Iterable<string> {
  return inChunks(format === "mps" ? mpsLines(problem.arrays()) : lpLines(problem.arrays()));
}
