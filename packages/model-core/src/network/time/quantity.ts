import type { Place } from "@gridloom/diagnostics";
import { isSequence, type Keyed, type Mapping, toKeyed } from "../input/keyed";
import type { Timeline } from "./timeline";

type Forecasts = Mapping<Mapping<Mapping<number>>>;
export type QuantityValue = number | Mapping<number> | readonly number[] | Float64Array | Forecasts;

/** Which series of a stochastic value to read. */
export interface Forecast {
  readonly branch: string;
  readonly analysisTime: string;
}

/** What tells the keys of a map by period from those of a map by step. */
export interface KeyNames {
  readonly periods: ReadonlySet<string>;
  readonly timelines: readonly Timeline[];
}

type Form =
  | { readonly shape: "constant"; readonly value: number }
  | { readonly shape: "period"; readonly values: ReadonlyMap<string, number> }
  | { readonly shape: "time"; readonly values: Keyed<number> | ArrayLike<number> }
  | {
      readonly shape: "stochastic";
      readonly values: ReadonlyMap<string, ReadonlyMap<string, Mapping<number>>>;
    };

function toMap<Value, Result>(
  mapping: Mapping<Value>,
  convert: (value: Value) => Result,
): Map<string, Result> {
  const { keys, values } = toKeyed(mapping);
  return new Map(keys.map((key, i) => [key, convert(values[i])]));
}

/** Whether the keys of a map that may be by period or by step are periods. */
export function hasPeriodKeys({ keys, index }: Keyed<unknown>, { periods, timelines }: KeyNames): boolean {
  if (!keys.some((key) => periods.has(key))) return false;
  const hasSteps = keys.some((key) => timelines.some((timeline) => timeline.positionOf(key) !== undefined));
  return !hasSteps || (index ? index === "period" : keys.every((key) => periods.has(key)));
}

/** `names` is null if the parameter cannot vary by step. */
function formOf(value: QuantityValue, names: KeyNames | null): Form {
  if (typeof value === "number") return { shape: "constant", value };
  if (isSequence(value)) return { shape: "time", values: value as ArrayLike<number> };
  if (typeof toKeyed(value as Mapping<unknown>).values[0] === "object") {
    return {
      shape: "stochastic",
      values: toMap(value as Forecasts, (times) => toMap(times, (series) => series)),
    };
  }
  const keyed = toKeyed(value as Mapping<number>);
  if (names && !hasPeriodKeys(keyed, names)) return { shape: "time", values: keyed };
  return { shape: "period", values: toMap(keyed, (number) => number) };
}

function forEachStep(
  series: Keyed<number>,
  timeline: Timeline,
  take: (position: number, value: number) => void,
): void {
  let next = 0;
  for (let i = 0; i < series.keys.length; i++) {
    const position = timeline.positionOf(series.keys[i], next);
    if (position === undefined) continue;
    take(position, series.values[i]);
    next = position + 1;
  }
}

/** A number that may vary by period, step or branch. */
export class Quantity {
  readonly #form: Form;
  #aligned: Map<Timeline, Float64Array> | null = null;

  constructor(
    value: QuantityValue,
    /** The value where a map has no key. */
    readonly fallback: number,
    names: KeyNames | null,
    readonly place: Place,
  ) {
    this.#form = formOf(value, names);
  }

  get shape(): Form["shape"] {
    return this.#form.shape;
  }

  /** Whether it is this one number, given as a constant or left at its default. */
  is(value: number): boolean {
    return this.#form.shape === "constant" && this.#form.value === value;
  }

  /** The value of a constant or a map by period. */
  in(period: string): number {
    const form = this.#form;
    if (form.shape === "constant") return form.value;
    return (form.shape === "period" ? form.values.get(period) : undefined) ?? this.fallback;
  }

  /** Reads the value at a position of the timeline; NaN where a series has none. Earlier forecasts win. */
  reader(timeline: Timeline, period: string, forecasts: readonly Forecast[]): (position: number) => number {
    const form = this.#form;
    if (form.shape === "time") {
      const values = this.#alignedWith(timeline, form.values);
      return (position) => values[position];
    }
    if (form.shape === "stochastic") {
      const values = new Map<number, number>();
      for (const { branch, analysisTime } of forecasts.toReversed()) {
        const series = form.values.get(branch)?.get(analysisTime);
        if (series) forEachStep(toKeyed(series), timeline, (position, value) => values.set(position, value));
      }
      return (position) => values.get(position) ?? Number.NaN;
    }
    const value = this.in(period);
    return () => value;
  }

  #alignedWith(timeline: Timeline, series: Keyed<number> | ArrayLike<number>): Float64Array {
    this.#aligned ??= new Map();
    const known = this.#aligned.get(timeline);
    if (known) return known;
    const values = new Float64Array(timeline.length).fill(Number.NaN);
    if (isSequence(series)) {
      const count = Math.min(timeline.length, series.length - timeline.firstIndex);
      for (let i = 0; i < count; i++) values[i] = series[timeline.firstIndex + i];
    } else {
      forEachStep(series, timeline, (position, value) => {
        values[position] = value;
      });
    }
    this.#aligned.set(timeline, values);
    return values;
  }
}
