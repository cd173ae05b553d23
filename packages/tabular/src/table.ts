export type Cell = string | number | boolean | null;

/** In a `Float64Array`, `NaN` stands for no value. */
export type ColumnValues = Float64Array | Int32Array | readonly Cell[];

export interface Column {
  /** Unique in its table. */
  readonly name: string;
  readonly values: ColumnValues;
  readonly unit?: string;
  /** The header cells from top to bottom, where a file gives this column several header rows. */
  readonly headings?: readonly string[];
}

/** Named columns of equal length. It is plain data, so it can be cloned and sent to a worker. */
export interface Table {
  readonly name: string;
  readonly columns: readonly Column[];
}

export function rowCount(table: Table): number {
  return table.columns[0]?.values.length ?? 0;
}

/** The values of the column with this name. Throws if there is none. */
export function columnValues(table: Table, name: string): ColumnValues {
  const column = table.columns.find((candidate) => candidate.name === name);
  if (!column) throw new RangeError(`The table "${table.name}" has no column "${name}".`);
  return column.values;
}

/**
 * @example
 * tableFromRows("plants", ["name", "capacity"], [["gas", 100], ["wind", 40]]);
 */
export function tableFromRows(
  name: string,
  header: readonly string[],
  rows: readonly (readonly Cell[])[],
): Table {
  return {
    name,
    columns: header.map((column, index) => ({ name: column, values: rows.map((row) => row[index] ?? null) })),
  };
}

/** One object a row, keyed by column name, with `null` for no value. */
export function toRecords(table: Table): Record<string, Cell>[] {
  return Array.from({ length: rowCount(table) }, (_, row) =>
    Object.fromEntries(
      table.columns.map(({ name, values }) => [name, Number.isNaN(values[row]) ? null : values[row]]),
    ),
  );
}
