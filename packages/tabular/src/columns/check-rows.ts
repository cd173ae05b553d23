import { type DiagnosticList, quote } from "@gridloom/diagnostics";
import type { Header } from "../header";
import { rowTexts, type Sheet } from "../sheet";

const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt|totaal|totale|yhteensä):?$/i;

/** Reports rows that do not fit the header, or that may not be the data they seem to be. */
export function checkRows(sheet: Sheet, header: Header, faults: DiagnosticList): void {
  checkRowWidths(sheet, header, faults);
  checkTotalRow(sheet, header, faults);
  if (header.names.length === 1) checkGaps(sheet, header, faults);
}

function checkTotalRow(sheet: Sheet, { firstRow }: Header, faults: DiagnosticList): void {
  const last = sheet.rowCount - 1;
  const label = last > firstRow ? rowTexts(sheet, last).find(Boolean) : undefined;
  if (label === undefined || !TOTAL.test(label)) return;
  faults.warning(
    "total-row",
    `The last row starts with ${quote(label)}, and is read as data like the others.`,
    {
      place: { ...sheet.place, line: sheet.line(last) },
      hint: "If it adds them up, remove it.",
    },
  );
}

/** With only one column, an empty cell is a blank line, and skipping it moves every later value up. */
function checkGaps(sheet: Sheet, { firstRow }: Header, faults: DiagnosticList): void {
  for (let row = firstRow + 1; row < sheet.rowCount; row++) {
    if (sheet.line(row) === sheet.line(row - 1) + 1 || /[\r\n]/.test(String(sheet.cell(row - 1, 0))))
      continue;
    faults.warning("blank-row", "Blank rows are skipped, so the values below this one move up.", {
      place: { ...sheet.place, line: sheet.line(row) - 1 },
      hint: "Remove it, or fill in the value that is missing.",
    });
    return;
  }
}

/** Reports cells that stand under no heading, and rows of a CSV file that end early. */
function checkRowWidths(sheet: Sheet, { names, firstRow }: Header, faults: DiagnosticList): void {
  let width = names.length;
  while (names[width - 1] === "") width--;
  const unnamed = new Set(names.slice(0, width).flatMap((name, column) => (name === "" ? column : [])));
  for (let row = firstRow; row < sheet.rowCount; row++) {
    const found = sheet.width(row);
    if (found === width && unnamed.size === 0) continue;
    const place = { ...sheet.place, line: sheet.line(row) };
    if (found < width && sheet.delimiter !== null) {
      const message = `The row has ${found} of the header's ${width} cells. The others are taken as empty.`;
      faults.warning("short-row", message, { place });
    }
    for (const column of unnamed) {
      if (column >= found) break;
      if (sheet.text(row, column) === "") continue;
      faults.warning("unnamed-column", `Column ${column + 1} has no name, so it has no effect.`, { place });
      unnamed.delete(column);
    }
    for (let column = width; column < found; column++) {
      const text = sheet.text(row, column);
      if (text === "") continue;
      const hint =
        sheet.delimiter === null ? undefined : `Put a cell that holds ${quote(sheet.delimiter)} in quotes.`;
      faults.error("long-row", `${quote(text)} is in cell ${column + 1}, but the header has ${width}.`, {
        place,
        hint,
      });
      break;
    }
  }
}
