import { type DiagnosticList, type Place, quote } from "@gridloom/diagnostics";
import { type Sheet, sheetFromRows } from "../sheet";
import type { Cell } from "../table";
import { damaged, tooLarge } from "./damage";
import { serialToDate } from "./date-styles";
import { expandEscapes, type XmlCursor } from "./xml";

export interface SheetContext {
  readonly place: Place;
  readonly strings: readonly string[];
  readonly dateStyles: readonly boolean[];
  readonly from1904: boolean;
  readonly diagnostics?: DiagnosticList;
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;
/** Empty cells to the left of a value count, as they take memory too. */
const MOST_CELLS = 15_000_000;
/** How far those may outnumber the values. They take no room in the file, so its size does not bound them. */
const MOST_EXTRA_GAPS = 3_000_000;

/** `C7` gives 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

export function readSheet(xml: XmlCursor, context: SheetContext): Sheet {
  const rows: Cell[][] = [];
  const lines: number[] = [];
  let line = 0;
  let column = -1;
  let cellCount = 0;
  let valueCount = 0;
  while (xml.next() && xml.name !== "/sheetData") {
    if (xml.name === "row") {
      line = Number(xml.attribute("r") ?? line + 1);
      column = -1;
      if (!(line <= SHEET_ROWS)) throw damaged(context.place, "a row is outside the sheet");
    } else if (xml.name === "c") {
      const reference = xml.attribute("r");
      column = reference === null ? column + 1 : columnOf(reference);
      if (!(column >= 0 && column < SHEET_COLUMNS))
        throw damaged(context.place, "a cell is outside the sheet");
      const cell = xml.empty ? null : readCell(xml, context, line);
      if (cell === null || cell === "") continue;
      if (lines.at(-1) !== line) {
        rows.push([]);
        lines.push(line);
      }
      const row = rows[rows.length - 1];
      cellCount += Math.max(1, column + 1 - row.length);
      if (cellCount > MOST_CELLS)
        throw tooLarge(context.place, `the sheet has more than ${MOST_CELLS} cells`);
      if (cellCount - 2 * ++valueCount > MOST_EXTRA_GAPS)
        throw tooLarge(context.place, "the sheet has millions of empty cells to the left of its values");
      while (row.length < column) row.push(null);
      row[column] = cell;
    }
  }
  return sheetFromRows(rows, context.place, lines);
}

function readCell(xml: XmlCursor, context: SheetContext, line: number): Cell {
  const type = xml.attribute("t");
  const style = Number(xml.attribute("s"));
  let value: string | null = null;
  let formula: string | null = null;
  let inline: string | null = null;
  while (xml.next() && xml.name !== "/c") {
    if (xml.name === "v") value = xml.text();
    else if (xml.name === "f") formula = `=${xml.text()}`;
    else if (xml.name === "is") inline = xml.richText();
  }
  if (inline !== null) return inline;
  if (value !== null && (value !== "" || type === "str")) return typedValue(value, type, style, context);
  if (formula !== null) {
    context.diagnostics?.warning(
      "uncalculated-formula",
      `The formula ${quote(formula)} has no saved result.`,
      {
        place: { ...context.place, line },
        hint: "Open the workbook in a spreadsheet program and save it again.",
      },
    );
  }
  // As text, a formula is refused wherever a number is expected. As an empty cell it would not be.
  return formula;
}

function typedValue(value: string, type: string | null, style: number, context: SheetContext): Cell {
  if (type === "s") {
    const text = context.strings[Number(value)];
    if (text === undefined) throw damaged(context.place, "a cell refers to text that is not there");
    return text;
  }
  if (type === "b") return value === "1" || value === "true";
  if (type !== null && type !== "n") return expandEscapes(value);
  const number = Number(value);
  if (Number.isNaN(number)) return value;
  return context.dateStyles[style] ? serialToDate(number, context.from1904) : number;
}
