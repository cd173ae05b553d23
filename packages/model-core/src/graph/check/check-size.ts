import { type GraphModel, groupBy, keyOf } from "../model/model";
import { graphParameters } from "../model/parameters";
import type { Checker } from "./checker";

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** A few short rows can describe more than any memory holds, so this comes before anything is laid out. */
export function checkSize(checker: Checker, model: GraphModel): boolean {
  const { asset, flow, rep_periods_data: periods, rep_periods_mapping: mapping = [] } = model;
  const usual = graphParameters.rep_periods_data.columns.num_timesteps.default;
  const timesteps = sum(periods.map((row) => row.num_timesteps ?? usual));
  const years = new Set(periods.map((row) => row.milestone_year)).size;
  const scenarios = new Set([...mapping, ...(model.stochastic_scenario ?? [])].map((row) => row.scenario))
    .size;
  const timeframes = [...groupBy(mapping, (row) => keyOf(row.milestone_year, row.scenario)).values()].map(
    (rows) =>
      rows.reduce((last, row) => Math.max(last, row.period), 0) * (rows[0].milestone_year ? 1 : years),
  );
  const entities = asset.length + flow.length;
  const sizes = [
    ["milestone years", years, 200],
    ["timesteps", timesteps, 1_000_000],
    ["periods in its timeframes", sum(timeframes), 500_000],
    ["scenarios × representative periods", scenarios * periods.length, 10_000_000],
    ["assets and flows × representative periods", entities * periods.length, 2_000_000],
    ["assets and flows × timesteps", entities * timesteps, 100_000_000],
    ["assets × periods in its timeframes", asset.length * sum(timeframes), 100_000_000],
  ] as const;
  const exceeded = sizes.filter(([, size, limit]) => size > limit);
  for (const [what, size, limit] of exceeded) {
    checker.faults.error("too-large", `The model has ${size} ${what}; the limit is ${limit}.`);
  }
  return exceeded.length === 0;
}
