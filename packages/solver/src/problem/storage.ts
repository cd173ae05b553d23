import type { KeyIndex } from "./family";
import { grown } from "./growing-array";

const FIRST_SIZE = 256;

/** The growing arrays behind a `Problem`. */
export class Storage {
  /** Entry 0 is unused, so that 0 in `lowerFamily` and `upperFamily` means "the column's own bound". */
  readonly families: KeyIndex[] = [];
  offset = 0;

  columnCount = 0;
  cost = new Float64Array(FIRST_SIZE);
  columnLower = new Float64Array(FIRST_SIZE);
  columnUpper = new Float64Array(FIRST_SIZE);
  integer = new Uint8Array(FIRST_SIZE);
  columnFamily = new Uint16Array(FIRST_SIZE);
  lowerFamily = new Uint16Array(FIRST_SIZE);
  upperFamily = new Uint16Array(FIRST_SIZE);
  /** Where each column last stood in `columns`; this finds a repeat within a row without a search. */
  lastEntry = new Int32Array(FIRST_SIZE);

  rowCount = 0;
  rowLower = new Float64Array(FIRST_SIZE);
  rowUpper = new Float64Array(FIRST_SIZE);
  rowFamily = new Uint16Array(FIRST_SIZE);
  rowStarts = new Int32Array(FIRST_SIZE + 1);

  columns = new Int32Array(FIRST_SIZE);
  coefficients = new Float64Array(FIRST_SIZE);

  register(family: KeyIndex): number {
    const id = Math.max(1, this.families.length);
    if (id > 0xffff) throw new RangeError("A problem can have at most 65,535 families.");
    this.families[id] = family;
    return id;
  }

  addColumn(family: number, lower: number, upper: number, cost: number, integer: boolean): number {
    const column = this.columnCount++;
    if (column === this.cost.length) this.#growColumns(column + 1);
    this.cost[column] = cost;
    this.columnLower[column] = lower;
    this.columnUpper[column] = upper;
    this.integer[column] = integer ? 1 : 0;
    this.columnFamily[column] = family;
    return column;
  }

  /** Makes a row of the entries from the end of the previous row up to `end`. */
  addRow(family: number, lower: number, upper: number, end: number): number {
    const row = this.rowCount++;
    if (row === this.rowLower.length) this.#growRows(row + 1);
    this.rowLower[row] = lower;
    this.rowUpper[row] = upper;
    this.rowFamily[row] = family;
    this.rowStarts[row + 1] = end;
    return row;
  }

  growEntries(length: number): void {
    this.columns = grown(this.columns, length);
    this.coefficients = grown(this.coefficients, length);
  }

  #growColumns(length: number): void {
    this.cost = grown(this.cost, length);
    this.columnLower = grown(this.columnLower, length);
    this.columnUpper = grown(this.columnUpper, length);
    this.integer = grown(this.integer, length);
    this.columnFamily = grown(this.columnFamily, length);
    this.lowerFamily = grown(this.lowerFamily, length);
    this.upperFamily = grown(this.upperFamily, length);
    this.lastEntry = grown(this.lastEntry, length);
  }

  #growRows(length: number): void {
    this.rowLower = grown(this.rowLower, length);
    this.rowUpper = grown(this.rowUpper, length);
    this.rowFamily = grown(this.rowFamily, length);
    this.rowStarts = grown(this.rowStarts, length);
  }
}
