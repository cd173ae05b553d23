import { DiagnosticList, InputError, quote } from "@gridloom/diagnostics";
import type { Element } from "./document";
import { findLink } from "./graf-links";
import { fromPlain, type Json, type JsonObject, merged, numberOf, type PlainJson } from "./json/value";
import { BOOKKEEPING, splitKey } from "./keys";
import { relationsOf } from "./relations/links";
import type { Schema } from "./schema";
import type { InputValue } from "./values";
import { encodeValue } from "./write";

/** By key, such as `name` or `G(1)`. An object is a sub-model, and is merged key by key. */
export type ElementValues = Readonly<Record<string, InputValue | ArrayLike<InputValue> | PlainJson>>;

export interface CreateElementOptions {
  /** The position of an element of the same collection to start from, relations included. */
  readonly copy?: number;
}

/** Collects what `work` refuses, so that all faults are reported together. */
export function collecting(faults: DiagnosticList, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    faults.addAll(error.diagnostics);
  }
}

function checkComplete(schema: Schema, element: Element, faults: DiagnosticList): void {
  const given = new Set([...element.keys.keys()].map((key) => splitKey(key).name));
  for (const name of schema.declarations.attributes.get(element.collection)?.keys() ?? []) {
    if (!given.has(name))
      faults.error("missing-attribute", `A value for ${quote(name)} is needed.`, {
        place: schema.document.placeOf(element),
      });
  }
}

function overlay(schema: Schema, element: Element, key: string, value: Json): Json {
  const isSubModel = value instanceof Map && !schema.attribute(element.collection, key);
  if (isSubModel || BOOKKEEPING.has(key)) return merged(element.keys.get(key), value);
  return value === null && schema.attribute(element.collection, splitKey(key).name)?.vector
    ? []
    : encodeValue(schema, element, key, value);
}

export function createElement(
  schema: Schema,
  collection: string,
  values: ElementValues,
  { copy }: CreateElementOptions,
  start: JsonObject = new Map(),
): number {
  const { document, declarations } = schema;
  schema.checkCollection(collection, "write");
  if (findLink(document, collection)) {
    throw new InputError(
      "linked-collection",
      `${collection} is linked to a Graf file, which would have no agent for a new element.`,
    );
  }
  if (Object.hasOwn(values, "reference_id"))
    throw new InputError("bad-reference-id", "The study chooses the reference_id of a new element.");
  const keys = new Map(copy === undefined ? start : schema.element(collection, copy).keys);
  const element = { collection, position: document.list(collection).length + 1, keys };
  const defaults = copy === undefined ? declarations.defaults.get(collection) : undefined;
  const faults = new DiagnosticList();
  keys.delete("_id");
  for (const [key, value] of merged(defaults, fromPlain(values)) as JsonObject) {
    collecting(faults, () => keys.set(key, overlay(schema, element, key, value)));
  }
  if (schema.strict && faults.errorCount === 0) checkComplete(schema, element, faults);
  faults.throwIfErrors();
  keys.set("reference_id", document.nextId);
  const position = document.append(collection, keys);
  for (const [key, value] of keys) schema.set(element, key, value);
  return position;
}

export function deleteElement(schema: Schema, element: Element): void {
  const relations = relationsOf(schema, element);
  if (relations.length > 0) {
    const [{ source, target, attribute }] = relations;
    const first = `${quote(attribute)} from ${source.collection} ${source.position} to ${target.collection} ${target.position}`;
    const others = relations.length > 1 ? `, and ${relations.length - 1} more` : "";
    throw new InputError("has-relations", `It cannot be deleted while it has relations: ${first}${others}.`, {
      place: schema.document.placeOf(element),
      hint: "Delete those first; relationsOf lists them.",
    });
  }
  schema.document.remove(element.keys);
  schema.forget(element.collection);
}

export function findByCode(schema: Schema, collection: string, code: number): number | null {
  return (
    schema.elements(collection).find(({ keys }) => numberOf(keys.get("code")) === code)?.position ?? null
  );
}
