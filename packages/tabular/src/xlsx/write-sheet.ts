import { GridloomError, quote } from "@gridloom/diagnostics";
import { headerRows } from "../header-rows";
import type { Cell, Column, Table } from "../table";

export const MAIN_NAMESPACE = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const BOLD = ' s="1"';
const LONGEST_TEXT = 32_767;
const PIECE_LENGTH = 1 << 20;

/** The rows of a table that go on one sheet. */
export interface Page {
  readonly name: string;
  readonly table: Table;
  readonly start: number;
  readonly end: number;
}

/** 2 gives `C`. */
function columnLetters(column: number): string {
  return (
    (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

function columnWidth({ name, headings = [name], values }: Column): number {
  const texts = [
    ...headings,
    ...Array.from<Cell>(values.slice(0, 200)).filter((cell) => typeof cell === "string"),
  ];
  return Math.min(50, Math.max(10, ...texts.map(({ length }) => length)) + 3);
}

/** What follows a cell's reference. Text is always typed as text, so it can never run as a formula. */
function cellBody(cell: string | number | boolean, strings: Map<string, number>): string {
  if (typeof cell === "boolean") return ` t="b"><v>${Number(cell)}</v></c>`;
  if (Number.isFinite(cell)) return `><v>${cell}</v></c>`;
  const text = String(cell);
  if (text.length > LONGEST_TEXT) {
    throw new GridloomError(
      "too-large",
      `${quote(text)} is longer than the ${LONGEST_TEXT} characters that a cell holds.`,
    );
  }
  if (!strings.has(text)) strings.set(text, strings.size);
  return ` t="s"><v>${strings.get(text)}</v></c>`;
}

/** A sheet's XML in pieces, with a bold header that stays in view. Its texts are added to `strings`. */
export function* sheetXml({ table, start, end }: Page, strings: Map<string, number>): Generator<string> {
  const { columns } = table;
  const header = headerRows(table);
  const letters = columns.map((_, column) => columnLetters(column));
  const rowXml = (line: number, style: string, cellAt: (column: number) => Cell): string => {
    let xml = `<row r="${line}">`;
    for (let column = 0; column < letters.length; column++) {
      const cell = cellAt(column) ?? null;
      if (cell !== null && !Number.isNaN(cell))
        xml += `<c r="${letters[column]}${line}"${style}${cellBody(cell, strings)}`;
    }
    return `${xml}</row>`;
  };

  let xml = `${XML_DECLARATION}<worksheet ${MAIN_NAMESPACE}>`;
  if (columns.length > 0) {
    const pane = `<pane ySplit="${header.length}" topLeftCell="A${header.length + 1}" activePane="bottomLeft" state="frozen"/>`;
    const widths = columns.map(
      (column, at) => `<col min="${at + 1}" max="${at + 1}" width="${columnWidth(column)}" customWidth="1"/>`,
    );
    xml += `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews><cols>${widths.join("")}</cols>`;
  }
  xml += `<sheetData>${header.map((cells, row) => rowXml(row + 1, BOLD, (column) => cells[column])).join("")}`;
  for (let row = start; row < end; row++) {
    xml += rowXml(header.length + row - start + 1, "", (column) => columns[column].values[row]);
    if (xml.length < PIECE_LENGTH) continue;
    yield xml;
    xml = "";
  }
  yield `${xml}</sheetData></worksheet>`;
}
