import { didYouMean, quote } from "@gridloom/diagnostics";
import { type WithDefaults, withDefaults } from "../input/defaults";
import { entriesOf, type Mapping } from "../input/keyed";
import { listed, type Planning, placeOf } from "./planning";

/** In the order in which they name generated solves. */
const PERIOD_LISTS = [
  "invest_periods",
  "realized_periods",
  "realized_invest_periods",
  "fix_storage_periods",
] as const;

type PeriodList = (typeof PERIOD_LISTS)[number];
type PeriodLists = Readonly<Record<PeriodList, readonly string[]>>;

/** A solve with nothing left to infer, still in names. */
export interface Outline extends PeriodLists {
  readonly name: string;
  readonly settings: WithDefaults<"solve">;
  /** Each period, in order, with the name of its timeset. */
  readonly timesets: ReadonlyMap<string, string>;
}

const DEFAULT_PERIOD = "p1";

function mapLists(listOf: (list: PeriodList) => readonly string[]): PeriodLists {
  return Object.fromEntries(PERIOD_LISTS.map((list) => [list, listOf(list)])) as PeriodLists;
}

function plainList(settings: WithDefaults<"solve">, list: PeriodList): readonly string[] {
  const value = settings[list];
  return Array.isArray(value) ? value : [];
}

/** The lists of the solves to generate, by outer key; empty if the parameter is a plain list. */
function generatedLists(settings: WithDefaults<"solve">, list: PeriodList): Map<string, readonly string[]> {
  const value = settings[list];
  return new Map(
    value === null || Array.isArray(value) ? [] : entriesOf(value as Mapping<readonly string[]>),
  );
}

function generatedKeys(settings: WithDefaults<"solve">): string[] {
  return [...new Set(PERIOD_LISTS.flatMap((list) => [...generatedLists(settings, list).keys()]))];
}

/** FlexTool's form takes the outer keys as periods, so it applies only where they are. */
export function lacksLookAhead(settings: WithDefaults<"solve">, { kept }: Pick<Planning, "kept">): boolean {
  const periods = new Map(entriesOf(settings.period_timeset ?? undefined));
  const keys = generatedKeys(settings);
  return kept.generatedSolvesLackLookAhead && keys.length > 0 && keys.every((key) => periods.has(key));
}

/** Fills in what a solve leaves unsaid, and generates the solves that its two-level maps ask for. */
export class Outliner {
  constructor(
    private readonly planning: Planning,
    private readonly timesetNames: readonly string[],
  ) {}

  /** The solves that the model lists, in the order in which they run. */
  topLevel(): Outline[] {
    const { model, settings, faults } = this.planning;
    const { solve: solves = [] } = model;
    if (solves.length === 0 && !settings.solves?.length) {
      const periods = settings.periods_available?.length ? settings.periods_available : [DEFAULT_PERIOD];
      return this.#outline(withDefaults("solve", { name: "solve", realized_periods: periods }), true);
    }
    const names = settings.solves?.length ? settings.solves : solves.length === 1 ? [solves[0].name] : [];
    if (names.length === 0) {
      faults.error("missing-solves", "The model has several solves and does not say which to run.", {
        place: placeOf("model", settings, "solves"),
        hint: `List one or more of ${listed(solves.map(({ name }) => name))}.`,
      });
    }
    const chosen = names.flatMap((name) => this.#settingsOf(name));
    const last = chosen.filter((solve) => lacksLookAhead(solve, this.planning));
    return [...chosen.filter((solve) => !last.includes(solve)), ...last].flatMap((solve) =>
      this.#outline(solve, true),
    );
  }

  contained(name: string): Outline[] {
    return this.#settingsOf(name).flatMap((settings) => this.#outline(settings, false));
  }

  #settingsOf(name: string): WithDefaults<"solve">[] {
    const { model, faults } = this.planning;
    const entity = model.solve?.find((solve) => solve.name === name);
    if (entity) return [withDefaults("solve", entity)];
    const hint = didYouMean(name, model.solve?.map((solve) => solve.name) ?? []);
    faults.error("unknown-solve", `There is no solve ${quote(name)}.`, { hint });
    return [];
  }

