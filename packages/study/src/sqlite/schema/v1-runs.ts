/** Version 1: saved runs. Released: a change belongs in a new migration. */
export const V1_RUNS = `
CREATE TABLE Run (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  date_saved TEXT NOT NULL, scenario TEXT, status TEXT NOT NULL, objective REAL, total_cost REAL,
  input_hash TEXT NOT NULL, explanation TEXT, read_seconds REAL, build_seconds REAL, solve_seconds REAL
) STRICT;

CREATE TABLE RunOption (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  name TEXT, value TEXT
) STRICT;
CREATE INDEX RunOption_by_run ON RunOption (run_id);

CREATE TABLE RunVersion (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  component TEXT, version TEXT
) STRICT;
CREATE INDEX RunVersion_by_run ON RunVersion (run_id);

CREATE TABLE RunSolve (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  name TEXT, status TEXT, objective REAL, gap REAL, row_count INTEGER, column_count INTEGER,
  nonzero_count INTEGER
) STRICT;
CREATE INDEX RunSolve_by_run ON RunSolve (run_id);

CREATE TABLE RunDiagnostic (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  severity TEXT, code TEXT, message TEXT, place TEXT, hint TEXT
) STRICT;
CREATE INDEX RunDiagnostic_by_run ON RunDiagnostic (run_id);

CREATE TABLE ResultStep (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  period TEXT, step TEXT, hours REAL, weight REAL
) STRICT;
CREATE INDEX ResultStep_by_run ON ResultStep (run_id);

CREATE TABLE ResultTopology (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  from_entity TEXT, from_kind TEXT, to_entity TEXT, to_kind TEXT
) STRICT;
CREATE INDEX ResultTopology_by_run ON ResultTopology (run_id);

CREATE TABLE ResultCost (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  period TEXT, category TEXT, entity TEXT, cost REAL
) STRICT;
CREATE INDEX ResultCost_by_run ON ResultCost (run_id);

CREATE TABLE ResultCapacity (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  period TEXT, entity TEXT, kind TEXT, unit TEXT, existing REAL, invested REAL, retired REAL, total REAL
) STRICT;
CREATE INDEX ResultCapacity_by_run ON ResultCapacity (run_id);

CREATE TABLE ResultDispatch (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  period TEXT, step TEXT, node TEXT, entity TEXT, kind TEXT, power REAL
) STRICT;
CREATE INDEX ResultDispatch_by_run ON ResultDispatch (run_id);

CREATE TABLE ResultStorageLevel (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  period TEXT, step TEXT, entity TEXT, level REAL
) STRICT;
CREATE INDEX ResultStorageLevel_by_run ON ResultStorageLevel (run_id);

CREATE TABLE ResultPrice (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  period TEXT, step TEXT, node TEXT, price REAL
) STRICT;
CREATE INDEX ResultPrice_by_run ON ResultPrice (run_id);

CREATE TABLE ResultUnservedEnergy (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  period TEXT, step TEXT, node TEXT, energy REAL
) STRICT;
CREATE INDEX ResultUnservedEnergy_by_run ON ResultUnservedEnergy (run_id);

CREATE TABLE ResultCurtailment (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  period TEXT, step TEXT, entity TEXT, power REAL
) STRICT;
CREATE INDEX ResultCurtailment_by_run ON ResultCurtailment (run_id);

CREATE TABLE ResultEmissions (
  id INTEGER PRIMARY KEY, run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  period TEXT, entity TEXT, emissions REAL
) STRICT;
CREATE INDEX ResultEmissions_by_run ON ResultEmissions (run_id);

CREATE TABLE ResultTable (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  run_id INTEGER REFERENCES Run(id) ON UPDATE CASCADE ON DELETE SET NULL,
  name TEXT NOT NULL, row_count INTEGER NOT NULL
) STRICT;
CREATE INDEX ResultTable_by_run ON ResultTable (run_id);

CREATE TABLE ResultTable_vector_columns (
  id INTEGER REFERENCES ResultTable(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  column_name TEXT NOT NULL, unit TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE ResultTable_vector_headings (
  id INTEGER REFERENCES ResultTable(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  heading_column INTEGER NOT NULL, heading TEXT NOT NULL,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE TABLE ResultTable_vector_cells (
  id INTEGER REFERENCES ResultTable(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  row_number INTEGER NOT NULL, column_number INTEGER NOT NULL, value REAL, text TEXT,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

CREATE VIEW ResultCell AS SELECT t.run_id, t.name AS table_name, cell.row_number,
  (SELECT own.text FROM ResultTable_vector_columns AS k JOIN ResultTable_vector_cells AS own
     ON own.id = k.id AND own.vector_index = (k.vector_index - 1) * t.row_count + cell.row_number
   WHERE k.id = t.id AND k.vector_index <= 4 AND k.column_name = 'solve') AS solve,
  (SELECT own.text FROM ResultTable_vector_columns AS k JOIN ResultTable_vector_cells AS own
     ON own.id = k.id AND own.vector_index = (k.vector_index - 1) * t.row_count + cell.row_number
   WHERE k.id = t.id AND k.vector_index <= 4 AND k.column_name = 'period') AS period,
  (SELECT own.text FROM ResultTable_vector_columns AS k JOIN ResultTable_vector_cells AS own
     ON own.id = k.id AND own.vector_index = (k.vector_index - 1) * t.row_count + cell.row_number
   WHERE k.id = t.id AND k.vector_index <= 4 AND k.column_name = 'time') AS time,
  c.column_name, cell.value, cell.text
FROM ResultTable AS t
JOIN ResultTable_vector_columns AS c ON c.id = t.id
JOIN ResultTable_vector_cells AS cell ON cell.id = t.id
  AND cell.vector_index BETWEEN (c.vector_index - 1) * t.row_count + 1 AND c.vector_index * t.row_count;

-- Triggers act even where foreign keys are off, as they are in the sqlite3 shell.
CREATE TRIGGER delete_run BEFORE DELETE ON Run BEGIN
  DELETE FROM ResultTable_vector_columns WHERE id IN (SELECT id FROM ResultTable WHERE run_id = OLD.id);
  DELETE FROM ResultTable_vector_headings WHERE id IN (SELECT id FROM ResultTable WHERE run_id = OLD.id);
  DELETE FROM ResultTable_vector_cells WHERE id IN (SELECT id FROM ResultTable WHERE run_id = OLD.id);
  DELETE FROM RunOption WHERE run_id = OLD.id;
  DELETE FROM RunVersion WHERE run_id = OLD.id;
  DELETE FROM RunSolve WHERE run_id = OLD.id;
  DELETE FROM RunDiagnostic WHERE run_id = OLD.id;
  DELETE FROM ResultStep WHERE run_id = OLD.id;
  DELETE FROM ResultTopology WHERE run_id = OLD.id;
  DELETE FROM ResultCost WHERE run_id = OLD.id;
  DELETE FROM ResultCapacity WHERE run_id = OLD.id;
  DELETE FROM ResultDispatch WHERE run_id = OLD.id;
  DELETE FROM ResultStorageLevel WHERE run_id = OLD.id;
  DELETE FROM ResultPrice WHERE run_id = OLD.id;
  DELETE FROM ResultUnservedEnergy WHERE run_id = OLD.id;
  DELETE FROM ResultCurtailment WHERE run_id = OLD.id;
  DELETE FROM ResultEmissions WHERE run_id = OLD.id;
  DELETE FROM ResultTable WHERE run_id = OLD.id;
END;
`;
