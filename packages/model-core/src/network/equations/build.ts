import { NO_ROW, Problem } from "@gridloom/solver";
import type { KeptFaults } from "../faults/kept-faults";
import { type Period, periodsOf, type Window } from "../planning/window";
import type { CarriedName, Handover, History } from "../sequence/handover";
import type { StorageTargets } from "../sequence/storage-targets";
import type { SeriesName, SeriesOwners, StepCostCategory } from "../solved-run";
import type { MaybeStochastic, Named, System } from "../system/system";
import type { Quantity } from "../time/quantity";
import { type GapListener, Sampler } from "../time/sampler";
import { Steps } from "../time/steps";
import type { Run } from "../time/timeset";
import { Rows, Variables } from "./families";
import { type PerStep, product, StepSum } from "./step-sum";

/** What a solved problem gives. */
export interface Optimum {
  readonly values: Float64Array;
  readonly duals: Float64Array | null;
}

/** Reads one series off the optimum. */
export type Reading = (optimum: Optimum, step: number) => number;

/** What a window is built from. */
export interface WindowInput {
  readonly system: System;
  readonly kept: KeptFaults;
  readonly window: Window;
  readonly handover: Handover;
  /** From the parent window. */
  readonly targets: StorageTargets | null;
  readonly onGap: GapListener;
}

function readingOf(source: StepSum | Float64Array | Reading): Reading {
  if (source instanceof StepSum) return ({ values }, step) => source.valueAt(step, values);
  return typeof source === "function" ? source : (_, step) => source[step];
}

export function dualOf({ duals }: Optimum, row: number): number {
  if (duals === null) return Number.NaN;
  return row === NO_ROW ? 0 : duals[row];
}

/** Computes a value for each item now, and returns the look-up. */
export function tabulate<Item extends Named, Value>(
  items: readonly Item[],
  compute: (item: Item) => Value,
): (item: Item) => Value {
  const values = new Map(items.map((item) => [item, compute(item)]));
  return (item) => {
    const value = values.get(item);
    if (value === undefined) throw new RangeError(`Nothing was built for "${item.name}".`);
    return value;
  };
}

/** The problem of one window under construction, with what is to be read off its optimum. */
export class Build {
  readonly problem = new Problem();
  readonly system: System;
  readonly kept: KeptFaults;
  readonly window: Window;
  readonly handover: Handover;
  readonly targets: StorageTargets | null;
  readonly steps: Steps;
  readonly periods: readonly Period[];
  readonly sampler: Sampler;

  readonly series: { name: SeriesName; owner: Named; read: Reading }[] = [];
  readonly costs: { category: StepCostCategory; entity: string; cost: StepSum }[] = [];
  readonly carried: { name: CarriedName; owner: Named; sum: StepSum; hours: number }[] = [];

  readonly #families = new Map<string, Variables | Rows>();
  readonly #means = {
    certain: new Map<Quantity, Float64Array>(),
    stochastic: new Map<Quantity, Float64Array>(),
  };

  constructor({ system, kept, window, handover, targets, onGap }: WindowInput) {
    this.system = system;
    this.kept = kept;
    this.window = window;
    this.handover = handover;
    this.targets = targets;
    this.steps = new Steps(window, kept);
    this.periods = periodsOf(window);
    this.sampler = new Sampler(this.steps, kept, onGap);
  }

  variables(name: string, unit: string): Variables {
    return this.#family(
      `variables ${name} ${unit}`,
      () => new Variables(this.problem, this.steps, name, unit),
    );
  }

  /** Constraints whose duals are wanted. */
  rows(name: string, unit: string): Rows {
    return this.#family(
      `rows ${name} ${unit}`,
      () => new Rows(this.problem, this.steps, "rowFamily", name, unit),
    );
  }

  /** Constraints that become bounds, or vanish, where they can. */
  limits(name: string, unit?: string): Rows {
    return this.#family(
      `limits ${name} ${unit}`,
      () => new Rows(this.problem, this.steps, "limitFamily", name, unit),
    );
  }

  #family<Family extends Variables | Rows>(key: string, make: () => Family): Family {
    if (!this.#families.has(key)) this.#families.set(key, make());
    return this.#families.get(key) as Family;
  }

  /** The runs of consecutive columns, or rows, that each stand for one thing at successive steps. */
  runsOf(kind: typeof Variables | typeof Rows): Run[] {
    return [...this.#families.values()].flatMap((family) => (family instanceof kind ? family.runs : []));
  }

  /** A parameter at each step. `owner` decides which branch's series is read. */
  values(quantity: Quantity, owner?: MaybeStochastic): PerStep {
    if (quantity.shape === "constant") return quantity.in("");
    const known = this.#means[owner?.isStochastic ? "stochastic" : "certain"];
    const values = known.get(quantity) ?? this.sampler.mean(quantity, owner);
    known.set(quantity, values);
    return values;
  }

  /** The first step of one of the window's periods. */
  firstStepOf(period: Period): number {
    return this.steps.stretches.find((stretch) => stretch.period === period)?.first ?? 0;
  }

  /** Adds `amount × price`, in currency at each step, to the objective. */
  charge(category: StepCostCategory, { name }: Named, amount: StepSum, price: PerStep): void {
    const cost = amount.times(price);
    if (cost.isZero) return;
    const { count, weight } = this.steps;
    for (let step = 0; step < count; step++) cost.addTo(this.problem.objective, step, weight[step]);
    this.costs.push({ category, entity: name, cost });
  }

  /** Like `charge`, for a power and a price for each hour. */
  chargeHourly(category: StepCostCategory, owner: Named, power: StepSum, price: PerStep): void {
    if (!power.isZero) this.charge(category, owner, power, product(price, this.steps.hours));
  }

  record<Name extends SeriesName>(
    name: Name,
    owner: SeriesOwners[Name],
    source: StepSum | PerStep | Reading,
  ): void {
    const series = typeof source === "number" ? StepSum.of(source) : source;
    if (!(series instanceof StepSum && series.isZero))
      this.series.push({ name, owner, read: readingOf(series) });
  }

  /** Hands the last step of `sum`, and at least `hours` before it, on to later windows. */
  carry(name: CarriedName, owner: Named, sum: StepSum, hours = 0): void {
    this.carried.push({ name, owner, sum, hours });
  }

  /** What the rolls before this one left; null in a lead window. */
  history(name: CarriedName, owner: Named): History | null {
    return this.window.isLead ? null : this.handover.history(name, owner);
  }

  /** `sum` at the step before each step, where `initial` stands before the opening steps if it is given. */
  before(sum: StepSum, previous: Int32Array, initial: StepSum | null = null): StepSum {
    if (!initial) return sum.from(previous);
    const inside = previous.slice();
    const opening = new Int32Array(this.steps.count).fill(-1);
    for (const step of this.steps.opening) {
      inside[step] = -1;
      opening[step] = step;
    }
    return sum.from(inside).plus(initial.from(opening));
  }
}
