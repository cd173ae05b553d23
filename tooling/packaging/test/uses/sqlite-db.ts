import { createDatabase } from "@gridloom/sqlite-db";

export const expected = ["gas"];

export function use(name: string) {
  const sql = `
    CREATE TABLE Configuration (id INTEGER PRIMARY KEY) STRICT;
    CREATE TABLE Plant (id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL) STRICT;`;
  const db = createDatabase(`${name}.sqlite`, { schema: { sql } });
  db.create("Plant", { label: "gas" });
  const labels = db.readScalars("Plant", "label");
  db.close();
  return labels;
}
