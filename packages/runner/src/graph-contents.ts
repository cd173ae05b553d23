import { type ExpandedGraph, expandGraph, type GraphModel } from "@gridloom/model-core/graph";
import { type Table, tableFromRows } from "@gridloom/tabular";
import type { Contents } from "./input-format";

const MOST_NAMED = 6;

function assetTypes({ asset, asset_milestone }: ExpandedGraph): Table {
  const investable = new Set(asset_milestone.filter((row) => row.investable).map((row) => row.asset));
  const rows = [...new Set(asset.map(({ type }) => type))].map((type) => {
    const names = asset.filter((row) => row.type === type).map((row) => row.asset);
    const shown = names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), "…"] : names;
    return [type, names.length, names.filter((name) => investable.has(name)).length, shown.join(", ")];
  });
  return tableFromRows("assets", ["type", "count", "investable", "names"], rows);
}

function representativePeriods(graph: ExpandedGraph, namesYears: boolean): Table {
  const probabilities = new Map(graph.stochastic_scenario.map((row) => [row.scenario, row.probability]));
  const weights = new Map<string, number>();
  for (const { milestone_year, rep_period, scenario, weight } of graph.rep_periods_mapping) {
    const key = `${milestone_year} ${rep_period}`;
    weights.set(key, (weights.get(key) ?? 0) + weight * (probabilities.get(scenario) ?? 0));
  }
  const rows = graph.rep_periods_data.map(({ milestone_year, rep_period, num_timesteps, resolution }) => [
    ...(namesYears ? [`${milestone_year}`] : []),
    rep_period,
    num_timesteps,
    resolution,
    weights.get(`${milestone_year} ${rep_period}`) ?? 0,
  ]);
  const header = [...(namesYears ? ["year"] : []), "period", "timesteps", "hours", "weight"];
  return tableFromRows("representative periods", header, rows);
}

/** What a checked graph model holds, wherever it was read from. */
export function graphContents(model: GraphModel): Omit<Contents, "diagnostics"> {
  const graph = expandGraph(model);
  const years = new Set(model.rep_periods_data.flatMap(({ milestone_year }) => milestone_year ?? []));
  const profiles = [...graph.profiles_rep_periods, ...graph.profiles_timeframe];
  return {
    facts: {
      layout: graph.layout,
      assets: graph.asset.length,
      flows: graph.flow.length,
      transportFlows: graph.flow.filter(({ is_transport }) => is_transport).length,
      ...(years.size > 0 && { milestoneYears: [...years].map(String) }),
      representativePeriods: graph.rep_periods_data.length,
      timeframePeriods: graph.rep_periods_mapping.reduce((last, { period }) => Math.max(last, period), 0),
      stochasticScenarios: graph.stochastic_scenario.length,
      profiles: new Set(profiles.map(({ profile_name }) => profile_name)).size,
    },
    tables: [assetTypes(graph), representativePeriods(graph, years.size > 0)],
  };
}
