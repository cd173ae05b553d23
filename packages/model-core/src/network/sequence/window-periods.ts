import type { Problem } from "@gridloom/solver";
import { KILO } from "../equations/annuity";
import type { Optimum } from "../equations/build";
import type { BuiltWindow } from "../equations/build-window";
import type { Choice } from "../equations/capacity";
import type { Period } from "../planning/window";
import type { Decision, SolvedCapacity, WindowPeriod } from "../solved-run";
import type { Entity } from "../system/system";

/** Less than a watt is the solver's noise, which later windows would otherwise take for capacity. */
const NEGLIGIBLE = 1e-7;

function reducedCosts(problem: Problem, duals: Float64Array | null): Float64Array {
  const { cost, rowStarts, columns, coefficients } = problem.arrays();
  if (duals === null) return new Float64Array(cost.length).fill(Number.NaN);
  const reduced = cost.slice();
  for (let row = 0; row < duals.length; row++) {
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      reduced[columns[entry]] -= duals[row] * coefficients[entry];
    }
  }
  return reduced;
}

/** The capacities and investment decisions of each period of a solved window. */
export function readWindowPeriods(
  { build, capacities, marginSlacks }: BuiltWindow,
  optimum: Optimum,
): WindowPeriod[] {
  const { values, duals } = optimum;
  let reduced: Float64Array | undefined;

  function read(choices: readonly Choice[], period: Period): { amount: number; decision: Decision | null } {
    const choice = choices.find((choice) => choice.period === period);
    if (!choice) return { amount: 0, decision: null };
    reduced ??= reducedCosts(build.problem, duals);
    const amount = values[choice.column] > NEGLIGIBLE ? values[choice.column] : 0;
    return { amount, decision: { ...choice.terms, marginal: reduced[choice.column] } };
  }

  function capacityIn(period: Period, entity: Entity): SolvedCapacity {
    const step = build.firstStepOf(period);
    const { existing, total, builds, retirements } = capacities(entity);
    const { amount: built, decision: building } = read(builds, period);
    const { amount: retired, decision: retiring } = read(retirements, period);
    const fixedCost = KILO * entity.fixed_cost.in(period.name) * existing[step];
    return {
      existing: existing[step],
      built,
      retired,
      total: total.valueAt(step, values),
      fixedCost,
      building,
      retiring,
    };
  }

  return build.periods.map((period) => ({
    period,
    capacities: new Map(build.system.entities.map((entity) => [entity, capacityIn(period, entity)])),
    marginSlacks: new Map(
      marginSlacks
        .filter((margin) => margin.period === period)
        .map(({ group, column, cost }) => [
          group,
          { slack: values[column], discountedCost: cost * values[column] },
        ]),
    ),
  }));
}
