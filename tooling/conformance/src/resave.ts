import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** A plain comma-separated file, cut into cells. */
interface Grid {
  readonly above: string[][];
  readonly header: string[];
  readonly rows: string[][];
}

/** One way in which people and their programs save a table. */
export interface Saving {
  readonly cells?: (grid: Grid) => Grid;
  readonly delimiter?: string;
  readonly text?: (text: string) => string;
  readonly bytes?: (text: string) => Uint8Array;
}

const inRows =
  (change: (cell: string) => string) =>
  (grid: Grid): Grid => ({ ...grid, rows: grid.rows.map((row) => row.map(change)) });

const decimalCommas = inRows((cell) =>
  /^-?\d*\.\d+(e[-+]?\d+)?$/i.test(cell) ? cell.replace(".", ",") : cell,
);

export const SAVINGS: Readonly<Record<string, Saving>> = {
  "a byte-order mark": { text: (text) => `\ufeff${text}` },
  "UTF-16": { bytes: (text) => Buffer.from(`\ufeff${text}`, "utf16le") },
  "a Windows code page": {
    cells: (grid) => ({ ...grid, above: [["Données de l'étude"], ...grid.above] }),
    bytes: (text) => Buffer.from(text, "latin1"),
  },
  CRLF: { text: (text) => text.replaceAll("\n", "\r\n") },
  tabs: { delimiter: "\t" },
  semicolons: { delimiter: ";" },
  "a sep= line": { delimiter: ";", text: (text) => `sep=;\n${text}` },
  "decimal commas": { delimiter: ";", cells: decimalCommas },
  "TRUE and FALSE": { cells: inRows((cell) => (/^(true|false)$/.test(cell) ? cell.toUpperCase() : cell)) },
  "capitals and spaces in the header": {
    cells: (grid) => ({
      ...grid,
      header: grid.header.map((name) => ` ${name.toUpperCase().replaceAll("_", " ")} `),
    }),
  },
  "its columns reversed": {
    cells: ({ above, header, rows }) => ({
      above: above.map((row) => row.toReversed()),
      header: header.toReversed(),
      rows: rows.map((row) => row.toReversed()),
    }),
  },
  "its rows reversed": { cells: (grid) => ({ ...grid, rows: grid.rows.toReversed() }) },
  "blank rows": {
    cells: (grid) => ({ ...grid, rows: [[], ...grid.rows.flatMap((row) => [row, row.map(() => "")])] }),
  },
  "a title": { cells: (grid) => ({ ...grid, above: [["Study of the coming years"], [], ...grid.above] }) },
  "no units row": { cells: (grid) => ({ ...grid, above: [] }) },
};

/** Copies a folder's CSV files, which must have no quoted cells, saved in another way. */
export function resaveFolder(from: string, to: string, linesAboveHeader: number, saving: Saving): void {
  const { cells = (grid) => grid, delimiter = ",", text = (same) => same, bytes = Buffer.from } = saving;
  const quoted = (cell: string): string => (cell.includes(delimiter) ? `"${cell}"` : cell);
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from).filter((file) => file.endsWith(".csv"))) {
    const lines = readFileSync(join(from, name), "utf8")
      .trimEnd()
      .split(/\r?\n/)
      .map((line) => line.split(","));
    const [header, ...rows] = lines.slice(linesAboveHeader);
    const grid = cells({ above: lines.slice(0, linesAboveHeader), header, rows });
    const saved = [...grid.above, grid.header, ...grid.rows].map(
      (row) => `${row.map(quoted).join(delimiter)}\n`,
    );
    writeFileSync(join(to, name), bytes(text(saved.join(""))));
  }
}
