import type { Optimum } from "../equations/build";
import type { BuiltWindow } from "../equations/build-window";
import { isRolling, type Period, periodsOf, type Window } from "../planning/window";
import type { WindowPeriod } from "../solved-run";
import type { Group, Named } from "../system/system";
import type { Steps } from "../time/steps";
import { Ledger } from "./ledger";

/** A storage's state, a process's capacity online, a ramping flow, or the input of a unit with a delay. */
export type CarriedName = "state" | "online" | "flow" | "input";

/** The latest values of something, oldest first, with the length of each one's step. */
export interface History {
  readonly values: readonly number[];
  readonly hours: readonly number[];
}

/** The tonnes a year that realised steps have added to a period so far, and the years that it stands for. */
interface Emitted {
  readonly yearly: number;
  readonly years: number;
}

/** The last step, and enough before it to cover `span` hours. */
function trimmed({ values, hours }: History, span: number): History {
  let first = values.length - 1;
  for (let covered = 0; first > 0 && covered < span; first--) covered += hours[first];
  return { values: values.slice(first), hours: hours.slice(first) };
}

/** Everything that passes from the windows solved so far to the next. Its size does not grow with their number. */
export class Handover {
  readonly ledger: Ledger;
  readonly #histories: Record<CarriedName, Map<Named, History>> = {
    state: new Map(),
    online: new Map(),
    flow: new Map(),
    input: new Map(),
  };
  readonly #emissions = new Map<Group, Map<string, Emitted>>();
  /** The position in the timeline at which the histories end. */
  #end = -1;

  constructor(firstPeriod: Period) {
    this.ledger = new Ledger(firstPeriod);
  }

  history(name: CarriedName, owner: Named): History | null {
    return this.#histories[name].get(owner) ?? null;
  }

  /** Whether the histories run up to the first of these steps with no gap. */
  endsJustBefore({ stretches: [{ period, start }] }: Steps): boolean {
    return period.timeset.starts[start] === this.#end;
  }

  /** By period. A lead window goes over its own periods afresh. */
  emissionsBefore(group: Group, window: Window): Map<string, Emitted> {
    const emitted = new Map(this.#emissions.get(group));
    if (window.isLead) for (const { name } of periodsOf(window)) emitted.delete(name);
    return emitted;
  }

  keepInvestments(periods: readonly WindowPeriod[]): void {
    for (const { period, capacities } of periods.filter(({ period }) => period.realizesInvestment)) {
      for (const [entity, { built, retired }] of capacities)
        this.ledger.add(entity, { period, built, retired });
    }
  }

  /** Takes over the state at the end of what a roll commits, or of what a single solve realises. */
  keepOperation({ build, emissions }: BuiltWindow, { values }: Optimum): void {
    const { steps, window } = build;
    const kept = steps.where((step) =>
      isRolling(window.solve) ? steps.isCommitted(step) : steps.isRealized(step),
    );
    const last = kept.at(-1);
    if (last === undefined) return;
    this.#end = steps.stretchAt(last).period.timeset.ends[steps.indexInTimeset(last)];

    for (const { name, owner, sum, hours: span } of build.carried) {
      const earlier = build.history(name, owner) ?? { values: [], hours: [] };
      const latest = span > 0 ? kept : [last];
      const history = {
        values: earlier.values.concat(latest.map((step) => sum.valueAt(step, values))),
        hours: earlier.hours.concat(latest.map((step) => steps.hours[step])),
      };
      this.#histories[name].set(owner, trimmed(history, span));
    }

    for (const [group, yearly] of emissions) {
      const emitted = this.emissionsBefore(group, window);
      for (const step of kept) {
        const { name, years } = steps.stretchAt(step).period;
        emitted.set(name, { yearly: (emitted.get(name)?.yearly ?? 0) + yearly.valueAt(step, values), years });
      }
      this.#emissions.set(group, emitted);
    }
  }
}
