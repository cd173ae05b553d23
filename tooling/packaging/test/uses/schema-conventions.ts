import { describeSchema } from "@gridloom/schema-conventions";
import { toZod } from "@gridloom/schema-conventions/zod";

export const expected = [true, false];

export function use() {
  const sql = `
    PRAGMA user_version = 1;
    CREATE TABLE Configuration (id INTEGER PRIMARY KEY) STRICT;
    CREATE TABLE Plant (id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL) STRICT;`;
  const { Plant } = toZod(describeSchema({ sql }));
  return [{ label: "gas" }, {}].map((plant) => Plant.safeParse(plant).success);
}
