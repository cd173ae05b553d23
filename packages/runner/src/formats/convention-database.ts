import { type ConventionDatabase, checkDatabase, openDatabase } from "@gridloom/sqlite-db";
import { type Table, tableFromRows } from "@gridloom/tabular";
import type { InputFormat } from "../input-format";
import { schemaContents } from "./sql-schema";

function sizeTables(database: ConventionDatabase): Table[] {
  const { collections } = database.schema;
  // The conventions allow only letters, digits and underscores in a table's name.
  const rowsIn = (table: string): number =>
    Number(database.connection.prepare(`SELECT count(*) FROM "${table}"`).pluck().get());
  return [
    tableFromRows(
      "elements",
      ["collection", "elements"],
      collections.map(({ name }) => [name, database.count(name)]),
    ),
    tableFromRows(
      "groups",
      ["collection", "group", "kind", "dimensions", "rows"],
      collections.flatMap((collection) =>
        collection.groups.map(({ name, kind, dimensions, table }) => [
          collection.name,
          name,
          kind,
          dimensions.join(", ") || null,
          rowsIn(table),
        ]),
      ),
    ),
  ];
}

export const format: InputFormat = {
  async info(path) {
    using database = openDatabase(path, { readOnly: true });
    return schemaContents(
      database.schema,
      database.snapshot(() => sizeTables(database)),
    );
  },
  check: async (path, { strict }) => checkDatabase(path, { strict }),
};
