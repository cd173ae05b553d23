import { type Cell, rowCount, type Table } from "@gridloom/tabular";
import { formatNumber } from "./numbers";

export interface TextTableOptions {
  /** Further rows are counted, not shown. */
  readonly mostRows?: number;
  /** Print numbers in full, as stored, and not rounded for reading. */
  readonly exact?: boolean;
}

function cellText(cell: Cell, exact: boolean): string {
  if (cell === null || Number.isNaN(cell)) return "";
  // Years and counts read better without a separator.
  const isPlain = exact || (Number.isInteger(cell) && Math.abs(Number(cell)) < 10_000);
  return typeof cell === "number" && !isPlain ? formatNumber(cell) : String(cell).replace(/\s/g, " ");
}

/** Aligned columns, indented by two spaces, with numbers to the right. */
export function formatTable(
  table: Table,
  { mostRows = Infinity, exact = false }: TextTableOptions = {},
): string {
  const shown = Math.min(rowCount(table), mostRows);
  const columns = table.columns.map(({ name, unit, values }) => {
    const cells = Array.from({ length: shown }, (_, row) => values[row]);
    const texts = [unit ? `${name} (${unit})` : name, ...cells.map((cell) => cellText(cell, exact))];
    const width = texts.reduce((widest, { length }) => Math.max(widest, length), 0);
    const isNumeric = cells.some((cell) => typeof cell === "number");
    return texts.map((text) => (isNumeric ? text.padStart(width) : text.padEnd(width)));
  });
  const lines = Array.from({ length: shown + 1 }, (_, row) =>
    `  ${columns.map((texts) => texts[row]).join("  ")}`.trimEnd(),
  );
  if (rowCount(table) > shown) lines.push(`  and ${rowCount(table) - shown} more`);
  return lines.join("\n");
}

/** One `name  value` a line, aligned. */
export function formatPairs(pairs: readonly (readonly [name: string, value: string])[]): string {
  const width = Math.max(0, ...pairs.map(([name]) => name.length));
  return pairs.map(([name, value]) => `${name.padEnd(width)}  ${value}`).join("\n");
}
