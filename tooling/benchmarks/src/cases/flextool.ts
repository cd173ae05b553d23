import { join } from "node:path";
import { type Benchmark, type Figure, median } from "../benchmark";
import { duration, type MeasuredRun, measureRun, medianRun } from "../command";
import { argumentsOf, type FlexToolCase, flexToolCases } from "../flextool-cases";
import { overhead } from "../overhead";

export const needsCorpus = true;

/** A scenario that takes longer is run once, not three times. */
const LONG_SECONDS = 20;
const FULL_YEAR = /fullYear/;

interface Result {
  readonly example: FlexToolCase;
  readonly run: MeasuredRun;
}

function speedUp(results: readonly Result[]): Figure[] {
  const ratios = results.map(({ example, run }) => example.wall_seconds / run.seconds);
  const [theirs, ours] = [
    results.map(({ example }) => example.wall_seconds),
    results.map(({ run }) => run.seconds),
  ].map((times) => times.reduce((sum, time) => sum + time));
  const slowest = results[ratios.indexOf(Math.min(...ratios))].example.scenario;
  const unit = "× FlexTool's recorded speed";
  return [
    {
      work: `The median of FlexTool's ${results.length} examples`,
      unit,
      value: median(ratios),
      target: { atLeast: 10 },
      detail: `${ratios.filter((ratio) => ratio >= 10).length} reach 10; the least is ${Math.min(...ratios).toFixed(1)}, \`${slowest}\``,
    },
    {
      work: "All of them, one after another",
      unit,
      value: theirs / ours,
      target: { atLeast: 10 },
      detail: `${duration(ours)} against ${duration(theirs)}`,
    },
  ];
}

function rows({ example, run }: Result): Figure {
  const [ours, theirs] = [run.record.solves, example.solves].map((solves) =>
    solves.reduce((sum, solve) => sum + solve.rows, 0),
  );
  return {
    work: `Rows of \`${example.scenario}\``,
    unit: "× FlexTool's",
    value: ours / theirs,
    target: { atMost: 0.5 },
    detail: `${ours} against ${theirs}`,
  };
}

export const benchmark: Benchmark = async (scratch) => {
  const results = flexToolCases().map((example): Result => {
    const measure = (): MeasuredRun =>
      measureRun(...argumentsOf(example), "--mip-gap", "0", "--out", join(scratch, "out"));
    return {
      example,
      run: medianRun(example.highs_seconds > LONG_SECONDS ? 1 : 3, measure, ({ seconds }) => seconds),
    };
  });
  return [
    ...speedUp(results),
    ...results.flatMap(({ example, run }) => overhead(`\`${example.scenario}\``, run)),
    ...results.filter(({ example }) => FULL_YEAR.test(example.scenario)).map(rows),
  ];
};
