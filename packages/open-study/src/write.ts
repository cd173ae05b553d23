import { InputError, quote } from "@gridloom/diagnostics";
import type { Element } from "./document";
import { asReal, describeJson, type Json, numberOf, Spelled } from "./json/value";
import { BOOKKEEPING, splitKey } from "./keys";
import { checkDimensions, checkShape } from "./read";
import type { Attribute, Schema } from "./schema";
import {
  convert,
  isDayFirst,
  isNumeric,
  TYPE_NAMES,
  toDayFirst,
  typeShownBy,
  type ValueType,
} from "./values";

function isInt32(value: number): boolean {
  return (value | 0) === value;
}

/** The type that new values are written as. An inferred integer gives way to a fraction, as it is only a guess. */
function typeToWrite({ type, declared }: Attribute, entries: readonly Json[]): ValueType {
  const given = entries.filter((entry) => entry !== null);
  if (type === "integer" && !declared)
    return given.every((entry) => isInt32(numberOf(entry) ?? 0)) ? type : "real";
  if (type !== null) return type;
  if (given.length === 0 || typeof given[0] !== "string") return "real";
  return given.every((entry) => typeShownBy(entry) === "date") ? "date" : "string";
}

function attributeToWrite(schema: Schema, collection: string, key: string, vector: boolean): Attribute {
  const { name, slice } = splitKey(key);
  const known = schema.attribute(collection, name);
  const isTaken =
    BOOKKEEPING.has(name) ||
    schema.relations.isRelation(collection, name) ||
    schema.shapes(collection).has(name);
  if (!known && (isTaken || schema.strict)) throw schema.unknownAttribute(collection, name);
  const attribute = known ?? { name, vector, type: null, dimensions: slice.length, declared: false };
  checkShape(attribute, collection, vector);
  checkDimensions(attribute, collection, slice.length);
  return attribute;
}

/**
 * Checks a scalar or vector against its definition and gives what is to be stored. Entries that have not
 * changed keep their spelling, and new dates are spelt like the old ones.
 */
export function encodeValue(schema: Schema, element: Element, key: string, given: Json): Json {
  const attribute = attributeToWrite(schema, element.collection, key, Array.isArray(given));
  const entries = Array.isArray(given) ? given : [given];
  const old = [element.keys.get(key) ?? null].flat();
  const type = typeToWrite(attribute, entries);
  const encoded = entries.map((entry, row) => {
    if (entry === null) return null;
    const value = isNumeric(type) && typeof entry === "string" ? null : convert(entry, type);
    if (value === null || (type === "integer" && !isInt32(Number(value)))) {
      const expected =
        type === "integer" && !attribute.declared
          ? "a number"
          : type === "integer"
            ? "a 32-bit integer"
            : TYPE_NAMES[type];
      throw new InputError("wrong-type", `${describeJson(entry)} is not ${expected}.`, {
        place: schema.document.placeOf(element, key),
      });
    }
    if (row < old.length && convert(old[row], type) === value) return old[row];
    if (typeof value === "string") return type === "date" && isDayFirst(old[0]) ? toDayFirst(value) : value;
    return type === "integer"
      ? value
      : entry instanceof Spelled && typeShownBy(entry) === "real"
        ? entry
        : asReal(value);
  });
  return Array.isArray(given) ? encoded : encoded[0];
}

/** A vector that exists keeps its length, so that it stays in step with its dates. */
export function setVector(schema: Schema, element: Element, key: string, given: Json): void {
  const encoded = encodeValue(schema, element, key, given);
  const old = element.keys.get(key);
  if (Array.isArray(old) && Array.isArray(encoded) && old.length > 0 && old.length !== encoded.length) {
    throw new InputError(
      "wrong-length",
      `${quote(key)} has ${old.length} entries, but ${encoded.length} were given.`,
      {
        place: schema.document.placeOf(element),
        hint: "Use setSeries to change the length of a series.",
      },
    );
  }
  schema.set(element, key, encoded);
}
