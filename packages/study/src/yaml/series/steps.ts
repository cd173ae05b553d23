import type { Keyed } from "@gridloom/model-core/network";
import { parseDate } from "@gridloom/tabular";
import { HOUR } from "../layout";

/** A timeline whose steps are all named by their dates. */
export interface DatedTimeline {
  readonly names: readonly string[];
  readonly starts: Float64Array;
  readonly ends: Float64Array;
}

function instantOf(name: string): number {
  return (/^\d{4}-\d\d-\d\d/.test(name) ? parseDate(name) : null) ?? Number.NaN;
}

/** The steps of every timeline of a file, whichever alternative it is in. */
export class Steps {
  #names: Set<string> | undefined;
  #dated: DatedTimeline[] | undefined;
  #byInstant: Map<number, string> | undefined;

  /** `isComplete` is false if a timeline could not be read, so that a series cannot be blamed for not fitting. */
  constructor(
    private readonly timelines: readonly Keyed<number>[],
    readonly isComplete: boolean,
  ) {}

  get dated(): readonly DatedTimeline[] {
    this.#dated ??= this.timelines.flatMap(({ keys: names, values: hours }) => {
      if (names.length === 0 || Number.isNaN(instantOf(names[0]))) return [];
      const starts = Float64Array.from(names, instantOf);
      const ends = starts.map((start, i) => start + Math.round(hours[i] * HOUR));
      return ends.every((end, i) => end > starts[i]) ? { names, starts, ends } : [];
    });
    return this.#dated;
  }

  get isEmpty(): boolean {
    return this.timelines.length === 0;
  }

  has(name: string): boolean {
    this.#names ??= new Set(this.timelines.flatMap(({ keys }) => keys));
    return this.#names.has(name);
  }

  /** Whether a plain list of this length could have one value for each step. */
  fit(length: number): boolean {
    const lengths = this.timelines.map(({ keys }) => keys.length);
    return lengths.includes(length) || lengths.reduce((a, b) => a + b, 0) === length;
  }

  /** The step that a key means, which lets `2030-01-08` stand for `2030-01-08T00:00:00`. */
  nameOf(key: string): string {
    const instant = instantOf(key);
    if (Number.isNaN(instant) || this.has(key)) return key;
    this.#byInstant ??= new Map(
      this.dated.flatMap(({ names, starts }) => names.map((name, i) => [starts[i], name])),
    );
    return this.#byInstant.get(instant) ?? key;
  }

  /** The names of `count` steps from this one on, if a timeline has so many. */
  from(first: string, count: number): string[] | undefined {
    for (const { keys } of this.timelines) {
      const start = keys.indexOf(first);
      if (start >= 0 && start + count <= keys.length) return keys.slice(start, start + count);
    }
    return undefined;
  }
}
