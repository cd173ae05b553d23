import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { completeEuropeanCase } from "../../../conformance/src/corpus-files";
import { type Benchmark, medianSeconds } from "../benchmark";
import { duration, gridloom, measureRun, medianRun } from "../command";

export const needsCorpus = true;

/** The little of `highs` that is used here. It is the solver package's copy. */
type LoadHighs = () => Promise<{
  createModel(source: { format: "mps"; data: Uint8Array }): { dispose(): void };
}>;

export const benchmark: Benchmark = async (scratch) => {
  const folder = completeEuropeanCase(scratch);
  const mps = join(scratch, "europe.mps");
  gridloom("run", folder, "--build-only", "--write-model", mps);
  const built = medianRun(
    5,
    () => measureRun(folder, "--build-only"),
    ({ seconds }) => seconds,
  );

  const loadHighs: LoadHighs = createRequire(new URL("../../../../packages/solver/", import.meta.url))(
    "highs",
  );
  const [highs, data] = [await loadHighs(), readFileSync(mps)];
  const [parsing] = await medianSeconds([() => highs.createModel({ format: "mps", data }).dispose()], 3);
  const { rows, columns } = built.record.solves[0];
  return [
    {
      work: "Read and build Tulipa `EU`, whole process",
      unit: "× HiGHS parsing its MPS",
      value: built.seconds / parsing,
      target: { atMost: 0.25 },
      detail: `${duration(built.seconds)} against ${duration(parsing)}`,
    },
    {
      work: "The same",
      unit: "MB peak",
      value: built.megabytes,
      target: { atMost: 500 },
      detail: `${columns} columns, ${rows} rows`,
    },
  ];
};
