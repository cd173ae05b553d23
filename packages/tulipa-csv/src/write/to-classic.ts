import type { ExpandedGraph } from "@gridloom/model-core/graph";
import type { Row } from "../layouts/layout";
import { byEntity, type Entity, type Translation } from "./translation";

type Merged<Base extends "asset" | "flow"> = ExpandedGraph[Base][number] &
  ExpandedGraph[`${Base}_milestone`][number] &
  ExpandedGraph[`${Base}_commission`][number] &
  Partial<ExpandedGraph[`${Base}_both`][number]>;

type Asset = Merged<"asset">;
type Flow = Merged<"flow">;

/** What a layout may lack: the column that asks for it, its name, and whether a row does ask. */
type Feature<T> = readonly [column: string, name: string, isUsed: (row: T) => unknown];

const UNIT_FEATURES: readonly Feature<Asset | Flow>[] = [
  ["fixed_cost", "fixed costs", (row) => row.fixed_cost],
  ["economic_lifetime", "salvage value", (row) => row.investable && row.economic_lifetime !== 1],
  ["technical_lifetime", "lifetimes", (row) => row.investable && row.technical_lifetime === 0],
];

const ASSET_FEATURES: readonly Feature<Asset>[] = [
  ...UNIT_FEATURES,
  ["vintage_method", "vintages", (row) => row.vintage_method !== "aggregated"],
  ["unit_commitment", "unit commitment", (row) => row.unit_commitment !== "none"],
  ["min_operating_point", "minimum output", (row) => row.min_operating_point],
  ["ramping", "ramp limits", (row) => row.ramping],
  ["fixed_cost_storage_energy", "fixed costs", (row) => row.fixed_cost_storage_energy],
  ["storage_loss_from_stored_energy", "storage losses", (row) => row.storage_loss_from_stored_energy],
];

const FEATURES_SINCE_V9: readonly Feature<Asset>[] = [
  [
    "consumer_balance_sense",
    "balance sense",
    (row) => row.type === "consumer" && row.consumer_balance_sense !== "==",
  ],
  ["use_binary_storage_method", "binary storage", (row) => row.use_binary_storage_method],
  ["max_energy_timeframe_partition", "energy limits", (row) => row.max_energy_timeframe_partition !== null],
  ["min_energy_timeframe_partition", "energy limits", (row) => row.min_energy_timeframe_partition !== null],
  [
    "storage_method_energy",
    "investment in energy",
    (row) => row.investable && row.storage_method_energy === "optimize_storage_capacity",
  ],
];

const AT_MOST: Feature<Asset> = [
  "consumer_balance_sense",
  "<= balance",
  (row) => row.consumer_balance_sense === "<=",
];

const FLOW_FEATURES: readonly Feature<Flow>[] = [
  ...UNIT_FEATURES,
  ["commodity_price", "commodity prices", (row) => row.commodity_price],
  ["dc_opf", "DC power flow", (row) => row.dc_opf],
  ["capacity_coefficient", "capacity coefficients", (row) => row.capacity_coefficient !== 1],
];

function refuseFeatures<T extends Entity>(
  translation: Translation,
  row: T,
  features: readonly Feature<T>[],
): void {
  for (const [column, name, isUsed] of features)
    if (isUsed(row)) translation.refuse(row, column, `has no ${name}`);
}

function refuseModelFeatures(translation: Translation): void {
  const { graph } = translation;
  const [{ discount_rate, discount_year }] = graph.model_parameters;
  const years = new Set(graph.rep_periods_data.map((row) => row.milestone_year));
  const features = [
    ["has one year", years.size > 1],
    ["has one scenario", graph.stochastic_scenario.length > 1],
    ["has no discounting", discount_rate !== 0 && !years.has(discount_year)],
    ["has no flow relationships", graph.flows_relationships.length > 0],
    ["has no investment groups", graph.investment_group_asset.some((group) => group.invest_method)],
  ] as const;
  for (const [why] of features.filter(([, isUsed]) => isUsed)) translation.refuse(null, "", why);
}

