import { join } from "node:path";
import { corpusPath } from "../../../conformance/src/corpus-files";
import type { Benchmark } from "../benchmark";
import { measureRun, medianRun } from "../command";
import { overhead } from "../overhead";

export const needsCorpus = true;

/** The cases that keep the solver busy for seconds. `Norse` of v0.7 and v0.8 behaves like that of v0.9. */
const CASES = ["v0.9/Norse", "v0.22/Norse", "v0.22/UC-ramping"];

export const benchmark: Benchmark = async (scratch) =>
  CASES.flatMap((name) => {
    const run = medianRun(
      3,
      () => measureRun(corpusPath("tulipa", name), "--out", join(scratch, "out")),
      ({ seconds }) => seconds,
    );
    return overhead(`Tulipa \`${name}\``, run);
  });
