import { InputError, quote } from "@gridloom/diagnostics";
import { highsOptions } from "../highs/highs-options";
import { byIndex, type Dialect, MODEL_FILE } from "./dialect";

function optionLine([name, value]: [string, string | number | boolean]): string {
  const line = `${name} = ${value}`;
  if (/[\r\n]/.test(line))
    throw new InputError("invalid-solver-option", `${quote(line)} holds a line break.`);
  return `${line}\n`;
}

/** The `name value` lines under `# Columns n` or `# Rows n` in a section of the solution file. */
function block(
  lines: readonly string[],
  section: string,
  name: string,
  length: number,
): Float64Array | undefined {
  const start = lines.indexOf(`# ${section} solution values`);
  if (start < 0 || lines[start + 1] !== "Feasible") return undefined;
  const head = lines.findIndex((line, index) => index > start && line.startsWith(`# ${name} `));
  const count = Number(lines[head].split(" ")[2]);
  const pairs = lines.slice(head + 1, head + 1 + count).map((line) => line.split(/\s+/) as [string, string]);
  return byIndex(length, pairs);
}

export const highsCli: Dialect = {
  program: "highs",

  call: ({ options, isMip, extraArguments }) => ({
    files: {
      "options.txt": [...highsOptions(options, isMip).set("write_solution_style", 0)]
        .map(optionLine)
        .join(""),
    },
    arguments: [
      "--model_file",
      MODEL_FILE,
      "--options_file",
      "options.txt",
      "--solution_file",
      "solution.txt",
      ...extraArguments,
    ],
  }),

  async read({ file, log }, { problem }) {
    const lines = ((await file("solution.txt"))?.toString("latin1") ?? "").split(/\r?\n/);
    const status = lines[lines.indexOf("Model status") + 1];
    if (/unbounded/i.test(status)) return { status: "unbounded" };
    if (status === "Infeasible") return { status: "infeasible" };
    const stopped = /reached|interrupt/i.test(status);
    const values = block(lines, "Primal", "Columns", problem.cost.length);
    if (!values) return stopped ? { status: "limit" } : null;
    if (!stopped && status !== "Optimal") return null;
    const gap = Number(/^\s*Gap\s+([\d.e+-]+)%/m.exec(log)?.[1]) / 100;
    return {
      status: stopped ? "feasible" : "optimal",
      values,
      duals: block(lines, "Dual", "Rows", problem.rowLower.length),
      gap,
    };
  },
};
