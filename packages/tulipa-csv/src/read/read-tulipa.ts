import { type Diagnostic, DiagnosticList } from "@gridloom/diagnostics";
import { checkGraph, type GraphLayout, type GraphModel } from "@gridloom/model-core/graph";
import type { TextOptions } from "@gridloom/tabular";
import { Folder } from "../folder";
import { adaptClassic, type Tables } from "./classic-model";
import { checkRowsForEveryYear, foldSingleYear } from "./current-model";
import { placeOf } from "./places";
import { type FolderRows, readFiles } from "./read-files";
import { cellKey } from "./read-table";
import { recogniseLayout } from "./recognise";

export interface ReadTulipaOptions extends Pick<TextOptions, "encoding" | "decimal"> {
  /** Leave out the warnings about Tulipa's faults that a corrected run does not repeat. */
  readonly corrected?: boolean;
}

export interface TulipaStudy {
  readonly model: GraphModel & { layout: GraphLayout };
  /** Warnings and notices, each with its file and line. */
  readonly diagnostics: readonly Diagnostic[];
  /** How long reading took. */
  readonly seconds: number;
}

/** Everything else refers to these, so without one of them every other row would look faulty. */
const ESSENTIAL = ["asset", "flow", "rep_periods_data"];

function tablesOf({ files }: FolderRows): Tables {
  const tables: Tables = {};
  for (const [{ table }, rows] of files) tables[table] = [...(tables[table] ?? []), ...rows];
  return tables;
}

function modelOf(layout: GraphLayout, tables: Tables): TulipaStudy["model"] {
  const kept = Object.entries(tables).filter(
    ([table, rows]) => rows?.length > 0 || ESSENTIAL.includes(table),
  );
  return { layout, ...Object.fromEntries(kept) } as TulipaStudy["model"];
}

/**
 * Reads and checks a folder in the layout of Tulipa v0.7, v0.8, v0.9 or v0.22.
 * It throws one `InputError` with every fault if any is an error.
 *
 * @example
 * const { model } = await readTulipa("examples/island");
 * const { objective } = await runGraph(model);
 */
export async function readTulipa(path: string, options: ReadTulipaOptions = {}): Promise<TulipaStudy> {
  const start = performance.now();
  const { encoding, decimal, corrected } = options;
  const folder = new Folder(path, { encoding, decimal });
  const layout = recogniseLayout(folder);
  const faults = new DiagnosticList();
  const read = readFiles(folder, layout, faults);
  if (read.failed.some(({ table }) => ESSENTIAL.includes(table))) faults.throwIfErrors();

  const tables = tablesOf(read);
  if (layout !== "v0.22") adaptClassic(layout, tables, read, faults);
  if (tables.rep_periods_mapping?.length === 0) {
    const place = { file: folder.spellings("rep-periods-mapping")[0] };
    faults.error("empty-table", "Each representative period needs a row here.", { place });
  }
  const found = checkGraph(modelOf(layout, tables), { corrected, locate: placeOf });
  faults.addAll(found.filter(({ place }) => place?.line === undefined || !read.reported.has(cellKey(place))));
  if (layout === "v0.22") checkRowsForEveryYear(tables, faults);
  faults.throwIfErrors();

  if (layout === "v0.22") foldSingleYear(tables);
  return {
    model: modelOf(layout, tables),
    diagnostics: faults.toArray(),
    seconds: (performance.now() - start) / 1000,
  };
}

/** Tells which layout a folder is in. It throws an `InputError` if that is none that can be read. */
export async function tulipaLayout(path: string): Promise<GraphLayout> {
  return recogniseLayout(new Folder(path));
}
