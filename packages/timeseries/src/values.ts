import { InputError, type Place, quote } from "@gridloom/diagnostics";
import { asInstant, DATE_HINT, formatDateTime, parseDateTime } from "./date-time";

export type ValueType = "integer" | "real" | "text" | "date" | "blob";

/**
 * A value as it is read. An integer is a `number` unless that would round it, and then a `bigint`.
 * A date is text such as `2024-03-01T00:00:00`.
 */
export type Value = number | bigint | string | Uint8Array;

/** A value as it is written. Null and NaN mean no value. */
export type InputValue = Value | Date | null;

/** What PSR's tools give for no value. */
export const SENTINELS = Object.freeze({
  integer: -(2n ** 63n),
  real: Number.NaN,
  text: "",
  date: "-146138511-01-01T00:00:00",
  blob: new Uint8Array(0),
}) satisfies Record<ValueType, Value>;

const EXPECTED: Record<ValueType, string> = {
  integer: "a 64-bit integer",
  real: "a number",
  text: "text",
  date: "a date",
  blob: "bytes (a Uint8Array)",
};

const LONE_SURROGATE = /\p{Surrogate}/u;

function showValue(value: unknown): string {
  if (typeof value === "string") return `The text ${quote(value)}`;
  if (typeof value === "number" || typeof value === "bigint") return `The number ${value}`;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "An invalid Date" : "A Date";
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return "A list";
  return typeof value === "boolean" ? `The value ${value}` : `A value of the type ${typeof value}`;
}

function hintFor(type: ValueType, value: unknown): string | undefined {
  if (type === "date") return DATE_HINT;
  if (type === "integer" && Number.isInteger(value)) return "Beyond 2^53, give a bigint.";
  return type === "text" && typeof value === "string" ? "It holds half of a Unicode character." : undefined;
}

/** Undefined if the value is not of the type. */
function convert(type: ValueType, value: unknown): Value | null | undefined {
  switch (type) {
    case "real":
      return typeof value === "number" ? value : undefined;
    case "integer":
      if (typeof value === "bigint") return BigInt.asIntN(64, value) === value ? value : undefined;
      return typeof value === "number" && Number.isSafeInteger(value) ? value : undefined;
    case "text":
      return typeof value === "string" && !LONE_SURROGATE.test(value) ? value : undefined;
    case "blob":
      return value instanceof Uint8Array ? value : undefined;
    case "date": {
      if (value === SENTINELS.date) return null;
      // A bare number is more likely a year than an instant.
      const instant = typeof value === "number" ? null : asInstant(value);
      return instant === null ? undefined : formatDateTime(instant);
    }
  }
}

/** What to bind for a column of this type. Throws an `InputError` if the value is of another. */
export function encodeValue(type: ValueType, value: unknown, place?: Place): Value | null {
  if (value === null || value === undefined || Number.isNaN(value)) return null;
  const converted = convert(type, value);
  if (converted !== undefined) return converted;
  const message = `${showValue(value)} is not ${EXPECTED[type]}.`;
  throw new InputError("wrong-type", message, { place, hint: hintFor(type, value) });
}

function isOfType(type: ValueType, stored: unknown): stored is Value {
  if (type === "blob") return stored instanceof Uint8Array;
  return typeof stored === { integer: "bigint", real: "number", text: "string", date: "string" }[type];
}

/**
 * The value of a cell that was read with `safeIntegers` on. Throws an `InputError` if the cell holds
 * another type, as one may in a table that is not `STRICT`.
 */
export function decodeValue(type: ValueType, stored: unknown, place?: Place): Value | null {
  if (stored === null) return null;
  if (type === "real" && typeof stored === "number") return stored;
  if (type === "date" && typeof stored === "string") {
    const instant = parseDateTime(stored);
    if (instant !== null) return formatDateTime(instant);
    // PSR's tools store their sentinel when it is given as a scalar.
    if (stored === SENTINELS.date) return null;
  } else if (isOfType(type, stored)) {
    if (stored instanceof Uint8Array) return new Uint8Array(stored);
    return typeof stored === "bigint" && Number.isSafeInteger(Number(stored)) ? Number(stored) : stored;
  }
  throw new InputError(
    "wrong-stored-type",
    `${showValue(stored)} is stored where ${EXPECTED[type]} belongs.`,
    {
      place,
      hint: type === "date" ? DATE_HINT : undefined,
    },
  );
}
