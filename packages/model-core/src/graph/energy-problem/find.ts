import { InputError, quote } from "@gridloom/diagnostics";
import {
  type Asset,
  type Flow,
  flowLabel,
  type Link,
  type Season,
  type Site,
  type System,
} from "../system/system";
import { unknownName } from "./asset-graph";

/** Where in time to look. Each part that is absent means the first there is. */
export interface When {
  readonly year?: number;
  readonly repPeriod?: number;
  readonly scenario?: number;
}

export function notFound(message: string): InputError {
  return new InputError("not-in-model", message);
}

function inYear<T extends Asset | Flow>(history: T[], year: number | undefined): T {
  const found = history.find((entity) => (year ?? entity.year) === entity.year);
  if (!found) throw notFound(`${year} is not a milestone year.`);
  return found;
}

export function findAsset({ assets }: System, name: string, { year }: When): Asset {
  const history = assets.filter(({ asset }) => asset === name);
  if (history.length === 0)
    throw unknownName(
      "asset",
      name,
      assets.map(({ label }) => label),
    );
  return inYear(history, year);
}

export function findFlow({ flows }: System, from: string, to: string, { year }: When): Flow {
  const history = flows.filter(({ from_asset, to_asset }) => from_asset === from && to_asset === to);
  if (history.length === 0)
    throw unknownName(
      "flow",
      flowLabel(from, to),
      flows.map(({ label }) => label),
    );
  return inYear(history, year);
}

function inPeriod<T extends Site | Link>(parts: T[], { repPeriod }: When): T {
  const found = parts.find(({ period }) => (repPeriod ?? period.id) === period.id);
  if (!found) throw notFound(`There is no representative period ${repPeriod}.`);
  return found;
}

export function findSite(system: System, name: string, when: When): Site {
  const asset = findAsset(system, name, when);
  return inPeriod(
    system.sites.filter((site) => site.asset === asset),
    when,
  );
}

export function findLink(system: System, from: string, to: string, when: When): Link {
  const flow = findFlow(system, from, to, when);
  return inPeriod(
    system.links.filter((link) => link.flow === flow),
    when,
  );
}

export function findSeason(system: System, name: string, when: When): Season {
  const asset = findAsset(system, name, when);
  const seasons = system.seasons.filter((season) => season.asset === asset);
  const found = seasons.find(({ timeframe }) => (when.scenario ?? timeframe.scenario) === timeframe.scenario);
  if (found) return found;
  throw notFound(
    seasons.length > 0
      ? `There is no scenario ${when.scenario}.`
      : `${quote(name)} has no seasonal level or energy limit.`,
  );
}
