import { type DiagnosticList, didYouMean, InputError, quote } from "@gridloom/diagnostics";
import type { Attribute } from "@gridloom/schema-conventions";
import type { InputValue } from "@gridloom/timeseries";
import type { ConventionDatabase } from "../database";
import type { ElementRef } from "../typing";
import type { CsvLayout } from "./layout";
import type { CsvRows } from "./read-file";

/** An import under way, inside a transaction that is rolled back if any fault is found. */
export interface ImportJob {
  readonly database: ConventionDatabase;
  readonly layout: CsvLayout;
  readonly rows: CsvRows;
  readonly faults: DiagnosticList;
}

/** Suggestions are slow, and only so many faults of a kind are shown. */
const MOST_HINTS = 200;

export function isEmpty(value: InputValue): boolean {
  return value === null || Number.isNaN(value);
}

/** Runs a write, and reports a refusal against the row instead of stopping. Says whether it worked. */
export function attempt({ rows, faults }: ImportJob, row: number, work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const fault of error.diagnostics)
      faults.add({ ...fault, place: rows.place(row, fault.place?.column) });
    return false;
  }
}

/** Reports each cell of a column that names an element that `collection` does not have, nor will. */
export function checkElements(
  job: ImportJob,
  column: string,
  cells: ArrayLike<InputValue>,
  collection: string,
  coming: ReadonlySet<unknown> = new Set(),
): void {
  const { database, rows, faults } = job;
  const settled = new Set(coming).add(null).add("");
  let labels: string[] | undefined;
  for (let row = 0; row < cells.length; row++) {
    const element = cells[row] as ElementRef;
    if (settled.has(element)) continue;
    settled.add(element);
    if (database.findId(collection, element) !== null) continue;
    const isLabel = typeof element === "string";
    if (isLabel) labels ??= [...database.readScalars(collection, "label"), ...coming].map(String);
    faults.error("unknown-element", `There is no ${collection} ${isLabel ? quote(element) : element}.`, {
      place: rows.place(row, column),
      hint: isLabel && faults.errorCount < MOST_HINTS ? didYouMean(element, labels ?? []) : undefined,
    });
  }
}

export function reportEmpty({ rows, faults }: ImportJob, row: number, { name }: Attribute): void {
  faults.error("missing-value", "The cell is empty, but this attribute needs a value.", {
    place: rows.place(row, name),
  });
}

export function reportRepeat(
  { rows, faults }: ImportJob,
  row: number,
  earlier: number,
  key: readonly string[],
): void {
  faults.error(
    "duplicate-key",
    `This row has the same ${key.join(", ")} as line ${rows.place(earlier).line}.`,
    {
      place: rows.place(row),
    },
  );
}
