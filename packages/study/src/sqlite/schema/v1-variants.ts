/** Version 1: alternatives and scenarios. Released: a change belongs in a new migration. */
export const V1_VARIANTS = `
CREATE TABLE Alternative (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  description TEXT, is_common INTEGER NOT NULL DEFAULT 0 CHECK (is_common IN (0, 1))
) STRICT;

CREATE TABLE Scenario (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  description TEXT
) STRICT;

CREATE TABLE Scenario_vector_alternatives (
  id INTEGER REFERENCES Scenario(id) ON UPDATE CASCADE ON DELETE CASCADE, vector_index INTEGER NOT NULL,
  alternative_id INTEGER REFERENCES Alternative(id) ON UPDATE CASCADE ON DELETE SET NULL,
  PRIMARY KEY (id, vector_index)
) STRICT, WITHOUT ROWID;

-- A row that only lost its alternative would come to hold in every scenario.
CREATE TRIGGER delete_alternative BEFORE DELETE ON Alternative BEGIN
  DELETE FROM Model WHERE alternative_id = OLD.id;
  DELETE FROM Solve WHERE alternative_id = OLD.id;
  DELETE FROM Timeline WHERE alternative_id = OLD.id;
  DELETE FROM Timeset WHERE alternative_id = OLD.id;
  DELETE FROM Node WHERE alternative_id = OLD.id;
  DELETE FROM Unit WHERE alternative_id = OLD.id;
  DELETE FROM Connection WHERE alternative_id = OLD.id;
  DELETE FROM Commodity WHERE alternative_id = OLD.id;
  DELETE FROM Profile WHERE alternative_id = OLD.id;
  DELETE FROM EntityGroup WHERE alternative_id = OLD.id;
  DELETE FROM UserConstraint WHERE alternative_id = OLD.id;
  DELETE FROM Reserve WHERE alternative_id = OLD.id;
  DELETE FROM ReserveDirection WHERE alternative_id = OLD.id;
  DELETE FROM UnitInput WHERE alternative_id = OLD.id;
  DELETE FROM UnitOutput WHERE alternative_id = OLD.id;
  DELETE FROM ConnectionEnds WHERE alternative_id = OLD.id;
  DELETE FROM ConnectionNode WHERE alternative_id = OLD.id;
  DELETE FROM CommodityNode WHERE alternative_id = OLD.id;
  DELETE FROM UnitProfile WHERE alternative_id = OLD.id;
  DELETE FROM ConnectionProfile WHERE alternative_id = OLD.id;
  DELETE FROM NodeProfile WHERE alternative_id = OLD.id;
  DELETE FROM GroupNode WHERE alternative_id = OLD.id;
  DELETE FROM GroupUnit WHERE alternative_id = OLD.id;
  DELETE FROM GroupConnection WHERE alternative_id = OLD.id;
  DELETE FROM GroupUnitNode WHERE alternative_id = OLD.id;
  DELETE FROM GroupConnectionNode WHERE alternative_id = OLD.id;
  DELETE FROM GroupReserve WHERE alternative_id = OLD.id;
  DELETE FROM UnitReserve WHERE alternative_id = OLD.id;
  DELETE FROM ConnectionReserve WHERE alternative_id = OLD.id;
END;
`;
