import { formatDateTime } from "../date-time";
import type { SeriesLayout } from "./layout";

/** The key columns of some rows: their instants, then each other dimension. */
export type RowKeys = readonly Float64Array[];

export function compareRows(keys: RowKeys, a: number, b: number): number {
  for (const column of keys) {
    if (column[a] !== column[b]) return column[a] - column[b];
  }
  return 0;
}

/** The row numbers in order of key, or null if the rows are in that order already and all differ. */
export function sortedOrder(keys: RowKeys): number[] | null {
  const count = keys[0].length;
  let row = 1;
  while (row < count && compareRows(keys, row - 1, row) < 0) row++;
  return row >= count ? null : Array.from(keys[0].keys()).sort((a, b) => compareRows(keys, a, b));
}

/** `2000-01-01T00:00:00, block 1` */
export function describeKey({ dimensions }: SeriesLayout, [instant, ...others]: readonly number[]): string {
  return [formatDateTime(instant), ...dimensions.map((name, index) => `${name} ${others[index]}`)].join(", ");
}
