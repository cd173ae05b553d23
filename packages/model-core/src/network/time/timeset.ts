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
    const most = runs.reduce((sum, { start, end }) => sum + Math.max(0, end - start), 0);
    const [starts, ends, hours] = [new Int32Array(most), new Int32Array(most), new Float64Array(most)];
    let count = 0;
    for (const run of runs) {
      for (let position = run.start; position < run.end; ) {
        starts[count] = position;
        let length = timeline.hours[position++];
        while (position < run.end && length < mergedHours - TIME_TOLERANCE)
          length += timeline.hours[position++];
        ends[count] = position;
        hours[count++] = length;
      }
    }
    this.starts = starts.subarray(0, count);
    this.ends = ends.subarray(0, count);
    this.hours = hours.subarray(0, count);
    this.yearShare = this.hours.reduce((sum, length) => sum + length, 0) / HOURS_A_YEAR;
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
