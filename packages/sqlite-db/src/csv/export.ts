import { type Cell, formatCsvRow } from "@gridloom/tabular";
import { type WriteOptions, writeFile } from "@gridloom/tabular/files";
import { type ElementId, formatDateTime } from "@gridloom/timeseries";
import { type ConventionDatabase, untyped } from "../database";
import type { Name, SchemaTypes } from "../typing";
import { type CsvLayout, type CsvTarget, csvLayout } from "./layout";

export interface ExportOptions<Collection extends string = string>
  extends CsvTarget<Collection>,
    WriteOptions {}

const CHUNK_LENGTH = 1 << 16;

/** One element's columns, after the one that names it. */
function columnsOf(
  database: ConventionDatabase,
  layout: CsvLayout,
  element: Readonly<Record<string, unknown>>,
): ArrayLike<unknown>[] {
  const { collection, group, order, attributes } = layout;
  const names = attributes.map(({ name }) => name);
  if (group === null) return names.map((name) => [element[name]]);
  if (group.kind === "series") {
    const columns = database.readSeriesGroup(collection.name, group.name, element.id as ElementId);
    return [
      Array.from(columns.date_time, formatDateTime),
      ...[...order.slice(1), ...names].map((name) => columns[name]),
    ];
  }
  const lists = names.map((name) => element[name] as unknown[]);
  return group.kind === "set" ? lists : [(lists[0] ?? []).map((_, row) => row + 1), ...lists];
}

function toCell(value: unknown): Cell | bigint {
  return value instanceof Uint8Array ? `0x${Buffer.from(value).toString("hex")}` : (value as Cell | bigint);
}

function* chunks(
  database: ConventionDatabase,
  layout: CsvLayout,
  written: { rows: number },
): Generator<string> {
  let chunk = formatCsvRow([layout.element, ...layout.order, ...layout.attributes.map(({ name }) => name)]);
  for (const element of database.readElements(layout.collection.name)) {
    const columns = columnsOf(database, layout, element);
    const length = layout.group === null ? 1 : (columns[0]?.length ?? 0);
    for (let row = 0; row < length; row++) {
      chunk += formatCsvRow([element[layout.element], ...columns.map((column) => column[row])].map(toCell));
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = "";
    }
    written.rows += length;
  }
  yield chunk;
}

/**
 * Writes a collection's scalars, or one of its groups, in the form that `importCsv` reads.
 *
 * @example
 * exportCsv(db, "prices.csv", { collection: "Plant", group: "prices" });
 */
export function exportCsv<S extends SchemaTypes<S>>(
  database: ConventionDatabase<S>,
  path: string,
  options: ExportOptions<Name<S>>,
): { rows: number } {
  const layout = csvLayout(database.schema, options);
  const written = { rows: 0 };
  database.snapshot(() => writeFile(path, chunks(untyped(database), layout, written), options));
  return written;
}
