import type { Keyed } from "../input/keyed";

export const HOURS_A_YEAR = 8760;

/** Named steps in order. A step's index here is its position. */
export class Timeline {
  readonly stepNames: readonly string[];
  readonly hours: Float64Array;
  /** The hours before each position, and last of all the timeline's length. */
  readonly offsets: Float64Array;
  #positions: Map<string, number> | null = null;

  /** `firstIndex` is where this timeline begins in a plain list of values for all timelines. */
  constructor(
    readonly name: string,
    steps: Keyed<number>,
    readonly firstIndex: number,
  ) {
    this.stepNames = steps.keys;
    this.hours = Float64Array.from(steps.values);
    this.offsets = new Float64Array(this.hours.length + 1);
    for (let i = 0; i < this.hours.length; i++) this.offsets[i + 1] = this.offsets[i] + this.hours[i];
  }

  get length(): number {
    return this.hours.length;
  }

  /** `guess` is tried first, which spares a series in the timeline's own order any look-up. */
  positionOf(step: string, guess = 0): number | undefined {
    if (this.stepNames[guess] === step) return guess;
    this.#positions ??= new Map(this.stepNames.map((name, position) => [name, position]));
    return this.#positions.get(step);
  }
}
