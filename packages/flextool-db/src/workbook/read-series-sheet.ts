import { nameKey, rowTexts, type Sheet } from "@gridloom/tabular";
import { parameterUnder, type SheetCells } from "./sheet-cells";
import type { SheetLayout } from "./sheet-layouts";

const ROWS_SEARCHED = 50;

/** Where the parts of a series sheet are. The steps are in the column left of the labels. */
interface Frame {
  readonly labelColumn: number;
  /** The row of each label, such as `alternative` or `node`. */
  readonly labelRows: ReadonlyMap<string, number>;
  readonly firstRow: number;
}

/** Reads a sheet with a step on each row and a series in each column, under rows of labelled headings. */
export function readSeriesSheet(cells: SheetCells, layout: SheetLayout): void {
  const { sheet } = cells;
  // A profile has one parameter, so its sheet has no row to name it.
  const labels = ["alternative", ...layout.keys, ...(layout.className === "profile" ? [] : ["parameter"])];
  const frame = findFrame(sheet, labels);
  const missing = labels.filter((label) => !frame?.labelRows.has(label));
  if (!frame || missing.length > 0) {
    cells.reportMissing(missing);
    return;
  }
  let width = 0;
  for (let row = Math.min(...frame.labelRows.values()); row < sheet.rowCount; row++)
    width = Math.max(width, sheet.width(row));
  cells.startData(
    frame.firstRow,
    Array.from({ length: width }, (_, column) => `column ${columnLetters(column)}`),
  );
  const rowsOf = filledRows(sheet, frame);
  for (let column = frame.labelColumn + 1; column < width; column++) {
    const rows = rowsOf.get(column);
    if (rows) readSeries(cells, layout, frame, column, rows);
  }
}

function findFrame(sheet: Sheet, labels: readonly string[]): Frame | null {
  const top = Array.from({ length: Math.min(sheet.rowCount, ROWS_SEARCHED) }, (_, row) =>
    rowTexts(sheet, row).map(nameKey),
  );
  const labelColumn = top.map((texts) => texts.indexOf("alternative", 1)).find((column) => column > 0);
  if (labelColumn === undefined) return null;
  const rows = labels.map(
    (label) => [label, top.findIndex((texts) => texts[labelColumn] === nameKey(label))] as const,
  );
  const labelRows = new Map(rows.filter(([, row]) => row >= 0));
  return { labelColumn, labelRows, firstRow: Math.max(...labelRows.values()) + 1 };
}

/** The rows in which each column has a value, found in one pass however wide the sheet is. */
function filledRows(sheet: Sheet, { labelColumn, firstRow }: Frame): Map<number, number[]> {
  const rowsOf = new Map<number, number[]>();
  for (let row = firstRow; row < sheet.rowCount; row++) {
    for (let column = labelColumn + 1; column < sheet.width(row); column++) {
      const cell = sheet.cell(row, column);
      if (cell === null || (typeof cell === "string" && cell.trim() === "")) continue;
      const rows = rowsOf.get(column);
      if (rows) rows.push(row);
      else rowsOf.set(column, [row]);
    }
  }
  return rowsOf;
}

function readSeries(
  cells: SheetCells,
  layout: SheetLayout,
  frame: Frame,
  column: number,
  rows: readonly number[],
): void {
  const { sheet, contents } = cells;
  const rowOf = (label: string): number => frame.labelRows.get(label) ?? -1;
  const entity = cells.entity(layout, (key) => [rowOf(layout.keys[key]), column]);
  const alternative = cells.alternative(rowOf("alternative"), column);
  const heading = rowOf("parameter") < 0 ? "profile" : sheet.text(rowOf("parameter"), column);
  if (heading === "") cells.error(rowOf("parameter"), column, "missing-name", "The parameter is missing.");
  if (!entity || alternative === null || heading === "") return;
  const { parameter, declared } = parameterUnder(heading, entity.class.name);
  const add = contents.mapAt({ entity, alternative, parameter, origin: cells.origin(rows[0]) }, "time");
  for (const row of rows) {
    const step = sheet.text(row, frame.labelColumn - 1);
    if (step === "") cells.error(row, frame.labelColumn - 1, "missing-name", "The step's name is missing.");
    else add(step, cells.value(row, column, declared));
  }
}

/** 27 gives `AB`. */
function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}
