import { extname } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import { exportProblem, type Problem } from "@gridloom/solver";
import { type WriteOptions, writeFile } from "@gridloom/tabular/files";

/** Writes each problem of a run as it is built: the first to `model.mps`, then `model-2.mps` and so on. */
export function modelWriter(path: string, options: WriteOptions): (problem: Problem) => void {
  const extension = extname(path);
  const format = extension.slice(1).toLowerCase();
  if (format !== "mps" && format !== "lp") {
    throw new InputError("unknown-model-format", "A problem is written to a file that ends in .mps or .lp.", {
      place: { file: path },
    });
  }
  let count = 0;
  return (problem) => {
    const file = ++count === 1 ? path : `${path.slice(0, -extension.length)}-${count}${extension}`;
    writeFile(file, exportProblem(problem, format), options);
  };
}
