import { byIndex, type Dialect, MODEL_FILE, optional } from "./dialect";

/** Values of `solutionStatusValue`: optimal, integer optimal, and integer optimal within the gap. */
const OPTIMAL = new Set(["1", "101", "102"]);

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
}

/** The file's only text is our own generated names and numbers, so it needs no XML parser. */
function* namedValues(xml: string, element: string, name: string): Generator<[string, string]> {
  for (const [tag] of xml.matchAll(new RegExp(`<${element}\\s[^>]*>`, "g"))) {
    yield [attribute(tag, "name") ?? "", attribute(tag, name) ?? "0"];
  }
}

export const cplex: Dialect = {
  program: "cplex",

  call: ({ options: { mipGap, timeLimit, solverOptions = {} }, extraArguments }) => ({
    arguments: [
      ...["-c", "read", MODEL_FILE],
      ...extraArguments,
      ...optional(mipGap, (gap) => [`set mip tolerances mipgap ${gap}`]),
      ...optional(timeLimit, (seconds) => [`set timelimit ${seconds}`]),
      ...Object.entries(solverOptions).map(([name, value]) => `set ${name} ${value}`),
      ...["opt", "write", "cplex.sol", "quit"],
    ],
  }),

  async read({ file, log }, { problem, isMip }) {
    const xml = (await file("cplex.sol"))?.toString("utf8") ?? "";
    const header = /<header\s[^>]*>/.exec(xml)?.[0] ?? "";
    const optimal = OPTIMAL.has(attribute(header, "solutionStatusValue") ?? "");
    // With no solution there is no file, and the status is in a line such as "MIP - Integer infeasible."
    const status =
      attribute(header, "solutionStatusString") ??
      [...log.matchAll(/^(?:Presolve|MIP|Barrier|\w+ simplex|Network) - (.*)$/gm)].at(-1)?.[1] ??
      "";
    if (!optimal) {
      const hasSolution = attribute(header, "primalFeasible") === "1";
      if (/limit/i.test(status) && !hasSolution) return { status: "limit" };
      if (/unbounded/i.test(status)) return { status: "unbounded" };
      if (/infeasible/i.test(status)) return { status: "infeasible" };
      if (!hasSolution) return null;
    }
    return {
      status: optimal ? "optimal" : "feasible",
      values: byIndex(problem.cost.length, namedValues(xml, "variable", "value")),
      duals: isMip ? undefined : byIndex(problem.rowLower.length, namedValues(xml, "constraint", "dual")),
      gap: Number(/\(gap = [^,]+, ([\d.]+)%\)/.exec(log)?.[1]) / 100,
    };
  },
};
