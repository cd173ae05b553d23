import type { NetworkEntity } from "../input/network-model";
import type { NetworkClassName } from "../input/network-parameters";
import type { CheckContext } from "./context";
import { endIsFree, fixesStart, isBalanced, mayInvest, mayRetire, names } from "./methods";

/** Parameters, what they need in order to act, and whether an entity has it. */
export type Need<Class extends NetworkClassName> = readonly [
  parameters: readonly (keyof NetworkEntity<Class>)[],
  needs: string,
  isMet: (entity: NetworkEntity<Class>, context: CheckContext) => unknown,
];

const INVESTMENT_LIMITS: readonly Need<"group">[] = [
  [
    ["invest_max_period", "invest_min_period"],
    "an invest_method with invest and period in its name",
    (e) => names(e.invest_method, "invest", "period"),
  ],
  [
    ["invest_max_total", "invest_min_total"],
    "an invest_method with invest and total in its name",
    (e) => names(e.invest_method, "invest", "total"),
  ],
];

const CAPACITY: readonly Need<"connection">[] = [
  ...(INVESTMENT_LIMITS as readonly Need<"connection">[]),
  [
    ["retire_max_period", "retire_min_period"],
    "an invest_method with retire and period in its name",
    (e) => names(e.invest_method, "retire", "period"),
  ],
  [
    ["retire_max_total", "retire_min_total"],
    "an invest_method with retire and total in its name",
    (e) => names(e.invest_method, "retire", "total"),
  ],
  [
    ["cumulative_max_capacity", "cumulative_min_capacity"],
    "the invest_method cumulative_limits",
    (e) => e.invest_method === "cumulative_limits",
  ],
  [["invest_cost"], "an invest_method that allows building", mayInvest],
  [
    ["salvage_value"],
    "an invest_method that allows retiring",
    (e, { model }) =>
      mayRetire(e) || (model.behaviour === "flextool" && e.invest_method === "invest_period_total"),
  ],
  [
    ["interest_rate", "constraint_capacity_coefficient"],
    "an invest_method",
    (e) => mayInvest(e) || mayRetire(e),
  ],
  [
    ["lifetime"],
    "an invest_method, or the lifetime_method reinvest_choice",
    (e) => mayInvest(e) || mayRetire(e) || e.lifetime_method === "reinvest_choice",
  ],
];

const NODE: readonly Need<"node">[] = [
  [["inflow", "inflow_method", "penalty_up", "penalty_down"], "has_balance", isBalanced],
  [["inflow"], "an inflow_method other than no_inflow", (e) => e.inflow_method !== "no_inflow"],
  [["annual_flow"], "an inflow_method that scales", (e) => names(e.inflow_method, "scale")],
  [["peak_inflow"], "the inflow_method scale_to_annual_and_peak_flow", (e) => names(e.inflow_method, "peak")],
  [
    [
      "existing",
      "invest_method",
      "availability",
      "self_discharge_loss",
      "constraint_state_coefficient",
      "storage_binding_method",
      "storage_start_end_method",
      "storage_solve_horizon_method",
      "storage_nested_fix_method",
    ],
    "has_storage",
    (e) => e.has_storage,
  ],
  [
    ["storage_nested_fix_method"],
    "a solve with both fix_storage_periods and contains_solves",
    (_, { time }) =>
      !time.isKnown ||
      time.solves.some(
        ({ children, periods }) => children.length > 0 && periods.some(({ fixesStorage }) => fixesStorage),
      ),
  ],
  [
    ["storage_state_start"],
    "the storage_start_end_method fix_start or fix_start_end",
    (e, { model }) => fixesStart(e, model),
  ],
  [
    ["storage_state_end"],
    "the storage_start_end_method fix_end or fix_start_end",
    (e) => names(e.storage_start_end_method, "end"),
  ],
  [
    ["storage_state_reference_value"],
    "the storage_solve_horizon_method use_reference_value",
    (e) => e.storage_solve_horizon_method === "use_reference_value",
  ],
  [
    ["storage_state_reference_price"],
    "the storage_solve_horizon_method use_reference_price",
    (e) => e.storage_solve_horizon_method === "use_reference_price",
  ],
  [
    ["storage_solve_horizon_method"],
    "a storage whose end is neither fixed nor bound to its start",
    (e) => e.storage_solve_horizon_method !== "use_reference_value" || endIsFree(e),
  ],
];

