import { DiagnosticList, nearestName, quote } from "@gridloom/diagnostics";
import type { GraphLayout } from "@gridloom/model-core/graph";
import { findHeader } from "@gridloom/tabular";
import type { Folder } from "../folder";
import { unusedClassicFiles } from "../layouts/classic";
import { filesOf } from "../layouts/files-of";
import type { Row, TableFile } from "../layouts/layout";
import { readTable } from "./read-table";

export interface FolderRows {
  /** The rows of each file that could be read. */
  readonly files: Map<TableFile, Row[]>;
  /** The files that are required and absent, or that could not be read. */
  readonly failed: readonly TableFile[];
  /** The cells that have been reported as faulty, each by its `cellKey`. */
  readonly reported: ReadonlySet<string>;
}

function plainName(file: string): string {
  return file.slice(0, -".csv".length).replaceAll("_", "-");
}

/** The files that are no table of the layout, but for those that Tulipa ships with a header alone. */
function strayFiles(folder: Folder, layout: GraphLayout, specs: readonly TableFile[]): string[] {
  const known = specs.flatMap(({ name }) => folder.spellings(name));
  for (const [name, columns] of unusedClassicFiles(layout === "v0.22" ? "v0.9" : layout)) {
    const sheet = folder.sheet(name, new DiagnosticList());
    if (sheet && findHeader(sheet, columns)?.firstRow === sheet.rowCount)
      known.push(...folder.spellings(name));
  }
  return folder.fileNames.filter((file) => !known.includes(file));
}

const MOST_LISTED = 5;

function warnOfStrayFiles(
  strays: readonly string[],
  absent: readonly string[],
  faults: DiagnosticList,
): void {
  const others = strays.filter((file) => {
    const meant = nearestName(plainName(file), absent);
    if (meant === null) return true;
    faults.warning("unknown-file", "This is not a table of the layout, so it has no effect.", {
      place: { file },
      hint: `Did you mean ${quote(`${meant}.csv`)}?`,
    });
    return false;
  });
  if (others.length === 0) return;
  const more = others.length > MOST_LISTED ? ` and ${others.length - MOST_LISTED} more` : "";
  const names = `${others.slice(0, MOST_LISTED).map(quote).join(", ")}${more}`;
  faults.warning(
    "unknown-file",
    `The layout has no table for ${names}, so ${others.length > 1 ? "they have" : "it has"} no effect.`,
  );
}

export function readFiles(folder: Folder, layout: GraphLayout, faults: DiagnosticList): FolderRows {
  const specs = filesOf(layout);
  const files = new Map<TableFile, Row[]>();
  const failed: TableFile[] = [];
  const reported = new Set<string>();
  for (const spec of specs) {
    if (!folder.has(spec.name)) {
      if (!spec.required) continue;
      faults.error("missing-file", `The ${layout} layout needs this file, if only with its header.`, {
        place: { file: `${spec.name}.csv` },
      });
    }
    const sheet = folder.sheet(spec.name, faults);
    const table = sheet && readTable(sheet, spec, folder.options, faults);
    for (const cell of table?.reported ?? []) reported.add(cell);
    if (table?.rows) files.set(spec, table.rows);
    else failed.push(spec);
  }
  const absent = specs.map(({ name }) => name).filter((name) => !folder.has(name));
  warnOfStrayFiles(strayFiles(folder, layout, specs), absent, faults);
  return { files, failed, reported };
}
