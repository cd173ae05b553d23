import { Problem } from "../problem/problem";
import type { HighsJob } from "./run-highs";

const SIZE = 8;

/**
 * WebAssembly is compiled function by function, on first use. Solving this while the caller still reads
 * its input takes that wait off the real solve. It is dense, so that presolve leaves the simplex work to do.
 */
export function warmUpJob(): HighsJob {
  const problem = new Problem();
  const columns = problem.columnFamily("x", []);
  const rows = problem.rowFamily("row", []);
  for (let column = 0; column < 2 * SIZE; column++) columns.column({ cost: 1 + (column % 5), upper: 9 });
  for (let index = 0; index < SIZE; index++) {
    const row = rows.row().plus(columns.column({ cost: 100 }));
    for (let column = 0; column < 2 * SIZE; column++) row.plus(column, ((index + 2) * (column + 3)) % 19);
    row.equals(100 + index);
  }
  return { problem: problem.arrays(), mode: "linear", options: [["output_flag", false]], warmStart: null };
}
