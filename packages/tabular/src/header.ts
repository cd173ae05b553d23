import { rowTexts, type Sheet } from "./sheet";

export interface Header {
  readonly row: number;
  /** The header's cells without surrounding spaces. */
  readonly names: readonly string[];
  /** The first row of data: the next one, or the one after a row of units. */
  readonly firstRow: number;
  /** The position of the column with this name, ignoring case, spaces, `_` and `-`; -1 if there is none. */
  indexOf(name: string): number;
}

const ROWS_SEARCHED = 50;
const UNIT_WORD =
  "(?:[kMGT]?(?:Wh?|VAr?|J|EUR|USD|€|\\$|£|t(?:CO2)?)|p\\.?u\\.?|%|-|h|hours?|years?|yr|a|s|kg|kV|km|h?m[3³]?|°C|units?|text|date)";
const UNIT = new RegExp(`^(?:\\[.*\\]|\\(.*\\)|\\{.*\\}|${UNIT_WORD}(?: ?[/*·] ?${UNIT_WORD})*)$`, "i");

/** What is left of a name when case, spaces, `_` and `-` are ignored. */
export function nameKey(name: string): string {
  return name
    .normalize("NFC")
    .toLowerCase()
    .replace(/[\s_\-\u200b\ufeff]+/g, "");
}

/** Text alone cannot be told from data, so some unit must stand over a number, or all be dashes. */
function isUnitsRow(sheet: Sheet, row: number): boolean {
  if (row + 1 >= sheet.rowCount || (sheet.width(row) < 2 && sheet.text(row, 0).length < 2)) return false;
  const cells = rowTexts(sheet, row);
  if (!cells.every((cell) => cell === "" || (cell.length <= 80 && UNIT.test(cell)))) return false;
  const standsOverNumber = (cell: string, column: number): boolean =>
    cell !== "" && cell !== "-" && /^[-+]?[\d.,]+(?:e[-+]?\d+)?$/i.test(sheet.text(row + 1, column));
  return cells.some(standsOverNumber) || /^-+$/.test(cells.join(""));
}

/**
 * Finds the header among title and units rows: the row near the top with the most of these names.
 * Gives null if no row has any.
 */
export function findHeader(sheet: Sheet, names: readonly string[]): Header | null {
  const wanted = new Set(names.map(nameKey));
  let best = -1;
  let bestCount = 0;
  for (let row = 0; row < Math.min(sheet.rowCount, ROWS_SEARCHED) && bestCount < wanted.size; row++) {
    const count = new Set(
      rowTexts(sheet, row)
        .map(nameKey)
        .filter((key) => wanted.has(key)),
    ).size;
    const outgrowsTitle =
      count > 0 && count === bestCount && isTitle(sheet, best) && !isTitle(sheet, row) && row === best + 1;
    if (count > bestCount || outgrowsTitle) [best, bestCount] = [row, count];
  }
  return best < 0 ? null : headerAt(sheet, best);
}

function isTitle(sheet: Sheet, row: number): boolean {
  return rowTexts(sheet, row).filter(Boolean).length === 1;
}

function headerAt(sheet: Sheet, row: number): Header {
  const names = rowTexts(sheet, row);
  const exact = new Map<string, number>();
  const loose = new Map<string, number>();
  for (let column = names.length - 1; column >= 0; column--) {
    if (names[column] === "") continue;
    exact.set(names[column], column);
    loose.set(nameKey(names[column]), column);
  }
  return {
    row,
    names,
    firstRow: isUnitsRow(sheet, row + 1) ? row + 2 : row + 1,
    indexOf: (name) => exact.get(name) ?? loose.get(nameKey(name)) ?? -1,
  };
}
