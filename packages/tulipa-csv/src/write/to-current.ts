import type { ExpandedGraph, GraphTableName } from "@gridloom/model-core/graph";
import { declarationOf, FLOW, grouped, keyIn, type Row } from "../layouts/layout";
import { type Asset, byEntity, labelOf, type Translation } from "./translation";

type FlowYear = ExpandedGraph["flow_commission"][number];

/** The layout has no `active`, so what is not active goes, with every row that mentions it. */
function dropInactive(translation: Translation): void {
  const { graph, faults } = translation;
  const assets = new Set<unknown>(graph.asset.filter(({ active }) => !active).map(({ asset }) => asset));
  const flows = new Set(graph.flow.filter(({ active }) => !active).map((flow) => keyIn(flow, FLOW)));
  for (const row of [...graph.asset, ...graph.flow].filter(({ active }) => !active)) {
    const message = `${labelOf(row)} is not active, so it is not written, nor anything that depends on it.`;
    faults.warning("left-out", message, { place: translation.place(row, "active") });
  }
  const tables = graph as unknown as Record<GraphTableName, Row[]>;
  for (const table of Object.keys(tables).filter((name) => name !== "layout") as GraphTableName[]) {
    const names = Object.keys(declarationOf(table).columns).filter((column) => column.endsWith("asset"));
    const ends = names
      .filter((name) => name.endsWith("from_asset"))
      .map((name) => [name, name.replace("from_", "to_")]);
    tables[table] = tables[table].filter(
      (row) =>
        !names.some((name) => assets.has(row[name])) && !ends.some((pair) => flows.has(keyIn(row, pair))),
    );
  }
}

/**
 * Restates what exists as a number of units, and returns their size. Where that was 0 it becomes 1, and
 * `forbid` must keep out the investments that could add nothing before.
 */
function inUnits(
  size: number,
  stock: readonly Row[],
  pairs: readonly (readonly [units: string, amount: string])[],
  forbid: () => void,
): number {
  if (!stock.some((row) => pairs.some(([, amount]) => row[amount] !== 0))) return size;
  for (const row of stock) {
    for (const [units, amount] of pairs)
      row[units] = size > 0 ? Number(row[units]) + Number(row[amount]) / size : row[amount];
  }
  if (size === 0) forbid();
  return size || 1;
}

function restateCapacities({ graph }: Translation): void {
  const [stock, years, costs] = [
    byEntity(graph.asset_both),
    byEntity(graph.asset_milestone),
    byEntity(graph.asset_commission),
  ];
  for (const asset of graph.asset) {
    const forbid = (limit: "investment_limit" | "investment_limit_storage_energy") => (): void => {
      if (years(asset).some(({ investable }) => investable)) for (const row of costs(asset)) row[limit] = 0;
    };
    asset.capacity = inUnits(
      asset.capacity,
      stock(asset),
      [["initial_units", "initial_capacity"]],
      forbid("investment_limit"),
    );
    asset.capacity_storage_energy = inUnits(
      asset.capacity_storage_energy,
      stock(asset),
      [["initial_storage_units", "initial_storage_capacity"]],
      forbid("investment_limit_storage_energy"),
    );
  }
  const [lines, lineYears] = [byEntity(graph.flow_both), byEntity(graph.flow_milestone)];
  const directions = [
    ["initial_export_units", "initial_export_capacity"],
    ["initial_import_units", "initial_import_capacity"],
  ] as const;
  for (const flow of graph.flow) {
    const forbid = (): void => {
      for (const row of lineYears(flow)) row.investable = false;
    };
    flow.capacity = inUnits(flow.capacity, lines(flow), directions, forbid);
    if (!flow.is_transport) forbid();
  }
}