  #outline(settings: WithDefaults<"solve">, isListed: boolean): Outline[] {
    const keys = generatedKeys(settings);
    if (keys.length > 0) return this.#generate(settings, keys);
    const lists = mapLists((list) => plainList(settings, list));
    const given = entriesOf(settings.period_timeset ?? undefined).map(([period]) => period);
    // A level that only sets storage targets leaves the dispatch to the solve that it contains.
    const setsTargets =
      lists.fix_storage_periods.length > 0 && (!isListed || Boolean(settings.contains_solves?.length));
    const isImplied = lists.realized_periods.length + lists.invest_periods.length === 0 && !setsTargets;
    const implied = given.length > 0 ? given : (this.planning.settings.periods_available ?? [DEFAULT_PERIOD]);
    const filled = isImplied ? { ...lists, realized_periods: implied } : lists;
    return [this.#finish(settings.name, settings, filled, this.#timesetsOf(settings, filled))];
  }

  #generate(settings: WithDefaults<"solve">, keys: readonly string[]): Outline[] {
    const { faults } = this.planning;
    const isOuterOnly = lacksLookAhead(settings, this.planning);
    const dropped = [...PERIOD_LISTS.filter((list) => plainList(settings, list).length > 0)] as string[];
    if (settings.stochastic_branches) dropped.push("stochastic_branches");
    for (const column of dropped) {
      faults.warning(
        "not-passed-to-generated-solves",
        "The solves generated from a two-level map do not get this.",
        {
          place: placeOf("solve", settings, column),
        },
      );
    }
    return keys.map((key) => {
      const lists = mapLists((list) => {
        const periods = generatedLists(settings, list).get(key);
        return periods && isOuterOnly ? [key] : (periods ?? []);
      });
      const named = new Set(Object.values(lists).flat());
      const timesets = [...this.#timesetsOf(settings, lists)].filter(([period]) => named.has(period));
      const own = { ...settings, stochastic_branches: null };
      return this.#finish(`${settings.name}_${key}`, own, lists, new Map(timesets));
    });
  }

  #timesetsOf(settings: WithDefaults<"solve">, lists: PeriodLists): Map<string, string> {
    const given = entriesOf(settings.period_timeset ?? undefined);
    if (given.length > 0) return new Map(given);
    const [only, ...others] = this.timesetNames;
    if (others.length > 0) {
      this.planning.faults.error(
        "missing-timeset",
        "The solve does not say which timeset each period uses.",
        {
          place: placeOf("solve", settings, "period_timeset"),
          hint: `Map each period to one of ${listed(this.timesetNames)}.`,
        },
      );
    }
    return new Map(PERIOD_LISTS.flatMap((list) => lists[list].map((period) => [period, only] as const)));
  }

  #finish(
    name: string,
    settings: WithDefaults<"solve">,
    lists: PeriodLists,
    timesets: Map<string, string>,
  ): Outline {
    const { faults } = this.planning;
    for (const list of PERIOD_LISTS) {
      for (const period of lists[list].filter((period) => !timesets.has(period))) {
        faults.warning(
          "period-not-in-solve",
          `${quote(period)} has no timeset in this solve, so it is left out.`,
          {
            place: placeOf("solve", settings, list),
            hint: didYouMean(period, timesets.keys()) ?? "Add it to period_timeset.",
          },
        );
      }
    }
    if (timesets.size === 0) {
      faults.error("no-periods", `The solve ${quote(name)} has no periods.`, {
        place: placeOf("solve", settings, "period_timeset"),
      });
    }
    const kept =
      lists.realized_invest_periods.length > 0 ? lists.realized_invest_periods : lists.realized_periods;
    const isGiven = lists.realized_invest_periods.length > 0;
    const realized_invest_periods = isGiven || lists.invest_periods.length > 0 ? kept : [];
    return { name, settings, timesets, ...lists, realized_invest_periods };
  }
}
