import { type DiagnosticList, type Place, quote } from "@gridloom/diagnostics";
import type { Attribute, ValueType } from "@gridloom/schema-conventions";
import {
  type ColumnDeclaration,
  findHeader,
  readColumns,
  type Sheet,
  type TextOptions,
} from "@gridloom/tabular";
import { readCsvFile } from "@gridloom/tabular/files";
import { formatDateTime, type InputValue } from "@gridloom/timeseries";
import type { ConventionDatabase } from "../database";
import { findCollection } from "../names";
import type { ElementRef } from "../typing";
import type { CsvLayout } from "./layout";

export type CsvColumn = Float64Array | readonly InputValue[];

/** A file's cells as values that the database takes. */
export interface CsvRows {
  /** The element of each row. */
  readonly elements: readonly ElementRef[];
  /** The columns that order an element's rows. */
  readonly order: readonly Float64Array[];
  /** The attributes that the file has. */
  readonly values: ReadonlyMap<Attribute, CsvColumn>;
  place(row: number, column?: string): Place & { line: number };
}

const DECLARATIONS: Record<ValueType, ColumnDeclaration> = {
  integer: { type: "bigint" },
  real: { type: "number" },
  text: { type: "text", exact: true },
  date: { type: "date" },
  blob: { type: "text" },
};

function declare(
  database: ConventionDatabase,
  { element, order, attributes }: CsvLayout,
): Record<string, ColumnDeclaration> {
  const typeOf = ({ type, relation }: Attribute): ValueType =>
    relation && findCollection(database.schema, relation.target).hasLabel ? "text" : type;
  return Object.fromEntries([
    [element, { ...DECLARATIONS[element === "label" ? "text" : "integer"], required: true }],
    ...order.map((name) => [name, { type: name === "date_time" ? "date" : "integer", required: true }]),
    ...attributes.map((attribute) => [attribute.name, DECLARATIONS[typeOf(attribute)]]),
  ]);
}

/** Spaces around the header's cells show that those around any cell are only layout. */
function isPadded(sheet: Sheet, names: readonly string[]): boolean {
  const header = findHeader(sheet, names);
  return header?.names.some((name, column) => name !== (sheet.cell(header.row, column) ?? "")) ?? false;
}

function withoutExactText(
  declarations: Record<string, ColumnDeclaration>,
): Record<string, ColumnDeclaration> {
  return Object.fromEntries(
    Object.entries(declarations).map(([name, one]) => [name, { ...one, exact: false }]),
  );
}

/** Turns the cells that CSV has no type for into values, and reports those that will not turn. */
class CellConverter {
  readonly #database: ConventionDatabase;
  readonly #faults: DiagnosticList;
  readonly #place: CsvRows["place"];

  constructor(database: ConventionDatabase, faults: DiagnosticList, place: CsvRows["place"]) {
    this.#database = database;
    this.#faults = faults;
    this.#place = place;
  }

  convert({ name, type, relation }: Attribute, cells: CsvColumn): CsvColumn {
    if (cells instanceof Float64Array) {
      return type === "date"
        ? Array.from(cells, (time) => (Number.isNaN(time) ? null : formatDateTime(time)))
        : cells;
    }
    if (type === "blob")
      return cells.map((cell, row) => (cell === null ? null : this.#bytes(String(cell), row, name)));
    if (relation) return this.labels(cells, name, relation.target);
    return cells.map((cell, row) => (typeof cell === "string" ? this.#text(cell, row, name) : cell));
  }

  /** Labels of `collection`. One that differs from a stored label only in spaces or Unicode form means that one. */
  labels(cells: readonly InputValue[], column: string, collection: string): InputValue[] {
    const meant = new Map<InputValue, InputValue>();
    return cells.map((cell, row) => {
      if (typeof cell !== "string") return cell;
      if (!meant.has(cell))
        meant.set(cell, this.#storedLabel(cell, collection) ?? this.#text(cell, row, column));
      return meant.get(cell) ?? null;
    });
  }

  #storedLabel(text: string, collection: string): string | undefined {
    const spellings = new Set([
      text,
      text.trim(),
      text.trim().normalize("NFC"),
      text.trim().normalize("NFD"),
    ]);
    return [...spellings].find((label) => label === "" || this.#database.findId(collection, label) !== null);
  }

  /** Text is kept exactly, with a warning where that may not be what was meant. */
  #text(text: string, row: number, column: string): string {
    const details = { place: this.#place(row, column) };
    if (text === "") {
      const hint = "For no value, leave the cell without quotation marks.";
      this.#faults.warning("empty-text", 'The cell "" is stored as empty text.', { ...details, hint });
    } else if (text !== text.trim()) {
      this.#faults.warning(
        "padded-text",
        `${quote(text)} begins or ends with a space, which is kept.`,
        details,
      );
    }
    return text;
  }

  #bytes(text: string, row: number, column: string): Uint8Array | null {
    if (/^0x[\da-f]*$/i.test(text) && text.length % 2 === 0) return Buffer.from(text.slice(2), "hex");
    this.#faults.error("wrong-type", `${quote(text)} is not bytes.`, {
      place: this.#place(row, column),
      hint: "Write them in hexadecimal, as in 0x1f8b.",
    });
    return null;
  }
}

export function readFile(
  database: ConventionDatabase,
  layout: CsvLayout,
  file: string,
  options: TextOptions,
  faults: DiagnosticList,
): CsvRows {
  const { encoding, decimal, dateOrder } = options;
  const reading = { encoding, decimal, dateOrder, diagnostics: faults };
  const sheet = readCsvFile(file, reading);
  const exact = declare(database, layout);
  const declarations = isPadded(sheet, Object.keys(exact)) ? withoutExactText(exact) : exact;
  const { columns, lines, present } = readColumns(sheet, declarations, {
    ...reading,
    unknownColumns: "error",
  });
  const place: CsvRows["place"] = (row, column) => ({ file, line: lines[row], column });
  const converter = new CellConverter(database, faults, place);
  const elements = converter.labels(
    columns[layout.element] as InputValue[],
    layout.element,
    layout.collection.name,
  );
  elements.forEach((element, row) => {
    if (element === "" && database.findId(layout.collection.name, element) === null) {
      faults.error("missing-value", "The label is blank.", { place: place(row, layout.element) });
    }
  });
  const given = layout.attributes.filter(({ name }) => present.has(name));
  return {
    elements: elements as ElementRef[],
    order: layout.order.map((name) => columns[name] as Float64Array),
    values: new Map(given.map((one) => [one, converter.convert(one, columns[one.name] as CsvColumn)])),
    place,
  };
}