function restateConversion(translation: Translation, flow: FlowYear): void {
  const [leaves, enters] = [flow.from_asset, flow.to_asset].map(
    (name) => translation.asset(name).type === "conversion",
  );
  if (flow.efficiency === 1 || flow.conversion_coefficient === 0) return;
  if (leaves && enters) {
    const hint = "Put a hub between the two.";
    translation.refuse(
      flow,
      "efficiency",
      "cannot give a flow between two conversion assets a loss at both ends",
      hint,
    );
  } else if (leaves) {
    flow.conversion_coefficient /= flow.efficiency;
  } else if (enters) {
    flow.conversion_coefficient *= flow.efficiency;
  }
}

/** The efficiency that all these flows have, which is the only kind that a store can take over. */
function sharedEfficiency(
  translation: Translation,
  store: Asset,
  flows: readonly FlowYear[] = [],
  side: string,
): number {
  if (new Set(flows.map(({ efficiency }) => efficiency)).size > 1) {
    for (const flow of flows) {
      const why = `has one ${side} efficiency for all flows of ${labelOf(store)}; this has ${flow.efficiency}, and others differ`;
      translation.refuse(
        flow,
        "efficiency",
        why,
        "Give them the same efficiency, or put a conversion asset in between.",
      );
    }
  }
  return flows[0]?.efficiency ?? 1;
}

function restateEfficiencies(translation: Translation): void {
  const { flow_commission: flows, asset_commission } = translation.graph;
  for (const flow of flows) restateConversion(translation, flow);
  const [into, outOf] = ["to_asset", "from_asset"].map((end) => grouped(flows, [end, "commission_year"]));
  for (const row of asset_commission) {
    const store = translation.asset(row.asset);
    if (store.type !== "storage") continue;
    const key = keyIn(row, ["asset", "commission_year"]);
    row.storage_charging_efficiency *= sharedEfficiency(translation, store, into.get(key), "charging");
    const discharging = sharedEfficiency(translation, store, outOf.get(key), "discharging");
    const inverted = translation.multipliesDischarge(store).before && discharging !== 1;
    row.storage_discharging_efficiency *= inverted ? 1 / discharging : discharging;
    if (inverted) translation.warnOfInvertedEfficiency(store);
  }
}

/** A hub is a consumer with no demand, and neither can be invested in. */
function restateNodes({ graph }: Translation): void {
  const years = byEntity(graph.asset_milestone);
  for (const asset of graph.asset.filter(({ type }) => type === "hub" || type === "consumer")) {
    for (const row of years(asset)) row.investable = false;
    if (asset.type === "consumer") continue;
    for (const row of years(asset)) row.peak_demand = 0;
    Object.assign(asset, { type: "consumer", consumer_balance_sense: "==", unit_commitment: "none" });
  }
}

/** What Gridloom would read back rightly, but Tulipa would refuse or ignore. */
function suitTulipa(translation: Translation): void {
  const { asset_milestone, flow_milestone } = translation.graph;
  for (const flow of flow_milestone.filter(({ operational_cost }) => operational_cost < 0)) {
    translation.refuse(flow, "operational_cost", "allows a negative cost only in a bid");
  }
  for (const flow of translation.graph.flow.filter(({ from_asset, to_asset }) => from_asset === to_asset)) {
    translation.refuse(flow, "to_asset", "allows a flow from an asset to itself only in a bid");
  }
  for (const row of asset_milestone) {
    const column = (["max_energy_timeframe_partition", "min_energy_timeframe_partition"] as const).find(
      (name) => row[name] !== null,
    );
    const asset = translation.asset(row.asset);
    if (!column || asset.is_seasonal) continue;
    if (asset.type === "storage")
      translation.refuse(asset, column, "limits the energy of storage only if that is seasonal");
    else asset.is_seasonal = true;
  }
}

/** Reworks the translation's graph so that it uses only what the v0.22 layout has. */
export function toCurrent(translation: Translation): void {
  dropInactive(translation);
  restateCapacities(translation);
  restateEfficiencies(translation);
  restateNodes(translation);
  if (translation.graph.layout !== "v0.22") suitTulipa(translation);
}
