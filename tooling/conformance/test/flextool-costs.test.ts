import { readFlexTool } from "@gridloom/flextool-db";
import type { RunResult } from "@gridloom/model-core";
import { runNetwork } from "@gridloom/model-core/network";
import { toRecords } from "@gridloom/tabular";
import { expect, it } from "vitest";
import { corpusPath, describeCorpus, readCorpusJson } from "../src/corpus";

interface Scenario {
  database: string;
  scenario: string;
  highs_seconds: number;
  tolerance: number;
  total_cost?: number;
  costs: Record<string, number>;
  investments: { class: string; entity: string; period: string; invested: number; divested: number }[];
}

/** Scenarios that took FlexTool's solver longer are left to the test of objectives. */
const QUICK_SECONDS = 1.5;

function records(result: RunResult, name: string) {
  for (const table of result.tables()) if (table.name === name) return toRecords(table);
  return [];
}

function figure(result: RunResult, item: string, period: string): number {
  return Number(
    records(result, "summary_solve").find((row) => row.item === item && row.period === period)?.value,
  );
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** The examples' coal plant costs this much a year for each MW. No other build has a fixed cost. */
const COAL_FIXED_COST = 100_000;
const PERIODS = ["p2020", "p2025", "p2030", "p2035"];

function coalBuilt({ investments }: Scenario, period: string): number {
  return sum(
    investments
      .filter((row) => row.entity === "coal_plant" && row.period === period)
      .map(({ invested }) => invested),
  );
}

/** In one solve, a build's fixed cost is in its annuity, and again in the fixed cost of each later period. */
function twiceInOneSolve(expected: Scenario, result: RunResult): Record<string, number> {
  const twice = PERIODS.map((period, index) => {
    const earlier = sum(PERIODS.slice(0, index).map((built) => coalBuilt(expected, built)));
    return earlier * COAL_FIXED_COST * figure(result, "Operational discount factor", period);
  });
  return { "fixed cost of existing assets": sum(twice) };
}

/** With `output_horizon`, FlexTool adds the look-ahead and every forecast to the realised cost. */
function unrealised(_: Scenario, result: RunResult): Record<string, number> {
  const reported = sum(records(result, "costs__period__t").map(({ commodity }) => Number(commodity)));
  return {
    commodity: reported / figure(result, "Time in use in years", "period1") - Number(result.totalCost),
  };
}

/** What FlexTool's totals hold too much, by item. Each is worked out, so that the rest must still agree. */
const OVERSTATED: Record<string, (expected: Scenario, result: RunResult) => Record<string, number>> = {
  multi_year_one_solve: twiceInOneSolve,
  multi_year_one_solve_battery: twiceInOneSolve,
  network_coal_wind_battery_invest_cumulative: twiceInOneSolve,
  // The dispatch solve pays the fixed cost of the build, which the investment solve has paid already.
  "5weeks_invest_fullYear_dispatch_coal_wind": (expected) => ({
    "unit investment/retirement": coalBuilt(expected, "p2020") * COAL_FIXED_COST,
  }),
  // Each solve pays the fixed cost of its build for the five years ahead, and the next solve pays it again.
  multi_year: (expected) => ({
    "unit investment/retirement":
      sum(PERIODS.slice(0, -1).map((period) => coalBuilt(expected, period))) *
      COAL_FIXED_COST *
      5 *
      (1 + 0.04) ** -5,
  }),
  "2_day_stochastic_dispatch": unrealised,
  "1_week_rolling_wind": unrealised,
};

describeCorpus("FlexTool's total costs and investments", () => {
  const { scenarios } = readCorpusJson<{ scenarios: Scenario[] }>("flextool", "expected.json");
  for (const expected of scenarios) {
    const { database, scenario, total_cost: total, tolerance } = expected;
    if (total === undefined || expected.highs_seconds > QUICK_SECONDS) continue;
    it(`${database} ${scenario}`, { timeout: 300_000 }, async () => {
      const { model } = await readFlexTool(corpusPath("flextool", database), { scenario });
      const result = await runNetwork(model, { mipGap: 0 });
      const overstated = OVERSTATED[scenario]?.(expected, result) ?? {};
      const allowed = tolerance * Math.max(Math.abs(total), 1);
      expect(Math.abs(Number(result.totalCost) + sum(Object.values(overstated)) - total)).toBeLessThanOrEqual(
        allowed,
      );
      for (const { param_costs, costs_discounted } of records(result, "costs_discounted")) {
        const item = String(param_costs);
        const error = Number(costs_discounted) * 1e6 + (overstated[item] ?? 0) - (expected.costs[item] ?? 0);
        expect(Math.abs(error), item).toBeLessThanOrEqual(allowed);
      }
      for (const kind of ["unit", "connection", "node"]) {
        for (const row of records(result, `${kind}_capacity__period`)) {
          const theirs = expected.investments.find(
            ({ entity, period }) => entity === row[kind] && period === row.period,
          );
          for (const column of ["invested", "divested"] as const) {
            const error = Math.abs(Number(row[column]) - (theirs?.[column] ?? 0));
            expect(error, `${row[kind]} ${row.period} ${column}`).toBeLessThanOrEqual(
              1e-6 * Math.max(Number(row.total), 1),
            );
          }
        }
      }
    });
  }
});
