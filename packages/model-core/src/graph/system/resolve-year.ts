import { groupBy, keyOf } from "../model/model";
import { discountFactor, salvageShare, yearWeight } from "./discounting";
import type { Lookup } from "./lookup";
import { type Asset, type Flow, flowLabel, type Group, type System, type Vintage } from "./system";

export type YearOfSystem = Pick<System, "assets" | "flows" | "groups">;

interface Scope {
  readonly lookup: Lookup;
  readonly years: readonly number[];
  readonly year: number;
}

function inYear(
  { lookup, years, year }: Scope,
  { discount_rate, economic_lifetime }: { discount_rate: number; economic_lifetime: number },
  hasMilestone: (year: number) => unknown,
): Pick<Asset, "year" | "when" | "yearWeight" | "investmentWeight"> {
  const [settings] = lookup.graph.model_parameters;
  const salvage = salvageShare(discount_rate, economic_lifetime, year, years[years.length - 1]);
  return {
    year,
    when: `${year}`,
    yearWeight: hasMilestone(year) ? yearWeight(settings, year, years.filter(hasMilestone)) : 0,
    investmentWeight: discountFactor(settings, year) * (1 - salvage),
  };
}

function resolveAssets(scope: Scope): Asset[] {
  const { lookup, year } = scope;
  const stock = groupBy(lookup.graph.asset_both, (row) => keyOf(row.asset, row.milestone_year));
  return lookup.graph.asset
    .filter(({ active }) => active)
    .map((row) => {
      const { asset } = row;
      const keys = { asset, milestone_year: year };
      const vintages = (stock.get(keyOf(asset, year)) ?? []).map(
        (vintage): Vintage => ({
          ...vintage,
          fixed_cost: lookup.get("asset_commission", asset, vintage.commission_year).fixed_cost,
          label: row.vintage_method === "aggregated" ? asset : `${asset} (${vintage.commission_year})`,
          keys: { ...keys, commission_year: vintage.commission_year },
          when: `${year}`,
        }),
      );
      return {
        ...row,
        ...lookup.get("asset_milestone", asset, year),
        ...lookup.get("asset_commission", asset, year),
        ...inYear(scope, row, (other) => lookup.find("asset_milestone", asset, other)),
        label: asset,
        keys,
        vintages,
      };
    });
}

function resolveFlows(scope: Scope, assets: ReadonlyMap<string, Asset>): Flow[] {
  const { lookup, year } = scope;
  return lookup.graph.flow.flatMap((row): Flow[] => {
    const { from_asset, to_asset } = row;
    const [from, to] = [assets.get(from_asset), assets.get(to_asset)];
    if (!row.active || !from || !to) return [];
    const flow: Flow = {
      ...row,
      ...lookup.get("flow_milestone", from_asset, to_asset, year),
      ...lookup.get("flow_commission", from_asset, to_asset, year),
      ...inYear(scope, row, (other) => lookup.find("flow_milestone", from_asset, to_asset, other)),
      label: flowLabel(from_asset, to_asset),
      keys: { from_asset, to_asset, milestone_year: year },
      from,
      to,
      stock: row.is_transport ? lookup.get("flow_both", from_asset, to_asset, year, year) : null,
      ofVintage: (vintage) =>
        lookup.find("flow_commission", from_asset, to_asset, vintage) ??
        lookup.get("flow_commission", from_asset, to_asset, year),
    };
    return [flow];
  });
}

function resolveGroups({ lookup: { graph }, year }: Scope, assets: ReadonlyMap<string, Asset>): Group[] {
  const memberships = groupBy(graph.investment_group_asset_membership, (row) =>
    keyOf(row.group_name, row.milestone_year),
  );
  return graph.investment_group_asset
    .filter((row) => row.milestone_year === year && row.invest_method)
    .map((row) => ({
      ...row,
      label: row.name,
      keys: { name: row.name, milestone_year: year },
      when: `${year}`,
      members: (memberships.get(keyOf(row.name, year)) ?? []).flatMap(({ asset: name, coefficient }) => {
        const asset = assets.get(name);
        return asset ? [{ asset, coefficient }] : [];
      }),
    }));
}

export function resolveYear(scope: Scope): YearOfSystem {
  const assets = resolveAssets(scope);
  const byName = new Map(assets.map((asset) => [asset.asset, asset]));
  return { assets, flows: resolveFlows(scope, byName), groups: resolveGroups(scope, byName) };
}
