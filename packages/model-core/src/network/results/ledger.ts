import type { Decision, SolvedRun, StepCost, StepCostCategory } from "../solved-run";
import type { Entity, Group } from "../system/system";
import { type Account, isKept, type Sighting } from "./accounts";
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

/** Years that differ by less are the same. */
const YEAR_TOLERANCE = 1e-9;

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

/** A period in which a decision may be paid for. */
interface Instalment {
  readonly account: Account;
  /** The years from the decision to the start of the period. */
  readonly age: number;
  /** The period was operated with the decision already in its existing capacity, and in the fixed cost of that. */
  readonly isInExisting: boolean;
}

/** Each kept period from the decision's on, once: in the deciding solve if that keeps it, else in the first that does. */
function instalments(accounts: readonly Account[], decided: Account, { order }: Sighting): Instalment[] {
  const own = accounts.filter(({ solve }) => solve === decided.solve);
  const candidates = [...new Set([...own, ...accounts])].filter(isKept);
  return candidates
    .filter((account) => account === candidates.find(({ name }) => name === account.name))
    .map((account) => {
      const axis = account.solve === decided.solve ? "yearInSolve" : "year";
      const operation = candidates.find(
        ({ name, operation }) => name === account.name && operation,
      )?.operation;
      const age = account.period[axis] - decided.period[axis];
      return { account, age, isInExisting: (operation?.order ?? order) > order };
    })
    .filter(({ age }) => age > -YEAR_TOLERANCE);
}

/** `amount` is negative for a retirement. */
function* payments(
  { name: entity, kind: decidedFor }: Entity,
  amount: number,
  { annuity, fixedCost, years }: Decision,
  schedule: readonly Instalment[],
): Generator<Booking> {
  for (const { account, age, isInExisting } of schedule) {
    if (age >= years - YEAR_TOLERANCE) continue;
    const booking = (category: CostCategory, yearly: number): Booking => {
      const discounted = yearly * account.period.investmentFactor;
      return { account, category, entity, decidedFor, yearly, discounted };
    };
    yield booking(amount > 0 ? "annuity" : "salvage", amount * annuity);
    if (!isInExisting) yield booking("upkeep", amount * fixedCost);
  }
}

function* decisionCosts({ accounts, invested }: View): Generator<Booking> {
  for (const account of invested) {
    for (const sighting of account.investments) {
      const schedule = instalments(accounts, account, sighting);
      for (const [entity, { built, building, retired, retiring }] of sighting.capacities) {
        if (building && built > 0) yield* payments(entity, built, building, schedule);
        if (retiring && retired > 0) yield* payments(entity, -retired, retiring, schedule);
      }
    }
  }
}

/** For one solve that keeps all its periods, the discounted costs add up to the objective plus its constant. */
export function bookingsOf(view: View): Booking[] {
  const all = [...decisionCosts(view), ...fixedCosts(view), ...operatingCosts(view), ...marginCosts(view)];
  return all.filter(({ yearly }) => yearly !== 0);
}
