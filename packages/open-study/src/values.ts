import { parseDateTime } from "@gridloom/timeseries";
import { isWrittenAsReal, type Json, numberOf, Spelled } from "./json/value";

export type ValueType = "integer" | "real" | "string" | "date";

/** A date is text such as `2030-03-01`, however the file spells it. */
export type Value = number | string;

/** What a read gives. If no type is asked for and none is known, a missing value is null. */
export type ValueOf<T extends ValueType | undefined> = T extends "integer" | "real"
  ? number
  : T extends "string" | "date"
    ? string
    : Value | null;

/** A `Date` stands for its UTC day. */
export type InputValue = Value | Date | null;

export const EMPTY_VALUES: Record<ValueType, Value> = { integer: 0, real: 0, string: "", date: "1900-01-01" };

export const TYPE_NAMES: Record<ValueType, string> = {
  integer: "an integer",
  real: "a real",
  string: "text",
  date: "a date such as 2030-03-01",
};

const DAY_FIRST = /^\d\d\/\d\d\/\d{4}$/;
const YEAR_FIRST = /^\d{4}-\d\d-\d\d$/;
const NUMERIC = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

export function isDayFirst(json: Json | undefined): boolean {
  return typeof json === "string" && DAY_FIRST.test(json);
}

export function toDayFirst(date: string): string {
  return date.split("-").reverse().join("/");
}

function dateOf(text: string): string | null {
  const date = DAY_FIRST.test(text) ? text.split("/").reverse().join("-") : text;
  return YEAR_FIRST.test(date) && parseDateTime(date) !== null ? date : null;
}

/** The type that a value's spelling shows; `other` for objects, lists and booleans. */
export function typeShownBy(json: Exclude<Json, null>): ValueType | "other" {
  if (typeof json === "string")
    return json.length === 10 && (YEAR_FIRST.test(json) || DAY_FIRST.test(json)) ? "date" : "string";
  if (typeof json === "number" || json instanceof Spelled) return isWrittenAsReal(json) ? "real" : "integer";
  return "other";
}

export function isNumeric(type: ValueType | null): boolean {
  return type === "integer" || type === "real";
}

/** A stored value as this type, or null if it is not one. */
export function convert(json: Json, type: ValueType): Value | null {
  if (type === "string") return typeof json === "string" ? json : null;
  if (type === "date") return typeof json === "string" ? dateOf(json) : null;
  const value = typeof json === "string" && NUMERIC.test(json.trim()) ? Number(json) : numberOf(json);
  return (type === "real" ? Number.isFinite(value) : Number.isInteger(value)) ? value : null;
}
