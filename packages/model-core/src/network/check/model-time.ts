import { entriesOf, isSequence, type Keyed, type Mapping, toKeyed } from "../input/keyed";
import type { NetworkEntity, NetworkModel } from "../input/network-model";
import { timelineSteps } from "../input/step-names";
import { leavesOf } from "./values";

type Solve = NetworkEntity<"solve">;

/** The period of a model that names none. */
const ONLY_PERIOD = "p1";

/**
 * The periods and steps that a model's data must cover. Unlike planning it never fails, so that data
 * can be checked even where the time structure is at fault.
 */
export class ModelTime {
  /** The steps of all timelines, each with its position. */
  readonly steps: ReadonlyMap<string, number>;
  /** Those of any solve, whether or not it runs. */
  readonly knownPeriods: ReadonlySet<string>;
  /** The solves that run, and what they use. */
  readonly solves: readonly Solve[];
  readonly periods: readonly string[];
  readonly investPeriods: readonly string[];
  readonly usedSteps: readonly string[];
  readonly #timelines: readonly Keyed<number>[];

  constructor(private readonly model: NetworkModel) {
    const available = (model.model ?? []).flatMap(({ periods_available = [] }) => periods_available);
    this.#timelines = timelineSteps(model);
    this.steps = new Map(
      this.#timelines.flatMap(({ keys }) => keys).map((step, position) => [step, position]),
    );
    this.solves = runningSolves(model);
    const periodsOf = (solve: Solve): readonly string[] =>
      orElse(namedPeriods(solve), orElse(available, [ONLY_PERIOD]));
    const running = this.solves.length > 0 ? this.solves : [{ name: "" }];
    this.periods = unique(running.flatMap(periodsOf));
    this.knownPeriods = new Set([
      ...this.periods,
      ...available,
      ...(model.solve ?? []).flatMap(namedPeriods),
    ]);
    this.investPeriods = unique(running.flatMap(({ invest_periods }) => namesIn(invest_periods)));
    this.usedSteps = unique(
      unique(running.flatMap((solve) => this.#timesetsOf(solve))).flatMap((name) => this.stepsOf(name)),
    );
  }

  /** Whether a one-level map is by period or by step, going by its keys. Null if they name neither. */
  indexOf(mapping: Mapping<unknown>): "period" | "time" | null {
    const { keys, index } = toKeyed(mapping);
    const hasPeriods = keys.some((key) => this.knownPeriods.has(key));
    const hasSteps = keys.some((key) => this.steps.has(key));
    if (hasPeriods && hasSteps)
      return index ?? (keys.every((key) => this.knownPeriods.has(key)) ? "period" : "time");
    return hasPeriods ? "period" : hasSteps ? "time" : null;
  }

  /** A value at a step of a period. Undefined where it has none, and for a stochastic series. */
  valueAt(value: unknown, period: string, step: string): number | undefined {
    let found = value;
    if (isSequence(value)) found = value[this.steps.get(step) ?? -1];
    else if (typeof value === "object" && value !== null) {
      const { keys, values } = toKeyed(value as Mapping<unknown>);
      found = values[keys.indexOf(this.indexOf(value as Mapping<unknown>) === "period" ? period : step)];
    }
    return typeof found === "number" ? found : undefined;
  }

  /** The steps of a solve's period, in order. */
  stepsIn(solve: Solve, period: string): string[] {
    const named = entriesOf(solve.period_timeset).find(([key]) => key === period)?.[1];
    return this.stepsOf(named ?? this.model.timeset?.[0]?.name);
  }

  stepsOf(timesetName: string | undefined): string[] {
    const { timeset = [], timeline = [] } = this.model;
    const set = timeset.find(({ name }) => name === timesetName);
    const position =
      set?.timeline === undefined ? 0 : timeline.findIndex(({ name }) => name === set.timeline);
    const steps = this.#timelines[position]?.keys ?? [];
    if (set?.timeset_duration === undefined) return [...steps];
    const offset = this.steps.get(steps[0]) ?? 0;
    return entriesOf(set.timeset_duration).flatMap(([first, count]) => {
      const start = (this.steps.get(first) ?? -1) - offset;
      return start < 0 ? [] : steps.slice(start, start + Math.floor(count));
    });
  }

  #timesetsOf({ period_timeset }: Solve): (string | undefined)[] {
    return period_timeset === undefined ? [this.model.timeset?.[0]?.name] : namesIn(period_timeset);
  }
}

function unique<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

function orElse<T>(items: readonly T[], fallback: readonly T[]): readonly T[] {
  return items.length > 0 ? items : fallback;
}

function namesIn(value: unknown): string[] {
  return leavesOf(value).map(String);
}

export function namedPeriods({ period_timeset, invest_periods, realized_periods }: Solve): string[] {
  if (period_timeset !== undefined) return [...toKeyed(period_timeset).keys];
  return unique([...namesIn(invest_periods), ...namesIn(realized_periods)]);
}

function runningSolves({ model = [], solve = [] }: NetworkModel): Solve[] {
  const listed = model.flatMap(({ solves = [] }) => solves);
  const names = new Set(listed.length === 0 && solve.length === 1 ? [solve[0].name] : listed);
  const byName = new Map(solve.map((entity) => [entity.name, entity]));
  for (const name of names) for (const child of byName.get(name)?.contains_solves ?? []) names.add(child);
  return [...names].flatMap((name) => byName.get(name) ?? []);
}
