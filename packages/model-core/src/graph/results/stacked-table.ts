import type { Cell, Column, Table } from "@gridloom/tabular";

/** Some rows of a table: a single cell holds for all of them, a list gives one value for each. */
export type Rows = Readonly<Record<string, Cell | ArrayLike<number>>>;

function isList(value: Cell | ArrayLike<number> | undefined): value is ArrayLike<number> {
  return typeof value === "object" && value !== null;
}

export function countFrom(first: number, length: number): Int32Array {
  return new Int32Array(length).map((_, i) => first + i);
}

/** Puts groups of rows below one another. A column that a group lacks is empty there. */
export function stackedTable(name: string, header: readonly string[], groups: readonly Rows[]): Table {
  const lengths = groups.map((group) => Object.values(group).find(isList)?.length ?? 1);
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const columns = header.map((column): Column => {
    const numeric = groups.every((group) => typeof group[column] !== "string");
    const values = numeric ? new Float64Array(total) : new Array<Cell>(total);
    let row = 0;
    for (const [position, group] of groups.entries()) {
      const value = group[column] ?? (numeric ? Number.NaN : null);
      // Adding 0 turns a solver's -0 into 0.
      for (let i = 0; i < lengths[position]; i++) values[row++] = isList(value) ? value[i] + 0 : value;
    }
    return { name: column, values };
  });
  return { name, columns };
}
