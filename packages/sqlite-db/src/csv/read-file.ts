import { type DiagnosticList, type Place, quote } from "@gridloom/diagnostics";
import type { Attribute, ValueType } from "@gridloom/schema-conventions";
import { type ColumnDeclaration, readColumns, type TextOptions } from "@gridloom/tabular";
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
    return this.texts(cells, name, relation?.target);
  }

  /** Text is kept exactly, unless it is a label of `collection` with stray spaces. */
  texts(cells: readonly InputValue[], column: string, collection?: string): InputValue[] {
    const exists = (label: string): boolean =>
      collection !== undefined && this.#database.findId(collection, label) !== null;
    return cells.map((cell, row) => {
      if (typeof cell !== "string" || cell === cell.trim() || exists(cell)) return cell;
      if (exists(cell.trim())) return cell.trim();
      this.#faults.warning("padded-text", `${quote(cell)} begins or ends with a space, which is kept.`, {
        place: this.#place(row, column),
      });
      return cell;
    });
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
  const { columns, lines, present } = readColumns(readCsvFile(file, reading), declare(database, layout), {
    ...reading,
    unknownColumns: "error",
  });
  const place: CsvRows["place"] = (row, column) => ({ file, line: lines[row], column });
  const converter = new CellConverter(database, faults, place);
  const given = layout.attributes.filter(({ name }) => present.has(name));
  return {
    elements: converter.texts(
      columns[layout.element] as InputValue[],
      layout.element,
      layout.collection.name,
    ) as ElementRef[],
    order: layout.order.map((name) => columns[name] as Float64Array),
    values: new Map(given.map((one) => [one, converter.convert(one, columns[one.name] as CsvColumn)])),
    place,
  };
}
