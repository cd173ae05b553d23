import { closeSync, openSync, readSync } from "node:fs";
import { didYouMean, quote } from "@gridloom/diagnostics";
import { findHeader, rowTexts, type Sheet, type TextOptions } from "@gridloom/tabular";
import { fileError, readCsvFile } from "@gridloom/tabular/files";
import type { Series, Source } from "./source";
import { SeriesTable } from "./table";

interface Book {
  /** Empty for a CSV file. */
  readonly sheetNames: readonly string[];
  sheet(name: string): Sheet;
}

/** The CSV files and workbooks of one model, each parsed once however many columns are taken from it. */
export class Tables {
  readonly #books = new Map<string, Book>();
  readonly #sheets = new Map<string, Sheet>();
  readonly #tables = new Map<string, SeriesTable>();

  constructor(private readonly defaults: TextOptions) {}

  async read(source: Source): Promise<Series | undefined> {
    const options: TextOptions = {
      encoding: source.text("encoding") ?? this.defaults.encoding,
      decimal: source.choice("decimal", [".", ","]) ?? this.defaults.decimal,
      dateOrder: source.choice("date_order", ["dmy", "mdy"]) ?? this.defaults.dateOrder,
    };
    const bookKey = JSON.stringify([source.path, options]);
    const book = this.#books.get(bookKey) ?? (await openBook(source, options));
    this.#books.set(bookKey, book);
    const sheetOf = (name: string): Sheet => {
      const sheet = this.#sheets.get(bookKey + name) ?? book.sheet(name);
      this.#sheets.set(bookKey + name, sheet);
      return sheet;
    };
    const column = source.text("column");
    if (column === undefined) return undefined;
    const sheetName = chooseSheet(source, book, (name) => findHeader(sheetOf(name), [column]) !== null);
    if (sheetName === undefined) return undefined;
    const sheet = sheetOf(sheetName);
    const header = findHeader(sheet, [column]);
    if (!header) {
      const names = Array.from({ length: Math.min(sheet.rowCount, 3) }, (_, row) =>
        rowTexts(sheet, row),
      ).flat();
      const hint = didYouMean(
        column,
        names.filter((name) => /^\D/.test(name) && !/^[-+.]\d/.test(name)),
      );
      return source.error(
        "column",
        "unknown-column",
        `${quote(source.path)} has no column ${quote(column)}.`,
        hint,
      );
    }
    const key = JSON.stringify([bookKey, sheetName, header.row]);
    const table = this.#tables.get(key) ?? new SeriesTable(sheet, header, options, source.reading.faults);
    this.#tables.set(key, table);
    return table.read(column, source);
  }
}

function isZip(file: string): boolean {
  const head = Buffer.alloc(3);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    readSync(descriptor, head);
  } catch (error) {
    throw fileError(error, file, "read");
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  return head.toString("latin1") === "PK\x03";
}

async function openBook({ path: file, reading }: Source, options: TextOptions): Promise<Book> {
  const settings = { ...options, file, diagnostics: reading.faults };
  if (isZip(file) || /\.xls[xm]?$/i.test(file))
    return (await import("@gridloom/tabular/xlsx")).readWorkbookFile(file, settings);
  const sheet = readCsvFile(file, settings);
  return { sheetNames: [], sheet: () => sheet };
}

function chooseSheet(
  source: Source,
  { sheetNames }: Book,
  hasColumn: (name: string) => boolean,
): string | undefined {
  const name = source.text("sheet");
  if (name === undefined) {
    if (sheetNames.length <= 1) return sheetNames[0] ?? "";
    const holders = sheetNames.filter(hasColumn);
    if (holders.length === 1) return holders[0];
    const hint = `Add sheet, one of ${sheetNames.map(quote).join(", ")}.`;
    return source.error("sheet", "missing-key", "The workbook has several sheets.", hint);
  }
  const found = sheetNames.find((sheet) => sheet.toLowerCase() === name.toLowerCase());
  return (
    found ??
    source.error("sheet", "unknown-sheet", `There is no sheet ${quote(name)}.`, didYouMean(name, sheetNames))
  );
}
