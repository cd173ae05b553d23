import { DiagnosticList, type Place, quote } from "@gridloom/diagnostics";
import {
  type ColumnDeclaration,
  nameKey,
  readColumns,
  type Sheet,
  type TextOptions,
} from "@gridloom/tabular";
import { declarationOf, type FileColumn, type Row, type TableFile } from "../layouts/layout";
import { rememberSource } from "./places";
import { readProfiles } from "./read-profiles";

/** The cells of a file by the model's column names, with null or NaN where there is no sound value. */
export interface Cells {
  readonly file: string | undefined;
  readonly lines: Int32Array;
  readonly columns: Readonly<Record<string, ArrayLike<unknown>>>;
}

export interface TableRows {
  /** Null if the file lacks a column, so that no row can be trusted. */
  readonly rows: Row[] | null;
  /** The cells that have been reported as faulty, each by its `cellKey`. */
  readonly reported: readonly string[];
}

export function cellKey({ file, line, column = "" }: Place = {}): string {
  return `${file}:${line}:${nameKey(column)}`;
}

function declare({ parameter: { type }, needs }: FileColumn): ColumnDeclaration {
  return { type: type === "choice" ? "text" : type, required: needs === "values" };
}

/** Choices are known whatever their case, and v0.7 writes some with hyphens. */
function spelt({ parameter: { choices } }: FileColumn, value: unknown): unknown {
  if (!choices || typeof value !== "string") return value;
  return choices.find((choice) => nameKey(choice) === nameKey(value)) ?? value;
}

function rowsOf({ file, lines, columns }: Cells, spec: TableFile, reported: ReadonlySet<string>): Row[] {
  return Array.from(lines, (line, index) => {
    const row: Row = {};
    for (const column of spec.columns) {
      const value = columns[column.name][index];
      if (value !== null && !Number.isNaN(value)) row[column.name] = spelt(column, value);
      // A faulty cell must not pass for an empty one, whose default would bring on further faults.
      else if (reported.size > 0 && reported.has(cellKey({ file, line, column: column.heading })))
        row[column.name] = Number.NaN;
    }
    rememberSource(row, { file, line, columns: spec.columns });
    return row;
  });
}

export function readTable(
  sheet: Sheet,
  spec: TableFile,
  options: TextOptions,
  faults: DiagnosticList,
): TableRows {
  const own = new DiagnosticList();
  const declared = Object.fromEntries(spec.columns.map((column) => [column.heading, declare(column)]));
  const { columns, lines, present } = readColumns(sheet, declared, { ...options, diagnostics: own });
  const absent = spec.columns.filter(({ heading, needs }) => needs !== "nothing" && !present.has(heading));
  for (const { heading } of absent.filter(({ needs }) => needs === "column" && present.size > 0)) {
    own.error("missing-column", `The column ${quote(heading)} is missing.`, { place: sheet.place });
  }
  const found = own.toArray();
  faults.addAll(found);
  const reported = found.filter(({ severity }) => severity === "error").map(({ place }) => cellKey(place));
  const essential = absent.some(({ parameter }) => parameter.default === undefined);
  if (essential || (absent.length > 0 && spec.table !== "asset" && spec.table !== "flow"))
    return { rows: null, reported };

  const named = Object.fromEntries(spec.columns.map(({ name, heading }) => [name, columns[heading]]));
  const cells = { file: sheet.place.file, lines, columns: named };
  const isSeries = declarationOf(spec.table).series !== undefined;
  return {
    rows: isSeries ? readProfiles(cells, spec, faults) : rowsOf(cells, spec, new Set(reported)),
    reported,
  };
}
