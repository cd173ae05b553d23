import type { Keyed } from "@gridloom/model-core/network";
import { lastAtOrBefore } from "../bisect";
import { datedStep, HOUR } from "../layout";
import type { Dated, Source } from "./source";
import type { DatedTimeline } from "./steps";

/**
 * How values become a step's: their mean over time, as for a share or a price; that mean times the
 * step's hours; their sum; or one for one.
 */
export type Aggregate = "mean" | "power" | "energy" | "same";

const DAY = 86_400_000;

/** Months differ in length by less than this, and a missing row doubles the time between two. */
const LONGEST_REGULAR_GAP = 1.5;

/** A dated series as a value for each step that has a date, or as a plain list if none has. */
export function align(
  series: Dated,
  how: Aggregate,
  source: Source,
): Keyed<number> | Float64Array | undefined {
  const { dated } = source.steps;
  if (dated.length === 0) return inOrder(series, how, source);
  const rows = new Rows(series, how, dated[0]);
  const covered = dated.filter((timeline) => rows.firstUncovered(timeline) === undefined);
  if (covered.length === 0) {
    const span = `${datedStep(series.times[0])} to ${datedStep(series.times[series.times.length - 1])}`;
    const message = `The series has dates from ${span}, so nothing for the step ${rows.firstUncovered(dated[0])}.`;
    return source.error("file", "missing-steps", message);
  }
  const parts = covered.map((timeline) => ({ keys: timeline.names, values: rows.over(timeline) }));
  if (rows.mismatch !== undefined) {
    return source.error(
      "file",
      "ambiguous-quantity",
      `The dates are not those of the steps, as at ${rows.mismatch}, and an inflow is energy in a step.`,
      "Add quantity: power if the values are MW, or quantity: energy if each is the MWh until the next date.",
    );
  }
  if (rows.gap !== undefined) {
    const message = `The series skips dates, first at the step ${rows.gap}. The value before a gap holds through it.`;
    source.reading.faults.warning("missing-steps", message, { place: source.reading.placeOf(source) });
  }
  return parts.length === 1 ? parts[0] : joined(parts, source);
}

function inOrder({ values }: Dated, how: Aggregate, source: Source): Float64Array | undefined {
  const needsDates = how === "power" || how === "energy";
  if (!needsDates && source.steps.fit(values.length)) return Float64Array.from(values);
  const fault = needsDates
    ? "A quantity is converted by date"
    : `The series has ${values.length} dated values`;
  return source.error(
    "file",
    "no-dates",
    `${fault}, and the steps have no dates.`,
    "Add a start to the time.",
  );
}

function joined(parts: readonly Keyed<number>[], source: Source): Keyed<number> | undefined {
  const all = new Map<string, number>();
  for (const { keys, values } of parts) {
    for (const [i, key] of keys.entries()) {
      if ((all.get(key) ?? values[i]) !== values[i]) {
        const message = `Two timelines give the step ${key} different lengths, and so different values.`;
        return source.error(
          "file",
          "conflicting-steps",
          message,
          "Merge steps with a timeset's new_stepduration.",
        );
      }
      all.set(key, values[i]);
    }
  }
  return { keys: [...all.keys()], values: Float64Array.from(all.values()) };
}

/** The last row lasts as long as the one before it, in months if both start one. */
function endOf({ times }: Dated, firstStep: number): number {
  const last = times[times.length - 1];
  if (times.length === 1) return last + firstStep;
  const [before, after] = [new Date(times[times.length - 2]), new Date(last)];
  if (![before, after].every((date) => date.getUTCDate() === 1 && +date % DAY === 0))
    return 2 * last - +before;
  const months = (date: Date): number => 12 * date.getUTCFullYear() + date.getUTCMonth();
  return after.setUTCMonth(after.getUTCMonth() + months(after) - months(before));
}

class Rows {
  /** The first step that does not have just one row, where they must match. */
  mismatch: string | undefined;
  /** The first step that lies in a gap between rows. */
  gap: string | undefined;
  readonly #end: number;
  readonly #longestRow: number;

  constructor(
    private readonly series: Dated,
    private readonly how: Aggregate,
    { starts, ends }: DatedTimeline,
  ) {
    const { times, end, isSparse } = series;
    this.#end = isSparse && how !== "energy" ? Infinity : (end ?? endOf(series, ends[0] - starts[0]));
    let shortest = Infinity;
    for (let row = 1; row < times.length; row++) shortest = Math.min(shortest, times[row] - times[row - 1]);
    this.#longestRow = isSparse ? Infinity : LONGEST_REGULAR_GAP * shortest;
  }

  firstUncovered({ names, starts, ends }: DatedTimeline): string | undefined {
    return names.find((_, i) => starts[i] < this.series.times[0] || ends[i] > this.#end);
  }

  over({ names, starts, ends }: DatedTimeline): Float64Array {
    return starts.map((start, i) => this.#valueOf(names[i], start, ends[i]));
  }

  #valueOf(step: string, start: number, end: number): number {
    const { times, values } = this.series;
    const first = lastAtOrBefore(times, start);
    const isWithinRow = this.#endOf(first) >= end;
    if (isWithinRow && times[first] === start && this.how === "same") return values[first];
    if (this.how === "same") this.mismatch ??= step;
    let sum = 0;
    for (let row = first; row < times.length && times[row] < end; row++) {
      const until = Math.min(end, this.#endOf(row));
      if (until - times[row] > Math.max(this.#longestRow, isWithinRow ? end - start : 0)) this.gap ??= step;
      const whole = this.how === "energy" ? this.#endOf(row) - times[row] : end - start;
      sum += values[row] * ((until - Math.max(start, times[row])) / whole);
    }
    return this.how === "power" ? sum * ((end - start) / HOUR) : sum;
  }

  #endOf(row: number): number {
    return this.series.times[row + 1] ?? this.#end;
  }
}
