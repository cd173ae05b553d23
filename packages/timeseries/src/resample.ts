import { didYouMean, InputError, quote } from "@gridloom/diagnostics";
import { type Instant, toInstant } from "./date-time";
import { type Grid, regularGrid } from "./grid";
import { indexAsOf, type SparseSeries, valueAt } from "./sparse-series";

export interface ResampleOptions extends Grid {
  /**
   * - `hold` (the default): the value in force at the start of each step.
   * - `mean`: the values in force during the step, weighted by how long each holds. For power and prices.
   * - `sum`: the total of the values dated within the step. For energy and other amounts.
   */
  readonly method?: "hold" | "mean" | "sum";
}

type Method = (series: SparseSeries, from: Instant, to: Instant) => number;

function hold(series: SparseSeries, from: Instant): number {
  return valueAt(series, from) ?? Number.NaN;
}

function mean({ times, values }: SparseSeries, from: Instant, to: Instant): number {
  const covered = to - Math.max(from, times[0]);
  if (!(covered > 0)) return Number.NaN;
  let total = 0;
  for (let index = Math.max(0, indexAsOf(times, from)); times[index] < to; index++) {
    const held = Math.min(times[index + 1] ?? to, to) - Math.max(times[index], from);
    total += values[index] * (held / covered);
  }
  return total;
}

function sum({ times, values }: SparseSeries, from: Instant, to: Instant): number {
  if (!(times[0] < to)) return Number.NaN;
  let total = 0;
  for (let index = indexAsOf(times, from - 1) + 1; times[index] < to; index++) total += values[index];
  return total;
}

const METHODS = new Map<string, Method>(Object.entries({ hold, mean, sum }));

/**
 * One value for each step of a regular grid, NaN for the steps before the series starts. The last
 * step stops at `end`.
 *
 * @example
 * resample(price, { start: "2030-01-01", end: "2031-01-01", step: { months: 1 }, method: "mean" });
 */
export function resample(
  series: SparseSeries,
  { method = "hold", ...grid }: ResampleOptions,
): { times: Float64Array; values: Float64Array } {
  const combine = METHODS.get(method);
  if (!combine) {
    const hint = didYouMean(method, METHODS.keys());
    throw new InputError("unknown-method", `${quote(method)} is not a way to resample.`, { hint });
  }
  const times = regularGrid(grid);
  const end = toInstant(grid.end);
  return { times, values: times.map((from, index) => combine(series, from, times[index + 1] ?? end)) };
}
