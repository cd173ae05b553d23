import type { Cost, CostComponent } from "../equations/build";
import { hasVintageFlows } from "../equations/flows";
import type { ConstraintName, VariableName } from "../equations/names";
import type { Asset, Subject } from "../system/system";

/** Tulipa's names for the variables; null for one that it does not have. */
export const VARIABLE_TABLES: Readonly<Record<VariableName, string | null>> = {
  flow: "flow",
  "vintage flow": "vintage_flow",
  "backward flow": null,
  investment: "assets_investment",
  "energy investment": "assets_investment_energy",
  "transport investment": "flows_investment",
  decommissioning: "assets_decommission",
  "energy decommissioning": "assets_decommission_energy",
  "transport decommissioning": "flows_decommission",
  "storage level": "storage_level_rep_period",
  "accumulated storage": "accumulated_storage_level_intra_period",
  "seasonal storage level": "storage_level_inter_period",
  "charging mode": "is_charging",
  "units on": "units_on",
  "start-ups": "start_up",
  "shut-downs": "shut_down",
  "voltage angle": "electricity_angle",
  "value at risk": "value_at_risk_threshold_mu",
  "excess cost": "tail_excess_slack_xi",
};

/** The table that holds a constraint, and the name of its dual where that is not the table's. */
export type ConstraintTable = readonly [table: string, dual?: string];

type ByAsset = (asset: Asset) => ConstraintTable;

function byPooling(table: string): ByAsset {
  return ({ vintage_method }) => [
    `${table}_${vintage_method === "aggregated" ? "aggregated" : "compact"}_vintage_method`,
  ];
}

function capacity(side: "in" | "out", method: string, suffix = "", dualSuffix = ""): ConstraintTable {
  const name = `${method}_vintage_method${suffix}`;
  return [
    `capacity_${side === "in" ? "incoming" : "outgoing"}_${name}`,
    `max_${side}put_flows_limit_${name}${dualSuffix}`,
  ];
}

function binary(side: "in" | "out", on: "limit" | "variable"): ByAsset {
  return ({ investable }) =>
    investable || on === "variable"
      ? capacity(side, "aggregated", "_investable_storage_with_binary", `_and_with_investment_${on}`)
      : capacity(side, "aggregated", "_non_investable_storage_with_binary");
}

const TRANSPORT = "transport_flow_limit_aggregated_vintage_method";

/** Null for what Tulipa has as a bound, or not at all. */
const CONSTRAINT_TABLES: Readonly<Record<ConstraintName, ConstraintTable | ByAsset | null>> = {
  balance: ["balance_consumer", "consumer_balance"],
  "conversion balance": ["balance_conversion", "conversion_balance"],
  capacity: ({ vintage_method }) => capacity("out", vintage_method),
  "vintage capacity": capacity("out", "compact_efficiencies"),
  "charging capacity": capacity("in", "aggregated"),
  "discharging mode": binary("out", "limit"),
  "discharging mode before investment": binary("out", "variable"),
  "charging mode": binary("in", "limit"),
  "charging mode before investment": binary("in", "variable"),
  "output direction": ["min_outgoing_flow_for_transport_flows_without_unit_commitment"],
  "vintage output direction": ["min_outgoing_flow_for_transport_vintage_flows"],
  "input direction": ["min_incoming_flow_for_transport_flows"],
  "minimum output": byPooling("min_output_flow_without_unit_commitment"),
  "sum of vintages": ["vintage_flow_sum_compact_efficiencies_vintage_method"],
  "remaining units": null,
  "remaining vintage units": ["limit_decommission_compact_vintage_method"],
  "investment limit": null,
  "energy investment limit": null,
  "transport investment limit": null,
  "group limit": ["group_investment"],
  "storage balance": ["balance_storage_rep_period"],
  "storage capacity": ["balance_storage_rep_period", "max_storage_level_rep_period_limit"],
  "minimum level": ["balance_storage_rep_period", "min_storage_level_rep_period_limit"],
  "final level": null,
  "storage accumulation": ["accumulated_storage_intra_period"],
  "seasonal storage balance": ["balance_storage_inter_period"],
  "seasonal storage capacity": ["balance_storage_inter_period", "max_storage_level_inter_period_limit"],
  "minimum seasonal level": ["balance_storage_inter_period", "min_storage_level_inter_period_limit"],
  "final seasonal level": null,
  "maximum energy": ["max_energy_inter_period"],
  "minimum energy": ["min_energy_inter_period"],
  "export capacity": [TRANSPORT, `max_${TRANSPORT}`],
  "import capacity": [TRANSPORT, `min_${TRANSPORT}`],
  "backward part": null,
  "power flow law": ["dc_power_flow"],
  relationship: ["flows_relationships"],
  "units available": byPooling("limit_units_on"),
  "minimum committed output": ["min_output_flow_with_unit_commitment"],
  "committed capacity": ["max_output_flow_with_basic_unit_commitment"],
  "start-up limit": ["start_up_upper_bound"],
  "shut-down limit": byPooling("shut_down_upper_bound"),
  "commitment logic": ["unit_commitment_logic"],
  "ramp-up limit": ["max_ramp_without_unit_commitment", "max_ramp_up_without_unit_commitment"],
  "ramp-down limit": ["max_ramp_without_unit_commitment", "max_ramp_down_without_unit_commitment"],
  "committed ramp-up limit": ["max_ramp_with_unit_commitment", "max_ramp_up_with_unit_commitment"],
  "committed ramp-down limit": ["max_ramp_with_unit_commitment", "max_ramp_down_with_unit_commitment"],
  "cost beyond value at risk": ["scenario_tail_excess"],
};

export function constraintTable(name: ConstraintName, subject: Subject): ConstraintTable | null {
  const table = CONSTRAINT_TABLES[name];
  // The tables that depend on an asset all belong to one in a representative period.
  return typeof table === "function" ? table((subject as Subject & { asset: Asset }).asset) : table;
}

export const COST_NAMES = [
  "assets_investment_cost",
  "assets_fixed_cost_compact_vintage_method",
  "assets_fixed_cost_aggregated_vintage_method",
  "storage_assets_energy_investment_cost",
  "storage_assets_energy_fixed_cost",
  "flows_investment_cost",
  "flows_fixed_cost",
  "flows_operational_cost",
  "vintage_flows_operational_cost",
  "units_on_operational_cost",
  "conditional_value_at_risk_term",
] as const;

type CostName = (typeof COST_NAMES)[number];

const COSTS: Readonly<Record<CostComponent, CostName>> = {
  investment: "assets_investment_cost",
  fixed: "assets_fixed_cost_aggregated_vintage_method",
  "energy investment": "storage_assets_energy_investment_cost",
  "energy fixed": "storage_assets_energy_fixed_cost",
  "transport investment": "flows_investment_cost",
  "transport fixed": "flows_fixed_cost",
  operation: "flows_operational_cost",
  fuel: "flows_operational_cost",
  commitment: "units_on_operational_cost",
  risk: "conditional_value_at_risk_term",
};

export function costName({ component, owner, period }: Cost): CostName {
  if (owner && "from" in owner) {
    if (period && hasVintageFlows(owner)) return "vintage_flows_operational_cost";
  } else if (component === "fixed" && owner?.vintage_method !== "aggregated") {
    return "assets_fixed_cost_compact_vintage_method";
  }
  return COSTS[component];
}
