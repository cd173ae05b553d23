import { HOURS_A_YEAR, type Timeline } from "./timeline";

/** Hours that differ by less are the same. Sums of steps such as 1/6 h are not exact. */
export const TIME_TOLERANCE = 1e-7;

/** The positions from `start` up to but not including `end`. */
export interface Run {
  readonly start: number;
  readonly end: number;
}

/** The steps that represent a period. Each covers one or, if merged, several positions of the timeline. */
export class Timeset {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly hours: Float64Array;
  /** The timeset's hours as a share of a year. */
  readonly yearShare: number;

  constructor(
    readonly name: string,
    readonly timeline: Timeline,
    readonly runs: readonly Run[],
    /** The hours that steps are merged up to; 0 leaves them as they are. */
    readonly mergedHours: number,
  ) {
    const starts: number[] = [];
    const ends: number[] = [];
    const hours: number[] = [];
    for (const run of runs) {
      for (let position = run.start; position < run.end; ) {
        starts.push(position);
        let length = timeline.hours[position++];
        while (position < run.end && length < mergedHours - TIME_TOLERANCE)
          length += timeline.hours[position++];
        ends.push(position);
        hours.push(length);
      }
    }
    this.starts = Int32Array.from(starts);
    this.ends = Int32Array.from(ends);
    this.hours = Float64Array.from(hours);
    this.yearShare = hours.reduce((sum, length) => sum + length, 0) / HOURS_A_YEAR;
  }

  get length(): number {
    return this.hours.length;
  }

  stepName(step: number): string {
    return this.timeline.stepNames[this.starts[step]];
  }

  /** The hours from the start of the timeline to the start of the step. */
  offset(step: number): number {
    return this.timeline.offsets[this.starts[step]];
  }
}
