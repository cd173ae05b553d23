import { InputError, quote } from "@gridloom/diagnostics";
import type { GraphModel } from "@gridloom/model-core/graph";
import type { ConventionDatabase } from "@gridloom/sqlite-db";
import { GRAPH_COLLECTIONS } from "../collections";
import { inserter, labeller, refuseUnknown, toCell } from "../table-writer";
import {
  isGiven,
  ownerKey,
  REFINEMENTS,
  type Refinement,
  type Row,
  STORED_TABLES,
  type StoredTable,
} from "./tables";

type Tables = Record<string, Row[]>;

/**
 * An asset's or flow's own row outranks its rows by year, so that an edit to it always counts. A value
 * that some year changes therefore moves to a row with no year, which stands for the other years.
 */
function moveVaryingValues(tables: Tables, refinement: Refinement): void {
  const { stored, base, owner, parameters } = refinement;
  const yearly = tables[stored.name];
  const changed = new Set(
    yearly.flatMap((row) =>
      parameters.filter((name) => isGiven(row[name])).map((name) => ownerKey(refinement, row) + name),
    ),
  );
  for (const row of tables[base]) {
    const key = ownerKey(refinement, row);
    const varying = parameters.filter((name) => isGiven(row[name]) && changed.has(key + name));
    if (varying.length === 0) continue;
    yearly.push(Object.fromEntries([...owner, ...varying].map((name) => [name, row[name]])));
    for (const name of varying) delete row[name];
  }
}

/** The row's keys, as in `gas.town.2030`. */
function nameOf({ name, keys, fields, columns }: StoredTable, row: Row): string {
  const naming = keys.length > 0 ? keys : fields.filter((field) => columns[field].refersTo);
  return (
    naming
      .map((key) => row[key])
      .filter(isGiven)
      .join(".") || (name === "model_parameters" ? "model" : "row")
  );
}

function writeTable(database: ConventionDatabase, stored: StoredTable, rows: readonly Row[]): void {
  const { table, fields, columns, series } = stored;
  const addRow = inserter(database, table, ["label", ...fields]);
  const addValue = series && inserter(database, `${table}_vector_values`, ["id", "vector_index", "value"]);
  const unique = labeller();
  for (const row of rows) {
    const label = unique(nameOf(stored, row));
    const place = { table: stored.name, entity: quote(nameOf(stored, row)) };
    if (stored.name === "asset" && label !== row.asset)
      throw new InputError("duplicate-entity", "Each asset needs a name of its own.", { place });
    refuseUnknown(row, (field) => Object.hasOwn(columns, field) || (field === "values" && !!series), place);
    const id = addRow(
      label,
      ...fields.map((column) => toCell(row[column], columns[column].type, { ...place, column })),
    );
    if (!addValue) continue;
    for (const [at, value] of Array.from((row.values ?? []) as ArrayLike<unknown>).entries())
      addValue(id, at + 1, toCell(value, "number", place));
  }
}

export function writeGraph(database: ConventionDatabase, model: GraphModel): void {
  refuseUnknown(model, (name) => name === "layout" || Object.hasOwn(GRAPH_COLLECTIONS, name), {});
  database.setConfiguration({ label: "study", formulation: "graph", layout: model.layout ?? null });
  const tables: Tables = Object.fromEntries(
    STORED_TABLES.map(({ name }) => [name, (model[name] ?? []).map((row) => ({ ...row }))]),
  );
  for (const refinement of REFINEMENTS) moveVaryingValues(tables, refinement);
  for (const stored of STORED_TABLES) writeTable(database, stored, tables[stored.name]);
}
