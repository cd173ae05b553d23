import { headerRows } from "../header-rows";
import { type Cell, rowCount, type Table } from "../table";
import { guardFormula } from "./formula-guard";

export interface CsvFormatOptions {
  /** Whether to write the header. The default is true. */
  readonly header?: boolean;
  /** Put an apostrophe before text that a spreadsheet would run. For results, not for exchange. */
  readonly guardFormulas?: boolean;
}

/** A blank line would be skipped on reading. */
const EMPTY_ROW = '""';
const CHUNK_LENGTH = 1 << 16;

// Other delimiters are quoted too, so that no reader takes them for the file's own.
const NEEDS_QUOTES = /[",;|\ufeff]|\p{Cc}|^\s|\s$|^$|^sep=/iu;

function formatCell(cell: Cell | bigint, guard: boolean): string {
  if (typeof cell === "string") {
    const text = guard ? guardFormula(cell) : cell;
    return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
  if (cell === null || Number.isNaN(cell)) return "";
  // A spreadsheet reads -Infinity as a formula.
  return guard && cell === Number.NEGATIVE_INFINITY ? "'-Infinity" : `${cell}`;
}

/** One row with its line break. Null and `NaN` give an empty cell, and empty text gives `""`. */
export function formatCsvRow(
  cells: readonly (Cell | bigint)[],
  { guardFormulas = false }: Pick<CsvFormatOptions, "guardFormulas"> = {},
): string {
  return `${cells.map((cell) => formatCell(cell, guardFormulas)).join(",") || EMPTY_ROW}\n`;
}

/** A table as CSV, in pieces of about 64 KiB. Numbers take their shortest form that reads back exactly. */
export function* formatCsvChunks(table: Table, options: CsvFormatOptions = {}): Generator<string> {
  const { header = true, guardFormulas = false } = options;
  const columns = table.columns.map(({ values }) => values);
  const previous: (Cell | undefined)[] = columns.map(() => undefined);
  const formatted = columns.map(() => "");
  const lastColumn = columns.length - 1;
  const empty = lastColumn === 0 ? EMPTY_ROW : "";
  let chunk = header
    ? headerRows(table)
        .map((row) => formatCsvRow(row, options))
        .join("")
    : "";
  for (let row = 0, rows = rowCount(table); row < rows; row++) {
    for (let column = 0; column <= lastColumn; column++) {
      const cell = columns[column][row] ?? null;
      // Names and zeros come in long runs.
      if (cell !== previous[column]) {
        previous[column] = cell;
        formatted[column] = (formatCell(cell, guardFormulas) || empty) + (column === lastColumn ? "\n" : ",");
      }
      chunk += formatted[column];
    }
    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = "";
    }
  }
  if (chunk !== "") yield chunk;
}

export function formatCsv(table: Table, options: CsvFormatOptions = {}): string {
  return [...formatCsvChunks(table, options)].join("");
}