const UNIT: readonly Need<"unit">[] = [
  [
    ["efficiency_at_min_load"],
    "the conversion_method min_load_efficiency",
    (e) => e.conversion_method === "min_load_efficiency",
  ],
  [
    ["min_load", "startup_cost", "minimum_time_method"],
    "the startup_method linear or binary",
    (e) => (e.startup_method ?? "no_startup") !== "no_startup",
  ],
  [
    ["min_uptime"],
    "the minimum_time_method min_uptime or both",
    (e) => /uptime|both/.test(e.minimum_time_method ?? ""),
  ],
  [
    ["min_downtime"],
    "the minimum_time_method min_downtime or both",
    (e) => /downtime|both/.test(e.minimum_time_method ?? ""),
  ],
  [
    ["efficiency", "delay"],
    "both an input and an output node",
    ({ name }, context) =>
      context.where("unit__inputNode", "unit", name).length > 0 &&
      context.where("unit__outputNode", "unit", name).length > 0,
  ],
];

const UNIT_LINK: readonly Need<"unit__inputNode">[] = [
  [
    ["ramp_speed_up", "ramp_speed_down"],
    "the ramp_method ramp_limit or both",
    (e) => /limit|both/.test(e.ramp_method ?? ""),
  ],
  [["ramp_cost"], "the ramp_method ramp_cost or both", (e) => /cost|both/.test(e.ramp_method ?? "")],
];

const GROUP: readonly Need<"group">[] = [
  [
    ["include_stochastics"],
    "a solve with stochastic_branches",
    (_, { time }) => !time.isKnown || time.branches.length > 0,
  ],
  ...INVESTMENT_LIMITS,
  [["co2_price"], "a co2_method with price in its name", (e) => names(e.co2_method, "price")],
  [["co2_max_period"], "a co2_method with period in its name", (e) => names(e.co2_method, "period")],
  [["co2_max_total"], "a co2_method with total in its name", (e) => names(e.co2_method, "total")],
  [["inertia_limit", "penalty_inertia"], "has_inertia", (e) => e.has_inertia],
  [["non_synchronous_limit", "penalty_non_synchronous"], "has_non_synchronous", (e) => e.has_non_synchronous],
  [["capacity_margin", "penalty_capacity_margin"], "has_capacity_margin", (e) => e.has_capacity_margin],
  [
    ["has_capacity_margin"],
    "a solve with invest_periods",
    (_, { time }) => !time.isKnown || time.investPeriods.length > 0,
  ],
  [
    ["has_inertia", "has_non_synchronous", "has_capacity_margin", "share_loss_of_load", "output_node_flows"],
    "a member in group__node",
    ({ name }, context) => context.where("group__node", "group", name).length > 0,
  ],
  [
    ["co2_method"],
    "a member in group__node that buys a commodity",
    ({ name }, context) =>
      context
        .where("group__node", "group", name)
        .some(({ node }) => context.where("commodity__node", "node", node).length > 0),
  ],
  [
    [
      "max_instant_flow",
      "min_instant_flow",
      "max_cumulative_flow",
      "min_cumulative_flow",
      "output_aggregate_flows",
    ],
    "a member in group__unit__node or group__connection__node",
    ({ name }, context) =>
      context.where("group__unit__node", "group", name).length +
        context.where("group__connection__node", "group", name).length >
      0,
  ],
];

const PROFILE_LINKS = ["unit__node__profile", "connection__profile", "node__profile"] as const;

/** What each parameter needs in order to act. */
export const NEEDS: { readonly [Class in NetworkClassName]?: readonly Need<Class>[] } = {
  model: [
    [
      ["discount_rate"],
      "a solve with years_represented",
      (_, { time }) =>
        !time.isKnown || time.solves.some(({ settings }) => settings.years_represented !== null),
    ],
  ],
  node: [...NODE, ...(CAPACITY as readonly Need<"node">[])],
  unit: [...UNIT, ...(CAPACITY as readonly Need<"unit">[])],
  connection: [
    [["startup_cost"], "the transfer_method exact", (e) => e.transfer_method === "exact"],
    ...CAPACITY,
  ],
  commodity: [
    [
      ["price", "co2_content"],
      "a node in commodity__node",
      ({ name }, context) => context.where("commodity__node", "commodity", name).length > 0,
    ],
  ],
  profile: [
    [
      ["profile"],
      "a link to a unit, connection or node",
      ({ name }, context) => PROFILE_LINKS.some((link) => context.where(link, "profile", name).length > 0),
    ],
  ],
  group: GROUP,
  constraint: [[["constant"], "a sense", (e) => e.sense]],
  unit__inputNode: [...UNIT_LINK, [["is_non_synchronous"], "to be on an output", () => false]],
  unit__outputNode: UNIT_LINK,
  reserve__upDown__group: [
    [
      ["reservation", "penalty_reserve"],
      "a reserve_method",
      (e) => (e.reserve_method ?? "no_reserve") !== "no_reserve",
    ],
    [
      ["increase_reserve_ratio"],
      "a dynamic reserve_method",
      (e) => /dynamic|all/.test(e.reserve_method ?? ""),
    ],
  ],
};
