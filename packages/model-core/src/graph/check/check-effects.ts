import { investsInEnergy } from "../equations/investment";
import { type AnyRow, groupBy } from "../model/model";
import { declarationOf } from "../model/parameters";
import { type Asset, type Flow, flowLabel, hasEnergyLimit, isCommitted, isNode } from "../system/system";
import { listNames } from "./checker";
import type { SystemChecker } from "./system-checker";

function noEffect(
  checker: SystemChecker,
  entities: readonly (Asset | Flow)[],
  column: string,
  where: string,
): void {
  checker.about("warning", entities, {
    code: "no-effect",
    column,
    message: `${column} has no effect ${where}.`,
  });
}

/** Files are full of zeros where a column is irrelevant, so only other values count as set. */
function checkAssetTypes(checker: SystemChecker): void {
  for (const [column, { appliesTo, default: usual }] of Object.entries(declarationOf("asset").columns)) {
    if (!appliesTo) continue;
    const isSet = (row: object): boolean => {
      const value: unknown = Reflect.get(row, column);
      return Boolean(value) && value !== usual;
    };
    const astray = checker.system.assets.filter(
      (asset) => !appliesTo.includes(asset.type) && [asset, ...asset.vintages].some(isSet),
    );
    noEffect(checker, astray, column, `except on an asset of type ${appliesTo.join(", ")}`);
  }
}

function checkAssetMethods(checker: SystemChecker): void {
  const { assets } = checker.system;
  const warn = (column: string, where: string, affected: (asset: Asset) => unknown): void =>
    noEffect(checker, assets.filter(affected), column, where);
  warn("investable", "where capacity, the size of a unit, is 0", (asset) => {
    return asset.investable && !isNode(asset) && asset.capacity === 0 && !investsInEnergy(asset);
  });
  warn("storage_method_energy", "with a compact vintage method", (asset) => {
    return (
      asset.type === "storage" &&
      asset.storage_method_energy === "optimize_storage_capacity" &&
      !investsInEnergy(asset)
    );
  });
  warn(
    "energy_to_power_ratio",
    "unless storage_method_energy is use_fixed_energy_to_power_ratio",
    (asset) => {
      return asset.investable && asset.energy_to_power_ratio > 0 && asset.storage_method_energy === "none";
    },
  );
  warn(
    "max_energy_timeframe_partition",
    "where it is 0 and is_seasonal is false",
    ({ asset, year, ...row }) => {
      const sources = checker.rows.origins.get(checker.lookup.get("asset_milestone", asset, year)) ?? [];
      const written = sources.some((source) => source.max_energy_timeframe_partition === 0);
      return written && row.max_energy_timeframe_partition === null;
    },
  );
  warn("units_on_cost", "without unit commitment", (asset) => asset.units_on_cost && !isCommitted(asset));
  warn("max_ramp_up", "unless ramping is true", (asset) => asset.max_ramp_up > 0 && !asset.ramping);
  warn("max_ramp_down", "unless ramping is true", (asset) => asset.max_ramp_down > 0 && !asset.ramping);
}

function checkFlowValues(checker: SystemChecker): void {
  const { flows, layout } = checker.system;
  const plain = flows.filter(({ is_transport }) => !is_transport);
  const where = "on a flow that is not transport";
  if (layout !== "v0.22")
    noEffect(
      checker,
      plain.filter(({ investable }) => investable),
      "investable",
      where,
    );
  for (const column of [
    "initial_export_capacity",
    "initial_import_capacity",
    "initial_export_units",
    "initial_import_units",
  ]) {
    const written = (flow: Flow): AnyRow | undefined =>
      checker.rows.origins.get(checker.lookup.get("flow", flow.from_asset, flow.to_asset))?.[0];
    noEffect(
      checker,
      plain.filter((flow) => written(flow)?.[column]),
      column,
      where,
    );
  }
  const hasLosses = ({ type }: Asset): boolean => type === "storage" || type === "conversion";
  noEffect(
    checker,
    flows.filter(
      ({ efficiency, from, to }) => efficiency !== 0 && efficiency !== 1 && ![from, to].some(hasLosses),
    ),
    "efficiency",
    "unless one end is a storage or conversion asset",
  );
  checker.about(
    "warning",
    flows.filter(({ to }) => to.type === "producer"),
    {
      code: "free-sink",
      column: "to_asset",
      message: "A producer has no balance, so what flows into one vanishes.",
    },
  );
}

function followsProfile(asset: Asset, type: string, overTimeframe: boolean): boolean {
  if (type === "availability") return !isNode(asset);
  if (type === "demand") return asset.type === "consumer";
  if (type === "max_energy") return asset.max_energy_timeframe_partition !== null;
  if (type === "min_energy") return asset.min_energy_timeframe_partition !== null;
  return asset.type === "storage" && (type === "inflows" || asset.is_seasonal === overTimeframe);
}

function checkLinkedRows({ system, lookup: { graph }, rows }: SystemChecker): void {
  const warn = <Row extends object>(
    astray: Row[],
    name: (row: Row) => string,
    column: string,
    what: string,
  ): void => {
    if (astray.length === 0) return;
    rows.warning(astray[0], {
      code: "no-effect",
      column,
      message: `${what} has no effect on ${listNames(astray.map(name))}.`,
    });
  };
  const years = groupBy(system.assets, ({ asset }) => asset);
  const never = (name: string, holds: (asset: Asset) => boolean): boolean =>
    years.get(name)?.some(holds) === false;
  for (const table of ["assets_profiles", "assets_timeframe_profiles"] as const) {
    for (const type of declarationOf(table).columns.profile_type.choices ?? []) {
      const links: { asset: string; profile_type: string }[] = graph[table];
      const astray = links.filter(
        (link) =>
          link.profile_type === type &&
          never(link.asset, (asset) => followsProfile(asset, type, table !== "assets_profiles")),
      );
      warn(astray, (link) => link.asset, "profile_type", `A profile of ${type}`);
    }
  }
  const plain = new Set(system.flows.filter((flow) => !flow.is_transport).map(({ label }) => label));
  const labelOf = (link: { from_asset: string; to_asset: string }): string =>
    flowLabel(link.from_asset, link.to_asset);
  warn(
    graph.flows_profiles.filter((link) => link.profile_type === "availability" && plain.has(labelOf(link))),
    labelOf,
    "profile_type",
    "A profile of availability, which is for transport,",
  );
  warn(
    graph.assets_timeframe_partitions.filter((row) =>
      never(row.asset, (asset) => (asset.type === "storage" && asset.is_seasonal) || hasEnergyLimit(asset)),
    ),
    (row) => row.asset,
    "asset",
    "A timeframe partition, which is for seasonal storage and energy limits,",
  );
}

/** Warns of input that is valid and changes nothing, which is seldom what was meant. */
export function checkEffects(checker: SystemChecker): void {
  checkAssetTypes(checker);
  checkAssetMethods(checker);
  checkFlowValues(checker);
  checkLinkedRows(checker);
}
