import { ascending, groupBy, keyOf } from "../model/model";
import { Axis } from "../time/partition";
import type { Lookup } from "./lookup";
import type { RepPeriod, Scenario, System, Timeframe, TimeframePeriod, Window } from "./system";

export type Time = Pick<System, "years" | "scenarios" | "periods" | "timeframes" | "window">;

/** Periods of equal length share their partitions. */
function sharedAxes(): (length: number) => Axis {
  const axes = new Map<number, Axis>();
  return (length) => {
    const axis = axes.get(length) ?? new Axis(length);
    axes.set(length, axis);
    return axis;
  };
}

export function resolveTime(lookup: Lookup, window: Window | null): Time {
  const { rep_periods_data, rep_periods_mapping, stochastic_scenario } = lookup.graph;
  const axisOf = sharedAxes();
  const years = ascending(rep_periods_data.map((row) => row.milestone_year));
  const scenarios = stochastic_scenario
    .map(
      (row): Scenario => ({ ...row, label: `${row.scenario}`, keys: { scenario: row.scenario }, when: "" }),
    )
    .sort((a, b) => a.scenario - b.scenario);
  const periods = rep_periods_data
    .map(
      (row): RepPeriod => ({
        year: row.milestone_year,
        id: row.rep_period,
        axis: axisOf(window?.length ?? row.num_timesteps),
        resolution: row.resolution,
        weights: scenarios.map(() => 0),
      }),
    )
    .sort((a, b) => a.year - b.year || a.id - b.id);
  const periodsByKey = new Map(periods.map((period) => [keyOf(period.year, period.id), period]));
  const mappings = groupBy(rep_periods_mapping, (row) => keyOf(row.milestone_year, row.scenario));

  const timeframes = years.flatMap((year) =>
    scenarios.flatMap(({ scenario }, position): Timeframe[] => {
      const rows = mappings.get(keyOf(year, scenario)) ?? [];
      const length = rows.reduce((last, row) => Math.max(last, row.period), 0);
      const timeline = Array.from({ length }, (): TimeframePeriod => ({ parts: [], hours: 0 }));
      // The heaviest comes last, and says how long the period's timesteps are.
      for (const row of rows.toSorted((a, b) => a.weight - b.weight)) {
        const period = periodsByKey.get(keyOf(year, row.rep_period));
        if (!period) continue;
        period.weights[position] += row.weight;
        const entry = timeline[row.period - 1];
        entry.parts.push({ period, weight: row.weight });
        entry.hours = lookup.get("timeframe_data", year, row.period).num_timesteps * period.resolution;
      }
      return length > 0 ? [{ year, scenario, axis: axisOf(length), periods: timeline }] : [];
    }),
  );
  return { years, scenarios, periods, timeframes, window };
}

/** ` of 2050` where a model has several years, else nothing. */
export function ofYear({ years }: Time, year: number): string {
  return years.length > 1 ? ` of ${year}` : "";
}
