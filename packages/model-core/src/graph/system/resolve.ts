import { type ExpandedGraph, groupBy, keyOf } from "../model/model";
import { partitionOf } from "../time/partition-text";
import { Profile } from "../time/profile";
import { Lookup } from "./lookup";
import { ofYear, resolveTime, type Time } from "./resolve-time";
import { resolveYear, type YearOfSystem } from "./resolve-year";
import {
  hasEnergyLimit,
  type Link,
  type Relationship,
  type RepPeriod,
  type Season,
  type Site,
  type System,
  type Window,
} from "./system";

/** A map's entry that is known to be there. */
export function entryOf<K, V>(map: ReadonlyMap<K, V>, key: K): V {
  const value = map.get(key);
  if (value === undefined) throw new RangeError("The graph model lacks a part that its check should ensure.");
  return value;
}

function profileIn(
  lookup: Lookup,
  { window }: Time,
  period: RepPeriod,
  type: string,
  name?: string,
): Profile {
  const values = lookup.find("profiles_rep_periods", name, period.year, period.id)?.values;
  if (!values || !window) return new Profile(type, values);
  const { num_timesteps } = lookup.get("rep_periods_data", period.year, period.id);
  const wrapped = Array.from(
    { length: window.length },
    (_, i) => values[(window.offset + i) % num_timesteps],
  );
  return new Profile(type, wrapped);
}

function resolvePeriod(
  lookup: Lookup,
  time: Time,
  { assets, flows }: YearOfSystem,
  period: RepPeriod,
): Pick<System, "sites" | "links" | "relationships"> {
  const { year, id, axis } = period;
  const when = `${id}${ofYear(time, year)}`;
  const sites = assets.map(
    (asset): Site => ({
      label: asset.label,
      keys: { ...asset.keys, rep_period: id },
      when,
      asset,
      period,
      own: partitionOf(lookup.find("assets_rep_periods_partitions", asset.asset, year, id), axis),
      incoming: [],
      outgoing: [],
      profile: (type, vintage = year) =>
        profileIn(
          lookup,
          time,
          period,
          type,
          lookup.find("assets_profiles", asset.asset, vintage, type)?.profile_name,
        ),
    }),
  );
  const siteOf = new Map(sites.map((site) => [site.asset, site]));
  const links = flows.map((flow): Link => {
    const key = [flow.from_asset, flow.to_asset, year];
    const link: Link = {
      label: flow.label,
      keys: { ...flow.keys, rep_period: id },
      when,
      flow,
      period,
      partition: partitionOf(lookup.find("flows_rep_periods_partitions", ...key, id), axis),
      from: entryOf(siteOf, flow.from),
      to: entryOf(siteOf, flow.to),
      profile: (type) =>
        profileIn(lookup, time, period, type, lookup.find("flows_profiles", ...key, type)?.profile_name),
    };
    link.from.outgoing.push(link);
    link.to.incoming.push(link);
    return link;
  });
  return { sites, links, relationships: resolveRelationships(lookup, links, period) };
}

function resolveRelationships({ graph }: Lookup, links: readonly Link[], period: RepPeriod): Relationship[] {
  const rows = graph.flows_relationships.filter((row) => row.milestone_year === period.year);
  if (rows.length === 0) return [];
  const linkOf = new Map(links.map((link) => [keyOf(link.flow.from_asset, link.flow.to_asset), link]));
  return rows.flatMap((row) => {
    const first = linkOf.get(keyOf(row.flow_1_from_asset, row.flow_1_to_asset));
    const second = linkOf.get(keyOf(row.flow_2_from_asset, row.flow_2_to_asset));
    if (!first || !second) return [];
    const label = `${first.label} and ${second.label}`;
    return [{ ...row, first, second, label, keys: { ...row, rep_period: period.id }, when: first.when }];
  });
}

function resolveSeasons(lookup: Lookup, time: Time, sites: readonly Site[]): Season[] {
  const seasonal = sites.filter(
    ({ asset }) => (asset.type === "storage" && asset.is_seasonal) || hasEnergyLimit(asset),
  );
  return [...groupBy(seasonal, (site) => site.asset)].flatMap(([asset, own]) =>
    time.timeframes
      .filter(({ year }) => year === asset.year)
      .map((timeframe): Season => {
        const { year, scenario, axis } = timeframe;
        return {
          label: asset.label,
          keys: { ...asset.keys, scenario },
          when: `${ofYear(time, year)}${time.scenarios.length > 1 ? ` in scenario ${scenario}` : ""}`,
          asset,
          timeframe,
          partition: partitionOf(lookup.find("assets_timeframe_partitions", asset.asset, year), axis),
          sites: new Map(own.map((site) => [site.period, site])),
          profile(type) {
            const name = lookup.find(
              "assets_timeframe_profiles",
              asset.asset,
              year,
              scenario,
              type,
            )?.profile_name;
            return new Profile(type, lookup.find("profiles_timeframe", name, year)?.values);
          },
        };
      }),
  );
}

export function resolveSystem(graph: ExpandedGraph, window: Window | null = null): System {
  const lookup = new Lookup(graph);
  const time = resolveTime(lookup, window);
  const yearly = new Map(time.years.map((year) => [year, resolveYear({ lookup, years: time.years, year })]));
  const periodic = time.periods.map((period) =>
    resolvePeriod(lookup, time, entryOf(yearly, period.year), period),
  );
  const years = [...yearly.values()];
  const sites = periodic.flatMap((part) => part.sites);
  return {
    layout: graph.layout,
    settings: graph.model_parameters[0],
    ...time,
    assets: years.flatMap((part) => part.assets),
    flows: years.flatMap((part) => part.flows),
    groups: years.flatMap((part) => part.groups),
    sites,
    links: periodic.flatMap((part) => part.links),
    relationships: periodic.flatMap((part) => part.relationships),
    seasons: resolveSeasons(lookup, time, sites),
  };
}
