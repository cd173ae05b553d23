import type { Axis } from "../src/page/figure";
import { unpackNumbers } from "../src/page/packing";

const FEWEST_STEPS = 3;
const GROUP_SIZES = [1, 2, 3, 4, 6, 12, 24, 48, 168, 336, 720];

/** The steps of an axis, and which of them are in view in all the charts that share it. */
export class TimeAxis {
  readonly length: number;
  readonly hours: Float32Array;
  readonly weights: Float32Array;
  /** Where each step starts, and then where the last ends. */
  readonly edges: Float64Array;
  start = 0;
  end: number;
  readonly #listeners: (() => void)[] = [];

  constructor(readonly source: Axis) {
    this.length = source.steps.length;
    this.end = this.length;
    [this.hours, this.weights] = [source.hours, source.weights].map((packed) =>
      packed === null ? new Float32Array(this.length).fill(1) : unpackNumbers(packed, this.length),
    );
    this.edges = new Float64Array(this.length + 1);
    for (let at = 0; at < this.length; at++) this.edges[at + 1] = this.edges[at] + this.hours[at];
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  show(start: number, end: number): void {
    const count = Math.min(this.length, Math.max(FEWEST_STEPS, Math.round(end - start)));
    this.start = Math.max(0, Math.min(Math.round(start), this.length - count));
    this.end = this.start + count;
    for (const listener of this.#listeners) listener();
  }

  /** Widens the view by `factor`, and moves it by `shift` times its width. */
  move(factor: number, shift: number): void {
    const count = this.end - this.start;
    const middle = this.start + count * (0.5 + shift);
    this.show(middle - (count * factor) / 2, middle + (count * factor) / 2);
  }

  stepAt(x: number): number {
    const next = this.edges.findIndex((edge) => edge > x);
    return next < 0 ? this.length - 1 : Math.max(0, next - 1);
  }

  periodRange(index: number): [start: number, end: number] {
    const { periods } = this.source;
    return [periods[index].at, periods[index + 1]?.at ?? this.length];
  }

  periodAt(step: number): string {
    return this.source.periods.filter(({ at }) => at <= step).pop()?.label ?? "";
  }

  /** Splits the steps in view into about `most` groups that cross no break: where each starts, then the end. */
  groups(most: number): { starts: number[]; size: number } {
    const needed = (this.end - this.start) / most;
    const size = GROUP_SIZES.find((candidate) => candidate >= needed) ?? Math.ceil(needed);
    const breaks = new Set(this.source.breaks.map(({ at }) => at));
    const starts = [this.start];
    for (let at = this.start + 1; at < this.end; at++) {
      if (at - starts[starts.length - 1] >= size || breaks.has(at)) starts.push(at);
    }
    return { starts: [...starts, this.end], size };
  }

  /** The mean over time in each group, or null where it has no value. */
  means(values: Float32Array, starts: readonly number[]): (number | null)[] {
    return starts.slice(1).map((end, group) => {
      let [sum, hours] = [0, 0];
      for (let at = starts[group]; at < end; at++) {
        if (!Number.isFinite(values[at])) continue;
        sum += values[at] * this.hours[at];
        hours += this.hours[at];
      }
      return hours > 0 ? sum / hours : null;
    });
  }

  describe(start: number, end: number): string {
    const { steps, periods } = this.source;
    const range = end - start > 1 ? `${steps[start]} to ${steps[end - 1]}, mean` : steps[start];
    return periods.length > 1 ? `${this.periodAt(start)}, ${range}` : range;
  }
}
