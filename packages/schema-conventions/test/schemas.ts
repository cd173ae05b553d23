export const HEAD = "PRAGMA user_version = 1; CREATE TABLE Configuration (id INTEGER PRIMARY KEY) STRICT;\n";

export const collection = (name, ...columns) =>
  `CREATE TABLE ${name} (${["id INTEGER PRIMARY KEY AUTOINCREMENT", "label TEXT UNIQUE NOT NULL", ...columns].join(", ")}) STRICT;\n`;

export const OWNER = "id INTEGER REFERENCES Plant(id) ON UPDATE CASCADE ON DELETE CASCADE";

export const relation = (name, target, onDelete = "SET NULL") =>
  `${name} INTEGER REFERENCES ${target}(id) ON UPDATE CASCADE ON DELETE ${onDelete}`;

export const PLANTS = `${HEAD}${collection("Bus")}
${collection("Plant", relation("bus_id", "Bus"), "capacity REAL NOT NULL", "units INTEGER NOT NULL DEFAULT 1", "date_built TEXT", relation("plant_spill_to", "plant"))}
CREATE TABLE Plant_time_series_files (wind TEXT) STRICT;
CREATE TABLE Plant_time_series_offer (
  ${OWNER}, date_time TEXT NOT NULL, block INTEGER NOT NULL, price REAL, PRIMARY KEY (id, date_time, block)
) STRICT;
CREATE TABLE Plant_set_tags (${OWNER}, tag TEXT NOT NULL, UNIQUE (id, tag)) STRICT;
CREATE TABLE Plant_vector_links (
  ${OWNER}, vector_index INTEGER NOT NULL, ${relation("bus_link", "Bus")}, share REAL, PRIMARY KEY (id, vector_index)
) STRICT;
`;
