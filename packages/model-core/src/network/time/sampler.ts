import { type KeptFaults, roundFactor } from "../faults/kept-faults";
import type { MaybeStochastic } from "../system/system";
import type { Quantity } from "./quantity";
import type { PlacedStretch, Steps } from "./steps";
import type { Timeset } from "./timeset";

type Reader = (position: number) => number;

/** Hears of a step at which a stochastic value has no number. */
export type GapListener = (quantity: Quantity, stretch: PlacedStretch, step: string) => void;

const CERTAIN: MaybeStochastic = { isStochastic: false };

/** Reads quantities at the steps of one window. `owner` decides which branch's series is read. */
export class Sampler {
  constructor(
    private readonly steps: Steps,
    private readonly kept: KeptFaults,
    private readonly onGap: GapListener,
  ) {}

  /** The mean over each step. */
  mean(quantity: Quantity, owner = CERTAIN): Float64Array {
    if (quantity.shape === "constant" || quantity.shape === "period") {
      return this.steps.byPeriod(({ name }) => quantity.in(name));
    }
    return this.#combine(quantity, owner, (stretch, read) => {
      const { timeline, starts, ends, hours, mergedHours } = stretch.period.timeset;
      const complete = this.#completed(quantity, stretch, read);
      if (mergedHours === 0) return (index) => complete(starts[index]);
      return (index) => {
        let sum = 0;
        for (let at = starts[index]; at < ends[index]; at++) sum += complete(at) * timeline.hours[at];
        return roundFactor(sum / hours[index], this.kept);
      };
    });
  }

  /** The sum over each step of an energy that `convert` may scale at each position of the timeline. */
  sum(
    quantity: Quantity,
    owner: MaybeStochastic,
    convert: (stretch: PlacedStretch, read: Reader) => Reader,
  ): Float64Array {
    return this.#combine(quantity, owner, (stretch, read) => {
      const { starts, ends } = stretch.period.timeset;
      const energy = convert(stretch, this.#completed(quantity, stretch, read));
      return (index) => {
        let sum = 0;
        for (let at = starts[index]; at < ends[index]; at++) sum += energy(at);
        return sum;
      };
    });
  }

  /** The last value given within each step, for a quantity that is needed at a few steps only. */
  latest(quantity: Quantity, owner: MaybeStochastic): Float64Array {
    return this.#combine(quantity, owner, ({ period: { timeset } }, read) => {
      return (index) => latestIn(timeset, index, read) ?? quantity.fallback;
    });
  }

  #completed(quantity: Quantity, stretch: PlacedStretch, read: Reader): Reader {
    const { stepNames } = stretch.period.timeset.timeline;
    return (position) => {
      const value = read(position);
      if (!Number.isNaN(value)) return value;
      if (quantity.shape === "stochastic") this.onGap(quantity, stretch, stepNames[position]);
      return quantity.fallback;
    };
  }

  #combine(
    quantity: Quantity,
    { isStochastic }: MaybeStochastic,
    stepValues: (stretch: PlacedStretch, read: Reader) => (index: number) => number,
  ): Float64Array {
    const values = new Float64Array(this.steps.count);
    for (const stretch of this.steps.stretches) {
      const { period, forecast, realizedForecasts, first, start, end } = stretch;
      const forecasts = isStochastic && forecast ? [forecast, ...realizedForecasts] : realizedForecasts;
      const valueAt = stepValues(stretch, quantity.reader(period.timeset.timeline, period.name, forecasts));
      for (let index = start; index < end; index++) values[first + index - start] = valueAt(index);
    }
    return values;
  }
}

function latestIn({ starts, ends }: Timeset, index: number, read: Reader): number | null {
  for (let position = ends[index] - 1; position >= starts[index]; position--) {
    if (!Number.isNaN(read(position))) return read(position);
  }
  return null;
}
