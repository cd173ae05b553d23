/** Two hours stand for the year, so each counts 4,380 times. Coal costs 20 and gas 50. */
export const network = {
  common: {
    timeline: [{ name: "day", timestep_duration: [1, 1] }],
    node: [{ name: "town", has_balance: true, inflow: { keys: ["t0001", "t0002"], values: [-80, -120] } }],
    unit: [
      { name: "coal", existing: 100 },
      { name: "gas", existing: 150 },
    ],
    unit__outputNode: [
      { unit: "coal", node: "town", other_operational_cost: 20 },
      { unit: "gas", node: "town", other_operational_cost: 50 },
    ],
  },
  alternatives: [
    {
      name: "less_coal",
      description: "Half is closed.",
      changes: { unit: [{ name: "coal", existing: 50 }] },
    },
  ],
  scenarios: [
    { name: "today", alternatives: [] },
    { name: "future", description: "After the closure.", alternatives: ["less_coal"] },
  ],
};

/** Two years of two hours. The peak is 100 MW, but 200 MW in 2040. */
export const graph = {
  asset: [
    { asset: "gas", type: "producer", capacity: 100, initial_units: 3, technical_lifetime: 30 },
    { asset: "town", type: "consumer", peak_demand: 100 },
  ],
  asset_milestone: [{ asset: "town", milestone_year: 2040, peak_demand: 200 }],
  flow: [{ from_asset: "gas", to_asset: "town", operational_cost: 70 }],
  rep_periods_data: [
    { milestone_year: 2030, rep_period: 1, num_timesteps: 2 },
    { milestone_year: 2040, rep_period: 1, num_timesteps: 2 },
  ],
  assets_profiles: [{ asset: "town", profile_type: "demand", profile_name: "load" }],
  profiles_rep_periods: [{ profile_name: "load", values: [0.5, 1] }],
};

export const details = {
  scenario: "today",
  inputHash: "abc",
  options: { mipGap: "0" },
  versions: { test: "1" },
};
