import { DiagnosticList, InputError, quote } from "@gridloom/diagnostics";
import { CellReader } from "../cells/cell-reader";
import { MOST_CELLS } from "../csv/scan";
import { findHeader, type Header } from "../header";
import type { ReadOptions } from "../options";
import { rowTexts, type Sheet, sheetFromRows } from "../sheet";
import { checkRows } from "./check-rows";
import type { ColumnDeclaration, ValuesOf } from "./declaration";
import { type Declared, matchColumns } from "./match-columns";
import { readColumn } from "./read-column";

export interface ReadColumnsOptions extends ReadOptions {
  /** What a column that is not declared gives. The default is a warning. */
  readonly unknownColumns?: "error" | "warning" | "ignore";
}

export interface TypedColumns<Declarations extends Readonly<Record<string, ColumnDeclaration>>> {
  readonly rowCount: number;
  /** The line of the file that each row came from. */
  readonly lines: Int32Array;
  /** Every declared column. An absent column and an empty or bad cell give the default, else `NaN` or null. */
  readonly columns: { readonly [Name in keyof Declarations]: ValuesOf<Declarations[Name]> };
  /** The declared names that the file has a column for. */
  readonly present: ReadonlySet<string>;
}

/**
 * Finds the header, and reads the declared columns below it, reporting every bad cell.
 *
 * @example
 * const { columns } = readColumns(parseCsv("Name;Capacity\ngas;1,5\n"), {
 *   name: { type: "text", required: true },
 *   capacity: { type: "number", minimum: 0 },
 * });
 * columns.capacity; // Float64Array [1.5]
 */
export function readColumns<const Declarations extends Readonly<Record<string, ColumnDeclaration>>>(
  sheet: Sheet,
  declarations: Declarations,
  options: ReadColumnsOptions = {},
): TypedColumns<Declarations> {
  const faults = options.diagnostics ?? new DiagnosticList();
  const declared: Declared = Object.entries(declarations);
  // Callers declare columns from the header, which may be far wider than the rows below it.
  if (sheet.rowCount * declared.length > MOST_CELLS) {
    throw new InputError("too-large", `The table has more than ${MOST_CELLS} cells.`, { place: sheet.place });
  }
  const header = locateHeader(sheet, declared, faults);
  const positions = header
    ? matchColumns(sheet, header, declared, options.unknownColumns ?? "warning", faults)
    : declared.map(() => -1);
  if (header) checkRows(sheet, header, faults);

  const body = header ? sheet : sheetFromRows([]);
  const firstRow = header?.firstRow ?? 0;
  const numberColumns = positions
    .filter(
      (position, index) => position >= 0 && ["number", "integer", "bigint"].includes(declared[index][1].type),
    )
    .sort((a, b) => a - b);
  const cells = new CellReader(body, {
    ...options,
    diagnostics: faults,
    columnNames: header?.names,
    firstRow,
    numberColumns,
  });
  const source = { sheet: body, cells, firstRow, errorCount: (): number => faults.errorCount };
  const columns = declared.map(([name, declaration], index) => [
    name,
    readColumn(source, positions[index], declaration),
  ]);
  if (!options.diagnostics) faults.throwIfErrors();

  const lines = new Int32Array(body.rowCount - firstRow);
  for (let row = 0; row < lines.length; row++) lines[row] = body.line(firstRow + row);
  return {
    rowCount: lines.length,
    lines,
    columns: Object.fromEntries(columns),
    present: new Set(declared.filter((_, index) => positions[index] >= 0).map(([name]) => name)),
  };
}

function locateHeader(sheet: Sheet, declared: Declared, faults: DiagnosticList): Header | null {
  const header = findHeader(
    sheet,
    declared.flatMap(([name, { aliases = [] }]) => [name, ...aliases]),
  );
  if (header === null) {
    const required = declared.filter(([, declaration]) => declaration.required);
    const names = (required.length > 0 ? required : declared).slice(0, 8).map(([name]) => quote(name));
    const found =
      sheet.rowCount === 0
        ? "The table is empty"
        : `The table starts with ${quote(rowTexts(sheet, 0).join(", "))}`;
    faults.error("missing-header", `${found}. Expected a header with ${names.join(", ")}.`, {
      place: sheet.place,
    });
  } else if (header.firstRow > header.row + 1) {
    const units = quote(
      rowTexts(sheet, header.row + 1)
        .filter(Boolean)
        .join(", "),
    );
    faults.notice("units-row", `The row ${units} was taken as units and skipped. No value is converted.`, {
      place: { ...sheet.place, line: sheet.line(header.row + 1) },
    });
  }
  return header;
}
