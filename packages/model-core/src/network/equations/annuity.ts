import type { Period } from "../planning/window";
import type { Decision } from "../solved-run";
import type { Entity } from "../system/system";

/** Costs are given per kW or kWh, and capacities in MW or MWh. */
export const KILO = 1000;

export type Terms = Omit<Decision, "marginal">;

/** The share of a loan that is paid each year. */
function capitalRecovery(rate: number, years: number): number {
  return rate === 0 ? 1 / years : rate / (1 - (1 + rate) ** -years);
}

function terms(
  entity: Entity,
  period: Period,
  periods: readonly Period[],
  price: number,
  years: number,
): Terms {
  const lifetime = entity.lifetime.in(period.name);
  const annuity =
    price === 0 ? 0 : KILO * price * capitalRecovery(entity.interest_rate.in(period.name), lifetime);
  const fixedCost = KILO * entity.fixed_cost.in(period.name);
  const factor = periods
    .filter(
      ({ yearInSolve }) => yearInSolve >= period.yearInSolve && yearInSolve < period.yearInSolve + years,
    )
    .reduce((sum, { investmentFactor }) => sum + investmentFactor, 0);
  return { annuity, fixedCost, years, discounted: (annuity + fixedCost) * factor };
}

/** How long capacity built in the period stands. */
export function yearsStanding(entity: Entity, period: string): number {
  return entity.lifetime_method === "reinvest_choice" ? entity.lifetime.in(period) : Infinity;
}

/** New capacity pays in each of the window's `periods` that begins while it stands. */
export function buildingTerms(entity: Entity, period: Period, periods: readonly Period[]): Terms {
  return terms(
    entity,
    period,
    periods,
    entity.invest_cost.in(period.name),
    yearsStanding(entity, period.name),
  );
}

/** Retiring gains for one lifetime. */
export function retiringTerms(entity: Entity, period: Period, periods: readonly Period[]): Terms {
  const lifetime = entity.lifetime.in(period.name) || Infinity;
  return terms(entity, period, periods, entity.salvage_value.in(period.name), lifetime);
}
