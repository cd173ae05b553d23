import type { Benchmark } from "./benchmark";

const [name, scratch] = process.argv.slice(2);
const { benchmark, needsCorpus } = (await import(`./cases/${name}.ts`)) as {
  benchmark: Benchmark;
  needsCorpus?: boolean;
};
const { hasCorpus, NO_CORPUS } = await import("../../conformance/src/corpus-files");
const isSkipped = needsCorpus && !hasCorpus;
if (isSkipped) console.error(`Skipped "${name}". ${NO_CORPUS}`);
console.log(JSON.stringify(isSkipped ? [] : await benchmark(scratch)));
