import type { GraphTableName } from "@gridloom/model-core/graph";
import type { NetworkClassName } from "@gridloom/model-core/network";

/** None is a word of SQL, so that no query needs quotes. */
export const NETWORK_COLLECTIONS: Readonly<Record<NetworkClassName, string>> = {
  model: "Model",
  solve: "Solve",
  timeline: "Timeline",
  timeset: "Timeset",
  node: "Node",
  unit: "Unit",
  connection: "Connection",
  commodity: "Commodity",
  profile: "Profile",
  group: "EntityGroup",
  constraint: "UserConstraint",
  reserve: "Reserve",
  upDown: "ReserveDirection",
  unit__inputNode: "UnitInput",
  unit__outputNode: "UnitOutput",
  connection__node__node: "ConnectionEnds",
  connection__node: "ConnectionNode",
  commodity__node: "CommodityNode",
  unit__node__profile: "UnitProfile",
  connection__profile: "ConnectionProfile",
  node__profile: "NodeProfile",
  group__node: "GroupNode",
  group__unit: "GroupUnit",
  group__connection: "GroupConnection",
  group__unit__node: "GroupUnitNode",
  group__connection__node: "GroupConnectionNode",
  reserve__upDown__group: "GroupReserve",
  reserve__upDown__unit__node: "UnitReserve",
  reserve__upDown__connection__node: "ConnectionReserve",
};

export const GRAPH_COLLECTIONS: Readonly<Record<GraphTableName, string>> = {
  asset: "Asset",
  asset_milestone: "AssetMilestone",
  asset_commission: "AssetCommission",
  asset_both: "AssetBoth",
  flow: "Flow",
  flow_milestone: "FlowMilestone",
  flow_commission: "FlowCommission",
  flow_both: "FlowBoth",
  rep_periods_data: "RepPeriod",
  rep_periods_mapping: "RepPeriodMapping",
  timeframe_data: "TimeframePeriod",
  stochastic_scenario: "StochasticScenario",
  assets_profiles: "AssetProfile",
  flows_profiles: "FlowProfile",
  assets_timeframe_profiles: "AssetTimeframeProfile",
  profiles_rep_periods: "RepPeriodProfile",
  profiles_timeframe: "TimeframeProfile",
  assets_rep_periods_partitions: "AssetPartition",
  flows_rep_periods_partitions: "FlowPartition",
  assets_timeframe_partitions: "AssetTimeframePartition",
  flows_relationships: "FlowRelationship",
  investment_group_asset: "InvestmentGroup",
  investment_group_asset_membership: "InvestmentGroupAsset",
  model_parameters: "ModelParameters",
};

const RENAMED = new Map([
  ["from", "from_node"],
  ["to", "to_node"],
  ["group", "group_name"],
  ["upDown", "direction"],
]);

/** The column of a model's field. The conventions allow neither capitals nor double underscores. */
export function columnOf(field: string): string {
  return RENAMED.get(field) ?? field.toLowerCase().replaceAll("__", "_");
}
