import {
  AMOUNT,
  ASSET_TYPES,
  COST,
  FACTOR,
  FLAG,
  LIMIT,
  SENSE,
  unitCostParameters,
  unitParameters,
} from "./declaration";

const STORAGE = { appliesTo: ["storage"] } as const;
const WITH_CAPACITY = { appliesTo: ["producer", "conversion", "storage"] } as const;
const COMMITTABLE = { appliesTo: ["producer", "conversion", "consumer"] } as const;

export const assetConstants = {
  asset: { type: "text", formerly: "name", meaning: "A name of its own." },
  type: { type: "choice", choices: ASSET_TYPES, meaning: "What the asset does." },
  ...unitParameters,
  vintage_method: {
    type: "choice",
    choices: ["aggregated", "compact_profiles", "compact_efficiencies"],
    default: "aggregated",
    meaning: "Whether units of different years are pooled, or differ in availability, or in efficiency too.",
  },
  consumer_balance_sense: { ...SENSE, appliesTo: ["consumer"], meaning: "How supply compares with demand." },
  is_seasonal: { ...FLAG, meaning: "Whether its level runs over the timeframe, not within each period." },
  capacity_storage_energy: { ...AMOUNT, ...STORAGE, unit: "MWh", meaning: "The size of one energy unit." },
  storage_method_energy: {
    type: "choice",
    choices: ["none", "optimize_storage_capacity", "use_fixed_energy_to_power_ratio"],
    default: "none",
    ...STORAGE,
    meaning: "Whether energy capacity stays as it is, is invested in apart, or grows with power.",
  },
  energy_to_power_ratio: { ...AMOUNT, ...STORAGE, unit: "h", meaning: "The MWh that each new MW brings." },
  investment_integer_storage_energy: { ...FLAG, meaning: "Whether only whole energy units are built." },
  use_binary_storage_method: {
    type: "choice",
    choices: ["binary", "relaxed_binary"],
    default: null,
    ...STORAGE,
    meaning: "How charging and discharging at the same time is prevented.",
  },
  unit_commitment: {
    type: "choice",
    choices: ["none", "basic", "3var"],
    default: "none",
    ...COMMITTABLE,
    meaning: "Whether the units that are on are counted, and with 3var their starts and stops too.",
  },
  unit_commitment_integer: { ...FLAG, meaning: "Whether only whole units are on." },
  min_operating_point: {
    ...AMOUNT,
    ...COMMITTABLE,
    maximum: 1,
    meaning: "The least output, as a share of the capacity that is on.",
  },
  ramping: { ...FLAG, ...WITH_CAPACITY, meaning: "Whether changes of output are limited." },
  max_ramp_up: { ...AMOUNT, unit: "per hour", meaning: "The fastest rise, as a share of capacity." },
  max_ramp_down: { ...AMOUNT, unit: "per hour", meaning: "The fastest fall, as a share of capacity." },
} as const;

export const assetMilestoneParameters = {
  investable: { ...FLAG, ...WITH_CAPACITY, meaning: "Whether units may be built." },
  peak_demand: {
    type: "number",
    default: 0,
    appliesTo: ["consumer"],
    unit: "MW",
    meaning: "The demand where the demand profile is 1.",
  },
  storage_inflows: {
    type: "number",
    default: 0,
    ...STORAGE,
    unit: "MWh",
    meaning: "The inflow in a timestep where the inflows profile is 1.",
  },
  initial_storage_level: {
    ...LIMIT,
    ...STORAGE,
    unit: "MWh",
    meaning: "The level at the start and the least at the end; if absent, the level ends where it starts.",
  },
  max_energy_timeframe_partition: {
    ...LIMIT,
    unit: "MWh",
    meaning: "The most output for each period, pooled over each block of its timeframe partition.",
  },
  min_energy_timeframe_partition: {
    ...LIMIT,
    unit: "MWh",
    meaning: "The least output for each period, pooled over each block of its timeframe partition.",
  },
  units_on_cost: {
    type: "number",
    default: null,
    unit: "per hour",
    meaning: "The cost of one unit being on.",
  },
} as const;

export const assetCommissionParameters = {
  ...unitCostParameters,
  investment_cost_storage_energy: {
    ...COST,
    unit: "per MWh",
    meaning: "The whole cost of new energy capacity.",
  },
  investment_limit_storage_energy: {
    ...LIMIT,
    unit: "MWh",
    meaning: "The most energy capacity that may be added in the year.",
  },
  fixed_cost_storage_energy: {
    ...COST,
    unit: "per MWh and year",
    meaning: "The cost of having energy capacity.",
  },
  conversion_efficiency: {
    ...FACTOR,
    appliesTo: ["conversion"],
    meaning: "The output for one MWh of input.",
  },
  storage_charging_efficiency: { ...FACTOR, ...STORAGE, meaning: "The share of the input that is stored." },
  storage_discharging_efficiency: {
    ...FACTOR,
    ...STORAGE,
    meaning: "The output for one MWh taken from store.",
  },
  storage_loss_from_stored_energy: {
    ...AMOUNT,
    ...STORAGE,
    maximum: 1,
    unit: "per hour",
    meaning: "The share of the level that leaks away.",
  },
} as const;

export const assetStockParameters = {
  initial_units: { ...AMOUNT, meaning: "The units that exist, which may be a fraction." },
  initial_capacity: {
    ...AMOUNT,
    ...WITH_CAPACITY,
    unit: "MW",
    meaning: "What exists besides initial_units.",
  },
  initial_storage_units: { ...AMOUNT, ...STORAGE, meaning: "The energy units that exist." },
  initial_storage_capacity: {
    ...AMOUNT,
    ...STORAGE,
    unit: "MWh",
    meaning: "What exists besides initial_storage_units.",
  },
  decommissionable: { ...FLAG, meaning: "Whether units may be closed to save their fixed cost." },
} as const;
