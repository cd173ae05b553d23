import type { Table } from "./table";

/** The header as files show it. A column with fewer headings than the others has them at the bottom. */
export function headerRows({ columns }: Table): (string | null)[][] {
  const headings = columns.map((column) => column.headings ?? [column.name]);
  const depth = headings.reduce((most, { length }) => Math.max(most, length), 0);
  return Array.from({ length: depth }, (_, row) =>
    headings.map((cells) => cells[row - depth + cells.length] || null),
  );
}
