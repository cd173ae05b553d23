import type { Cell } from "@gridloom/tabular";

/** A value as JSON and tables can hold it: an integer beyond 2^53 as text, bytes in hexadecimal. */
export function toCell(value: unknown): Cell {
  if (value instanceof Uint8Array) return `0x${Buffer.from(value).toString("hex")}`;
  if (typeof value === "number")
    return Number.isNaN(value) ? null : Number.isFinite(value) ? value : String(value);
  return value === null ? null : String(value);
}

export function toJson(record: Readonly<Record<string, unknown>>): Record<string, Cell | Cell[]> {
  return Object.fromEntries(
    Object.entries(record).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map(toCell) : toCell(value),
    ]),
  );
}
