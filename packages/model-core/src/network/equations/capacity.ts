import type { Period } from "../planning/window";
import type { Entity } from "../system/system";
import { buildingTerms, retiringTerms, type Terms, yearsStanding } from "./annuity";
import { type Build, tabulate } from "./build";
import { type InvestRules, investRules } from "./invest-method";
import { type PerStep, StepSum, valueAt } from "./step-sum";

/** What `no_limit` means, in MW or MWh. */
export const NO_LIMIT = 1e6;

export interface Choice {
  readonly period: Period;
  readonly column: number;
  readonly terms: Terms;
}

export interface Capacity {
  readonly existing: Float64Array;
  readonly builds: readonly Choice[];
  readonly retirements: readonly Choice[];
  /** What this window has built and still stands. */
  readonly added: StepSum;
  /** What this window has retired so far. */
  readonly retired: StepSum;
  readonly total: StepSum;
  /** A constant that `total` does not exceed, for use in bounds. */
  readonly ceiling: Float64Array;
}

export type Capacities = (entity: Entity) => Capacity;

export function unitOf(entity: Entity): string {
  return entity.kind === "node" ? "MWh" : "MW";
}

function stands(entity: Entity, built: Period, period: Period): boolean {
  return built.year <= period.year && period.year < built.year + yearsStanding(entity, built.name);
}

function ceilingIn(
  period: Period,
  existing: number,
  entity: Entity,
  rules: InvestRules,
  { periods }: Build,
): number {
  if (!rules.builds) return existing;
  const vintages = periods.filter((built) => built.invests && stands(entity, built, period));
  if (rules.isCumulative)
    return Math.max(existing, ...vintages.map(({ name }) => entity.cumulative_max_capacity.in(name)));
  const { period: hasPeriodLimit, total: hasTotalLimit } = rules.limitsBuilding;
  const periodLimits = vintages.map(({ name }) => entity.invest_max_period.in(name));
  if (hasTotalLimit)
    return existing + Math.max(entity.invest_max_total, hasPeriodLimit ? (periodLimits.at(-1) ?? 0) : 0);
  if (hasPeriodLimit) return periodLimits.reduce((sum, limit) => sum + limit, existing);
  return existing + NO_LIMIT * Math.max(1, vintages.length);
}

/** Retiring that gains nothing and that nothing asks for would only give the solver an arbitrary choice. */
function isWorthRetiring(
  entity: Entity,
  { name }: Period,
  terms: Terms,
  { limitsRetiring }: InvestRules,
): boolean {
  const isForced =
    (limitsRetiring.period && entity.retire_min_period.in(name) > 0) ||
    (limitsRetiring.total && entity.retire_min_total > 0);
  return terms.annuity + terms.fixedCost !== 0 || entity.constraint_capacity_coefficient !== null || isForced;
}

function addCapacity(build: Build, entity: Entity): Capacity {
  const { steps, periods, handover, window } = build;
  const rules = investRules(entity.invest_method, build.kept);
  const existing = steps.byPeriod((period) => handover.ledger.existing(entity, period, window.solve));
  const ceiling = steps.byPeriod((period) =>
    ceilingIn(period, existing[build.firstStepOf(period)], entity, rules, build),
  );

  function choice(name: string, period: Period, terms: Terms, sign: number): Choice {
    const step = build.firstStepOf(period);
    const options = { upper: ceiling[step], cost: sign * terms.discounted };
    return { period, terms, column: build.variables(name, unitOf(entity)).inPeriodOf(entity, step, options) };
  }

  function sumOf(choices: readonly Choice[], counts: (chosen: Period, period: Period) => boolean): StepSum {
    return StepSum.total(
      choices.map(({ period: chosen, column }) =>
        StepSum.ofColumns(new Int32Array(steps.count).fill(column)).times(
          steps.byPeriod((period) => Number(counts(chosen, period))),
        ),
      ),
    );
  }

  const investPeriods = periods.filter(({ invests }) => invests);
  const builds = (rules.builds ? investPeriods : []).map((period) =>
    choice("new capacity", period, buildingTerms(entity, period, periods), 1),
  );
  const retirements = (rules.retires ? investPeriods : []).flatMap((period) => {
    const terms = retiringTerms(entity, period, periods);
    return isWorthRetiring(entity, period, terms, rules)
      ? [choice("retired capacity", period, terms, -1)]
      : [];
  });
  const added = sumOf(builds, (built, period) => stands(entity, built, period));
  const retired = sumOf(retirements, (chosen, period) => chosen.year <= period.year);
  const total = added.minus(retired).plus(existing);

  for (const step of retirements.length > 0 ? periods.map((period) => build.firstStepOf(period)) : []) {
    build
      .limits("capacity left after retiring", unitOf(entity))
      .inPeriodOf(entity, step)
      .plus(total.at(step))
      .atLeast(0);
  }
  build.record("capacity", entity, total);
  build.record("availability", entity, build.values(entity.availability, entity));
  return { existing, builds, retirements, added, retired, total, ceiling };
}

/** Capacity is what exists, plus what is built and still stands, less what is retired. */
export function addCapacities(build: Build): Capacities {
  return tabulate(build.system.entities, (entity) => addCapacity(build, entity));
}

/** An availability above 1 takes nothing beyond the ceiling. Elsewhere the limit on capacity is the tighter. */
export function overloadBound({ ceiling }: Capacity, availability: PerStep, factor = 1): PerStep {
  const isEverAbove =
    typeof availability === "number" ? availability > 1 : availability.some((share) => share > 1);
  return isEverAbove
    ? ceiling.map((most, step) => (valueAt(availability, step) > 1 ? factor * most : Infinity))
    : Infinity;
}
