import type { DiagnosticList } from "@gridloom/diagnostics";
import type { Period } from "../planning/window";
import type { Decision } from "../solved-run";
import type { Entity } from "../system/system";
import { type Account, isKept, type Sighting } from "./accounts";
import { figure } from "./figure";
import type { Booking, CostCategory } from "./ledger";
import { sumBy } from "./series";
import type { View } from "./view";

/** Years that differ by less are the same. */
const YEAR_TOLERANCE = 1e-9;

/** A period in which a decision to build or retire may be paid for. */
interface Instalment {
  readonly period: Period;
  /** Where it is booked. */
  readonly account: Account;
}

type Schedule = (view: View, decided: Account, sighting: Sighting) => Instalment[];

/** The kept accounts, those of the deciding solve first. */
function keptAccounts({ accounts }: View, { solve }: Account): Account[] {
  const kept = accounts.filter(isKept);
  return [...kept.filter((other) => other.solve === solve), ...kept.filter((other) => other.solve !== solve)];
}

/** Each period that the run keeps, once. */
const keptPeriods: Schedule = (view, decided) =>
  keptAccounts(view, decided)
    .filter((account, _, all) => account === all.find(({ name }) => name === account.name))
    .map((account) => ({ period: account.period, account }));

/** Each period of the deciding window, as in its objective. Look-ahead is booked with the decision. */
const windowPeriods: Schedule = ({ run, accounts }, decided, { order }) =>
  run.windows[order].periods.map(({ period }) => ({
    period,
    account: accounts.find((account) => account.period === period && isKept(account)) ?? decided,
  }));

/** A solve that runs after a decision has it in its existing capacity, and pays its fixed cost there. */
function isInExisting(view: View, decided: Account, { order }: Sighting, period: Period): boolean {
  const operated = keptAccounts(view, decided).find(
    ({ name, operation }) => name === period.name && operation,
  );
  return (operated?.operation?.order ?? order) > order;
}

/** What the window decided, as an amount that is negative for a retirement. */
function* decisionsOf({ capacities }: Sighting): Generator<[Entity, number, Decision]> {
  for (const [entity, { built, building, retired, retiring }] of capacities) {
    if (building && built > 0) yield [entity, built, building];
    if (retiring && retired > 0) yield [entity, -retired, retiring];
  }
}

function* windowPayments(
  view: View,
  decided: Account,
  sighting: Sighting,
  schedule: Schedule,
): Generator<Booking> {
  for (const { period, account } of schedule(view, decided, sighting)) {
    const axis = account.solve === decided.solve ? "yearInSolve" : "year";
    const age = period[axis] - decided.period[axis];
    if (age < -YEAR_TOLERANCE) continue;
    const paysUpkeep = !isInExisting(view, decided, sighting, period);
    for (const [{ name: entity, kind: decidedFor }, amount, { annuity, fixedCost, years }] of decisionsOf(
      sighting,
    )) {
      if (age >= years - YEAR_TOLERANCE) continue;
      const booking = (category: CostCategory, yearly: number): Booking => {
        return {
          account,
          category,
          entity,
          decidedFor,
          yearly,
          discounted: yearly * period.investmentFactor,
        };
      };
      yield booking(amount > 0 ? "annuity" : "salvage", amount * annuity);
      if (paysUpkeep) yield booking("upkeep", amount * fixedCost);
    }
  }
}

function payments(view: View, schedule: Schedule): Booking[] {
  return view.invested.flatMap((decided) =>
    decided.investments.flatMap((sighting) => [...windowPayments(view, decided, sighting, schedule)]),
  );
}

/** Yearly costs always follow the capacity that is alive; FlexTool's totals follow each window's objective. */
export function decisionCosts(view: View): Booking[] {
  const alive = payments(view, keptPeriods);
  if (!view.annuitiesFollowWindow) return alive;
  return [
    ...alive.map((booking) => ({ ...booking, discounted: 0 })),
    ...payments(view, windowPeriods).map((booking) => ({ ...booking, yearly: 0 })),
  ];
}

/** Says so where FlexTool's total is not the cost of the realised periods. */
export function warnOfAnnuities(view: View, diagnostics: DiagnosticList): void {
  if (!view.annuitiesFollowWindow) return;
  const [counted, due] = [windowPeriods, keptPeriods].map((schedule) =>
    sumBy(payments(view, schedule), ({ discounted }) => discounted),
  );
  if (Math.abs(counted - due) <= 1e-9 * Math.abs(due)) return;
  diagnostics.warning(
    "annuities-follow-window",
    `As in FlexTool, the total cost counts each investment over the periods of the solve that decided it, which makes ${figure(counted)}. Over the realised periods it would be ${figure(due)}.`,
    { hint: "Run with --corrected to count the realised periods." },
  );
}
