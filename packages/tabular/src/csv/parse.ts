import { InputError, type Place, quote } from "@gridloom/diagnostics";
import { ChunkDecoder, type DecodeOptions, joinBytes } from "../decode";
import { type Sheet, sheetFromRows } from "../sheet";
import { CsvSheet } from "./csv-sheet";
import { detectDelimiter, SAMPLE_LENGTH } from "./delimiter";
import { LONGEST_ROW, rowTooLong } from "./limits";
import { MOST_CELLS, MOST_COLUMNS, scanCsv } from "./scan";

export interface CsvOptions extends DecodeOptions {
  /** One character. By default a `sep=` line or the first rows decide among comma, semicolon, tab and bar. */
  readonly delimiter?: string;
  /** The file was written with `guardFormulas`: take the guards off again. */
  readonly guardFormulas?: boolean;
}

const SEP_LINE = /^"?sep=([^\r\n"])"?[,;\t ]*(?:\r\n?|\n|$)/i;
const QUOTE_HINT = 'Inside a quoted cell, write a quotation mark twice: "a ""b"" c".';
const FAULTS = {
  "open-quote": ["A quoted cell starts here and never ends.", QUOTE_HINT],
  "stray-quote": ["A quoted cell that starts here has text after its closing quotation mark.", QUOTE_HINT],
  "too-large": [`The table has more than ${MOST_CELLS} cells or ${MOST_COLUMNS} columns.`, "Split the file."],
} as const;

/**
 * Splits a CSV file into cells. Throws an `InputError` if it is not text or its quotes do not match.
 *
 * @example
 * const sheet = parseCsv("name;capacity\ngas;1,5\n", { file: "plants.csv" });
 * sheet.text(1, 0); // "gas"
 */
export function parseCsv(content: Uint8Array | string, options: CsvOptions = {}): Sheet {
  const text = typeof content === "string" ? content : new ChunkDecoder(options).decode(content, true);
  return new Splitter(options).split(text, true);
}

/**
 * Splits a CSV file of any size, piece by piece. Each call gives the rows that it completed, which may
 * be none. The first sheet that has rows covers at least 64 KiB, so the header is in it.
 */
export class CsvParser {
  readonly #decoder: ChunkDecoder;
  readonly #splitter: Splitter;
  #head: Uint8Array | null = new Uint8Array(0);

  constructor(options: CsvOptions = {}) {
    this.#decoder = new ChunkDecoder(options);
    this.#splitter = new Splitter(options);
  }

  /** The caller may reuse `bytes` afterwards. */
  push(bytes: Uint8Array): Sheet {
    const all = this.#head ? joinBytes(this.#head, bytes) : bytes;
    this.#head = this.#head && all.length < SAMPLE_LENGTH ? Uint8Array.from(all) : null;
    return this.#splitter.split(this.#head ? "" : this.#decoder.decode(all, false), false);
  }

  end(): Sheet {
    return this.#splitter.split(this.#decoder.decode(this.#head ?? new Uint8Array(0), true), true);
  }
}

class Splitter {
  readonly #options: CsvOptions;
  readonly #place: Place;
  #delimiter: string | null = null;
  #rest = "";
  /** How much of `#rest` has been scanned without finding the end of its row. */
  #scanned = 0;
  #line = 1;

  constructor(options: CsvOptions) {
    const { delimiter, file } = options;
    if (delimiter !== undefined && !/^[^"\r\n ]$/.test(delimiter)) {
      throw new InputError(
        "bad-delimiter",
        `${quote(delimiter)} cannot separate cells. Expected one character.`,
      );
    }
    this.#options = options;
    this.#place = file === undefined ? {} : { file };
  }

  split(piece: string, last: boolean): Sheet {
    // Scanning a very long row again for every piece would take quadratic time.
    if (!last && this.#scanned > 1 << 20 && this.#rest.length + piece.length < 2 * this.#scanned) {
      this.#rest += piece;
      return sheetFromRows([], this.#place);
    }
    // Joining gives a flat string, which is much faster to scan than the rope that `+` gives.
    let text = this.#rest === "" ? piece : [this.#rest, piece].join("");
    if (this.#delimiter === null && text !== "") text = this.#begin(text);
    // Old DOS programs end a file with Ctrl-Z.
    if (last && text.endsWith("\x1a")) text = text.slice(0, -1);
    const delimiter = this.#delimiter ?? ",";
    const index = scanCsv(text, delimiter.charCodeAt(0), last);
    const firstLine = this.#line;
    if (index.fault) {
      const [message, hint] = FAULTS[index.fault.kind];
      const place = { ...this.#place, line: firstLine + index.fault.line };
      throw new InputError(index.fault.kind, message, { place, hint });
    }
    this.#line += index.lineBreaks;
    this.#rest = text.slice(index.consumed);
    this.#scanned = this.#rest.length;
    if (this.#rest.length > LONGEST_ROW) throw rowTooLong({ ...this.#place, line: this.#line });
    const guardFormulas = this.#options.guardFormulas ?? false;
    return new CsvSheet(text, index, { place: this.#place, delimiter, firstLine, guardFormulas });
  }

  /** Settles the delimiter, and gives the text after any byte-order mark and `sep=` line. */
  #begin(start: string): string {
    const text = start.replace(/^\ufeff+/, "");
    const declared = SEP_LINE.exec(text);
    this.#delimiter = this.#options.delimiter ?? declared?.[1] ?? detectDelimiter(text);
    if (declared) this.#line++;
    return text.slice(declared?.[0].length ?? 0);
  }
}
