const QUOTE = 34;
const LF = 10;
const CR = 13;
const SPACE = 32;

/** Where the cells of a text are. No string is made until a cell is asked for. */
export interface CsvIndex {
  /** For each row, where each cell starts and then one past where the last ends. */
  readonly bounds: Int32Array;
  /** Where each row starts in `bounds`, and then where the last ends. */
  readonly rows: Int32Array;
  /** Line breaks before each row. */
  readonly lines: Int32Array;
  readonly rowCount: number;
  /** How much of the text, and how many line breaks, the finished rows take. */
  readonly consumed: number;
  readonly lineBreaks: number;
  /** Whether any quoted cell holds a comma. */
  readonly quotedComma: boolean;
  readonly fault: { readonly kind: "open-quote" | "stray-quote" | "too-large"; readonly line: number } | null;
}

export const MOST_CELLS = 50_000_000;
export const MOST_COLUMNS = 1_000_000;

function grown(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}

/** The position of the quote that closes a cell, or -1. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

function endsLine(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === LF || (code === CR && text.charCodeAt(at + 1) !== LF);
}

/**
 * Finds the rows and cells of `text`, skipping blank rows and stopping at the first fault. Unless
 * `last`, a row that the text may have cut short is left unconsumed.
 *
 * It is one function because its state must stay in registers: every byte of every file passes here.
 */
export function scanCsv(text: string, delimiter: number, last: boolean): CsvIndex {
  const end = !last && text.endsWith("\r") ? text.length - 1 : text.length;
  let bounds = new Int32Array(Math.min(1 << 22, 16 + (end >> 2)));
  let rows = new Int32Array(256);
  let lines = new Int32Array(256);
  let rowCount = 0;
  let used = 0;
  let at = 0;
  let line = 0;
  let consumed = 0;
  let lineBreaks = 0;
  let quotedComma = false;
  let fault: CsvIndex["fault"] = null;

  scanning: while (at < end) {
    let filled = false;
    let code = 0;
    do {
      if (used + 2 > bounds.length) bounds = grown(bounds);
      if (used - rowCount >= MOST_CELLS || used - rows[rowCount] > MOST_COLUMNS) {
        fault = { kind: "too-large", line };
        break scanning;
      }
      bounds[used++] = at;
      code = at < end ? text.charCodeAt(at) : LF;
      while (code === SPACE) code = ++at < end ? text.charCodeAt(at) : LF;
      if (code === QUOTE) {
        const closing = closingQuote(text, at);
        if (closing < 0) {
          if (last) fault = { kind: "open-quote", line };
          break scanning;
        }
        const opened = line;
        // `""` alone on a line is how a table of one column keeps a row with no value.
        if (closing > at + 1 || (used === rows[rowCount] + 1 && text.charCodeAt(closing + 1) !== delimiter))
          filled = true;
        for (; at < closing; at++) {
          if (text.charCodeAt(at) === 44) quotedComma = true;
          else if (endsLine(text, at)) line++;
        }
        do code = ++at < end ? text.charCodeAt(at) : LF;
        while (code === SPACE);
        if (code !== delimiter && code !== LF && code !== CR) {
          fault = { kind: "stray-quote", line: opened };
          break scanning;
        }
      }
      while (code !== delimiter && code !== LF && code !== CR) {
        if (code > SPACE && code !== 0xa0) filled = true;
        code = ++at < end ? text.charCodeAt(at) : LF;
      }
      at++;
    } while (code === delimiter);
    if (at > end && !last) break;

    bounds[used++] = at;
    if (code === CR && at < end && text.charCodeAt(at) === LF) at++;
    if (filled) {
      if (rowCount + 2 > rows.length) {
        rows = grown(rows);
        lines = grown(lines);
      }
      lines[rowCount++] = lineBreaks;
      rows[rowCount] = used;
    } else used = rows[rowCount];
    consumed = at;
    lineBreaks = ++line;
  }
  return { bounds, rows, lines, rowCount, consumed, lineBreaks, quotedComma, fault };
}
