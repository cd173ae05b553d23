import { type Dialect, MODEL_FILE, optional, type Verdict } from "./dialect";

/** Two counts, the objective, then row activities, row duals, column values and reduced costs. */
function readSaved(saved: Buffer): Pick<Verdict, "values" | "duals"> {
  const [rows, columns] = [saved.readUInt32LE(0), saved.readUInt32LE(4)];
  if (saved.length !== 16 * (1 + rows + columns)) throw new RangeError("The solution has the wrong length.");
  const numbers = (start: number, length: number): Float64Array =>
    Float64Array.from({ length }, (_, index) => saved.readDoubleLE(16 + 8 * (start + index)));
  return { duals: numbers(rows, rows), values: numbers(2 * rows, columns) };
}

export const cbc: Dialect = {
  program: "cbc",

  call: ({ options: { mipGap, timeLimit, solverOptions = {} }, extraArguments }) => ({
    arguments: [
      MODEL_FILE,
      ...optional(mipGap, (gap) => ["-ratioGap", `${gap}`]),
      ...optional(timeLimit, (seconds) => ["-timeMode", "elapsed", "-seconds", `${seconds}`]),
      ...Object.entries(solverOptions).flatMap(([name, value]) => [`-${name}`, `${value}`]),
      ...extraArguments,
      // The text file has the status but only eight digits; the binary one has the numbers in full.
      ...["-solve", "-solution", "status.txt", "-saveSolution", "solution.bin", "-quit"],
    ],
  }),

  async read({ file, log }, { isMip }) {
    const status = (await file("status.txt"))?.toString("latin1", 0, 200).split("\n")[0] ?? "";
    if (/unbounded/i.test(status)) return { status: "unbounded" };
    // Preprocessing reports both faults as "infeasible"; an unbounded verdict is checked by the caller.
    if (/infeasible/i.test(status)) return { status: /or unbounded/.test(log) ? "unbounded" : "infeasible" };
    const stopped = status.startsWith("Stopped");
    if (stopped && (!isMip || /no integer solution/.test(status))) return { status: "limit" };
    const saved = await file("solution.bin");
    if (!saved || !(stopped || status.startsWith("Optimal"))) return null;
    const gap = /^Gap:\s+(\S+)/m.exec(log)?.[1];
    return { status: stopped ? "feasible" : "optimal", ...readSaved(saved), gap: Math.abs(Number(gap ?? 0)) };
  },
};
