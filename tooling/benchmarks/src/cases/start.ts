import { rmSync } from "node:fs";
import { join } from "node:path";
import { corpusPath } from "../../../conformance/src/corpus-files";
import { type Benchmark, type Figure, median } from "../benchmark";
import { COMMAND, duration, gridloom, node, peak } from "../command";
import { argumentsOf } from "../flextool-cases";

export const needsCorpus = true;

const ROUNDS = 31;

export const benchmark: Benchmark = async (scratch) => {
  const out = join(scratch, "out");
  const flexTool = argumentsOf({ database: "v25/examples.sqlite", scenario: "coal_chp" });
  const commands: [work: string, argv: string[], atMost: number][] = [
    ["`gridloom --help`", ["--help"], 2],
    [
      "Tulipa `Tiny`, whole process, results written",
      ["run", corpusPath("tulipa", "v0.9/Tiny"), "--out", out],
      8,
    ],
    ["FlexTool `coal_chp` (48 hours), likewise", ["run", ...flexTool, "--out", out], 8],
  ];
  return commands.map(([work, argv, atMost]): Figure => {
    const samples = Array.from({ length: ROUNDS }, () => {
      rmSync(out, { recursive: true, force: true });
      return [node([COMMAND, ...argv]).seconds, node(["-e", "0"]).seconds];
    });
    const [ours, bare] = [0, 1].map((side) => median(samples.map((sample) => sample[side])));
    const detail = `${duration(ours)} against ${duration(bare)}; ${peak(gridloom(...argv))}`;
    return { work, unit: "× `node -e 0`", value: ours / bare, target: { atMost }, detail };
  });
};
