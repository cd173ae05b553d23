import type { Place } from "@gridloom/diagnostics";
import { type Mapping, type NetworkParameter, toKeyed } from "@gridloom/model-core/network";
import { notStorable, type SqlValue, toCell } from "../table-writer";
import { MOST_KEYS } from "./classes";

/** The cells of `VALUE_COLUMNS` that follow `parameter`. */
type AddRow = (...cells: SqlValue[]) => void;

/** Gives a row for each number or text in a list or map, and one for `null` or for what is empty. */
export function flattenValue(whole: unknown, { type }: NetworkParameter, place: Place, add: AddRow): void {
  const isText = type === "text" || type === "choice";

  function emit(kind: string | null, cell: SqlValue, keys: readonly string[]): void {
    const [first = null, second = null, third = null, fourth = null] = keys;
    add(kind, isText ? null : cell, isText ? cell : null, first, second, third, fourth);
  }

  function leaf(value: unknown, keys: readonly string[], kind: string | null): void {
    if (value === null || value === undefined) throw notStorable(String(value), "a value", place);
    emit(kind, toCell(value, type, place), keys);
  }

  function walk(value: unknown, keys: readonly string[], kind: string | null): void {
    if (typeof value !== "object" || value === null) {
      leaf(value, keys, kind);
    } else if (Array.isArray(value) || value instanceof Float64Array) {
      if (!isText && keys.length > 0) throw notStorable(value, "a number or a map", place);
      if (value.length === 0) emit("empty", null, keys);
      for (const item of value) leaf(item, keys, kind);
    } else {
      if (keys.length === MOST_KEYS) throw notStorable(value, "a single value", place);
      const map = toKeyed(value as Mapping<unknown>);
      if (map.keys.length === 0) emit("empty", null, keys);
      for (const [at, key] of map.keys.entries()) walk(map.values[at], [...keys, key], map.index ?? null);
    }
  }

  if (whole === null) emit("default", null, []);
  else walk(whole, [], null);
}
