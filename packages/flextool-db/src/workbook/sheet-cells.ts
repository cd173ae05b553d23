import { quote } from "@gridloom/diagnostics";
import type { NetworkParameter } from "@gridloom/model-core/network";
import { CellReader, type Sheet, type TextOptions } from "@gridloom/tabular";
import type { Origin, RawScalar, SourceEntity } from "../source";
import { CLASSES, parameterNamed } from "../translate/spellings";
import { DIRECTION, type SheetLayout } from "./sheet-layouts";
import type { WorkbookContents } from "./workbook-contents";

const LINK_CLASSES = new Map([
  ["input", "unit__inputNode"],
  ["output", "unit__outputNode"],
]);

/** The parameter that a heading stands for. An unknown one keeps its heading, and is reported later. */
export function parameterUnder(
  heading: string,
  className: string,
): { parameter: string; declared: NetworkParameter | null } {
  const owner = CLASSES.get(className);
  const name = owner && parameterNamed(heading, owner);
  return owner && name
    ? { parameter: name, declared: owner.parameters[name] }
    : { parameter: heading, declared: null };
}

/** One sheet while it is read: its cells as values, and its faults with their places. */
export class SheetCells {
  #reader: CellReader;

  constructor(
    readonly sheet: Sheet,
    readonly contents: WorkbookContents,
    private readonly options: TextOptions,
  ) {
    this.#reader = this.#readerFrom(0, []);
  }

  /** Says where the data starts, and what messages should call each column. */
  startData(firstRow: number, columnNames: readonly string[]): void {
    this.#reader = this.#readerFrom(firstRow, columnNames);
  }

  origin(row: number): Origin {
    return { table: this.sheet.place.table, line: this.sheet.line(row) };
  }

  /** Null for an empty cell, and for a bad one, which is reported. */
  value(row: number, column: number, parameter: NetworkParameter | null): RawScalar {
    if (parameter?.type === "number") {
      const number = this.#reader.number(row, column);
      return Number.isNaN(number) ? null : number;
    }
    if (parameter?.type !== "boolean") return this.sheet.text(row, column) || null;
    const isOn = this.flag(row, column);
    return isOn === null ? null : isOn ? "yes" : "no";
  }

  flag(row: number, column: number): boolean | null {
    return this.#reader.boolean(row, column);
  }

  error(row: number, column: number, code: string, message: string, hint?: string): void {
    this.#reader.report(row, column, code, message, hint);
  }

  /** The entity with these names, one for each key of the layout. `at` gives the row and column of each. */
  entity(
    { className, keys }: SheetLayout,
    at: (key: number) => readonly [row: number, column: number],
  ): SourceEntity | null {
    const names = keys.map((_, key) => this.sheet.text(...at(key)));
    const missing = names.indexOf("");
    if (missing >= 0) {
      this.error(...at(missing), "missing-name", `The ${keys[missing]} is missing.`);
      return null;
    }
    const origin = this.origin(at(0)[0]);
    if (keys.at(-1) !== DIRECTION) return this.contents.entity(className, names, origin);
    const direction = names.pop() ?? "";
    const linkClass = LINK_CLASSES.get(direction.toLowerCase());
    if (linkClass) return this.contents.entity(linkClass, names, origin);
    this.error(...at(names.length), "invalid-choice", `${quote(direction)} is neither "input" nor "output".`);
    return null;
  }

  /** Null, with an error, if the cell is empty. */
  alternative(row: number, column: number): string | null {
    const name = this.sheet.text(row, column);
    if (name === "") this.error(row, column, "missing-alternative", "The alternative is missing.");
    return name || null;
  }

  reportMissing(headings: readonly string[]): void {
    const message = `The sheet needs the heading${headings.length > 1 ? "s" : ""} ${headings.map(quote).join(", ")}.`;
    this.contents.faults.error("missing-column", message, { place: this.sheet.place });
  }

  #readerFrom(firstRow: number, columnNames: readonly string[]): CellReader {
    return new CellReader(this.sheet, {
      ...this.options,
      diagnostics: this.contents.faults,
      firstRow,
      columnNames,
    });
  }
}