/** One row for each asset or flow, from its rows for the only year. */
function merged<Base extends "asset" | "flow">({ graph }: Translation, base: Base): Merged<Base>[] {
  const year = graph.rep_periods_data[0].milestone_year;
  const tables: (Entity & Row)[][] = [
    graph[`${base}_milestone`],
    graph[`${base}_commission`],
    graph[`${base}_both`],
  ];
  const parts = tables.map((rows) => byEntity(rows.filter((row) => (row.commission_year ?? year) === year)));
  return graph[base].map((row) => Object.assign({}, row, ...parts.map((rowsOf) => rowsOf(row)[0])));
}

function classicAsset(asset: Asset): Row {
  const {
    initial_capacity = 0,
    initial_units = 0,
    initial_storage_capacity = 0,
    initial_storage_units = 0,
  } = asset;
  const isStorage = asset.type === "storage";
  const hasEnergyLimit =
    asset.max_energy_timeframe_partition !== null || asset.min_energy_timeframe_partition !== null;
  return {
    ...asset,
    initial_capacity: initial_capacity + initial_units * asset.capacity,
    initial_storage_capacity:
      initial_storage_capacity + initial_storage_units * asset.capacity_storage_energy,
    is_seasonal: isStorage ? asset.is_seasonal : hasEnergyLimit,
    storage_method_energy: isStorage && asset.storage_method_energy === "optimize_storage_capacity",
    energy_to_power_ratio:
      isStorage && asset.storage_method_energy === "none" ? 0 : asset.energy_to_power_ratio,
  };
}

/** The one efficiency that does the work of the flow's and its ends' together. */
function classicEfficiency(translation: Translation, flow: Flow, from: Asset, to: Asset): number {
  const { efficiency, conversion_coefficient: coefficient } = flow;
  const needed: number[] = [];
  if (from.type === "conversion") needed.push(efficiency / coefficient);
  if (to.type === "conversion") needed.push(efficiency * coefficient * to.conversion_efficiency);
  if (to.type === "storage") needed.push(efficiency * to.storage_charging_efficiency);
  if (from.type === "storage") {
    const { before, after } = translation.multipliesDischarge(from);
    const same = before
      ? efficiency / from.storage_discharging_efficiency
      : efficiency * from.storage_discharging_efficiency;
    needed.push(before === after ? same : 1 / same);
    if (before !== after && same !== 1) translation.warnOfInvertedEfficiency(from);
  }
  if (coefficient === 0 && [from.type, to.type].includes("conversion")) {
    translation.refuse(flow, "conversion_coefficient", "counts every flow in a conversion balance");
  } else if (new Set(needed).size > 1) {
    translation.refuse(flow, "efficiency", "has one efficiency for both ends of a flow");
  }
  return needed[0] ?? efficiency;
}

/** The rows of `assets-data.csv` and `flows-data.csv`. */
export function toClassic(translation: Translation): { asset: Row[]; flow: Row[] } {
  const { target, graph } = translation;
  refuseModelFeatures(translation);
  const assets = merged(translation, "asset");
  const newer = target !== "v0.9" ? FEATURES_SINCE_V9 : graph.layout === target ? [] : [AT_MOST];
  for (const asset of assets) refuseFeatures(translation, asset, [...ASSET_FEATURES, ...newer]);
  const named = byEntity(assets);
  const flow = merged(translation, "flow").map((row): Row => {
    refuseFeatures(translation, row, FLOW_FEATURES);
    const [[from], [to]] = [row.from_asset, row.to_asset].map((asset) => named({ asset }));
    return {
      ...row,
      // The older layouts do not allow an empty label.
      carrier: row.carrier ?? "energy",
      initial_export_capacity:
        (row.initial_export_capacity ?? 0) + (row.initial_export_units ?? 0) * row.capacity,
      initial_import_capacity:
        (row.initial_import_capacity ?? 0) + (row.initial_import_units ?? 0) * row.capacity,
      efficiency: classicEfficiency(translation, row, from, to),
    };
  });
  return { asset: assets.map(classicAsset), flow };
}
