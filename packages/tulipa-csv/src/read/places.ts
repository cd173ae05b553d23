import type { Place } from "@gridloom/diagnostics";
import type { FileColumn } from "../layouts/layout";

interface Source {
  readonly file: string | undefined;
  readonly line: number;
  readonly columns: readonly FileColumn[];
}

/** Kept beside the rows, so that a model stays plain data. */
const sources = new WeakMap<object, Source>();

export function rememberSource(row: object, source: Source): void {
  sources.set(row, source);
}

/** Where a row that was read from a file stood, with the column as that file names it. */
export function placeOf(row: object, column?: string): Place | undefined {
  const source = sources.get(row);
  if (!source) return undefined;
  const name = column === "values" ? "value" : column;
  const heading = source.columns.find((candidate) => candidate.name === name)?.heading;
  return { file: source.file, line: source.line, ...(heading && { column: heading }) };
}
