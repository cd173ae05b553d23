import {
  assetCommissionParameters,
  assetConstants,
  assetMilestoneParameters,
  assetStockParameters,
} from "./asset-parameters";
import {
  AMOUNT,
  ASSET_NAME,
  anyMilestoneKey,
  assetKey,
  commissionKey,
  flowKey,
  type GraphTable,
  milestoneKey,
  SENSE,
  YEAR,
} from "./declaration";
import {
  flowCommissionParameters,
  flowConstants,
  flowMilestoneParameters,
  flowStockParameters,
} from "./flow-parameters";
import { timeTables } from "./time-tables";

/**
 * Every table of a `GraphModel` with its keys and columns, under the names that Tulipa gives them.
 *
 * @example
 * graphParameters.asset.columns.capacity; // { type: "number", default: 0, minimum: 0, unit: "MW", … }
 */
export const graphParameters = {
  asset: {
    meaning:
      "The producers, consumers, stores, hubs and converters, with the values that hold in every year.",
    keys: ["asset"],
    columns: {
      ...assetConstants,
      ...assetMilestoneParameters,
      ...assetCommissionParameters,
      ...assetStockParameters,
    },
  },
  asset_milestone: {
    meaning: "An asset's values in one year of operation.",
    refines: "asset",
    keys: ["asset", "milestone_year"],
    columns: { ...assetKey, ...milestoneKey, ...assetMilestoneParameters },
  },
  asset_commission: {
    meaning: "The values of an asset's units that are built in one year.",
    refines: "asset",
    keys: ["asset", "commission_year"],
    columns: { ...assetKey, ...commissionKey, ...assetCommissionParameters },
  },
  asset_both: {
    meaning: "An asset's units of one vintage in one year of operation.",
    refines: "asset",
    keys: ["asset", "milestone_year", "commission_year"],
    columns: { ...assetKey, ...milestoneKey, ...commissionKey, ...assetStockParameters },
  },
  flow: {
    meaning: "The flows from one asset to another, with the values that hold in every year.",
    keys: ["from_asset", "to_asset"],
    columns: {
      ...flowConstants,
      ...flowMilestoneParameters,
      ...flowCommissionParameters,
      ...flowStockParameters,
    },
  },
  flow_milestone: {
    meaning: "A flow's values in one year of operation.",
    refines: "flow",
    keys: ["from_asset", "to_asset", "milestone_year"],
    columns: { ...flowKey, ...milestoneKey, ...flowMilestoneParameters },
  },
  flow_commission: {
    meaning: "A flow's values for the units that are built in one year.",
    refines: "flow",
    keys: ["from_asset", "to_asset", "commission_year"],
    columns: { ...flowKey, ...commissionKey, ...flowCommissionParameters },
  },
  flow_both: {
    meaning: "A transport flow's units in one year of operation.",
    refines: "flow",
    keys: ["from_asset", "to_asset", "milestone_year", "commission_year"],
    columns: { ...flowKey, ...milestoneKey, ...commissionKey, ...flowStockParameters },
  },
  ...timeTables,
  flows_relationships: {
    meaning: "Linear ties between two flows. A pair may have several, so rows have no key.",
    keys: [],
    columns: {
      flow_1_from_asset: { ...ASSET_NAME, meaning: "The asset that the first flow leaves." },
      flow_1_to_asset: { ...ASSET_NAME, meaning: "The asset that the first flow enters." },
      flow_2_from_asset: { ...ASSET_NAME, meaning: "The asset that the second flow leaves." },
      flow_2_to_asset: { ...ASSET_NAME, meaning: "The asset that the second flow enters." },
      ...anyMilestoneKey,
      sense: { ...SENSE, meaning: "How the first flow compares with constant + ratio × the second." },
      constant: { type: "number", default: 0, unit: "MWh", meaning: "The constant, for each block." },
      ratio: { type: "number", default: 1, meaning: "The factor on the second flow." },
    },
  },
  investment_group_asset: {
    meaning: "Limits on what a group of assets builds together.",
    keys: ["name", "milestone_year"],
    columns: {
      name: { type: "text", meaning: "The group's name." },
      ...anyMilestoneKey,
      invest_method: { type: "boolean", default: true, meaning: "Whether the limit applies." },
      constraint_sense: { type: "choice", choices: SENSE.choices, meaning: "How the sum compares with rhs." },
      rhs: { type: "number", meaning: "The limit on the sum of coefficient × units built." },
    },
  },
  investment_group_asset_membership: {
    meaning: "The assets in each investment group.",
    keys: ["group_name", "asset", "milestone_year"],
    columns: {
      group_name: { type: "text", meaning: "The group's name." },
      ...assetKey,
      ...anyMilestoneKey,
      coefficient: { type: "number", default: 1, meaning: "What one unit of the asset counts for." },
    },
  },
  model_parameters: {
    meaning: "Settings of the whole model, in at most one row.",
    keys: [],
    columns: {
      discount_rate: { ...AMOUNT, meaning: "The rate at which later years count for less." },
      discount_year: { ...YEAR, default: null, meaning: "The year to discount to; the first if absent." },
      power_system_base: {
        ...AMOUNT,
        default: 100,
        unit: "MVA",
        meaning: "The base of per-unit reactances.",
      },
      risk_aversion_weight_lambda: {
        ...AMOUNT,
        maximum: 1,
        meaning: "The weight of the worst scenarios' operating cost against the expected one.",
      },
      risk_aversion_confidence_level_alpha: {
        ...AMOUNT,
        default: 0.95,
        maximum: 1,
        meaning: "The share of the probability that does not count as the worst.",
      },
    },
  },
} as const satisfies Record<string, GraphTable>;

export type GraphTableName = keyof typeof graphParameters;

export const TABLE_NAMES = Object.keys(graphParameters) as GraphTableName[];

/** A table's declaration, for code that treats all tables alike. */
export function declarationOf(table: GraphTableName): GraphTable {
  return graphParameters[table];
}
