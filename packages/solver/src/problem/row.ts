import { Sum } from "./expression";
import { areValidBounds, invalidNumber, nameOf } from "./invalid-number";
import type { Storage } from "./storage";

/** What finishing a limit returns when it became a bound or holds trivially. */
export const NO_ROW = -1;

/** A row being written. Finish it, which returns its index, before starting the next. */
export interface Row extends Sum {
  equals(value: number): number;
  atMost(value: number): number;
  atLeast(value: number): number;
  between(lower: number, upper: number): number;
}

/** The id under which a family keeps the keys of a limit that became a bound. Rows have ids from 0 up. */
export function boundId(column: number, side: "lower" | "upper"): number {
  return -2 * column - (side === "lower" ? 1 : 2);
}

/** Rounding can leave this much of a limit on constants that holds exactly on paper. */
const CONSTANT_TOLERANCE = 1e-9;

/** Writes terms straight into the problem's arrays. One writer serves every row. */
export class RowWriter extends Sum implements Row {
  /** 0 while no row is open. */
  #family = 0;
  #mayBecomeBound = false;
  readonly #keys = new Int32Array(5);
  #start = 0;
  #end = 0;
  #constant = 0;

  constructor(private readonly storage: Storage) {
    super();
  }

  open(family: number, mayBecomeBound: boolean, a: number, b: number, c: number, d: number, e: number): this {
    this.assertFinished();
    this.#family = family;
    this.#mayBecomeBound = mayBecomeBound;
    const keys = this.#keys;
    keys[0] = a;
    keys[1] = b;
    keys[2] = c;
    keys[3] = d;
    keys[4] = e;
    this.#start = this.#end = this.storage.rowStarts[this.storage.rowCount];
    this.#constant = 0;
    return this;
  }

  assertFinished(): void {
    if (this.#family === 0) return;
    const { name } = this.storage.families[this.#family];
    throw new Error(`A row of "${name}" was not finished with equals, atMost, atLeast or between.`);
  }

  protected addColumn(column: number, coefficient: number): void {
    const { storage } = this;
    if (!(column >= 0 && column < storage.columnCount)) {
      throw new RangeError(`${this.#abandon()} uses column ${column}, which does not exist.`);
    }
    const earlier = storage.lastEntry[column];
    if (earlier >= this.#start && earlier < this.#end && storage.columns[earlier] === column) {
      storage.coefficients[earlier] += coefficient;
      return;
    }
    const entry = this.#end++;
    if (entry === storage.columns.length) storage.growEntries(entry + 1);
    storage.columns[entry] = column;
    storage.coefficients[entry] = coefficient;
    storage.lastEntry[column] = entry;
  }

  constant(value: number): this {
    this.#constant += value;
    return this;
  }

  equals(value: number): number {
    return this.between(value, value);
  }

  atMost(value: number): number {
    return this.between(-Infinity, value);
  }

  atLeast(value: number): number {
    return this.between(value, Infinity);
  }

  between(from: number, to: number): number {
    if (this.#family === 0) throw new Error("This row is already finished.");
    if (!Number.isFinite(this.#constant)) throw invalidNumber(this.#abandon(), "a constant", this.#constant);
    if (!areValidBounds(from, to))
      throw invalidNumber(this.#abandon(), "the limit", from < Infinity ? to : from);
    const lower = from - this.#constant;
    const upper = to - this.#constant;
    this.#dropZeros();
    let row = NO_ROW;
    if (!(this.#mayBecomeBound && this.#applyAsBound(lower, upper))) {
      row = this.storage.addRow(this.#family, lower, upper, this.#end);
      this.#record(row);
    }
    this.#family = 0;
    return row;
  }

  #dropZeros(): void {
    const { columns, coefficients, families, columnFamily } = this.storage;
    let kept = this.#start;
    for (let entry = kept; entry < this.#end; entry++) {
      const coefficient = coefficients[entry];
      if (coefficient === 0) continue;
      const column = columns[entry];
      if (!Number.isFinite(coefficient)) {
        const { subject } = families[columnFamily[column]].describe(column, 0, 0);
        throw invalidNumber(this.#abandon(), `the coefficient of ${subject}`, coefficient);
      }
      columns[kept] = column;
      coefficients[kept++] = coefficient;
    }
    this.#end = kept;
  }

  /** A limit that cannot hold stays a row, so that both sides of the conflict keep their names. */
  #applyAsBound(lower: number, upper: number): boolean {
    const terms = this.#end - this.#start;
    if (lower === -Infinity && upper === Infinity) return true;
    if (terms === 0) return lower <= CONSTANT_TOLERANCE && upper >= -CONSTANT_TOLERANCE;
    if (terms > 1) return false;
    const { storage } = this;
    const column = storage.columns[this.#start];
    const coefficient = storage.coefficients[this.#start];
    // Adding 0 turns -0 into 0.
    const least = (coefficient > 0 ? lower : upper) / coefficient + 0;
    const most = (coefficient > 0 ? upper : lower) / coefficient + 0;
    if (Math.max(least, storage.columnLower[column]) > Math.min(most, storage.columnUpper[column]))
      return false;
    if (least > storage.columnLower[column]) {
      storage.columnLower[column] = least;
      storage.lowerFamily[column] = this.#family;
      this.#record(boundId(column, "lower"));
    }
    if (most < storage.columnUpper[column]) {
      storage.columnUpper[column] = most;
      storage.upperFamily[column] = this.#family;
      this.#record(boundId(column, "upper"));
    }
    return true;
  }

  #record(id: number): void {
    const keys = this.#keys;
    this.storage.families[this.#family].add(id, keys[0], keys[1], keys[2], keys[3], keys[4]);
  }

  /** Drops the open row and returns its name. */
  #abandon(): string {
    const row = this.storage.rowCount;
    this.#record(row);
    const name = nameOf(this.storage.families[this.#family].describe(row, 0, 0));
    this.#family = 0;
    return name;
  }
}
