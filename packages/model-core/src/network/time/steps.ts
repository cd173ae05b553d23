import type { KeptFaults } from "../faults/kept-faults";
import { type Period, realizedCount, type Stretch, stretchName, type Window } from "../planning/window";
import { type Succession, successionOf } from "./succession";

/** A stretch with its place among the steps of its window. */
export interface PlacedStretch extends Stretch {
  readonly name: string;
  readonly first: number;
}

/** One way through one period: its main stretch, a copy, or the main stretch followed by a fork. */
export interface Path {
  readonly name: string;
  readonly period: Period;
  readonly isCopy: boolean;
  readonly steps: Int32Array;
}

function range(first: number, count: number): Int32Array {
  const steps = new Int32Array(count);
  for (let i = 0; i < count; i++) steps[i] = first + i;
  return steps;
}

function stepsOf({ first, start, end }: PlacedStretch): Int32Array {
  return range(first, end - start);
}

function joined(parts: readonly Int32Array[]): Int32Array {
  const steps = new Int32Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    steps.set(part, at);
    at += part.length;
  }
  return steps;
}

function pathsOf(stretches: readonly PlacedStretch[]): Path[] {
  const forks = stretches.filter(({ role }) => role === "fork");
  const trunk = forks.length > 0 ? [stepsOf(stretches[0])] : [];
  return (forks.length > 0 ? forks : stretches).map((stretch) => ({
    name: stretch.name,
    period: stretch.period,
    isCopy: stretch.role === "copy",
    steps: joined([...trunk, stepsOf(stretch)]),
  }));
}

/** The steps of one window, numbered from 0 through all its stretches. */
export class Steps {
  readonly count: number;
  readonly stretches: readonly PlacedStretch[];
  readonly paths: readonly Path[];
  readonly hours: Float64Array;
  /** Turns a cost in the step into its part of the objective. */
  readonly weight: Float64Array;
  /** The first step of the window, and of each copy. */
  readonly opening: readonly number[];
  /** The last step of each path through the last period. */
  readonly closing: readonly number[];
  readonly withinBlock: Succession;
  readonly withinPeriod: Succession;
  readonly withinWindow: Succession;
  readonly #stretchIndex: Int32Array;

  constructor(window: Window, kept: KeptFaults) {
    let count = 0;
    this.stretches = window.stretches.map((stretch) => {
      const first = count;
      count += stretch.end - stretch.start;
      return { ...stretch, name: stretchName(stretch), first };
    });
    this.count = count;
    this.hours = new Float64Array(count);
    this.weight = new Float64Array(count);
    this.#stretchIndex = new Int32Array(count);
    for (const [index, { period, start, end, first, probability }] of this.stretches.entries()) {
      this.hours.set(period.timeset.hours.subarray(start, end), first);
      this.weight.fill((probability * period.operationsFactor) / period.timeset.yearShare, first);
      this.#stretchIndex.fill(index, first);
    }
    this.paths = pathsOf(this.stretches);
    this.opening = this.stretches
      .filter(({ role, first }) => first === 0 || role === "copy")
      .map(({ first }) => first);
    const lastPeriod = this.stretchAt(count - 1).period;
    this.closing = this.paths
      .filter(({ period }) => period === lastPeriod)
      .map(({ steps }) => steps[steps.length - 1]);

    const pathCycles = this.paths.map(({ steps }) => steps);
    const hasBranches = this.stretches.some(({ role }) => role !== "main");
    this.withinBlock = successionOf(count, this.#blocks());
    this.withinPeriod = successionOf(count, pathCycles);
    this.withinWindow = successionOf(count, hasBranches ? pathCycles : [range(0, count)]);
    // FlexTool closes the realised branch on the end of the last copy.
    if (kept.realizedBranchSpansHorizon && this.opening.length > 1) this.withinWindow.previous[0] = count - 1;
  }

  stretchAt(step: number): PlacedStretch {
    return this.stretches[this.#stretchIndex[step]];
  }

  /** Where the step is in the timeset of its period. */
  indexInTimeset(step: number): number {
    const { start, first } = this.stretchAt(step);
    return start + step - first;
  }

  name(step: number): string {
    return this.stretchAt(step).period.timeset.stepName(this.indexInTimeset(step));
  }

  /** The hours from the start of its timeline to the start of the step. */
  offset(step: number): number {
    return this.stretchAt(step).period.timeset.offset(this.indexInTimeset(step));
  }

  isCommitted(step: number): boolean {
    const { first, committed } = this.stretchAt(step);
    return step - first < committed;
  }

  isRealized(step: number): boolean {
    const stretch = this.stretchAt(step);
    return step - stretch.first < realizedCount(stretch);
  }

  /** The timeline positions between the end of `before` and the start of `step`; 0 if they touch. */
  gap(before: number, step: number): number {
    const start = this.stretchAt(step).period.timeset.starts[this.indexInTimeset(step)];
    return start - this.stretchAt(before).period.timeset.ends[this.indexInTimeset(before)];
  }

  /** The steps that pass a test, in order. */
  where(test: (step: number) => boolean): number[] {
    const steps: number[] = [];
    for (let step = 0; step < this.count; step++) if (test(step)) steps.push(step);
    return steps;
  }

  map(valueAt: (step: number) => number): Float64Array {
    const values = new Float64Array(this.count);
    for (let step = 0; step < this.count; step++) values[step] = valueAt(step);
    return values;
  }

  /** A value for each step that is the same throughout a period. */
  byPeriod(valueIn: (period: Period) => number): Float64Array {
    const values = new Float64Array(this.count);
    for (const { period, first } of this.stretches) values.fill(valueIn(period), first);
    return values;
  }

  *#blocks(): Iterable<Int32Array> {
    for (const { steps } of this.paths) {
      let first = 0;
      for (let i = 1; i <= steps.length; i++) {
        if (i < steps.length && this.gap(steps[i - 1], steps[i]) <= 0) continue;
        yield steps.subarray(first, i);
        first = i;
      }
    }
  }
}
