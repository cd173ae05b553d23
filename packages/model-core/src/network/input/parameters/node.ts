import { BY_BRANCH, BY_PERIOD, BY_STEP, CONSTANT, choice, flag, quantity } from "../declaration";
import { capacityParameters } from "./capacity";

const PENALTY = { unit: "currency/MWh", default: 10000 };
const SHARE = { unit: "share of capacity", default: 0, minimum: 0 };

export const nodeParameters = {
  has_balance: flag("What flows in equals what flows out at every step."),
  has_storage: flag("The node stores energy from step to step; it needs has_balance."),
  node_type: choice(["balance_within_period"], null, "Balances the node over each period as a whole."),
  inflow: quantity(
    BY_BRANCH,
    "Energy that enters the node in each step, or each hour if it is not a series; demand is negative.",
    {
      unit: "MWh per step",
      default: 0,
    },
  ),
  inflow_method: choice(
    [
      "use_original",
      "no_inflow",
      "scale_to_annual_flow",
      "scale_in_proportion",
      "scale_to_annual_and_peak_flow",
    ],
    "use_original",
    "How the inflow is scaled.",
  ),
  annual_flow: quantity(BY_PERIOD, "The yearly amount to scale the inflow to, without its sign.", {
    unit: "MWh",
    default: 0,
  }),
  peak_inflow: quantity(BY_PERIOD, "The peak to scale the inflow to, with its sign.", {
    unit: "MWh per step",
    default: 0,
  }),
  penalty_up: quantity(BY_STEP, "The cost of energy that the node lacks.", PENALTY),
  penalty_down: quantity(BY_STEP, "The cost of energy that the node cannot use; 0 allows spill.", PENALTY),
  availability: quantity(BY_BRANCH, "The part of the storage capacity that can be used.", {
    ...SHARE,
    default: 1,
  }),
  self_discharge_loss: quantity(BY_BRANCH, "The part of the stored energy that is lost each hour.", {
    unit: "1/h",
    default: 0,
  }),
  storage_binding_method: choice(
    [
      "bind_forward_only",
      "bind_within_timeset",
      "bind_within_period",
      "bind_within_solve",
      "bind_within_model",
    ],
    "bind_forward_only",
    "The span over which the storage must return to the state it began with.",
  ),
  storage_start_end_method: choice(
    ["fix_nothing", "fix_start", "fix_end", "fix_start_end"],
    null,
    "Which ends of the storage state are fixed; if absent, only the start of a forward-bound storage, and under FlexTool's behaviour neither.",
  ),
  storage_state_start: quantity(CONSTANT, "The state at the start, where that is fixed.", SHARE),
  storage_state_end: quantity(CONSTANT, "The state at the end, where that is fixed.", SHARE),
  storage_solve_horizon_method: choice(
    ["free", "use_reference_value", "use_reference_price"],
    "free",
    "What holds the state at the end of each window.",
  ),
  storage_state_reference_value: quantity(BY_BRANCH, "The state to reach at the end of a window.", SHARE),
  storage_state_reference_price: quantity(BY_PERIOD, "The worth of energy left at the end of a window.", {
    unit: "currency/MWh",
    default: 0,
  }),
  storage_nested_fix_method: choice(
    ["fix_nothing", "fix_quantity", "fix_price", "fix_usage"],
    "fix_nothing",
    "What a solve hands down about this storage to the solve that it contains.",
  ),
  constraint_state_coefficient: quantity(
    ["constraint"],
    "The factor of the storage state in each user constraint.",
  ),
  ...capacityParameters("MWh"),
};
