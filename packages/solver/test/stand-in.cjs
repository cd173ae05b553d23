// Stands in for highs, cplex and gurobi_cl: takes each one's arguments, solves with the `highs`
// package and writes that vendor's solution format. It prints its arguments first.
const { readFileSync, writeFileSync } = require("node:fs");

const [program, ...args] = process.argv.slice(2);
const after = (word) => args[args.indexOf(word) + 1];
console.log(JSON.stringify(args));

function writeCplex({ status, isMip, columns, rows }) {
  if (status !== 7)
    return console.log(status === 8 ? "Presolve - Infeasible." : "Presolve - Unbounded or infeasible.");
  const header = isMip ? ["102", "integer optimal, tolerance"] : ["1", "optimal"];
  const xml = [
    `<?xml version = "1.0" encoding="UTF-8" standalone="yes"?>\n<CPLEXSolution version="1.2">`,
    ` <header\n   solutionStatusValue="${header[0]}"\n   solutionStatusString="${header[1]}"\n   primalFeasible="1"/>`,
    " <linearConstraints>",
    ...rows.map(
      ([name, dual], i) =>
        `  <constraint name="${name}" index="${i}" slack="0"${isMip ? "" : ` dual="${dual}"`}/>`,
    ),
    " </linearConstraints>\n <variables>",
    ...columns.map(([name, value], i) => `  <variable name="${name}" index="${i}" value="${value}"/>`),
    " </variables>\n</CPLEXSolution>",
  ];
  writeFileSync(after("write"), xml.join("\n"));
}

function writeGurobi({ status, isMip, columns, rows }) {
  const solution = { SolutionInfo: { Status: { 7: 2, 8: 3 }[status] ?? 4 } };
  if (status === 7) {
    const tagFile = args.find((arg) => arg.startsWith("InputFile="))?.split("=")[1];
    const tags = new Map(
      [...(tagFile ? readFileSync(tagFile, "utf8") : "").matchAll(/^(\w+) "(.*)"$/gm)].map(
        ([, name, tag]) => [name, [tag]],
      ),
    );
    solution.Vars = columns
      .map(([name, X]) => (tagFile ? { VTag: tags.get(name), X } : { VarName: name, X }))
      .filter((entry) => entry.VTag ?? entry.VarName);
    if (tagFile && !isMip) solution.Constrs = rows.map(([name, Pi]) => ({ CTag: tags.get(name), Pi }));
  }
  writeFileSync(args.find((arg) => arg.startsWith("ResultFile=")).split("=")[1], JSON.stringify(solution));
}

require("highs")().then((highs) => {
  const data = readFileSync(
    { highs: after("--model_file"), cplex: after("read"), gurobi_cl: args.at(-1) }[program],
  );
  const model = highs.createModel({ format: "mps", data });
  if (program === "highs") {
    console.log(readFileSync(after("--options_file"), "utf8"));
    model.options.read(readFileSync(after("--options_file"), "utf8"));
  }
  const status = model.run().modelStatus;
  if (program === "highs") return writeFileSync(after("--solution_file"), model.exportSolution());
  const { colValue, rowDual } = model.getSolution();
  (program === "cplex" ? writeCplex : writeGurobi)({
    status,
    isMip: data.includes("INTORG"),
    columns: [...colValue].map((value, i) => [model.getColName(i), value]),
    rows: [...rowDual].map((dual, i) => [model.getRowName(i), dual]),
  });
});
