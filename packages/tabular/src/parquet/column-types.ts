import { quote } from "@gridloom/diagnostics";
import type { Cell, Column, ColumnValues } from "../table";

/** A `timestamp` column holds milliseconds since 1970, and is written with no time zone. */
export type ParquetType = "text" | "boolean" | "int32" | "float32" | "float64" | "timestamp";

export const SCHEMA_BY_TYPE = {
  text: { type: "BYTE_ARRAY", converted_type: "UTF8" },
  boolean: { type: "BOOLEAN" },
  int32: { type: "INT32" },
  float32: { type: "FLOAT" },
  float64: { type: "DOUBLE" },
  timestamp: { type: "INT64", logical_type: { type: "TIMESTAMP", isAdjustedToUTC: false, unit: "MILLIS" } },
} as const;

export function inferType(values: ColumnValues): ParquetType {
  if (values instanceof Int32Array) return "int32";
  if (values instanceof Float64Array) return "float64";
  const first = values.find((cell) => cell !== null);
  if (values.some((cell) => cell !== null && typeof cell !== typeof first)) return "text";
  return typeof first === "number" ? "float64" : typeof first === "boolean" ? "boolean" : "text";
}

/** Rows `start` to `end` of a column as the encoder takes them, with null for no value. */
export function encoderValues(
  { name, values }: Column,
  type: ParquetType,
  start: number,
  end: number,
): (Cell | bigint)[] {
  const expected = type === "boolean" ? "boolean" : "number";
  const cells = new Array<Cell | bigint>(end - start);
  for (let row = start; row < end; row++) {
    const cell = values[row] ?? null;
    if (cell === null || Number.isNaN(cell)) cells[row - start] = null;
    else if (type === "text") cells[row - start] = String(cell);
    else if (typeof cell !== expected || (type === "int32" && (Number(cell) | 0) !== cell)) {
      throw new TypeError(`The ${type} column ${quote(name)} cannot hold ${quote(String(cell))}.`);
    } else cells[row - start] = type === "timestamp" ? BigInt(Math.round(Number(cell))) : cell;
  }
  return cells;
}
