import { checkSchema, describeSchema, type Schema } from "@gridloom/schema-conventions";
import { type Table, tableFromRows } from "@gridloom/tabular";
import type { Contents, InputFormat } from "../input-format";

function attributeTable({ collections }: Schema): Table {
  return tableFromRows(
    "attributes",
    ["collection", "attribute", "kind", "type", "group", "target", "default"],
    collections.flatMap((collection) =>
      collection.attributes.map(({ name, kind, type, group, relation, defaultSql }) => [
        collection.name,
        name,
        kind,
        relation ? "relation" : type,
        group,
        relation?.target ?? null,
        defaultSql,
      ]),
    ),
  );
}

/** What a script and a database both tell. A database adds tables of its own, which come first. */
export function schemaContents(schema: Schema, tables: readonly Table[] = []): Contents {
  return {
    facts: { version: schema.version, collections: schema.collections.map(({ name }) => name) },
    tables: [...tables, attributeTable(schema)],
    diagnostics: schema.diagnostics,
  };
}

export const format: InputFormat = {
  info: async (file, { encoding }) => schemaContents(describeSchema({ file, encoding })),
  check: async (file, { encoding, strict }) => checkSchema({ file, encoding }, { strict }),
};
