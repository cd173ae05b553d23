import type { Period } from "../planning/window";
import type { SolvedRun, WindowPeriod } from "../solved-run";

/** A period as one window saw it. */
export interface Sighting extends WindowPeriod {
  /** The window's place in the run. */
  readonly order: number;
}

/** What one solve reports on one period, over all its rolls: one row of the tables by period. */
export interface Account {
  readonly solve: string;
  /** The first window that contributes, which labels the row. */
  readonly window: string;
  /** The period, or `<period>_<branch>` for a forecast. */
  readonly name: string;
  readonly period: Period;
  /** Indices into the run's steps. Empty where only investments are kept. */
  readonly steps: readonly number[];
  /** From the first window that contributes. */
  readonly first: Sighting;
  /** From the first window that realised steps of it. Null for look-ahead, forecasts and pure investment. */
  readonly operation: Sighting | null;
  /** From each window whose investments in it are kept. */
  readonly investments: readonly Sighting[];
}

type OpenAccount = { -readonly [Key in keyof Account]: Account[Key] };

/** Whether the account is of time that really happens, as only that counts in totals. */
export function isKept({ operation, investments }: Account): boolean {
  return operation !== null || investments.length > 0;
}

function keyOf(...names: string[]): string {
  return JSON.stringify(names);
}

/** The look-ahead and forecast steps of each single solve, by period or forecast. Those of rolls overlap. */
function unrealizedSteps({ steps, windows }: SolvedRun): Map<string, Map<string, number[]>> {
  const singles = windows.filter(({ name, solve }) => name === solve);
  const byWindow = new Map(singles.map(({ name }) => [name, new Map<string, number[]>()]));
  for (let step = 0; step < steps.count; step++) {
    const byName = steps.isRealized[step] ? undefined : byWindow.get(steps.window[step]);
    const known = byName?.get(steps.period[step]);
    if (known) known.push(step);
    else byName?.set(steps.period[step], [step]);
  }
  return byWindow;
}

/** The run's accounts, in the order in which they were first solved. */
export function accountsOf(run: SolvedRun): Account[] {
  const realized = new Map(run.periods.map((entry) => [keyOf(entry.window, entry.period.name), entry]));
  const unrealized = unrealizedSteps(run);
  const accounts = new Map<string, OpenAccount>();
  for (const [order, { name: window, solve, periods }] of run.windows.entries()) {
    const open = (name: string, first: Sighting): OpenAccount => {
      const key = keyOf(solve, name);
      const empty = {
        solve,
        window,
        name,
        period: first.period,
        first,
        steps: [],
        operation: null,
        investments: [],
      };
      const account = accounts.get(key) ?? empty;
      accounts.set(key, account);
      return account;
    };
    for (const seen of periods) {
      const { period } = seen;
      const sighting = { ...seen, order };
      const steps = realized.get(keyOf(window, period.name))?.steps;
      if (steps) Object.assign(open(period.name, sighting), { steps, operation: sighting });
      if (period.realizesInvestment) {
        const account = open(period.name, sighting);
        account.investments = [...account.investments, sighting];
      }
    }
    for (const [name, steps] of unrealized.get(window) ?? []) {
      // A forecast branches from the first period of its window.
      const parent = periods.find((seen) => seen.period.name === name) ?? periods[0];
      const account = open(name, { ...parent, order });
      if (account.operation === null) account.steps = steps;
    }
  }
  return [...accounts.values()];
}
