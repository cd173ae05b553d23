import { type Diagnostic, type Place, quote } from "@gridloom/diagnostics";
import { checkGraph, type GraphModel, graphLayouts } from "@gridloom/model-core/graph";
import { type Configuration, chosen } from "../configuration";
import { type Element, fromCell, type TableReader } from "../table-reader";
import { ownerKey, REFINEMENTS, type Refinement, type Row, STORED_TABLES, type StoredTable } from "./tables";

/** Where each row of the model came from. */
type Origins = Map<object, { readonly table: string; readonly label: string }>;

function readSeries(reader: TableReader, { table, series }: StoredTable, element: Element): unknown[] {
  const rows = reader.vector(`${table}_vector_values`, ["vector_index", "value"], element.id);
  const gap = rows.findIndex(([index], at) => index !== at + 1);
  if (gap >= 0) {
    reader.faults.error("missing-value", `Expected ${series} ${gap + 1} next, but found ${rows[gap][0]}.`, {
      place: reader.at(`${table}_vector_values`, element, "vector_index"),
    });
  }
  return rows.map(([, value]) => value);
}

function readTable(reader: TableReader, stored: StoredTable, origins: Origins): Row[] {
  const { name, table, fields, columns, series } = stored;
  return reader.elements(table, fields).map((element) => {
    const row: Row = name === "asset" ? { asset: element.label } : {};
    for (const field of fields)
      if (element[field] !== null) row[field] = fromCell(element[field], columns[field].type);
    if (series) row.values = readSeries(reader, stored, element);
    origins.set(row, { table, label: element.label });
    return row;
  });
}

/** Lets each own row outrank the rows by year, and then folds the rows with no year into it. */
function refine(
  reader: TableReader,
  tables: Record<string, Row[]>,
  refinement: Refinement,
  origins: Origins,
): void {
  const { stored, base, years, parameters } = refinement;
  const owners = new Map(tables[base].map((row) => [ownerKey(refinement, row), row]));
  const fallbacks = new Map<Row, Row>();
  tables[stored.name] = tables[stored.name].filter((row) => {
    const own = owners.get(ownerKey(refinement, row));
    const origin = own && origins.get(own);
    if (!own || !origin) return true;
    for (const name of parameters.filter((parameter) => parameter in own && parameter in row)) {
      if (row[name] !== own[name]) {
        const hidden = `${stored.table} ${quote(origins.get(row)?.label ?? "")}`;
        reader.faults.warning(
          "hidden-value",
          `This value holds in every year, and hides that of ${hidden}.`,
          {
            place: reader.at(origin.table, origin, name),
            hint: `To let years differ, move it to a row of ${stored.table} with no year.`,
          },
        );
      }
      delete row[name];
    }
    // A second row with no year stays, and the model's check reports it.
    if (years.some((year) => year in row) || fallbacks.has(own)) return true;
    fallbacks.set(own, row);
    return false;
  });
  for (const [own, row] of fallbacks) Object.assign(own, row);
}

/** The model, checked, with each fault at its table and element. */
export function readGraph(
  reader: TableReader,
  configuration: Configuration,
  { corrected }: { readonly corrected?: boolean },
): { model: GraphModel; diagnostics: Diagnostic[] } {
  const origins: Origins = new Map();
  const tables = Object.fromEntries(
    STORED_TABLES.map((stored) => [stored.name, readTable(reader, stored, origins)]),
  );
  for (const refinement of REFINEMENTS) refine(reader, tables, refinement, origins);
  const model = {
    ...(configuration.layout !== null && { layout: chosen(reader, configuration, "layout", graphLayouts) }),
    asset: [],
    flow: [],
    rep_periods_data: [],
    ...Object.fromEntries(Object.entries(tables).filter(([, rows]) => rows.length > 0)),
  };
  const locate = (row: object, column: string | undefined): Place | undefined => {
    const origin = origins.get(row);
    return origin && reader.at(origin.table, origin, column);
  };
  reader.faults.addAll(checkGraph(model, { corrected, locate }));
  reader.faults.throwIfErrors();
  return { model, diagnostics: reader.faults.toArray() };
}
