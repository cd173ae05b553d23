import type { SolvedRun, StepCost, StepCostCategory } from "../solved-run";
import type { Entity, Group } from "../system/system";
import type { Account } from "./accounts";
import { decisionCosts } from "./decision-costs";
import { mapSeries } from "./series";
import type { View } from "./view";

/** What a cost is for. `upkeep` is the fixed cost that a decision to build adds, or one to retire saves. */
export type CostCategory = StepCostCategory | "annuity" | "salvage" | "upkeep" | "fixed" | "marginSlack";

/** One cost of one entity in one period, in currency. Every table of costs is a sum of these. */
export interface Booking {
  readonly account: Account;
  readonly category: CostCategory;
  readonly entity: string;
  /** The class of the entity, where the cost follows from a decision on its capacity. */
  readonly decidedFor?: Entity["kind"];
  readonly yearly: number;
  /** For all the period's years. */
  readonly discounted: number;
}

/** The objective's operating terms. What a roll leaves in store is used by the next, so only the last is credited. */
export function stepCosts({ costs, windows, steps }: SolvedRun): StepCost[] {
  const lastWindows = new Set(new Map(windows.map(({ solve, name }) => [solve, name])).values());
  return costs.map((cost) =>
    cost.category === "storageValue"
      ? {
          ...cost,
          values: mapSeries(cost.values, (value, step) => (lastWindows.has(steps.window[step]) ? value : 0)),
        }
      : cost,
  );
}

function* operatingCosts(view: View): Generator<Booking> {
  for (const { category, entity, values } of stepCosts(view.run)) {
    for (const account of view.operated) {
      const { timeset, operationsFactor } = account.period;
      const yearly = view.total(values, account) / timeset.yearShare;
      yield { account, category, entity, yearly, discounted: yearly * operationsFactor };
    }
  }
}

function* fixedCosts({ accounts }: View): Generator<Booking> {
  for (const account of accounts) {
    for (const [{ name }, { fixedCost }] of account.operation?.capacities ?? []) {
      const discounted = fixedCost * account.period.operationsFactor;
      yield { account, category: "fixed", entity: name, yearly: fixedCost, discounted };
    }
  }
}

/** The margin is one figure for a period, so of several rolls the worst one counts. */
export function marginSlack(
  { investments }: Account,
  group: Group,
): { slack: number; discountedCost: number } {
  let worst = { slack: 0, discountedCost: 0 };
  for (const { marginSlacks } of investments) {
    const lack = marginSlacks.get(group);
    if (lack && lack.slack > worst.slack) worst = lack;
  }
  return worst;
}

function* marginCosts({ invested, system }: View): Generator<Booking> {
  for (const account of invested) {
    for (const group of system.groups) {
      const discounted = marginSlack(account, group).discountedCost;
      const yearly = discounted / account.period.operationsFactor;
      yield { account, category: "marginSlack", entity: group.name, yearly, discounted };
    }
  }
}

/** For one solve that keeps all its periods, the discounted costs add up to the objective plus its constant. */
export function bookingsOf(view: View): Booking[] {
  const all = [...decisionCosts(view), ...fixedCosts(view), ...operatingCosts(view), ...marginCosts(view)];
  return all.filter(({ yearly, discounted }) => yearly !== 0 || discounted !== 0);
}
