import { isSequence, type Mapping, toKeyed } from "../input/keyed";
import type { NetworkModel } from "../input/network-model";
import type { Plan } from "../planning/plan";
import { periodsOf, type Solve, type Window } from "../planning/window";
import { hasPeriodKeys, type KeyNames, Quantity, type QuantityValue } from "../time/quantity";
import type { Timeline } from "../time/timeline";
import type { Timeset } from "../time/timeset";

/** The periods and steps that a model's data must cover. All are empty if its time could not be planned. */
export class ModelTime {
  readonly isKnown: boolean;
  readonly windows: readonly Window[];
  readonly solves: readonly Solve[];
  readonly timesets: readonly Timeset[];
  readonly periods: readonly string[];
  readonly investPeriods: readonly string[];
  /** The branches whose series some window reads. */
  readonly branches: readonly string[];
  /** Also those of solves that do not run. */
  readonly namedPeriods: ReadonlySet<string>;
  /** The number of steps of all timelines. */
  readonly stepCount: number;
  readonly #names: KeyNames;

  constructor(model: NetworkModel, plan: Plan | null) {
    this.isKnown = plan !== null;
    this.windows = plan?.windows ?? [];
    this.solves = unique(this.windows.map(({ solve }) => solve));
    const periods = unique(this.windows.flatMap(periodsOf));
    this.timesets = unique(periods.map(({ timeset }) => timeset));
    this.periods = unique(periods.map(({ name }) => name));
    this.investPeriods = unique(periods.filter(({ invests }) => invests).map(({ name }) => name));
    const stretches = this.windows.flatMap((window) => window.stretches);
    const forecasts = stretches.flatMap(({ forecast, realizedForecasts }) => [
      forecast,
      ...realizedForecasts,
    ]);
    this.branches = unique(forecasts.flatMap((forecast) => forecast?.branch ?? []));
    this.namedPeriods = new Set([
      ...(plan?.names.periods ?? []),
      ...(plan?.settings.periods_available ?? []),
      ...(model.solve ?? []).flatMap(({ period_timeset = {} }) => toKeyed(period_timeset).keys),
    ]);
    this.#names = plan?.names ?? { periods: new Set(), timelines: [] };
    this.stepCount = this.timelines.reduce((count, { length }) => count + length, 0);
  }

  get timelines(): readonly Timeline[] {
    return this.#names.timelines;
  }

  /** Whether a one-level map is by period or by step. Null if its keys name neither. */
  indexOf(mapping: Mapping<unknown>): "period" | "time" | null {
    const keyed = toKeyed(mapping);
    const isStep = (key: string): boolean =>
      this.timelines.some((timeline) => timeline.positionOf(key) !== undefined);
    if (hasPeriodKeys(keyed, this.#names)) return "period";
    if (keyed.keys.some(isStep)) return "time";
    return keyed.keys.some((key) => this.namedPeriods.has(key)) ? "period" : null;
  }

  /** A value as the equations will read it. */
  quantity(value: QuantityValue, fallback = 0): Quantity {
    return new Quantity(value, fallback, this.#names, {});
  }

  /** Whether a value is a series by step, and not by branch. */
  isSeries(value: unknown): value is QuantityValue {
    if (isSequence(value)) return true;
    return typeof value === "object" && this.quantity(value as QuantityValue).shape === "time";
  }
}

function unique<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}
