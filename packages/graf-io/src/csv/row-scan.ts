import { type DiagnosticList, quote } from "@gridloom/diagnostics";
import { CellReader, type Sheet } from "@gridloom/tabular";
import { MOST_BLOCKS, MOST_SCENARIOS, MOST_STAGES, rangeFault } from "../limits";
import { type Heading, KEY_COUNT } from "./heading";
import type { RowStore } from "./row-store";

/** A stored row is its stage, scenario, block and line, then the values. */
export const ROW_PREFIX = KEY_COUNT + 1;

/** A file with this many faults is not worth reading to its end. */
const MOST_FAULTS = 1000;
const FURTHEST_STAGE = 2 ** 31 - 1;

/** Parses the rows of a Graf CSV file into a store, and notes the counts that its header leaves out. */
export class RowScan {
  rows = 0;
  scenarios = 0;
  firstStage = Number.POSITIVE_INFINITY;
  lastStage = Number.NEGATIVE_INFINITY;
  /** Whether each row comes after the one before in the order of a binary body. */
  inOrder = true;
  /** The highest block of each stage. */
  readonly blocks = new Map<number, number>();
  readonly heading: Heading;
  readonly #store: RowStore;
  readonly #faults: DiagnosticList;
  readonly #cells: CellReader;
  readonly #previous = Float64Array.of(Number.NEGATIVE_INFINITY, 0, 0);

  constructor(first: Sheet, heading: Heading, store: RowStore, faults: DiagnosticList, decimal?: "." | ",") {
    const { titles, firstRow } = heading;
    this.heading = heading;
    this.#store = store;
    this.#faults = faults;
    this.#cells = new CellReader(first, { diagnostics: faults, decimal, columnNames: titles, firstRow });
    this.#addRows(first, firstRow);
  }

  get hasGivenUp(): boolean {
    return this.#faults.errorCount > MOST_FAULTS;
  }

  add(sheet: Sheet): void {
    this.#cells.continueWith(sheet);
    this.#addRows(sheet, 0);
  }

  #addRows(sheet: Sheet, firstRow: number): void {
    const { columns } = this.heading;
    const stride = columns.length + 1;
    const rows: number[] = [];
    for (let row = firstRow; row < sheet.rowCount && !this.hasGivenUp; row++)
      if (this.#hasRightWidth(sheet, row)) rows.push(row);
    const numbers = new Float64Array(rows.length * stride);
    rows.forEach((row, index) => {
      if (this.hasGivenUp) return;
      const start = index * stride;
      const errors = this.#faults.errorCount;
      for (let at = 0; at < columns.length; at++) {
        numbers[start + (at < KEY_COUNT ? at : at + 1)] = this.#number(sheet, row, columns[at]);
      }
      numbers[start + KEY_COUNT] = sheet.line(row);
      if (this.#faults.errorCount === errors)
        this.#notePosition(row, numbers[start], numbers[start + 1], numbers[start + 2]);
    });
    this.rows += rows.length;
    if (this.#faults.errorCount === 0) this.#store.append(numbers);
  }

  #hasRightWidth(sheet: Sheet, row: number): boolean {
    const expected = this.heading.columns.length;
    let found = sheet.width(row);
    while (found > expected && sheet.text(row, found - 1) === "") found--;
    if (found === expected) return true;
    this.#faults.error("wrong-row-length", `The row has ${found} cells; expected ${expected}.`, {
      place: { ...sheet.place, line: sheet.line(row) },
    });
    return false;
  }

  #number(sheet: Sheet, row: number, column: number): number {
    const errors = this.#faults.errorCount;
    const value = this.#cells.number(row, column);
    if (!Number.isNaN(value) || this.#faults.errorCount > errors) return value;
    const text = sheet.text(row, column);
    if (text.toLowerCase() !== "nan") {
      const message = `${text === "" ? "The cell is empty" : `${quote(text)} is no value`}, but a Graf file has a number in every cell.`;
      this.#cells.report(row, column, "missing-value", message, "Write 0, or NaN.");
    }
    return value;
  }

  #isWithin(row: number, key: number, fault: string | null): boolean {
    if (fault !== null) this.#cells.report(row, this.heading.columns[key], "bad-position", fault);
    return fault === null;
  }

  #notePosition(row: number, stage: number, scenario: number, block: number): void {
    const { variesByScenario, variesByBlock } = this.heading;
    const earliest = Math.max(-FURTHEST_STAGE, this.lastStage - MOST_STAGES + 1);
    const latest = Math.min(FURTHEST_STAGE, this.firstStage + MOST_STAGES - 1);
    const isValid =
      this.#isWithin(row, 0, rangeFault("stage", stage, earliest, latest)) &&
      this.#isWithin(
        row,
        1,
        variesByScenario === 0
          ? rangeFault("scenario of a file that does not vary by scenario", scenario, 1, 1)
          : rangeFault("scenario", scenario, 1, MOST_SCENARIOS),
      ) &&
      this.#isWithin(
        row,
        2,
        variesByBlock === 0
          ? rangeFault("block of a file that does not vary by block", block, 1, 1)
          : rangeFault("block", block, 1, MOST_BLOCKS),
      );
    if (!isValid) return;
    const previous = this.#previous;
    if ((stage - previous[0] || scenario - previous[1] || block - previous[2]) <= 0) this.inOrder = false;
    previous[0] = stage;
    previous[1] = scenario;
    previous[2] = block;
    this.firstStage = Math.min(this.firstStage, stage);
    this.lastStage = Math.max(this.lastStage, stage);
    this.scenarios = Math.max(this.scenarios, scenario);
    if (block > (this.blocks.get(stage) ?? 0)) this.blocks.set(stage, block);
  }
}
