-- A small convention database: plants at buses, with a cost curve and fuel prices by date.
PRAGMA user_version = 1;

CREATE TABLE Configuration (id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL) STRICT;
CREATE TABLE Bus (id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL) STRICT;

CREATE TABLE Plant (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  label TEXT UNIQUE NOT NULL,
  capacity REAL NOT NULL DEFAULT 0,
  date_built TEXT,
  bus_id INTEGER REFERENCES Bus(id) ON UPDATE CASCADE ON DELETE SET NULL
) STRICT;

CREATE TABLE Plant_vector_costs (
  id INTEGER REFERENCES Plant(id) ON UPDATE CASCADE ON DELETE CASCADE,
  vector_index INTEGER NOT NULL,
  segment_cost REAL,
  PRIMARY KEY (id, vector_index)
) STRICT;

CREATE TABLE Plant_time_series_prices (
  id INTEGER REFERENCES Plant(id) ON UPDATE CASCADE ON DELETE CASCADE,
  date_time TEXT NOT NULL,
  fuel_price REAL,
  PRIMARY KEY (id, date_time)
) STRICT;
