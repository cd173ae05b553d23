import { InputError, type Place, quote } from "@gridloom/diagnostics";
import type { ParameterType } from "@gridloom/model-core";
import type { ConventionDatabase } from "@gridloom/sqlite-db";

export type SqlValue = string | number | null;

/** Adds a row, given in the order of `columns`, and gives its id. */
export function inserter(
  { connection }: ConventionDatabase,
  table: string,
  columns: readonly string[],
): (...cells: unknown[]) => number {
  const statement = connection.prepare(
    `INSERT INTO ${table} (${columns}) VALUES (${columns.map(() => "?")})`,
  );
  return (...cells) => Number(statement.run(...cells).lastInsertRowid);
}

/** Hands out the labels of one collection. One that is taken gets a number. */
export function labeller(): (wanted: string) => string {
  const counts = new Map<string, number>();
  return (wanted) => {
    let label = wanted;
    let count = counts.get(wanted) ?? 1;
    while (counts.has(label)) label = `${wanted} (${++count})`;
    counts.set(label, 1).set(wanted, count);
    return label;
  };
}

export function notStorable(value: unknown, expected: string, place: Place): InputError {
  const shown =
    typeof value === "object" ? "a list or map" : typeof value === "string" ? quote(value) : value;
  return new InputError("invalid-type", `Expected ${expected}, not ${shown}.`, { place });
}

/** A value as its column holds it. What SQLite would change or drop, such as NaN, is refused. */
export function toCell(value: unknown, type: ParameterType, place: Place): SqlValue {
  if (value === undefined || value === null) return null;
  if (type === "boolean") {
    if (typeof value === "boolean") return Number(value);
    throw notStorable(value, "true or false", place);
  }
  if (type === "text" || type === "choice") {
    if (typeof value === "string") return value;
    throw notStorable(value, "text", place);
  }
  if (typeof value === "number" && (type === "number" ? !Number.isNaN(value) : Number.isSafeInteger(value)))
    return value;
  throw notStorable(value, type === "number" ? "a number" : "a whole number", place);
}

/** A field that has no column would be lost. */
export function refuseUnknown(given: object, isKnown: (field: string) => boolean, place: Place): void {
  for (const field of Object.keys(given).filter((name) => !isKnown(name)))
    throw new InputError("unknown-parameter", `A study has no place for ${quote(field)}.`, { place });
}
