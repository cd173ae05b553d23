import { BY_PERIOD, BY_STEP, CONSTANT, choice, flag, quantity } from "../declaration";
import { INVEST_METHODS } from "./capacity";

const CAPACITY = { unit: "MW", default: 0, minimum: 0 };
const FLOW = { unit: "MW", default: 0 };

export const groupParameters = {
  invest_method: choice(
    INVEST_METHODS,
    "not_allowed",
    "Which limits apply to the members' investments together.",
  ),
  invest_max_period: quantity(BY_PERIOD, "The most that the members may build in a period.", CAPACITY),
  invest_min_period: quantity(BY_PERIOD, "The least that the members must build in a period.", CAPACITY),
  invest_max_total: quantity(
    CONSTANT,
    "The most new capacity of the members that may stand at once.",
    CAPACITY,
  ),
  invest_min_total: quantity(
    CONSTANT,
    "The least new capacity of the members in each investment period.",
    CAPACITY,
  ),
  max_instant_flow: quantity(
    BY_STEP,
    "The most that the member flows deliver at a step; 0 is no limit.",
    FLOW,
  ),
  min_instant_flow: quantity(
    BY_STEP,
    "The least that the member flows deliver at a step; 0 is no limit.",
    FLOW,
  ),
  max_cumulative_flow: quantity(
    BY_PERIOD,
    "The highest mean of the member flows in a period; 0 is no limit.",
    FLOW,
  ),
  min_cumulative_flow: quantity(
    BY_PERIOD,
    "The lowest mean of the member flows in a period; 0 is no limit.",
    FLOW,
  ),
  co2_method: choice(
    [
      "no_method",
      "price",
      "period",
      "total",
      "price_period",
      "price_total",
      "period_total",
      "price_period_total",
    ],
    "no_method",
    "Whether the CO2 of commodities bought at the member nodes is priced, limited by period or limited in total.",
  ),
  co2_price: quantity(BY_STEP, "The price of CO2.", { unit: "currency/t", default: 0 }),
  co2_max_period: quantity(BY_PERIOD, "The most CO2 in each year of a period.", {
    unit: "t/year",
    default: 0,
  }),
  co2_max_total: quantity(CONSTANT, "The most CO2 over all years.", { unit: "t", default: 0 }),
  has_inertia: flag("The member nodes need inertia."),
  inertia_limit: quantity(BY_PERIOD, "The least inertia.", { unit: "MWs", default: 0, minimum: 0 }),
  penalty_inertia: quantity(BY_PERIOD, "The cost of missing inertia.", {
    unit: "currency/MWs/h",
    default: 5000,
  }),
  has_non_synchronous: flag("Non-synchronous supply to the member nodes is limited."),
  non_synchronous_limit: quantity(BY_PERIOD, "The most non-synchronous supply.", {
    unit: "share of consumption and exports",
    default: 0,
    minimum: 0,
  }),
  penalty_non_synchronous: quantity(BY_PERIOD, "The cost of non-synchronous supply over the limit.", {
    unit: "currency/MWh",
    default: 5000,
  }),
  has_capacity_margin: flag("The member nodes need spare capacity in investment periods."),
  capacity_margin: quantity(BY_PERIOD, "The capacity needed beyond the demand.", { unit: "MW", default: 0 }),
  penalty_capacity_margin: quantity(BY_PERIOD, "The cost of missing capacity.", {
    unit: "currency/MW/year",
    default: 5000,
  }),
  share_loss_of_load: choice(
    ["no", "equal", "inflow_weighted"],
    "no",
    "How the member nodes share unserved energy.",
  ),
  include_stochastics: flag("The members follow each branch's own series."),
  output_results: flag("Report the group's indicators and summed flows."),
  output_node_flows: flag("Report every flow into and out of the member nodes."),
  output_aggregate_flows: flag("Report the member flows as one, in the flows of other groups."),
};
