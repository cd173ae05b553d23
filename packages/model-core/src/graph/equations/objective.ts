import { type RepPeriod, riskWeight, type System } from "../system/system";
import type { Build, Cost } from "./build";

/** How often a representative period occurs, on average over the scenarios. */
export function expectedWeight({ scenarios }: System, { weights }: RepPeriod): number {
  return scenarios.reduce((sum, { probability }, position) => sum + probability * weights[position], 0);
}

/** A cost's coefficient in the objective. Expected operating costs give way to the weight of risk. */
export function objectiveFactor(system: System, { factor, period }: Cost): number {
  return period ? factor * (1 - riskWeight(system)) * expectedWeight(system, period) : factor;
}

/** The conditional value at risk is a threshold, plus the mean operating cost beyond it in the worst cases. */
export function addRisk(build: Build): void {
  const { scenarios, settings } = build.system;
  const weight = riskWeight(build.system);
  if (weight === 0) return;
  const scope = { of: "scenario", over: null } as const;
  const threshold = build
    .variables("value at risk", { of: null, over: null })
    .single({ label: "", keys: {}, when: "" });
  const excesses = build.variables("excess cost", scope);
  const beyond = build.balanceFamily("cost beyond value at risk", scope);
  const tail = 1 - settings.risk_aversion_confidence_level_alpha;
  build.costs.push({ component: "risk", owner: null, term: threshold, factor: weight });
  for (const [position, scenario] of scenarios.entries()) {
    const excess = excesses.single(scenario);
    const row = beyond.row(scenario).plus(excess).plus(threshold);
    for (const { term, factor, period } of build.costs) {
      if (period) row.minus(term, factor * period.weights[position]);
    }
    build.riskRows.push(row.atLeast(0));
    build.costs.push({
      component: "risk",
      owner: null,
      term: excess,
      factor: (weight * scenario.probability) / tail,
    });
  }
}

export function addObjective({ problem, system, costs }: Build): void {
  for (const cost of costs) problem.objective.plus(cost.term, objectiveFactor(system, cost));
}
