import type { GraphLayout, GraphTableName } from "@gridloom/model-core/graph";
import { declarationOf, type FileColumn, seriesColumns, type TableFile } from "./layout";

export type ClassicLayout = Exclude<GraphLayout, "v0.22">;

const INVESTMENT = ["investment_cost", "investment_limit", "capacity"];
const ASSETS = [
  ...["asset", "type", "active", "investable", "investment_integer", ...INVESTMENT, "initial_capacity"],
  ...["peak_demand", "is_seasonal", "storage_inflows", "initial_storage_capacity", "initial_storage_level"],
  "energy_to_power_ratio",
];
const ASSETS_SINCE_V9 = [
  ...["consumer_balance_sense", "storage_method_energy", "investment_cost_storage_energy"],
  ...["investment_limit_storage_energy", "capacity_storage_energy", "investment_integer_storage_energy"],
  ...["use_binary_storage_method", "max_energy_timeframe_partition", "min_energy_timeframe_partition"],
];
const FLOWS = [
  ...["carrier", "from_asset", "to_asset", "active", "is_transport", "investable", "investment_integer"],
  ...["operational_cost", ...INVESTMENT, "initial_export_capacity", "initial_import_capacity", "efficiency"],
];
const LINK = ["profile_type", "profile_name"];
const PARTITION = ["specification", "partition"];
const ENDS = ["from_asset", "to_asset"];

/** An empty cell means something, or is harmless, in these and where the model's default is null. */
const MAY_BE_EMPTY = ["active", "storage_inflows", "consumer_balance_sense"];

function column(table: GraphTableName, name: string, heading?: string): FileColumn {
  const declared = declarationOf(table).columns[name];
  // Here it is a flag for investing in energy apart; the reader and writer turn it into the model's choice.
  const parameter =
    name === "storage_method_energy" ? { type: "boolean" as const, meaning: declared.meaning } : declared;
  const optional = MAY_BE_EMPTY.includes(name) || (parameter.default === null && name !== "rep_period");
  return { name, heading: heading ?? name, parameter, needs: optional ? "column" : "values" };
}

function file(name: string, table: GraphTableName, names: readonly string[], required = true): TableFile {
  const renames = table === "asset" || table === "flow";
  const heading = (own: string): string | undefined =>
    renames ? declarationOf(table).columns[own].formerly : own;
  return { name, table, required, columns: names.map((own) => column(table, own, heading(own))) };
}

function timeframeWord(layout: ClassicLayout): string {
  return layout === "v0.7" ? "base-periods" : "timeframe";
}

/** Every file of an older layout but those of profile values. */
export function classicFiles(layout: ClassicLayout): TableFile[] {
  const isV9 = layout === "v0.9";
  const timeframe = timeframeWord(layout);
  const links = isV9 ? "profiles" : "rep-periods-profiles";
  const periods: FileColumn[] = [
    column("rep_periods_data", "rep_period", isV9 ? "rep_period" : "id"),
    column("rep_periods_data", "num_timesteps", layout === "v0.7" ? "num_time_steps" : undefined),
    column("rep_periods_data", "resolution"),
  ];
  return [
    file("assets-data", "asset", isV9 ? [...ASSETS, ...ASSETS_SINCE_V9] : ASSETS),
    file("flows-data", "flow", FLOWS),
    { name: "rep-periods-data", table: "rep_periods_data", required: true, columns: periods },
    file("rep-periods-mapping", "rep_periods_mapping", ["period", "rep_period", "weight"]),
    file(`assets-${links}`, "assets_profiles", ["asset", ...LINK]),
    file(`flows-${links}`, "flows_profiles", [...ENDS, ...LINK]),
    file(`assets-${timeframe}-profiles`, "assets_timeframe_profiles", ["asset", ...LINK], !isV9),
    file(
      "assets-rep-periods-partitions",
      "assets_rep_periods_partitions",
      ["asset", "rep_period", ...PARTITION],
      !isV9,
    ),
    file(
      "flows-rep-periods-partitions",
      "flows_rep_periods_partitions",
      [...ENDS, "rep_period", ...PARTITION],
      !isV9,
    ),
    file(`assets-${timeframe}-partitions`, "assets_timeframe_partitions", ["asset", ...PARTITION], !isV9),
  ];
}

export const PROFILE_TABLES = {
  profiles_rep_periods: ["assets_profiles", "flows_profiles"],
  profiles_timeframe: ["assets_timeframe_profiles"],
} as const;

export type ProfileTable = keyof typeof PROFILE_TABLES;

/** The files of one table's values: a single one in v0.9, and before that one for each type of profile. */
export function classicProfileFiles(layout: ClassicLayout, table: ProfileTable): TableFile[] {
  const byTimestep = table === "profiles_rep_periods";
  const [timestep, period] = layout === "v0.7" ? ["time_step", "base_period"] : ["timestep", "period"];
  const keys = byTimestep ? ["profile_name", "rep_period"] : ["profile_name"];
  const columns = [
    ...keys.map((name) => column(table, name)),
    ...seriesColumns(byTimestep ? timestep : period),
  ];
  const name = `profiles-${byTimestep ? "rep-periods" : timeframeWord(layout)}`;
  if (layout === "v0.9") return [{ name, table, required: byTimestep, columns }];
  const types = declarationOf(PROFILE_TABLES[table][0]).columns.profile_type.choices ?? [];
  return types.map((type) => ({
    name: `${name}-${type.replaceAll("_", "-")}`,
    table,
    required: false,
    columns,
    profileType: type,
  }));
}

/** Tulipa asks for these in v0.7, and no version uses what they hold. */
export function unusedClassicFiles(layout: ClassicLayout): (readonly [name: string, header: string[]])[] {
  return [
    [`flows-${timeframeWord(layout)}-partitions`, [...ENDS, ...PARTITION]],
    [`flows-${timeframeWord(layout)}-profiles`, [...ENDS, ...LINK]],
  ];
}
