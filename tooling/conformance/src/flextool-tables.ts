import { rowCount, rowTexts, type Table } from "@gridloom/tabular";
import { readCsvFile } from "@gridloom/tabular/files";

/** A result table as a file shows it, so that ours and FlexTool's compare whatever their order. */
export interface Grid {
  /** The header cells of each key column, joined. */
  readonly keyHeadings: readonly string[];
  /** The key cells of each row, joined. */
  readonly rows: readonly string[];
  /** By header cells, joined. A heading that repeats has a `+` for each time before. */
  readonly columns: ReadonlyMap<string, readonly number[]>;
}

export const JOIN = "|";

const KEY = /^(solve|period|time|node|unit|connection|group|class|process|type|param_\w+)$/;

function gridOf(cells: readonly (readonly string[])[]): Grid {
  const width = cells[0].length;
  const firstValue = cells[0].findIndex((heading) => !KEY.test(heading));
  const keys = firstValue < 0 ? width : firstValue;
  const header = cells.filter((row, index) => index === 0 || row[0] === "");
  const body = cells.slice(header.length);
  const headingOf = (column: number): string => header.map((row) => row[column]).join(JOIN);
  const columns = new Map<string, number[]>();
  for (let column = keys; column < width; column++) {
    let heading = headingOf(column);
    while (columns.has(heading)) heading += "+";
    columns.set(
      heading,
      body.map((row) => Number(row[column])),
    );
  }
  // Where FlexTool has no value columns it still writes the keys of each row, which say nothing.
  if (columns.size === 0) return { keyHeadings: cells[0], rows: [], columns };
  const keyHeadings = Array.from({ length: keys }, (_, column) => headingOf(column));
  return { keyHeadings, rows: body.map((row) => row.slice(0, keys).join(JOIN)), columns };
}

export function readCells(path: string): string[][] {
  const sheet = readCsvFile(path);
  return Array.from({ length: sheet.rowCount }, (_, row) => rowTexts(sheet, row).map((text) => text ?? ""));
}

export function readGrid(path: string): Grid {
  return gridOf(readCells(path));
}

export function toGrid(table: Table): Grid {
  const { columns } = table;
  const headings = columns.map(({ name, headings }) => headings ?? [name]);
  const header = headings[0].map((_, row) => headings.map((cells) => cells[row]));
  const body = Array.from({ length: rowCount(table) }, (_, row) =>
    columns.map(({ values }) => String(values[row])),
  );
  return gridOf([...header, ...body]);
}

export interface Difference {
  readonly column: string;
  readonly row: string;
  readonly ours: number;
  readonly theirs: number;
}

/** The cells of two grids of one layout that `agree` rejects. */
export function differences(ours: Grid, theirs: Grid, agree: (cell: Difference) => boolean): Difference[] {
  const places = new Map(ours.rows.map((row, index) => [row, index]));
  return [...theirs.columns].flatMap(([column, values]) =>
    theirs.rows
      .map((row, index) => ({
        column,
        row,
        ours: ours.columns.get(column)?.[places.get(row) ?? -1] ?? Number.NaN,
        theirs: values[index],
      }))
      .filter((cell) => !agree(cell)),
  );
}
