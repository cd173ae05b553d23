import type { HandSolved } from "../hand-solved";
import { burner, join, line, market, plant, profiled, town } from "../parts";

const PROFILE_METHODS = ["upper_limit", "lower_limit", "fixed"] as const;

// Energy at 10 under a profile of 20 and then 90 MW, against a backup at 30. Removing a surplus costs 1.
const flat = join(town([50, 50], { penalty_down: 1 }), plant("backup", 1000, 30));
const UNIT_COSTS = {
  upper_limit: (20 + 50) * 10 + 30 * 30,
  lower_limit: (50 + 90) * 10 + 40 * 1,
  fixed: (20 + 90) * 10 + 30 * 30 + 40 * 1,
};
// The profile binds both directions. With 90 MW forced back, a line of 100 MW nets only 10.
const CONNECTION_COSTS = {
  upper_limit: (20 + 50) * 10 + 30 * 30,
  lower_limit: (50 + 10) * 10 + 40 * 30,
  fixed: (50 + 50) * 30,
};
// 50 MWh are needed in the second step, and cost 10 and then 30. The profile is 20 and then 10 MWh.
const STORAGE_COSTS = {
  upper_limit: 20 * 10 + 30 * 30,
  lower_limit: (50 + 10) * 10,
  fixed: 20 * 10 + 40 * 30,
};

const profiles = PROFILE_METHODS.flatMap((profile_method): HandSolved[] => [
  {
    of: `unit__node__profile.profile_method=${profile_method}`,
    does: "binds the flow",
    model: join(flat, plant("gas", 100, 10), profiled("gas", profile_method, [0.2, 0.9])),
    cost: UNIT_COSTS[profile_method],
  },
  {
    of: `connection__profile.profile_method=${profile_method}`,
    does: "binds both directions",
    model: join(flat, market("grid", 10), line("line", "grid", "town", { existing: 100 }), {
      profile: [{ name: "shape", profile: [0.2, 0.9] }],
      connection__profile: [{ connection: "line", profile: "shape", profile_method }],
    }),
    cost: CONNECTION_COSTS[profile_method],
  },
  {
    of: `node__profile.profile_method=${profile_method}`,
    does: "binds the state",
    model: join(town([0, 50], { has_storage: true, existing: 100 }), plant("gas", 100, [10, 30]), {
      profile: [{ name: "shape", profile: [0.2, 0.1] }],
      node__profile: [{ node: "town", profile: "shape", profile_method }],
    }),
    cost: STORAGE_COSTS[profile_method],
  },
]);

// A burner at 10 a MWh, against a backup at 50. It may move 100 × 0.005 × 60 = 30 MW an hour, at 5 a MW.
const RAMP = { ramp_speed_up: 0.005, ramp_speed_down: 0.005, ramp_cost: 5 };
const RAMP_COSTS = {
  ramp_limit: (20 + 50 + 50 + 20) * 10 + (30 + 30) * 50,
  ramp_cost: (20 + 80 + 80 + 20) * 10 + (60 + 60) * 5,
  both: (20 + 50 + 50 + 20) * 10 + (30 + 30) * 50 + (30 + 30) * 5,
};
const peak = join(town([20, 80, 80, 20]), market("coal", 5), plant("backup", 1000, 50));

const ramps = (["ramp_limit", "ramp_cost", "both"] as const).flatMap((ramp_method): HandSolved[] => [
  {
    of: `unit__outputNode.ramp_method=${ramp_method}`,
    does: "acts on the rise and the fall",
    model: join(peak, burner({ efficiency: 0.5 }, {}, { ramp_method, ...RAMP })),
    cost: RAMP_COSTS[ramp_method],
  },
  {
    of: `unit__inputNode.ramp_method=${ramp_method}`,
    does: "acts on the output of a unit with one input and one output",
    model: join(peak, burner({ efficiency: 0.5 }, { ramp_method, ...RAMP })),
    cost: RAMP_COSTS[ramp_method],
  },
]);

// Gas is compared with 50 MW. It costs 10 and then 40, against a backup at 30, and 80 MW are needed.
const SENSE_COSTS = {
  less_than: 50 * 10 + 30 * 30 + 80 * 30,
  greater_than: 80 * 10 + 50 * 40 + 30 * 30,
  equal: 50 * 10 + 30 * 30 + 50 * 40 + 30 * 30,
};

const senses = (["less_than", "greater_than", "equal"] as const).map((sense) => ({
  of: `constraint.sense=${sense}`,
  does: "holds at every step",
  model: join(
    town([80, 80]),
    plant("gas", 100, [10, 40], {}, { constraint_flow_coefficient: { rule: 2 } }),
    plant("backup", 1000, 30),
    { constraint: [{ name: "rule", sense, constant: 100 }] },
  ),
  cost: SENSE_COSTS[sense],
}));

export const limits: HandSolved[] = [
  ...profiles,
  ...ramps,
  {
    does: "a longer step allows a larger ramp",
    // 100 × 0.0025 × 120 = 30 MW in two hours: from 20 to 50 of the 80 MW needed.
    model: join(
      town([40, 160], {}, 2),
      plant("gas", 100, 10, {}, { ramp_method: "ramp_limit", ramp_speed_up: 0.0025 }),
      plant("backup", 1000, 50),
    ),
    cost: 2 * ((20 + 50) * 10 + 30 * 50),
  },
  ...senses,
  {
    does: "a user constraint can hold a storage state",
    model: join(
      town([0, 50], { has_storage: true, existing: 100, constraint_state_coefficient: { rule: 1 } }),
      plant("gas", 100, [10, 30]),
      { constraint: [{ name: "rule", sense: "less_than", constant: 15 }] },
    ),
    cost: 15 * 10 + 35 * 30,
  },
];
