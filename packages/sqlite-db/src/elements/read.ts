import { InputError } from "@gridloom/diagnostics";
import type { Attribute, AttributeKind } from "@gridloom/schema-conventions";
import {
  decodeValue,
  type ElementId,
  encodeValue,
  SENTINELS,
  type Value,
  type ValueType,
} from "@gridloom/timeseries";
import { findAttribute, groupOf } from "../names";
import { quoteName } from "../session";
import type { MissingOptions } from "../typing";
import { type CollectionStore, toId } from "./collection-store";
import { rowOrder } from "./group-rows";

type Cell = Value | null;

/** How to get an attribute's cells out of its table, which the query calls `own`. */
interface Selection {
  readonly attribute: Attribute;
  readonly sql: string;
  readonly decode: (stored: unknown, id: unknown) => Cell;
}

function fillerFor(type: ValueType, column: string, options: MissingOptions): Cell {
  if (options.default === undefined) return options.sentinels ? SENTINELS[type] : null;
  encodeValue(type, options.default, { column });
  return options.default;
}

/** A relation reads as its target's label, or as its id where the target has no labels. */
function selectValues(store: CollectionStore, attribute: Attribute, options: MissingOptions): Selection {
  const column = `own.${quoteName(attribute.name)}`;
  const target = store.targetOf(attribute);
  const asLabel = target?.collection.hasLabel === true;
  const type = asLabel ? "text" : attribute.type;
  const filler = fillerFor(type, attribute.name, options);
  const { file } = store.session;
  const { table, name } = attribute;
  return {
    attribute,
    sql: asLabel ? `(SELECT label FROM ${target.table} WHERE id = ${column})` : column,
    decode: (stored, id) =>
      decodeValue(type, stored, { file, table, column: name, entity: `id ${id}` }) ?? filler,
  };
}

function selectPositions(store: CollectionStore, attribute: Attribute, options: MissingOptions): Selection {
  const target = store.targetOf(attribute);
  if (!target) {
    throw new InputError("wrong-kind", `${store.collection.name}.${attribute.name} is not a relation.`, {
      hint: "Only a column with a foreign key has a map.",
    });
  }
  const positions = new Map(target.ids().map((id, index) => [String(id), index + 1]));
  const filler = fillerFor("integer", attribute.name, options);
  return {
    attribute,
    sql: `own.${quoteName(attribute.name)}`,
    decode: (stored) => positions.get(String(stored)) ?? filler,
  };
}

/** A cell, or a list of them, for one element or else for each. */
function read(
  store: CollectionStore,
  { attribute, sql, decode }: Selection,
  only: ElementId | null,
): (Cell | Cell[])[] {
  const { session, collection } = store;
  const order =
    attribute.kind === "scalar" ? "id" : `id, ${rowOrder(session, groupOf(collection, attribute))}`;
  const rows = session.rows(
    `SELECT id, ${sql} FROM ${quoteName(attribute.table)} AS own ${only === null ? "" : "WHERE id = ?"} ORDER BY ${order}`,
    only === null ? [] : [only],
  );
  if (attribute.kind === "scalar") return rows.map(([id, stored]) => decode(stored, id));
  const lists = new Map((only === null ? store.ids() : [only]).map((id): [ElementId, Cell[]] => [id, []]));
  for (const [id, stored] of rows) lists.get(toId(id))?.push(decode(stored, id));
  return [...lists.values()];
}

/** One attribute of every element, in order of id. */
export function readAll(
  store: CollectionStore,
  kind: AttributeKind,
  name: string,
  options: MissingOptions = {},
): unknown[] {
  return read(store, selectValues(store, findAttribute(store.collection, name, [kind]), options), null);
}

export function readOne(
  store: CollectionStore,
  kind: AttributeKind,
  name: string,
  element: unknown,
  options: MissingOptions = {},
): unknown {
  const selection = selectValues(store, findAttribute(store.collection, name, [kind]), options);
  return read(store, selection, store.requireId(element))[0];
}

export function readPositions(
  store: CollectionStore,
  kinds: readonly AttributeKind[],
  name: string,
  options: MissingOptions = {},
): unknown[] {
  return read(store, selectPositions(store, findAttribute(store.collection, name, kinds), options), null);
}

/** The scalars, vectors and sets of one element, or else of each. */
export function readRecords(store: CollectionStore, only: ElementId | null): Record<string, unknown>[] {
  const attributes = store.collection.attributes.filter(({ kind }) => kind !== "series" && kind !== "file");
  const columns = attributes.map((attribute) => read(store, selectValues(store, attribute, {}), only));
  return columns[0].map((_, row) =>
    Object.fromEntries(attributes.map(({ name }, index) => [name, columns[index][row]])),
  );
}
