import type { Place } from "@gridloom/diagnostics";
import type { Sheet } from "../sheet";
import { unguardFormula } from "./formula-guard";
import type { CsvIndex } from "./scan";

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

interface Source {
  readonly place: Place;
  readonly delimiter: string;
  readonly firstLine: number;
  readonly guardFormulas: boolean;
}

export class CsvSheet implements Sheet {
  readonly place: Place;
  readonly rowCount: number;
  readonly delimiter: string;
  readonly decimal: "." | null;
  readonly #text: string;
  readonly #bounds: Int32Array;
  readonly #rows: Int32Array;
  readonly #lines: Int32Array;
  readonly #source: Source;

  constructor(text: string, index: CsvIndex, source: Source) {
    this.place = source.place;
    this.rowCount = index.rowCount;
    this.delimiter = source.delimiter;
    this.decimal = source.delimiter === "," && !index.quotedComma ? "." : null;
    this.#text = text;
    this.#bounds = index.bounds;
    this.#rows = index.rows;
    this.#lines = index.lines;
    this.#source = source;
  }

  line(row: number): number {
    return this.#source.firstLine + this.#lines[row];
  }

  width(row: number): number {
    return this.#rows[row + 1] - this.#rows[row] - 1;
  }

  cell(row: number, column: number): string | null {
    if (!(column >= 0 && column < this.width(row))) return null;
    const at = this.#rows[row] + column;
    const start = this.#bounds[at];
    const end = this.#bounds[at + 1] - 1;
    if (start === end) return null;
    let text = this.#text.slice(start, end);
    const first = this.#text.charCodeAt(start);
    if (first === 34 || (first === 32 && /^ +"/.test(text)))
      text = text.trim().slice(1, -1).replaceAll('""', '"');
    return this.#source.guardFormulas ? unguardFormula(text) : text;
  }

  text(row: number, column: number): string {
    return this.cell(row, column)?.trim() ?? "";
  }

  plainNumber(row: number, column: number): number {
    if (!(column >= 0 && column < this.width(row))) return Number.NaN;
    const text = this.#text;
    const cell = this.#rows[row] + column;
    const start = this.#bounds[cell];
    const end = this.#bounds[cell + 1] - 1;
    if (start === end) return Number.NaN;
    const negative = text.charCodeAt(start) === 45;
    const first = negative ? start + 1 : start;
    let digits = 0;
    let point = -1;
    for (let at = first; at < end; at++) {
      const digit = text.charCodeAt(at) - 48;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (digit === -2 && point < 0) point = at;
      else return Number.NaN;
    }
    if (end - first === (point < 0 ? 0 : 1)) return Number.NaN;
    const decimals = point < 0 ? 0 : end - point - 1;
    // One division of two exact doubles is correctly rounded; beyond that the engine must do it.
    if (digits > Number.MAX_SAFE_INTEGER || decimals > 22) {
      const value = Number(text.slice(start, end));
      return Number.isFinite(value) ? value : Number.NaN;
    }
    const value = digits / POWERS_OF_TEN[decimals];
    return negative ? -value : value;
  }
}
