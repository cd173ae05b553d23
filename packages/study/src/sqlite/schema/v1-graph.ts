/** Version 1: the tables of a graph model. Released: a change belongs in a new migration. */
export const V1_GRAPH = `
CREATE TABLE Asset (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  type TEXT, active INTEGER, capacity REAL, investment_integer INTEGER, technical_lifetime INTEGER,
  economic_lifetime INTEGER, discount_rate REAL, vintage_method TEXT, consumer_balance_sense TEXT,
  is_seasonal INTEGER, capacity_storage_energy REAL, storage_method_energy TEXT,
  energy_to_power_ratio REAL, investment_integer_storage_energy INTEGER, use_binary_storage_method TEXT,
  unit_commitment TEXT, unit_commitment_integer INTEGER, min_operating_point REAL, ramping INTEGER,
  max_ramp_up REAL, max_ramp_down REAL, investable INTEGER, peak_demand REAL, storage_inflows REAL,
  initial_storage_level REAL, max_energy_timeframe_partition REAL, min_energy_timeframe_partition REAL,
  units_on_cost REAL, investment_cost REAL, investment_limit REAL, fixed_cost REAL,
  investment_cost_storage_energy REAL, investment_limit_storage_energy REAL,
  fixed_cost_storage_energy REAL, conversion_efficiency REAL, storage_charging_efficiency REAL,
  storage_discharging_efficiency REAL, storage_loss_from_stored_energy REAL, initial_units REAL,
  initial_capacity REAL, initial_storage_units REAL, initial_storage_capacity REAL,
  decommissionable INTEGER
) STRICT;

CREATE TABLE AssetMilestone (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  asset TEXT, milestone_year INTEGER, investable INTEGER, peak_demand REAL, storage_inflows REAL,
  initial_storage_level REAL, max_energy_timeframe_partition REAL, min_energy_timeframe_partition REAL,
  units_on_cost REAL
) STRICT;

CREATE TABLE AssetCommission (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  asset TEXT, commission_year INTEGER, investment_cost REAL, investment_limit REAL, fixed_cost REAL,
  investment_cost_storage_energy REAL, investment_limit_storage_energy REAL,
  fixed_cost_storage_energy REAL, conversion_efficiency REAL, storage_charging_efficiency REAL,
  storage_discharging_efficiency REAL, storage_loss_from_stored_energy REAL
) STRICT;

CREATE TABLE AssetBoth (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  asset TEXT, milestone_year INTEGER, commission_year INTEGER, initial_units REAL, initial_capacity REAL,
  initial_storage_units REAL, initial_storage_capacity REAL, decommissionable INTEGER
) STRICT;

CREATE TABLE Flow (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  from_asset TEXT, to_asset TEXT, carrier TEXT, is_transport INTEGER, active INTEGER, capacity REAL,
  investment_integer INTEGER, technical_lifetime INTEGER, economic_lifetime INTEGER, discount_rate REAL,
  investable INTEGER, operational_cost REAL, commodity_price REAL, dc_opf INTEGER, reactance REAL,
  investment_cost REAL, investment_limit REAL, fixed_cost REAL, efficiency REAL, capacity_coefficient REAL,
  conversion_coefficient REAL, producer_efficiency REAL, initial_export_units REAL,
  initial_import_units REAL, initial_export_capacity REAL, initial_import_capacity REAL,
  decommissionable INTEGER
) STRICT;

CREATE TABLE FlowMilestone (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  from_asset TEXT, to_asset TEXT, milestone_year INTEGER, investable INTEGER, operational_cost REAL,
  commodity_price REAL, dc_opf INTEGER, reactance REAL
) STRICT;

CREATE TABLE FlowCommission (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  from_asset TEXT, to_asset TEXT, commission_year INTEGER, investment_cost REAL, investment_limit REAL,
  fixed_cost REAL, efficiency REAL, capacity_coefficient REAL, conversion_coefficient REAL,
  producer_efficiency REAL
) STRICT;

CREATE TABLE FlowBoth (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  from_asset TEXT, to_asset TEXT, milestone_year INTEGER, commission_year INTEGER,
  initial_export_units REAL, initial_import_units REAL, initial_export_capacity REAL,
  initial_import_capacity REAL, decommissionable INTEGER
) STRICT;

CREATE TABLE RepPeriod (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  milestone_year INTEGER, rep_period INTEGER, num_timesteps INTEGER, resolution REAL
) STRICT;

CREATE TABLE RepPeriodMapping (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  milestone_year INTEGER, scenario INTEGER, period INTEGER, rep_period INTEGER, weight REAL
) STRICT;

CREATE TABLE TimeframePeriod (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  milestone_year INTEGER, period INTEGER, num_timesteps INTEGER
) STRICT;

CREATE TABLE StochasticScenario (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  scenario INTEGER, probability REAL, description TEXT
) STRICT;

CREATE TABLE AssetProfile (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  asset TEXT, commission_year INTEGER, profile_type TEXT, profile_name TEXT
) STRICT;

CREATE TABLE FlowProfile (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  from_asset TEXT, to_asset TEXT, milestone_year INTEGER, profile_type TEXT, profile_name TEXT
) STRICT;

CREATE TABLE AssetTimeframeProfile (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  asset TEXT, milestone_year INTEGER, scenario INTEGER, profile_type TEXT, profile_name TEXT
) STRICT;

CREATE TABLE RepPeriodProfile (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  profile_name TEXT, milestone_year INTEGER, rep_period INTEGER
) STRICT;

CREATE TABLE RepPeriodProfile_vector_values (
  id INTEGER REFERENCES RepPeriodProfile(id) ON UPDATE CASCADE ON DELETE CASCADE,
  vector_index INTEGER NOT NULL,
  value REAL NOT NULL,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE TimeframeProfile (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  profile_name TEXT, milestone_year INTEGER
) STRICT;

CREATE TABLE TimeframeProfile_vector_values (
  id INTEGER REFERENCES TimeframeProfile(id) ON UPDATE CASCADE ON DELETE CASCADE,
  vector_index INTEGER NOT NULL,
  value REAL NOT NULL,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE AssetPartition (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  asset TEXT, milestone_year INTEGER, rep_period INTEGER, specification TEXT, partition TEXT
) STRICT;

CREATE TABLE FlowPartition (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  from_asset TEXT, to_asset TEXT, milestone_year INTEGER, rep_period INTEGER, specification TEXT,
  partition TEXT
) STRICT;

CREATE TABLE AssetTimeframePartition (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  asset TEXT, milestone_year INTEGER, specification TEXT, partition TEXT
) STRICT;

CREATE TABLE FlowRelationship (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  flow_1_from_asset TEXT, flow_1_to_asset TEXT, flow_2_from_asset TEXT, flow_2_to_asset TEXT,
  milestone_year INTEGER, sense TEXT, constant REAL, ratio REAL
) STRICT;

CREATE TABLE InvestmentGroup (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT, milestone_year INTEGER, invest_method INTEGER, constraint_sense TEXT, rhs REAL
) STRICT;

CREATE TABLE InvestmentGroupAsset (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  group_name TEXT, asset TEXT, milestone_year INTEGER, coefficient REAL
) STRICT;

CREATE TABLE ModelParameters (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  discount_rate REAL, discount_year INTEGER, power_system_base REAL, risk_aversion_weight_lambda REAL,
  risk_aversion_confidence_level_alpha REAL
) STRICT;
`;
