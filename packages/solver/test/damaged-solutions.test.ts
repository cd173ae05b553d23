import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cbc } from "../src/external/cbc";
import { cplex } from "../src/external/cplex";
import { glpk } from "../src/external/glpk";
import { gurobi } from "../src/external/gurobi";
import { highsCli } from "../src/external/highs-cli";
import { readSolution } from "../src/external/read-solution";
import { dispatch } from "./problems";

const request = { problem: dispatch().problem.arrays(), isMip: false, options: {}, extraArguments: [] };
const values = [40, 60, 2.4];
const duals = [-4, 74];
const lines = (numbers, line) => numbers.map(line).join("\n");
const bytesOf = (numbers) => Buffer.from(numbers.buffer);

const ANSWERS = [
  [
    cbc,
    Buffer.concat([
      bytesOf(Int32Array.of(2, 3)),
      bytesOf(Float64Array.of(4447, 0, 100, ...duals, ...values, 0, 0, 0)),
    ]),
  ],
  [
    glpk,
    `s bas 2 3 f f 4447\n${lines(duals, (x, i) => `i ${i + 1} s 0 ${x}`)}\n${lines(values, (x, i) => `j ${i + 1} b ${x} 0`)}\ne o f`,
  ],
  [
    highsCli,
    `Model status\nOptimal\n# Primal solution values\nFeasible\n# Columns 3\n${lines(values, (x, i) => `x${i} ${x}`)}
# Dual solution values\nFeasible\n# Rows 2\n${lines(duals, (x, i) => `r${i} ${x}`)}`,
  ],
  [
    cplex,
    `<header solutionStatusValue="1"/>${lines(duals, (x, i) => `<constraint name="r${i}" dual="${x}"/>`)}
${lines(values, (x, i) => `<variable name="x${i}" value="${x}"/>`)}`,
  ],
  [
    gurobi,
    JSON.stringify({
      SolutionInfo: { Status: 2 },
      Vars: values.map((X, i) => ({ VTag: [`x${i}`], X })),
      Constrs: duals.map((Pi, i) => ({ CTag: [`r${i}`], Pi })),
    }),
  ],
].map(([dialect, answer]) => ({ dialect, program: dialect.program, answer: Buffer.from(answer) }));

describe.for(ANSWERS)("the answer of $program", ({ dialect, answer }) => {
  const read = (bytes) =>
    readSolution(
      dialect,
      { log: "", file: async (name) => (name === "status.txt" ? Buffer.from("Optimal") : bytes) },
      request,
    );

  it("is read whole, and refused when cut short", async () => {
    expect(await read(answer)).toMatchObject({ objective: 4447, duals: Float64Array.from(duals) });
    await expect(read(answer.subarray(0, answer.length >> 1))).rejects.toMatchObject({
      code: "solver-failed",
    });
  });

  it("gives numbers or a clean error when damaged", async () => {
    const damage = fc.array(fc.tuple(fc.nat(answer.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    for (const edits of fc.sample(damage, { seed: 5, numRuns: 300 })) {
      const bytes = Buffer.from(answer);
      for (const [at, byte] of edits) bytes[at] = byte;
      const found = await read(bytes).catch((error) => error);
      if (found instanceof Error) expect(found.code).toBe("solver-failed");
      else expect(found.values?.every(Number.isFinite) ?? true).toBe(true);
    }
  });
});
