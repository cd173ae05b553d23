import { BY_BRANCH, CONSTANT, choice, flag, quantity } from "../declaration";
import { capacityParameters } from "./capacity";

const HOURS = { unit: "h", minimum: 0 };
const RAMP_SPEED = { unit: "share of capacity per minute", default: 0, minimum: 0 };

const processParameters = {
  efficiency: quantity(BY_BRANCH, "Output for each unit of input.", { default: 1 }),
  availability: quantity(BY_BRANCH, "The part of the capacity that can be used.", {
    unit: "share of capacity",
    default: 1,
    minimum: 0,
  }),
  startup_method: choice(
    ["no_startup", "linear", "binary"],
    "no_startup",
    "Whether a unit has an online status, and whether that counts whole units.",
  ),
  startup_cost: quantity(CONSTANT, "The cost of bringing capacity online.", {
    unit: "currency/MW",
    default: 0,
  }),
  delay: quantity(
    ["constant", "delay"],
    "The time from a unit's input to its output, or the share of the input that takes each time.",
    { unit: "h", minimum: 0 },
  ),
  ...capacityParameters("MW"),
};

const other_operational_cost = quantity(BY_BRANCH, "The variable cost of the flow, apart from commodities.", {
  unit: "currency/MWh",
  default: 0,
});

export const constraint_flow_coefficient = quantity(
  ["constraint"],
  "The factor of the flow in each user constraint.",
);

export const unitParameters = {
  conversion_method: choice(
    ["constant_efficiency", "min_load_efficiency", "none"],
    "constant_efficiency",
    "Whether the efficiency depends on the load.",
  ),
  efficiency_at_min_load: quantity(BY_BRANCH, "The efficiency at minimum load, under min_load_efficiency."),
  min_load: quantity(BY_BRANCH, "The least output of capacity that is online.", {
    unit: "share of online capacity",
    default: 0,
    minimum: 0,
  }),
  minimum_time_method: choice(["min_uptime", "min_downtime", "both"], null, "Which minimum times apply."),
  min_uptime: quantity(CONSTANT, "How long capacity stays online after a start.", HOURS),
  min_downtime: quantity(CONSTANT, "How long capacity stays offline after a stop.", HOURS),
  ...processParameters,
};

export const connectionParameters = {
  transfer_method: choice(
    ["regular", "exact", "variable_cost_only", "no_losses_no_variable_cost"],
    "regular",
    "How the two directions of flow are modelled.",
  ),
  other_operational_cost,
  is_DC: flag("What the connection delivers is non-synchronous."),
  ...processParameters,
};

export const unitLinkParameters = {
  coefficient: quantity(
    CONSTANT,
    "Multiplies an input, or divides an output, in the unit's conversion; 0 takes the flow out of it.",
    { default: 1 },
  ),
  other_operational_cost,
  constraint_flow_coefficient,
  inertia_constant: quantity(CONSTANT, "The inertia that the unit gives the node.", {
    unit: "MWs/MW",
    default: 0,
  }),
  is_non_synchronous: flag("This output is non-synchronous."),
  ramp_method: choice(
    ["ramp_limit", "ramp_cost", "both"],
    null,
    "Whether changes of the flow are limited or priced.",
  ),
  ramp_speed_up: quantity(CONSTANT, "How fast the flow may rise; 0 is no limit.", RAMP_SPEED),
  ramp_speed_down: quantity(CONSTANT, "How fast the flow may fall; 0 is no limit.", RAMP_SPEED),
  ramp_cost: quantity(CONSTANT, "The cost of changing the flow, up or down.", {
    unit: "currency/MW",
    default: 0,
    minimum: 0,
  }),
};

export const profileLinkParameters = {
  profile_method: choice(
    ["upper_limit", "lower_limit", "fixed"],
    null,
    "How the profile binds; without it the link does nothing.",
  ),
};
