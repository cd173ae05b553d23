import { InputError } from "@gridloom/diagnostics";
import { type DateLike, formatDateTime, type Instant, toInstant } from "./date-time";

/** Values at irregular dates. Each holds until the next, and the last for ever. */
export interface SparseSeries<T = number> {
  /** Instants, ascending. */
  readonly times: Float64Array;
  /** One for each time. None is missing. */
  readonly values: ArrayLike<T>;
}

/**
 * Sorts values by date and drops the missing ones (null and NaN). A date may occur only once.
 *
 * @example
 * const price = sparseSeries(["2020", "2021", "2022"], [1, null, 3]);
 * valueAt(price, "2021-06-01"); // 1
 */
export function sparseSeries<T>(dates: ArrayLike<DateLike>, values: ArrayLike<T | null>): SparseSeries<T> {
  if (dates.length !== values.length) {
    throw new InputError("unequal-lengths", `There are ${dates.length} dates but ${values.length} values.`);
  }
  const instants = Float64Array.from(dates, toInstant);
  const kept = { times: [] as Instant[], values: [] as T[] };
  let previous = Number.NaN;
  for (const row of Array.from(instants.keys()).sort((a, b) => instants[a] - instants[b])) {
    const [time, value] = [instants[row], values[row]];
    if (time === previous)
      throw new InputError("duplicate-key", `The date ${formatDateTime(time)} occurs twice.`);
    previous = time;
    if (value === null || value === undefined || Number.isNaN(value)) continue;
    kept.times.push(time);
    kept.values.push(value);
  }
  return { times: Float64Array.from(kept.times), values: kept.values };
}

/** The index of the last time at or before `instant`, or -1. */
export function indexAsOf(times: Float64Array, instant: Instant): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (times[middle] <= instant) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The latest value dated at or before `date`, or null if the series starts later. */
export function valueAt<T>({ times, values }: SparseSeries<T>, date: DateLike): T | null {
  const index = indexAsOf(times, toInstant(date));
  return index < 0 ? null : values[index];
}
