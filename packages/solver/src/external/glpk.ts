import { type Dialect, MODEL_FILE, optional } from "./dialect";

export const glpk: Dialect = {
  program: "glpsol",

  call: ({ options: { mipGap, timeLimit, solverOptions = {} }, extraArguments }) => ({
    arguments: [
      ...["--freemps", MODEL_FILE, "--write", "solution.txt"],
      ...optional(mipGap, (gap) => ["--mipgap", `${gap}`]),
      ...optional(timeLimit, (seconds) => ["--tmlim", `${Math.ceil(seconds)}`]),
      ...Object.entries(solverOptions).flatMap(([name, value]) =>
        value === false ? [] : value === true ? [`--${name}`] : [`--${name}`, `${value}`],
      ),
      ...extraArguments,
    ],
  }),

  /** A line `s kind rows columns status…`, then `i` for each row and `j` for each column, counted from 1. */
  async read({ file, log }, { problem }) {
    if (/HAS NO (PRIMAL |INTEGER )?FEASIBLE/.test(log)) return { status: "infeasible" };
    if (/HAS (UNBOUNDED|NO DUAL FEASIBLE)/.test(log)) return { status: "unbounded" };
    const lines = ((await file("solution.txt"))?.toString("latin1") ?? "")
      .split(/\r?\n/)
      .map((line) => line.split(" "));
    const [, kind, , , status] = lines.find(([tag]) => tag === "s") ?? [];
    const timedOut = /TIME LIMIT EXCEEDED/.test(log);
    if (status !== "o" && status !== "f") return timedOut ? { status: "limit" } : null;

    const values = new Float64Array(problem.cost.length).fill(Number.NaN);
    const duals = new Float64Array(problem.rowLower.length).fill(Number.NaN);
    for (const line of lines) {
      // An LP's lines end with the value and the dual; a MIP's with the value.
      if (line[0] === "j") values[Number(line[1]) - 1] = Number(line.at(kind === "mip" ? -1 : -2));
      if (line[0] === "i") duals[Number(line[1]) - 1] = Number(line.at(-1));
    }
    const percent = [...log.matchAll(/([\d.]+)% \(\d+; \d+\)/g)].at(-1)?.[1];
    return { status: timedOut ? "feasible" : "optimal", values, duals, gap: Number(percent) / 100 };
  },
};
