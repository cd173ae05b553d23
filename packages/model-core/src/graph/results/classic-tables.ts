import { valueOfTerm } from "@gridloom/solver";
import type { Table } from "@gridloom/tabular";
import { outputIn } from "../equations/energy-limits";
import { investsInEnergy } from "../equations/investment";
import type { VariableName } from "../equations/names";
import { isSeasonalStorage } from "../equations/seasonal-storage";
import type { Asset, Flow, Link, Season, Site, System } from "../system/system";
import { interpolatedLevels } from "./levels";
import { type Solved, unitsOf } from "./solved";
import { countFrom, type Rows, stackedTable } from "./stacked-table";

interface Dialect {
  readonly repPeriod: string;
  readonly timestep: string;
  readonly period: string;
  readonly interpolates: boolean;
  readonly hasEnergyTables: boolean;
}

const DIALECTS = {
  "v0.7": {
    repPeriod: "rp",
    timestep: "time_step",
    period: "time_step",
    interpolates: false,
    hasEnergyTables: false,
  },
  "v0.8": {
    repPeriod: "rp",
    timestep: "timestep",
    period: "period",
    interpolates: true,
    hasEnergyTables: false,
  },
  "v0.9": {
    repPeriod: "rep_period",
    timestep: "timestep",
    period: "period",
    interpolates: true,
    hasEnergyTables: true,
  },
} as const satisfies Record<string, Dialect>;

/** Tulipa orders flows by the position of their source among the assets, then of their target. */
function flowOrder({ assets }: System): (a: Flow, b: Flow) => number {
  const positions = new Map(assets.map((asset, position) => [asset, position]));
  const at = (asset: Asset): number => positions.get(asset) ?? 0;
  return (a, b) => at(a.from) - at(b.from) || at(a.to) - at(b.to);
}

function* investmentTables(solved: Solved): Generator<Table> {
  const { system } = solved.build;
  const installed = (name: VariableName, entity: Asset | Flow): Rows => {
    const units = unitsOf(solved, name, entity);
    return { ...entity.keys, InstalUnits: units, InstalCap_MW: units * entity.capacity };
  };
  const assets = system.assets.filter(({ investable }) => investable);
  const flows = system.flows.filter(({ investable }) => investable).sort(flowOrder(system));
  const amounts = ["InstalUnits", "InstalCap_MW"];
  yield stackedTable(
    "assets-investments",
    ["asset", ...amounts],
    assets.map((asset) => installed("investment", asset)),
  );
  yield stackedTable(
    "flows-investments",
    ["from_asset", "to_asset", ...amounts],
    flows.map((flow) => installed("transport investment", flow)),
  );
}

function flowTable({ build, values }: Solved, { repPeriod, timestep }: Dialect): Table {
  const order = flowOrder(build.system);
  const rowsOf = (link: Link): Rows => ({
    from: link.flow.from_asset,
    to: link.flow.to_asset,
    [repPeriod]: link.period.id,
    [timestep]: countFrom(1, link.period.axis.length),
    value: build.seriesOf("flow", link).stepValues(values),
  });
  const links = build.system.links.toSorted((a, b) => a.period.id - b.period.id || order(a.flow, b.flow));
  return stackedTable("flows", ["from", "to", repPeriod, timestep, "value"], links.map(rowsOf));
}

function* levelTables({ build, values }: Solved, dialect: Dialect): Generator<Table> {
  const { repPeriod, timestep, period } = dialect;
  const table = (
    name: string,
    keys: string[],
    step: string,
    variable: VariableName,
    stores: (Site | Season)[],
  ): Table => {
    const groups = stores.map((store): Rows => {
      const level = build.seriesOf(variable, store);
      return {
        asset: store.label,
        [repPeriod]: store.keys.rep_period,
        [step]: countFrom(1, level.partition.last.end),
        value: level.stepValues(values),
        processed_value: interpolatedLevels(level, values, store.asset.initial_storage_level),
      };
    });
    const processed = dialect.interpolates && stores.length > 0 ? ["processed_value"] : [];
    return stackedTable(name, [...keys, step, "value", ...processed], groups);
  };
  const { sites, seasons } = build.system;
  const stores = sites.filter(({ asset }) => asset.type === "storage" && !asset.is_seasonal);
  yield table("storage-level-intra-rp", ["asset", repPeriod], timestep, "storage level", stores);
  yield table(
    "storage-level-inter-rp",
    ["asset"],
    period,
    "seasonal storage level",
    seasons.filter(isSeasonalStorage),
  );
}

function* energyTables(solved: Solved): Generator<Table> {
  const { build, values } = solved;
  const invested = build.system.assets
    .filter((asset) => asset.investable && investsInEnergy(asset))
    .map((asset): Rows => {
      const units = unitsOf(solved, "energy investment", asset);
      return {
        asset: asset.label,
        InstalEnergyUnits: units,
        InstalEnergyCap_MWh: units * asset.capacity_storage_energy,
      };
    });
  yield stackedTable(
    "assets-investments-energy",
    ["asset", "InstalEnergyUnits", "InstalEnergyCap_MWh"],
    invested,
  );
  for (const side of ["max", "min"] as const) {
    const rows = build.system.seasons
      .filter(({ asset }) => asset[`${side}_energy_timeframe_partition`] !== null)
      .flatMap((season) =>
        season.partition.blocks.map((block) => ({
          asset: season.label,
          period: `${block.start}:${block.end}`,
          value: valueOfTerm(outputIn(build, season, block), values),
        })),
      );
    yield stackedTable(`${side}-energy-inter-rp`, ["asset", "period", "value"], rows);
  }
}

/** The result files of the layouts before v0.22, with a row for every timestep. */
export function* classicTables(solved: Solved, layout: keyof typeof DIALECTS): Generator<Table> {
  const dialect = DIALECTS[layout];
  yield* investmentTables(solved);
  yield flowTable(solved, dialect);
  yield* levelTables(solved, dialect);
  if (dialect.hasEnergyTables) yield* energyTables(solved);
}
