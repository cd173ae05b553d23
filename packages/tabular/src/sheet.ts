import type { Place } from "@gridloom/diagnostics";
import type { Cell } from "./table";

/** The cells of a CSV file or a worksheet, without its blank rows. Rows and columns count from 0. */
export interface Sheet {
  /** The file, and for a worksheet its name as `table`. */
  readonly place: Place;
  readonly rowCount: number;
  /** What separates the cells of a CSV file; null for a worksheet. */
  readonly delimiter: string | null;
  /** The decimal mark, if the way the file is written leaves only one. */
  readonly decimal: "." | null;
  /** The line on which a row starts, counted from 1. */
  line(row: number): number;
  width(row: number): number;
  /** The cell as stored, or null if it is empty or beyond the row's end. CSV holds only text. */
  cell(row: number, column: number): Cell;
  /** The cell as text without surrounding spaces; `""` if it is empty. */
  text(row: number, column: number): string;
  /** A short cut for cells like `-12.5`, read with a decimal point. Any cell may give `NaN` instead. */
  plainNumber(row: number, column: number): number;
}

/** The cells of one row as text without surrounding spaces. */
export function rowTexts(sheet: Sheet, row: number): string[] {
  return Array.from({ length: sheet.width(row) }, (_, column) => sheet.text(row, column));
}

function isBlank(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** A sheet of cells that are already in memory. `lines` defaults to each row's position from 1. */
export function sheetFromRows(
  rows: readonly (readonly Cell[])[],
  place: Place = {},
  lines?: readonly number[],
): Sheet {
  const kept = rows.flatMap((row, index) => (row.every(isBlank) ? [] : index));
  const cell = (row: number, column: number): Cell => rows[kept[row]][column] ?? null;
  return {
    place,
    rowCount: kept.length,
    delimiter: null,
    decimal: null,
    line: (row) => lines?.[kept[row]] ?? kept[row] + 1,
    width: (row) => rows[kept[row]].length,
    cell,
    text: (row, column) => String(cell(row, column) ?? "").trim(),
    plainNumber(row, column) {
      const value = cell(row, column);
      return typeof value === "number" ? value : Number.NaN;
    },
  };
}
