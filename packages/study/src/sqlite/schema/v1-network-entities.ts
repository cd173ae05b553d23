/** Version 1: the entities of a network model. Released: a change belongs in a new migration. */
export const V1_NETWORK_ENTITIES = `
CREATE TABLE Model (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  discount_rate REAL, discount_offset_investment REAL, discount_offset_operations REAL,
  output_unit_node_flow_t INTEGER, output_connection_node_node_flow_t INTEGER,
  output_node_balance_t INTEGER, output_unit_node_ramp_t INTEGER, output_ramp_envelope INTEGER,
  output_connection_flow_separate INTEGER, output_horizon INTEGER, exclude_entity_outputs INTEGER
) STRICT;

CREATE TABLE Model_vector_values (
  id INTEGER REFERENCES Model(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE Solve (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  years_represented REAL, solve_mode TEXT, rolling_solve_jump REAL, rolling_solve_horizon REAL,
  rolling_duration REAL, solver TEXT, highs_method TEXT, highs_presolve TEXT, highs_parallel TEXT,
  solver_precommand TEXT
) STRICT;

CREATE TABLE Solve_vector_values (
  id INTEGER REFERENCES Solve(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE Timeline (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER
) STRICT;

CREATE TABLE Timeline_vector_values (
  id INTEGER REFERENCES Timeline(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE Timeset (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  timeline TEXT, new_stepduration REAL
) STRICT;

CREATE TABLE Timeset_vector_values (
  id INTEGER REFERENCES Timeset(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE Node (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  has_balance INTEGER, has_storage INTEGER, node_type TEXT, inflow REAL, inflow_method TEXT,
  annual_flow REAL, peak_inflow REAL, penalty_up REAL, penalty_down REAL, availability REAL,
  self_discharge_loss REAL, storage_binding_method TEXT, storage_start_end_method TEXT,
  storage_state_start REAL, storage_state_end REAL, storage_solve_horizon_method TEXT,
  storage_state_reference_value REAL, storage_state_reference_price REAL, storage_nested_fix_method TEXT,
  existing REAL, virtual_unitsize REAL, invest_method TEXT, lifetime_method TEXT, invest_cost REAL,
  salvage_value REAL, fixed_cost REAL, interest_rate REAL, lifetime REAL, invest_max_period REAL,
  invest_min_period REAL, retire_max_period REAL, retire_min_period REAL, invest_max_total REAL,
  invest_min_total REAL, retire_max_total REAL, retire_min_total REAL, cumulative_max_capacity REAL,
  cumulative_min_capacity REAL
) STRICT;

CREATE TABLE Node_vector_values (
  id INTEGER REFERENCES Node(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE Unit (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  conversion_method TEXT, efficiency_at_min_load REAL, min_load REAL, minimum_time_method TEXT,
  min_uptime REAL, min_downtime REAL, efficiency REAL, availability REAL, startup_method TEXT,
  startup_cost REAL, delay REAL, existing REAL, virtual_unitsize REAL, invest_method TEXT,
  lifetime_method TEXT, invest_cost REAL, salvage_value REAL, fixed_cost REAL, interest_rate REAL,
  lifetime REAL, invest_max_period REAL, invest_min_period REAL, retire_max_period REAL,
  retire_min_period REAL, invest_max_total REAL, invest_min_total REAL, retire_max_total REAL,
  retire_min_total REAL, cumulative_max_capacity REAL, cumulative_min_capacity REAL
) STRICT;

CREATE TABLE Unit_vector_values (
  id INTEGER REFERENCES Unit(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE Connection (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  transfer_method TEXT, other_operational_cost REAL, is_dc INTEGER, efficiency REAL, availability REAL,
  startup_method TEXT, startup_cost REAL, delay REAL, existing REAL, virtual_unitsize REAL,
  invest_method TEXT, lifetime_method TEXT, invest_cost REAL, salvage_value REAL, fixed_cost REAL,
  interest_rate REAL, lifetime REAL, invest_max_period REAL, invest_min_period REAL,
  retire_max_period REAL, retire_min_period REAL, invest_max_total REAL, invest_min_total REAL,
  retire_max_total REAL, retire_min_total REAL, cumulative_max_capacity REAL, cumulative_min_capacity REAL
) STRICT;

CREATE TABLE Connection_vector_values (
  id INTEGER REFERENCES Connection(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE Commodity (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  price REAL, co2_content REAL
) STRICT;

CREATE TABLE Commodity_vector_values (
  id INTEGER REFERENCES Commodity(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE Profile (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  profile REAL
) STRICT;

CREATE TABLE Profile_vector_values (
  id INTEGER REFERENCES Profile(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE EntityGroup (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  invest_method TEXT, invest_max_period REAL, invest_min_period REAL, invest_max_total REAL,
  invest_min_total REAL, max_instant_flow REAL, min_instant_flow REAL, max_cumulative_flow REAL,
  min_cumulative_flow REAL, co2_method TEXT, co2_price REAL, co2_max_period REAL, co2_max_total REAL,
  has_inertia INTEGER, inertia_limit REAL, penalty_inertia REAL, has_non_synchronous INTEGER,
  non_synchronous_limit REAL, penalty_non_synchronous REAL, has_capacity_margin INTEGER,
  capacity_margin REAL, penalty_capacity_margin REAL, share_loss_of_load TEXT, include_stochastics INTEGER,
  output_results INTEGER, output_node_flows INTEGER, output_aggregate_flows INTEGER
) STRICT;

CREATE TABLE EntityGroup_vector_values (
  id INTEGER REFERENCES EntityGroup(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE UserConstraint (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  sense TEXT, constant REAL
) STRICT;

CREATE TABLE UserConstraint_vector_values (
  id INTEGER REFERENCES UserConstraint(id) ON UPDATE CASCADE ON DELETE CASCADE,
  vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE Reserve (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER
) STRICT;

CREATE TABLE ReserveDirection (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  name TEXT,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER
) STRICT;
`;
