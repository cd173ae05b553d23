/** Version 1: the links of a network model. Released: a change belongs in a new migration. */
export const V1_NETWORK_LINKS = `
CREATE TABLE UnitInput (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  unit TEXT NOT NULL, node TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  coefficient REAL, other_operational_cost REAL, inertia_constant REAL, is_non_synchronous INTEGER,
  ramp_method TEXT, ramp_speed_up REAL, ramp_speed_down REAL, ramp_cost REAL
) STRICT;

CREATE TABLE UnitInput_vector_values (
  id INTEGER REFERENCES UnitInput(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE UnitOutput (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  unit TEXT NOT NULL, node TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  coefficient REAL, other_operational_cost REAL, inertia_constant REAL, is_non_synchronous INTEGER,
  ramp_method TEXT, ramp_speed_up REAL, ramp_speed_down REAL, ramp_cost REAL
) STRICT;

CREATE TABLE UnitOutput_vector_values (
  id INTEGER REFERENCES UnitOutput(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE ConnectionEnds (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  connection TEXT NOT NULL, from_node TEXT NOT NULL, to_node TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER
) STRICT;

CREATE TABLE ConnectionNode (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  connection TEXT NOT NULL, node TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER
) STRICT;

CREATE TABLE ConnectionNode_vector_values (
  id INTEGER REFERENCES ConnectionNode(id) ON UPDATE CASCADE ON DELETE CASCADE,
  vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE CommodityNode (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  commodity TEXT NOT NULL, node TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER
) STRICT;

CREATE TABLE UnitProfile (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  unit TEXT NOT NULL, node TEXT NOT NULL, profile TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  profile_method TEXT
) STRICT;

CREATE TABLE UnitProfile_vector_values (
  id INTEGER REFERENCES UnitProfile(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE ConnectionProfile (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  connection TEXT NOT NULL, profile TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  profile_method TEXT
) STRICT;

CREATE TABLE ConnectionProfile_vector_values (
  id INTEGER REFERENCES ConnectionProfile(id) ON UPDATE CASCADE ON DELETE CASCADE,
  vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE NodeProfile (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  node TEXT NOT NULL, profile TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  profile_method TEXT
) STRICT;

CREATE TABLE NodeProfile_vector_values (
  id INTEGER REFERENCES NodeProfile(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE GroupNode (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  group_name TEXT NOT NULL, node TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER
) STRICT;

CREATE TABLE GroupUnit (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  group_name TEXT NOT NULL, unit TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER
) STRICT;

CREATE TABLE GroupConnection (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  group_name TEXT NOT NULL, connection TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER
) STRICT;

CREATE TABLE GroupUnitNode (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  group_name TEXT NOT NULL, unit TEXT NOT NULL, node TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER
) STRICT;

CREATE TABLE GroupConnectionNode (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  group_name TEXT NOT NULL, connection TEXT NOT NULL, node TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER
) STRICT;

CREATE TABLE GroupReserve (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  reserve TEXT NOT NULL, direction TEXT NOT NULL, group_name TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  reserve_method TEXT, reservation REAL, penalty_reserve REAL, increase_reserve_ratio REAL
) STRICT;

CREATE TABLE GroupReserve_vector_values (
  id INTEGER REFERENCES GroupReserve(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE UnitReserve (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  reserve TEXT NOT NULL, direction TEXT NOT NULL, unit TEXT NOT NULL, node TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  max_share REAL, reliability REAL, increase_reserve_ratio REAL, large_failure_ratio REAL
) STRICT;

CREATE TABLE UnitReserve_vector_values (
  id INTEGER REFERENCES UnitReserve(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE ConnectionReserve (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  reserve TEXT NOT NULL, direction TEXT NOT NULL, connection TEXT NOT NULL, node TEXT NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL, active INTEGER,
  max_share REAL, reliability REAL, increase_reserve_ratio REAL, large_failure_ratio REAL
) STRICT;

CREATE TABLE ConnectionReserve_vector_values (
  id INTEGER REFERENCES ConnectionReserve(id) ON UPDATE CASCADE ON DELETE CASCADE,
  vector_index INTEGER NOT NULL,
  parameter TEXT NOT NULL, key TEXT, key_2 TEXT, key_3 TEXT, key_4 TEXT, value REAL, item TEXT, kind TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;
`;
