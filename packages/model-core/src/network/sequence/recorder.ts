import type { Build, Optimum } from "../equations/build";
import { type Period, realizedCount, type Stretch, type Window } from "../planning/window";
import type {
  RealizedPeriod,
  SeriesName,
  SolvedCapacity,
  SolvedRun,
  SolvedWindow,
  StepCost,
  WindowPeriod,
} from "../solved-run";
import type { Entity, Named, System } from "../system/system";
import type { PlacedStretch } from "../time/steps";

/** Writes what each window reports straight into series that span the whole run, and keeps nothing else of it. */
export class Recorder {
  readonly #capacity: number;
  readonly #series = new Map<SeriesName, Map<Named, Float64Array>>();
  readonly #costs = new Map<string, StepCost>();
  readonly #windows: SolvedWindow[] = [];
  readonly #periods = new Map<Period, RealizedPeriod & { steps: number[] }>();
  readonly #latest = new Map<Period, WindowPeriod>();
  readonly #labels = { window: [] as string[], period: [] as string[], name: [] as string[] };
  readonly #hours: Float64Array;
  readonly #probability: Float64Array;
  readonly #isRealized: Uint8Array;
  readonly #previous: Int32Array;

  constructor(
    private readonly system: System,
    windows: readonly Window[],
  ) {
    this.#capacity = windows
      .flatMap(({ stretches }) => stretches)
      .reduce((sum, next) => sum + this.#reported(next), 0);
    this.#hours = new Float64Array(this.#capacity);
    this.#probability = new Float64Array(this.#capacity);
    this.#isRealized = new Uint8Array(this.#capacity);
    this.#previous = new Int32Array(this.#capacity);
  }

  get #count(): number {
    return this.#labels.name.length;
  }

  /** How many of the stretch's leading steps are reported. */
  #reported(stretch: Stretch): number {
    return this.system.settings.output_horizon ? stretch.end - stretch.start : realizedCount(stretch);
  }

  add(build: Build, optimum: Optimum, objective: number, solved: readonly WindowPeriod[]): void {
    const periods = solved.map((period) => this.#shared(period));
    const { name, solve } = build.window;
    const constant = periods.reduce(
      (sum, { period, capacities }) =>
        sum +
        period.operationsFactor *
          [...capacities.values()].reduce((costs, { fixedCost }) => costs + fixedCost, 0),
      0,
    );
    this.#windows.push({ name, solve: solve.name, objective, constant, periods });
    const at = this.#count;
    const reported = build.steps.stretches.flatMap((stretch) => this.#addSteps(build, stretch, periods));
    if (reported.length === 0) return;

    for (const { name, owner, read } of build.series) {
      const series = this.#seriesOf(name, owner);
      // Adding 0 turns -0 into 0.
      for (let i = 0; i < reported.length; i++) series[at + i] = read(optimum, reported[i]) + 0;
    }
    for (const { category, entity, cost } of build.costs) {
      const key = `${category} ${entity}`;
      const known = this.#costs.get(key) ?? { category, entity, values: new Float64Array(this.#capacity) };
      this.#costs.set(key, known);
      for (let i = 0; i < reported.length; i++)
        known.values[at + i] += cost.valueAt(reported[i], optimum.values);
    }
  }

  /** Rolls that leave a period's capacities as they were share one record of them. */
  #shared(solved: WindowPeriod): WindowPeriod {
    const last = this.#latest.get(solved.period);
    const isSame = ([entity, { existing, total }]: [Entity, SolvedCapacity]): boolean =>
      last?.capacities.get(entity)?.existing === existing && last.capacities.get(entity)?.total === total;
    if (last && !solved.period.invests && [...solved.capacities].every(isSame)) return last;
    this.#latest.set(solved.period, solved);
    return solved;
  }

  /** Returns the window's steps that are reported. */
  #addSteps({ window, steps }: Build, stretch: PlacedStretch, periods: readonly WindowPeriod[]): number[] {
    const count = this.#reported(stretch);
    const realized = realizedCount(stretch);
    const at = this.#count;
    const reported = Array.from({ length: count }, (_, i) => stretch.first + i);
    for (const [i, step] of reported.entries()) {
      this.#labels.window.push(window.name);
      this.#labels.period.push(stretch.name);
      this.#labels.name.push(steps.name(step));
      this.#hours[at + i] = steps.hours[step];
      this.#previous[at + i] = at + (i === 0 ? count : i) - 1;
    }
    this.#probability.fill(stretch.probability, at, at + count);
    this.#isRealized.fill(1, at, at + realized);

    const solved = periods.find(({ period }) => period === stretch.period);
    if (solved && realized > 0) {
      const joined = this.#periods.get(stretch.period) ?? {
        ...solved,
        solve: window.solve.name,
        window: window.name,
        steps: [],
      };
      this.#periods.set(stretch.period, joined);
      for (let i = 0; i < realized; i++) joined.steps.push(at + i);
    }
    return reported;
  }

  #seriesOf(name: SeriesName, owner: Named): Float64Array {
    const byOwner = this.#series.get(name) ?? new Map<Named, Float64Array>();
    const series = byOwner.get(owner) ?? new Float64Array(this.#capacity);
    this.#series.set(name, byOwner.set(owner, series));
    return series;
  }

  /** Null if no window was solved. */
  finish(): SolvedRun | null {
    if (this.#windows.length === 0) return null;
    const count = this.#count;
    const periods = [...this.#periods.values()];
    for (const { steps } of periods) {
      for (let i = 0; i < steps.length; i++)
        this.#previous[steps[i]] = steps[(i === 0 ? steps.length : i) - 1];
    }
    const zeros = new Float64Array(count);
    return {
      system: this.system,
      windows: this.#windows,
      steps: {
        count,
        ...this.#labels,
        hours: this.#hours.subarray(0, count),
        probability: this.#probability.subarray(0, count),
        isRealized: this.#isRealized.subarray(0, count),
        previous: this.#previous.subarray(0, count),
      },
      periods,
      costs: [...this.#costs.values()].map((cost) => ({ ...cost, values: cost.values.subarray(0, count) })),
      series: (name, owner) => this.#series.get(name)?.get(owner)?.subarray(0, count) ?? zeros,
    };
  }
}
