import { InputError, type Place, quote } from "@gridloom/diagnostics";
import type { ReadOptions } from "../options";
import type { Sheet } from "../sheet";
import { parseBoolean } from "./boolean";
import { type DateOrder, dateHint, hasYearLast, orderShownBy, parseDate } from "./date";
import {
  canonicalNumber,
  type DecimalMark,
  decimalShownBy,
  isAmbiguousNumber,
  numberHint,
  parseNumber,
} from "./number";

export interface CellReaderOptions extends ReadOptions {
  /** The name of each column, for messages. */
  readonly columnNames?: readonly string[];
  /** The first row of data. Rows above it do not settle `1,234` or `03/04/2030`. */
  readonly firstRow?: number;
  /** The columns whose cells may settle `1,234`. By default, all. */
  readonly numberColumns?: readonly number[];
}

const NO_VALUE = /^(?:|na|n\/a|#n\/a|nan|null|none|missing)$/i;
const DECIMAL_HINT = 'Give the decimal mark with --decimal "." or --decimal "," (the option `decimal`).';
const ORDER_HINT = "Give the order with --date-order dmy or --date-order mdy (the option `dateOrder`).";

/** What the cells of a file show of one convention, such as the decimal mark. */
class Evidence<T> {
  readonly seen = new Set<T>();
  /** The convention, if the cells show exactly one. */
  verdict: T | null = null;
  #searched: Sheet | null = null;

  search(
    sheet: Sheet,
    firstRow: number,
    columns: readonly number[] | undefined,
    shownBy: (text: string) => T | null,
  ): void {
    if (this.#searched === sheet || (this.#searched !== null && this.seen.size > 0)) return;
    this.#searched = sheet;
    for (let row = firstRow; row < sheet.rowCount && this.seen.size < 2; row++) {
      const width = sheet.width(row);
      for (let index = 0, count = Math.min(width, columns?.length ?? width); index < count; index++) {
        const cell = sheet.cell(row, columns ? columns[index] : index);
        const shown = typeof cell === "string" ? shownBy(cell.trim()) : null;
        if (shown !== null) this.seen.add(shown);
      }
    }
    this.verdict = this.seen.size === 1 ? [...this.seen][0] : null;
  }
}

/**
 * Reads single cells as numbers, booleans and dates. A bad cell is reported with its place and gives
 * no value, as an empty one does. `1,234` and `03/04/2030` are settled by the options or the other cells.
 *
 * @example
 * const cells = new CellReader(parseCsv("a;b\n1,5;1,234\n"));
 * cells.number(1, 1); // 1.234, because 1,5 shows a decimal comma
 */
export class CellReader {
  readonly #options: CellReaderOptions;
  readonly #decimals = new Evidence<DecimalMark>();
  readonly #orders = new Evidence<DateOrder>();
  readonly #warnedColumns = new Set<number>();
  #sheet: Sheet;
  #firstRow: number;
  #decimal: DecimalMark | null;

  constructor(sheet: Sheet, options: CellReaderOptions = {}) {
    this.#options = options;
    this.#sheet = sheet;
    this.#firstRow = options.firstRow ?? 0;
    this.#decimal = options.decimal ?? sheet.decimal;
  }

  /** Moves on to the next piece of a streamed file, keeping what the earlier pieces settled. */
  continueWith(sheet: Sheet): void {
    if (this.#decimal === null) this.#searchDecimals();
    this.#sheet = sheet;
    this.#firstRow = 0;
  }

  /** `NaN` for no value, which `NA`, `NaN`, `null` and the like also mean. */
  number(row: number, column: number): number {
    const plain = this.#sheet.plainNumber(row, column);
    if (!Number.isNaN(plain) && this.#takesPoint(plain)) return plain;
    const cell = this.#sheet.cell(row, column);
    if (typeof cell === "number") return cell;
    const text = this.#sheet.text(row, column);
    if (this.#isNoValue(text, row, column)) return Number.NaN;
    const decimal = this.#decimalOf(text, row, column);
    if (decimal === null) return Number.NaN;
    const value = decimal === "." && !Number.isNaN(plain) ? plain : parseNumber(text, decimal);
    if (value === null) this.#reportNumber(text, row, column);
    return value ?? Number.NaN;
  }

  /** A whole number that a double holds exactly; `NaN` for no value. */
  integer(row: number, column: number): number {
    const value = this.number(row, column);
    if (Number.isSafeInteger(value) || Number.isNaN(value)) return value;
    const fault = Number.isInteger(value) ? "is too large to keep exactly" : "is not a whole number";
    this.report(row, column, "not-an-integer", `${quote(this.#sheet.text(row, column))} ${fault}.`);
    return Number.NaN;
  }

  /** A whole number of up to 64 bits, exactly. */
  bigint(row: number, column: number): bigint | null {
    const value = this.number(row, column);
    if (Number.isNaN(value)) return null;
    const text = this.#sheet.text(row, column);
    const isText = typeof this.#sheet.cell(row, column) === "string";
    const canonical = isText ? canonicalNumber(text, this.#decimalOf(text, row, column) ?? ".") : null;
    const digits = /^([-+]?\d+)(?:\.0*)?$/.exec(canonical ?? "")?.[1];
    // A spreadsheet shortens long numbers to forms like 1.23457E+17, whose last digits are lost.
    const rounded = !isText || /e/i.test(text);
    const exact = digits ? BigInt(digits) : rounded && Number.isSafeInteger(value) ? BigInt(value) : null;
    if (exact !== null && BigInt.asIntN(64, exact) === exact) return exact;
    this.report(
      row,
      column,
      "not-an-integer",
      `${quote(text)} is not an exact whole number of at most 64 bits.`,
    );
    return null;
  }

  boolean(row: number, column: number): boolean | null {
    const text = this.#sheet.text(row, column);
    const value = parseBoolean(text);
    if (value === null && !this.#isNoValue(text, row, column)) {
      this.report(row, column, "not-a-boolean", `${quote(text)} is neither true nor false.`);
    }
    return value;
  }

  /** Milliseconds since 1970 on a clock with no zone; `NaN` for no value. */
  date(row: number, column: number): number {
    const text = this.#sheet.text(row, column);
    if (this.#isNoValue(text, row, column)) return Number.NaN;
    let order = this.#options.dateOrder;
    if (order === undefined && hasYearLast(text)) {
      this.#orders.search(this.#sheet, this.#firstRow, undefined, orderShownBy);
      order = this.#orders.verdict ?? undefined;
    }
    const value = parseDate(text, order);
    if (value !== null) return value;
    if (order === undefined && parseDate(text, "dmy") !== null) {
      const why =
        this.#orders.seen.size > 1 ? "the file has dates in both orders" : "no other date settles it";
      const message = `${quote(text)} could start with the day or the month, and ${why}.`;
      this.report(row, column, "ambiguous-date", message, ORDER_HINT);
    } else if (orderShownBy(text) !== null) {
      const message = `${quote(text)} is not a date with the ${order === "dmy" ? "day" : "month"} first.`;
      this.report(row, column, "not-a-date", message, ORDER_HINT);
    } else this.report(row, column, "not-a-date", `${quote(text)} is not a date.`, dateHint(text));
    return Number.NaN;
  }

  /** Reports an error at a cell. */
  report(row: number, column: number, code: string, message: string, hint?: string): void {
    const details = { place: this.#placeOf(row, column), hint };
    if (!this.#options.diagnostics) throw new InputError(code, message, details);
    this.#options.diagnostics.error(code, message, details);
  }

  #placeOf(row: number, column: number): Place {
    const name = this.#options.columnNames?.[column] || `column ${column + 1}`;
    return { ...this.#sheet.place, line: this.#sheet.line(row), column: name };
  }

  /** `#N/A` is also what a failed look-up leaves, so it is warned of, once a column. */
  #isNoValue(text: string, row: number, column: number): boolean {
    if (!NO_VALUE.test(text)) return false;
    if (text.startsWith("#") && !this.#warnedColumns.has(column)) {
      this.#warnedColumns.add(column);
      this.#options.diagnostics?.warning("not-available", `${quote(text)} is read as an empty cell.`, {
        place: this.#placeOf(row, column),
        hint: "If a look-up in the spreadsheet failed, repair it; otherwise empty the cell.",
      });
    }
    return true;
  }

  /** Whether a plain number is surely right. Only those from 1.000 to 999.999 have a second reading. */
  #takesPoint(plain: number): boolean {
    if (this.#decimal !== null) return this.#decimal === ".";
    const size = Math.abs(plain);
    return size < 1 || size >= 1000 || this.#decimals.verdict === ".";
  }

  #searchDecimals(): void {
    this.#decimals.search(this.#sheet, this.#firstRow, this.#options.numberColumns, decimalShownBy);
  }

  /** The mark to read this text with, or null after reporting that it is ambiguous. */
  #decimalOf(text: string, row: number, column: number): DecimalMark | null {
    if (this.#decimal !== null) return this.#decimal;
    if (!isAmbiguousNumber(text)) return decimalShownBy(text) ?? ".";
    this.#searchDecimals();
    const { verdict, seen } = this.#decimals;
    if (verdict !== null) return verdict;
    // Semicolons are what spreadsheets write where a point groups thousands.
    if (seen.size === 0 && text.includes(".") && this.#sheet.delimiter !== ";") return ".";
    const why = seen.size > 1 ? "the file uses both decimal marks" : "no other number settles it";
    const readings = `${parseNumber(text, ".")} or ${parseNumber(text, ",")}`;
    this.report(
      row,
      column,
      "ambiguous-number",
      `${quote(text)} could be ${readings}, and ${why}.`,
      DECIMAL_HINT,
    );
    return null;
  }

  #reportNumber(text: string, row: number, column: number): void {
    const other = decimalShownBy(text);
    if (this.#decimal !== null && other !== null && other !== this.#decimal) {
      const message = `${quote(text)} is not a number with the decimal mark "${this.#decimal}".`;
      this.report(row, column, "not-a-number", message, DECIMAL_HINT);
      return;
    }
    this.report(row, column, "not-a-number", `${quote(text)} is not a number.`, numberHint(text));
  }
}
