import { didYouMean, InputError, type Place, quote } from "@gridloom/diagnostics";
import type { Attribute, Collection, Group } from "@gridloom/schema-conventions";
import {
  decodeValue,
  type ElementId,
  encodeValue,
  SENTINELS,
  SqlSeriesTable,
  type Value,
} from "@gridloom/timeseries";
import { findCollection, findGroup } from "../names";
import { quoteName, type Session } from "../session";

/** A hint needs only a likely label, and a collection may have millions. */
const MOST_LABELS_SEARCHED = 2000;

export function toId(stored: unknown): ElementId {
  return decodeValue("integer", stored) as ElementId;
}

/** One collection of an open database: finds its elements, and turns its values into cells. */
export class CollectionStore {
  readonly session: Session;
  readonly collection: Collection;
  /** The name of its table, quoted. */
  readonly table: string;
  /** SQLite numbers new rows only where `id` is the table's own row number. */
  readonly generatesIds: boolean;
  readonly #stores: Stores;
  readonly #series = new Map<Group, SqlSeriesTable>();

  constructor(stores: Stores, collection: Collection) {
    this.#stores = stores;
    this.session = stores.session;
    this.collection = collection;
    this.table = quoteName(collection.name);
    this.generatesIds = Boolean(
      this.session.value(
        `SELECT (SELECT group_concat(name) FROM pragma_table_info(?) WHERE pk) = 'id'
           AND NOT EXISTS (SELECT 1 FROM pragma_index_list(?) WHERE origin = 'pk')`,
        [collection.name, collection.name],
      ),
    );
  }

  ids(): ElementId[] {
    return this.session.rows(`SELECT id FROM ${this.table} ORDER BY id`).map(([id]) => toId(id));
  }

  findId(element: unknown): ElementId | null {
    const isLabel = typeof element === "string";
    if (!isLabel && typeof element !== "bigint" && !Number.isSafeInteger(element)) {
      const found = Array.isArray(element) ? "a list" : quote(String(element));
      throw new InputError(
        "wrong-type",
        `An element of ${this.collection.name} is named by a label or an id, not ${found}.`,
      );
    }
    if (isLabel && !this.collection.hasLabel) return null;
    const key = isLabel ? element : encodeValue("integer", element);
    const id = this.session.value(`SELECT id FROM ${this.table} WHERE ${isLabel ? "label" : "id"} = ?`, [
      key,
    ]);
    return id === undefined ? null : toId(id);
  }

  requireId(element: unknown, place?: Place): ElementId {
    const id = this.findId(element);
    if (id !== null) return id;
    throw new InputError("unknown-element", `There is no ${this.describe(element)}.`, {
      place,
      hint: typeof element === "string" ? this.#suggest(element) : undefined,
    });
  }

  /** `Plant "gas"` or `Plant 7` */
  describe(element: unknown): string {
    if (element === undefined) return this.collection.name;
    return `${this.collection.name} ${typeof element === "string" ? quote(element) : String(element)}`;
  }

  targetOf({ relation }: Attribute): CollectionStore | null {
    return relation && this.#stores.get(relation.target);
  }

  /** What to bind for a value. `owner` is the id of the element that gets it, once it has one. */
  encode(attribute: Attribute, value: unknown, owner: ElementId | null, entity: string): Value | null {
    const place = { entity, column: attribute.name };
    const target = this.targetOf(attribute);
    if (!target) return encodeValue(attribute.type, value, place);
    if (value === null || value === undefined || Number.isNaN(value)) return null;
    const isSentinel = value === SENTINELS.text || value === SENTINELS.integer;
    const id = isSentinel ? target.findId(value) : target.requireId(value, place);
    if (id === null || target !== this || id !== owner) return id;
    throw new InputError("self-relation", "An element cannot be related to itself.", { place });
  }

  seriesGroup(name: string): Group {
    return findGroup(
      this.collection,
      name,
      this.collection.groups.filter(({ kind }) => kind === "series"),
    );
  }

  seriesTable(group: Group): SqlSeriesTable {
    const table = this.#series.get(group) ?? new SqlSeriesTable(this.session.connection, group);
    this.#series.set(group, table);
    return table;
  }

  #suggest(label: string): string | undefined {
    if (!this.collection.hasLabel) return "Its elements have no labels: give an id.";
    const labels = this.session.rows(`SELECT label FROM ${this.table} LIMIT ${MOST_LABELS_SEARCHED}`);
    return didYouMean(label, labels.map(String));
  }
}

/** The stores of a database, each made when first needed. */
export class Stores {
  readonly session: Session;
  readonly #made = new Map<string, CollectionStore>();

  constructor(session: Session) {
    this.session = session;
  }

  get(name: string): CollectionStore {
    const store =
      this.#made.get(name) ?? new CollectionStore(this, findCollection(this.session.schema, name));
    this.#made.set(name, store);
    return store;
  }
}
