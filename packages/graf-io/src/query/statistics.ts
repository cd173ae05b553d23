import { InputError, quote } from "@gridloom/diagnostics";
import { mostBlocks } from "../header";
import { checkFitsInMemory } from "../limits";
import type { View } from "./view";

/** `p10` is the 10% quantile, interpolated linearly between the two nearest scenarios. */
export type GrafStatistic = "mean" | "min" | "max" | "median" | `p${number}`;

/** How many values of all scenarios are held at a time: 16 MB. */
const SAMPLE_VALUES = 1 << 21;

interface Summary {
  readonly needsOrder: boolean;
  of(sample: Float64Array): number;
}

function fold(
  step: (sofar: number, value: number) => number,
  finish = (value: number, _count: number) => value,
): Summary {
  return {
    needsOrder: false,
    of(sample): number {
      let result = sample[0];
      for (let index = 1; index < sample.length; index++) result = step(result, sample[index]);
      return finish(result, sample.length);
    },
  };
}

function quantile(percent: number): Summary {
  return {
    needsOrder: true,
    of(sorted): number {
      // Sorting puts NaN last. It spoils a quantile as it does a mean.
      if (Number.isNaN(sorted[sorted.length - 1])) return Number.NaN;
      const rank = (percent * (sorted.length - 1)) / 100;
      const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
      const weight = rank % 1;
      return below === above ? below : below * (1 - weight) + above * weight;
    },
  };
}

function summaryNamed(name: string): Summary {
  if (name === "mean")
    return fold(
      (sum, value) => sum + value,
      (sum, count) => sum / count,
    );
  if (name === "min") return fold(Math.min);
  if (name === "max") return fold(Math.max);
  if (name === "median") return quantile(50);
  if (/^p\d+(\.\d+)?$/.test(name) && Number(name.slice(1)) <= 100) return quantile(Number(name.slice(1)));
  throw new InputError("unknown-statistic", `${quote(name)} is not a statistic.`, {
    hint: "Expected mean, min, max, median, or a quantile from p0 to p100.",
  });
}

/** Summarises the scenarios. With several statistics, each agent gives columns such as `North mean`. */
export function statisticsView(inner: View, statistics: readonly GrafStatistic[]): View {
  if (statistics.length === 0) throw new InputError("unknown-statistic", "The list of statistics is empty.");
  const summaries = statistics.map(summaryNamed);
  const needsOrder = summaries.some((summary) => summary.needsOrder);
  const { scenarios, agents } = inner;
  const rowValues = scenarios.length * agents.length;
  checkFitsInMemory(8 * rowValues, inner.file, "Choose fewer agents or scenarios.");
  const most = Math.min(mostBlocks(inner.origin), Math.ceil(SAMPLE_VALUES / rowValues));
  const samples = new Float64Array(most * rowValues);
  const sample = new Float64Array(scenarios.length);

  function summarise(stage: number, first: number, target: Float64Array): void {
    const cells = target.length / summaries.length;
    scenarios.forEach((scenario, index) => {
      inner.read(stage, scenario, first, samples.subarray(index * cells, (index + 1) * cells));
    });
    for (let cell = 0, filled = 0; cell < cells; cell++) {
      for (let index = 0; index < sample.length; index++) sample[index] = samples[index * cells + cell];
      if (needsOrder) sample.sort();
      for (const summary of summaries) target[filled++] = summary.of(sample);
    }
  }

  const width = agents.length * summaries.length;
  return {
    ...inner,
    origin: { ...inner.origin, variesByScenario: 0 },
    agents:
      statistics.length === 1
        ? agents
        : agents.flatMap((agent) => statistics.map((name) => `${agent} ${name}`)),
    scenarios: [1],
    keys: inner.keys.filter((key) => key !== "scenario"),
    read(stage, _scenario, first, target): void {
      for (let row = 0; row * width < target.length; row += most) {
        summarise(stage, first + row, target.subarray(row * width, (row + most) * width));
      }
    },
  };
}
