import { didYouMean, quote } from "@gridloom/diagnostics";
import type { CellReader } from "../cells/cell-reader";
import type { Sheet } from "../sheet";
import type { ColumnDeclaration, ValuesOf } from "./declaration";

export interface ColumnSource {
  readonly sheet: Sheet;
  readonly cells: CellReader;
  readonly firstRow: number;
  /** How many errors have been reported so far, which tells a bad cell from an empty one. */
  errorCount(): number;
}

type Declared<Type> = Extract<ColumnDeclaration, { type: Type }>;
type Numeric = Exclude<ColumnDeclaration, { type: "text" | "bigint" | "boolean" }>;

/** Reads one column. At position -1, the file has no such column and every row takes the default. */
export function readColumn(
  source: ColumnSource,
  column: number,
  declared: ColumnDeclaration,
): ValuesOf<ColumnDeclaration> {
  const { cells } = source;
  switch (declared.type) {
    case "text":
      return readValues(source, column, declared, textReader(source, column, declared));
    case "bigint":
      return readValues(source, column, declared, (row) => cells.bigint(row, column));
    case "boolean":
      return readValues(source, column, declared, (row) => cells.boolean(row, column));
    default:
      return readNumbers(source, column, declared);
  }
}

function reportEmpty({ sheet, cells }: ColumnSource, row: number, column: number): void {
  const text = sheet.text(row, column);
  const found = text === "" ? "The cell is empty" : `${quote(text)} stands for no value`;
  cells.report(row, column, "missing-value", `${found}, but this column needs a value.`);
}

function readValues<T>(
  source: ColumnSource,
  column: number,
  declared: { readonly default?: T; readonly required?: boolean },
  read: (row: number) => T | null,
): (T | null)[] {
  const { sheet, firstRow } = source;
  const values = new Array<T | null>(sheet.rowCount - firstRow).fill(declared.default ?? null);
  if (column < 0) return values;
  const needed = declared.required && declared.default === undefined;
  for (let row = firstRow; row < sheet.rowCount; row++) {
    const errors = source.errorCount();
    const value = read(row);
    if (value !== null) values[row - firstRow] = value;
    else if (needed && errors === source.errorCount()) reportEmpty(source, row, column);
  }
  return values;
}

function textReader(
  { sheet, cells }: ColumnSource,
  column: number,
  { exact, choices }: Declared<"text">,
): (row: number) => string | null {
  if (choices) {
    const allowed = new Map(choices.map((value) => [value.toLowerCase(), value]));
    return (row) => {
      const text = sheet.text(row, column);
      const value = choices.includes(text) ? text : allowed.get(text.toLowerCase());
      if (value === undefined && text !== "") {
        cells.report(
          row,
          column,
          "unknown-value",
          `${quote(text)} is not allowed here.`,
          didYouMean(text, choices),
        );
      }
      return value ?? null;
    };
  }
  if (exact) return (row) => sheet.cell(row, column)?.toString() ?? null;
  // Names come in long runs. Sharing one string saves memory, and makes later comparisons instant.
  let previous = "";
  return (row) => {
    const text = sheet.text(row, column);
    if (text !== previous) previous = text;
    return previous === "" ? null : previous;
  };
}

function readNumbers(source: ColumnSource, column: number, declared: Numeric): Float64Array {
  const { sheet, cells, firstRow } = source;
  const { type } = declared;
  const values = new Float64Array(sheet.rowCount - firstRow).fill(declared.default ?? Number.NaN);
  if (column < 0) return values;
  const { minimum = Number.NEGATIVE_INFINITY, maximum = Number.POSITIVE_INFINITY } =
    type === "date" ? {} : declared;
  const needed = declared.required && declared.default === undefined;
  let errors = source.errorCount();
  for (let row = firstRow; row < sheet.rowCount; row++) {
    const value =
      type === "number"
        ? cells.number(row, column)
        : type === "integer"
          ? cells.integer(row, column)
          : cells.date(row, column);
    if (value >= minimum && value <= maximum) {
      values[row - firstRow] = value;
      continue;
    }
    if (!Number.isNaN(value)) {
      const limit =
        value < minimum ? `small. Expected at least ${minimum}` : `large. Expected at most ${maximum}`;
      cells.report(row, column, "out-of-range", `${quote(sheet.text(row, column))} is too ${limit}.`);
    } else if (needed && errors === source.errorCount()) reportEmpty(source, row, column);
    errors = source.errorCount();
  }
  return values;
}
