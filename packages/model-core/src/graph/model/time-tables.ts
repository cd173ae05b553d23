import { anyMilestoneKey, assetKey, FACTOR, flowKey, YEAR } from "./declaration";

const COUNT = { type: "integer", minimum: 1, maximum: 1_000_000 } as const;

const repPeriodKey = {
  rep_period: { ...COUNT, formerly: "id", meaning: "The representative period." },
} as const;
const periodKey = { period: { ...COUNT, meaning: "The period of the timeframe." } } as const;
const scenarioKey = {
  scenario: { type: "integer", default: 1, meaning: "The stochastic scenario." },
} as const;
const profileKey = { profile_name: { type: "text", meaning: "The profile's name." } } as const;

const anyRepPeriodKey = {
  rep_period: { ...COUNT, default: null, meaning: "The representative period; every one if absent." },
} as const;

const partition = {
  specification: {
    type: "choice",
    choices: ["uniform", "explicit", "math"],
    default: "uniform",
    meaning: "How the partition is written.",
  },
  partition: {
    type: "text",
    default: "1",
    meaning: "The lengths of the blocks: 3 (uniform), 3;3;4;2 (explicit) or 2x3+1x4+1x2 (math).",
  },
} as const;

const PROFILE_TYPE = { type: "choice", meaning: "What the profile scales." } as const;

export const timeTables = {
  rep_periods_data: {
    meaning: "The representative periods. Their years are the model's milestone years.",
    keys: ["milestone_year", "rep_period"],
    columns: {
      milestone_year: {
        ...YEAR,
        default: null,
        meaning: "The year of operation; absent in a one-year model.",
      },
      ...repPeriodKey,
      num_timesteps: { ...COUNT, default: 8760, meaning: "The number of timesteps." },
      resolution: { ...FACTOR, unit: "h", meaning: "The length of one timestep." },
    },
  },
  rep_periods_mapping: {
    meaning:
      "What stands for each period of the timeframe. If empty, each representative period occurs once.",
    keys: ["milestone_year", "scenario", "period", "rep_period"],
    columns: {
      ...anyMilestoneKey,
      ...scenarioKey,
      ...periodKey,
      ...repPeriodKey,
      weight: { ...FACTOR, meaning: "How much the representative period counts in the period." },
    },
  },
  timeframe_data: {
    meaning: "The lengths of the periods. One with no row is as long as its main representative period.",
    keys: ["milestone_year", "period"],
    columns: {
      ...anyMilestoneKey,
      ...periodKey,
      num_timesteps: { ...COUNT, default: 8760, meaning: "The timesteps over which seasonal storage leaks." },
    },
  },
  stochastic_scenario: {
    meaning: "The scenarios of the mapping. If empty, they are equally likely.",
    keys: ["scenario"],
    columns: {
      scenario: { type: "integer", meaning: "The scenario's number." },
      probability: { ...FACTOR, maximum: 1, meaning: "How likely it is." },
      description: { type: "text", default: null, meaning: "A label." },
    },
  },
  assets_profiles: {
    meaning: "The profiles that assets follow within representative periods.",
    keys: ["asset", "commission_year", "profile_type"],
    columns: {
      ...assetKey,
      commission_year: { ...YEAR, default: null, meaning: "The year of building; every year if absent." },
      profile_type: {
        ...PROFILE_TYPE,
        choices: ["availability", "demand", "inflows", "max_storage_level", "min_storage_level"],
      },
      ...profileKey,
    },
  },
  flows_profiles: {
    meaning: "The profiles that flows follow within representative periods.",
    keys: ["from_asset", "to_asset", "milestone_year", "profile_type"],
    columns: {
      ...flowKey,
      ...anyMilestoneKey,
      profile_type: { ...PROFILE_TYPE, choices: ["availability", "commodity_price"] },
      ...profileKey,
    },
  },
  assets_timeframe_profiles: {
    meaning: "The profiles that assets follow over the timeframe.",
    keys: ["asset", "milestone_year", "scenario", "profile_type"],
    columns: {
      ...assetKey,
      ...anyMilestoneKey,
      ...scenarioKey,
      profile_type: {
        ...PROFILE_TYPE,
        choices: ["max_storage_level", "min_storage_level", "max_energy", "min_energy"],
      },
      ...profileKey,
    },
  },
  profiles_rep_periods: {
    meaning: "Profiles with a value for each timestep.",
    keys: ["profile_name", "milestone_year", "rep_period"],
    columns: { ...profileKey, ...anyMilestoneKey, ...anyRepPeriodKey },
    series: "timestep",
  },
  profiles_timeframe: {
    meaning: "Profiles with a value for each period of the timeframe.",
    keys: ["profile_name", "milestone_year"],
    columns: { ...profileKey, ...anyMilestoneKey },
    series: "period",
  },
  assets_rep_periods_partitions: {
    meaning: "The blocks of an asset's storage level, units on and voltage angle.",
    keys: ["asset", "milestone_year", "rep_period"],
    columns: { ...assetKey, ...anyMilestoneKey, ...anyRepPeriodKey, ...partition },
  },
  flows_rep_periods_partitions: {
    meaning: "The blocks within which a flow is constant.",
    keys: ["from_asset", "to_asset", "milestone_year", "rep_period"],
    columns: { ...flowKey, ...anyMilestoneKey, ...anyRepPeriodKey, ...partition },
  },
  assets_timeframe_partitions: {
    meaning: "The blocks of periods for an asset's seasonal level and energy limits.",
    keys: ["asset", "milestone_year"],
    columns: { ...assetKey, ...anyMilestoneKey, ...partition },
  },
} as const;
