import { didYouMean } from "@gridloom/diagnostics";
import { type Catalogue, findColumn } from "../catalogue";
import type { Attribute, AttributeKind, Collection, Group } from "../schema";
import { checkUniqueNames, readAttributes } from "./attributes";
import type { Findings } from "./findings";
import { type CollectionNames, readOwnerKey } from "./foreign-keys";
import { type NamedTable, readTableName } from "./names";
import { checkStructure, extraDimensions } from "./structure";

const KIND_ORDER: readonly AttributeKind[] = ["scalar", "vector", "set", "series", "file"];

interface ReadTable {
  readonly table: NamedTable;
  readonly attributes: readonly Attribute[];
  readonly group: Group | null;
}

function readTable(table: NamedTable, collections: CollectionNames, findings: Findings): ReadTable {
  checkStructure(table, findings);
  const attributes = readAttributes(table, collections, findings);
  const { kind, group: name } = table;
  if (kind === "scalar" || kind === "file" || name === null) return { table, attributes, group: null };
  const cascades = findColumn(table, "id") !== undefined && readOwnerKey(table, findings);
  const group = { name, kind, table: table.name, dimensions: extraDimensions(table), attributes, cascades };
  return { table, attributes, group };
}

/** In the order of SQLite's list of foreign keys, last declared first, as PSR's tools give them. */
function relationsOf({ table, attributes }: ReadTable): Attribute[] {
  const keyed = table.foreignKeys.map(({ column }) => column);
  return attributes
    .filter(({ relation }) => relation)
    .sort((a, b) => keyed.indexOf(a.name) - keyed.indexOf(b.name));
}

function assembleCollection(name: string, tables: readonly ReadTable[], findings: Findings): Collection {
  const attributes = KIND_ORDER.flatMap((kind) => {
    const ofKind = tables.filter(({ table }) => table.kind === kind);
    const parameters = ofKind.flatMap((table) => table.attributes).filter(({ relation }) => !relation);
    return [...parameters, ...ofKind.flatMap(relationsOf)];
  });
  checkUniqueNames(attributes, findings);
  return {
    name,
    hasLabel: attributes.some((attribute) => attribute.name === "label" && attribute.kind === "scalar"),
    attributes,
    groups: tables.flatMap(({ group }) => group ?? []),
  };
}

function checkCompleteness(
  tables: readonly NamedTable[],
  names: readonly string[],
  findings: Findings,
): void {
  if (!names.includes("Configuration")) {
    findings.error("missing-configuration", {
      table: "Configuration",
      message: "There is no Configuration table.",
      hint: "Add CREATE TABLE Configuration (id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL) STRICT;",
    });
  }
  for (const { name, collection } of tables.filter((table) => !names.includes(table.collection))) {
    findings.acceptedByPsr("group-without-collection", {
      table: name,
      message: `${name} is ignored, because there is no collection ${collection}.`,
      hint: didYouMean(collection, names) ?? "Create the collection, or drop the table.",
    });
  }
}

/** Reads collections from the tables, and reports each broken rule on the way. */
export function interpret(catalogue: Catalogue, findings: Findings): Collection[] {
  const tables = catalogue.tables.flatMap((table) => readTableName(table, findings) ?? []);
  const names = tables.filter(({ kind }) => kind === "scalar").map(({ name }) => name);
  checkCompleteness(tables, names, findings);
  if (catalogue.version === 0) {
    findings.refusedByPsr("version-not-set", {
      message: "The version, user_version, is 0.",
      hint: "Set it with PRAGMA user_version = 1;",
    });
  }
  const collections = new Map(names.map((name) => [name.toLowerCase(), name]));
  const read = tables.map((table) => readTable(table, collections, findings));
  return names.map((name) =>
    assembleCollection(
      name,
      read.filter(({ table }) => table.collection === name),
      findings,
    ),
  );
}
