import type { SeriesName, SeriesOwners, SolvedRun, SolvedSteps } from "../solved-run";
import type { System } from "../system/system";
import { type Account, accountsOf } from "./accounts";
import { type Booking, bookingsOf } from "./ledger";
import { mapSeries, ratio } from "./series";

/** A solved run with the arithmetic that turns its series into results. */
export class View {
  readonly system: System;
  readonly steps: SolvedSteps;
  readonly accounts: readonly Account[];
  /** The accounts that have steps. */
  readonly operated: readonly Account[];
  /** The accounts whose investments are kept. */
  readonly invested: readonly Account[];
  #bookings: readonly Booking[] | null = null;

  constructor(
    readonly run: SolvedRun,
    readonly annuitiesFollowWindow = false,
  ) {
    this.system = run.system;
    this.steps = run.steps;
    this.accounts = accountsOf(run);
    this.operated = this.accounts.filter(({ steps }) => steps.length > 0);
    this.invested = this.accounts.filter(({ investments }) => investments.length > 0);
  }

  /** The same system over no time at all, whose tables have their headings and nothing else. */
  static empty(system: System): View {
    const none = new Float64Array(0);
    const names = { window: [], period: [], name: [] };
    const links = { isRealized: new Uint8Array(0), previous: new Int32Array(0) };
    const steps = { count: 0, hours: none, probability: none, ...names, ...links };
    return new View({ system, steps, windows: [], periods: [], costs: [], series: () => none });
  }

  get bookings(): readonly Booking[] {
    this.#bookings ??= bookingsOf(this);
    return this.#bookings;
  }

  series<Name extends SeriesName>(name: Name, owner: SeriesOwners[Name]): Float64Array {
    return this.run.series(name, owner);
  }

  /** Adds up one series for each item. */
  sum<Item>(items: Iterable<Item>, seriesOf: (item: Item) => Float64Array): Float64Array {
    const sum = new Float64Array(this.steps.count);
    for (const item of items) {
      const values = seriesOf(item);
      for (let step = 0; step < sum.length; step++) sum[step] += values[step];
    }
    return sum;
  }

  /** Adds up the same recorded series of several owners. */
  sumOf<Name extends SeriesName>(name: Name, owners: Iterable<SeriesOwners[Name]>): Float64Array {
    return this.sum(owners, (owner) => this.series(name, owner));
  }

  /** Turns MWh in each step into MW. */
  power(energy: Float64Array): Float64Array {
    const { hours } = this.steps;
    return mapSeries(energy, (value, step) => value / hours[step]);
  }

  /** The change since the step before. */
  ramp(values: Float64Array): Float64Array {
    const { previous } = this.steps;
    return mapSeries(values, (value, step) => value - values[previous[step]]);
  }

  /** The plain sum over the account's steps. */
  total(values: Float64Array, { steps }: Account): number {
    let sum = 0;
    for (let i = 0; i < steps.length; i++) sum += values[steps[i]];
    return sum;
  }

  /** MWh over the account's steps. */
  energy(power: Float64Array, { steps }: Account): number {
    const { hours } = this.steps;
    let sum = 0;
    for (let i = 0; i < steps.length; i++) sum += hours[steps[i]] * power[steps[i]];
    return sum;
  }

  /** MWh in a whole year that is like the period's timeset. */
  yearly(power: Float64Array, account: Account): number {
    return this.energy(power, account) / account.period.timeset.yearShare;
  }

  /** The mean over time. */
  mean(values: Float64Array, account: Account): number {
    return ratio(this.energy(values, account), this.total(this.steps.hours, account));
  }

  /** The energy of one power as a share of that of another. */
  share(part: Float64Array, whole: Float64Array, account: Account): number {
    return ratio(this.energy(part, account), this.energy(whole, account));
  }
}
