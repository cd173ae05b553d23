import { type DateLike, type Instant, toInstant } from "./date-time";
import { indexAsOf, type SparseSeries } from "./sparse-series";

const GROUP_SIZE = 16;

/**
 * Several series read together, date by date, in any order. It remembers how long each current
 * value holds, so a sweep searches only the series that have changed.
 *
 * @example
 * const panel = new SeriesPanel([sparseSeries(["2020"], [1]), sparseSeries(["2021"], [5])]);
 * panel.at("2020-06"); // [1, null]
 */
export class SeriesPanel<T = number> {
  readonly series: readonly SparseSeries<T>[];
  readonly #current: (T | null)[];
  /** For each series, the index of its current value, and the span in which that holds. */
  readonly #indexes: Int32Array;
  readonly #from: Float64Array;
  readonly #until: Float64Array;
  /** For each group of neighbours, the span in which all their values hold, so that one test passes them all. */
  readonly #groupFrom: Float64Array;
  readonly #groupUntil: Float64Array;

  constructor(series: readonly SparseSeries<T>[]) {
    this.series = series;
    this.#current = series.map(() => null);
    this.#indexes = new Int32Array(series.length).fill(-1);
    this.#from = new Float64Array(series.length);
    this.#until = new Float64Array(series.length);
    this.#groupFrom = new Float64Array(Math.ceil(series.length / GROUP_SIZE));
    this.#groupUntil = new Float64Array(this.#groupFrom.length);
  }

  /** A new array with the value of each series as of `date`, null where one has not started. */
  at(date: DateLike): (T | null)[] {
    this.#moveTo(toInstant(date));
    return this.#current.slice();
  }

  /** The same as a typed array, with NaN for no value. */
  numbersAt(this: SeriesPanel<number>, date: DateLike): Float64Array {
    this.#moveTo(toInstant(date));
    const numbers = new Float64Array(this.#current.length);
    for (let member = 0; member < numbers.length; member++)
      numbers[member] = this.#current[member] ?? Number.NaN;
    return numbers;
  }

  #moveTo(instant: Instant): void {
    const [from, until] = [this.#groupFrom, this.#groupUntil];
    for (let group = 0; group < from.length; group++) {
      if (instant < from[group] || instant >= until[group]) this.#moveGroup(group, instant);
    }
  }

  #moveGroup(group: number, instant: Instant): void {
    const from = this.#from;
    const until = this.#until;
    let allFrom = Number.NEGATIVE_INFINITY;
    let allUntil = Number.POSITIVE_INFINITY;
    const end = Math.min(from.length, (group + 1) * GROUP_SIZE);
    for (let member = group * GROUP_SIZE; member < end; member++) {
      if (instant < from[member] || instant >= until[member]) this.#seek(member, instant);
      if (from[member] > allFrom) allFrom = from[member];
      if (until[member] < allUntil) allUntil = until[member];
    }
    this.#groupFrom[group] = allFrom;
    this.#groupUntil[group] = allUntil;
  }

  #seek(member: number, instant: Instant): void {
    const { times, values } = this.series[member];
    const next = this.#indexes[member] + 1;
    const isNext = next + 1 < times.length && times[next] <= instant && instant < times[next + 1];
    const index = isNext ? next : indexAsOf(times, instant);
    this.#indexes[member] = index;
    this.#current[member] = index < 0 ? null : values[index];
    this.#from[member] = index < 0 ? Number.NEGATIVE_INFINITY : times[index];
    this.#until[member] = index + 1 < times.length ? times[index + 1] : Number.POSITIVE_INFINITY;
  }
}
