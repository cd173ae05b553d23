import { InputError, type Place, quote } from "@gridloom/diagnostics";
import type { Element } from "./document";
import { describeJson, type Json } from "./json/value";
import { BOOKKEEPING, joinKey } from "./keys";
import type { Attribute, Schema } from "./schema";
import { convert, EMPTY_VALUES, TYPE_NAMES, type Value, type ValueOf, type ValueType } from "./values";

export interface ValueOptions<T extends ValueType | undefined = undefined> {
  /** The type that is expected. It also lets an attribute be read that no element has. */
  readonly type?: T;
  /** Stands for an absent key or null. By default 0, `""` or `1900-01-01`. */
  readonly default?: ValueOf<T>;
}

export interface SliceOptions {
  /** The indices of a dimensioned attribute, counted from 1: `[2, 1]` for `CEsp(2,1)`. */
  readonly slice?: readonly number[];
}

export type AnyValueOptions = ValueOptions<ValueType | undefined>;

/** The largest index that is looked for along an axis. */
const LONGEST_AXIS = 99;

export function checkShape({ name, vector }: Attribute, collection: string, wanted: boolean): void {
  if (vector === null || vector === wanted) return;
  const [is, not] = vector ? ["vector", "scalar"] : ["scalar", "vector"];
  throw new InputError("wrong-shape", `${quote(name)} of ${collection} is a ${is}, not a ${not}.`);
}

export function checkDimensions({ name, dimensions }: Attribute, collection: string, given: number): void {
  if (given === dimensions) return;
  const has = ["no dimension", "one dimension", "two dimensions"][dimensions];
  throw new InputError(
    "wrong-dimensions",
    `${quote(name)} of ${collection} has ${has}, but ${given} ${given === 1 ? "was" : "were"} given.`,
  );
}

export function checkSlice(slice: readonly number[]): readonly number[] {
  if (slice.length <= 2 && slice.every((index) => Number.isInteger(index) && index >= 1 && index < 1e9))
    return slice;
  throw new InputError(
    "wrong-dimensions",
    `A slice has one or two indices that count from 1, not ${slice.join(", ")}.`,
  );
}

function checkType(
  { name, type, declared }: Attribute,
  collection: string,
  wanted: ValueType | undefined,
): void {
  if (wanted === undefined || type === null || type === wanted) return;
  const widens =
    type === "integer" ? wanted === "real" : type === "date" ? wanted === "string" : type === "string";
  if (widens && !declared) return;
  throw new InputError("wrong-type", `${quote(name)} of ${collection} has the type ${type}, not ${wanted}.`);
}

export function decode(json: Json, type: ValueType, place: () => Place): Value {
  const value = convert(json, type);
  if (value !== null) return value;
  throw new InputError("wrong-type", `${describeJson(json)} is not ${TYPE_NAMES[type]}.`, { place: place() });
}

/** Reads one attribute, in any element of its collection. */
export class AttributeReader {
  readonly attribute: Attribute;
  readonly type: ValueType | null;
  readonly #fallback: Value | null;

  /** `vector` is the shape that the caller needs, or null for either. */
  constructor(
    private readonly schema: Schema,
    private readonly collection: string,
    name: string,
    vector: boolean | null,
    options: AnyValueOptions & SliceOptions,
  ) {
    schema.checkCollection(collection);
    this.attribute = schema.attribute(collection, name) ?? this.#assume(name, options);
    if (vector !== null) checkShape(this.attribute, collection, vector);
    checkType(this.attribute, collection, options.type);
    this.type = options.type ?? this.attribute.type;
    this.#fallback = options.default ?? (this.type === null ? null : EMPTY_VALUES[this.type]);
  }

  key(slice: readonly number[] = []): string {
    checkDimensions(this.attribute, this.collection, slice.length);
    return joinKey(this.attribute.name, checkSlice(slice));
  }

  value(json: Json | undefined, element: Element, key: string): Value | null {
    if (json === undefined || json === null) return this.#fallback;
    return decode(json, this.type ?? "string", () => this.schema.document.placeOf(element, key));
  }

  scalar(element: Element, slice?: readonly number[]): Value | null {
    const key = this.key(slice);
    return this.value(element.keys.get(key), element, key);
  }

  vector(element: Element, slice?: readonly number[]): (Value | null)[] {
    const key = this.key(slice);
    return storedVector(this.schema, element, key).map((entry) => this.value(entry, element, key));
  }

  /** The length of each axis in this element: at least 1, and as far as keys go with the other index at 1. */
  sizes({ keys }: Element): number[] {
    const { name, dimensions } = this.attribute;
    return Array.from({ length: dimensions }, (_, axis) => {
      const keyAt = (index: number): string => joinKey(name, this.firstSlice.with(axis, index));
      let size = 1;
      while (size < LONGEST_AXIS && keys.has(keyAt(size + 1))) size++;
      return size;
    });
  }

  get firstSlice(): number[] {
    return new Array<number>(this.attribute.dimensions).fill(1);
  }

  /** With a type or a default from the caller, an attribute that no element has is simply absent. */
  #assume(name: string, { type, default: fallback, slice = [] }: AnyValueOptions & SliceOptions): Attribute {
    const { schema, collection } = this;
    const isTaken =
      schema.shapes(collection).has(name) ||
      BOOKKEEPING.has(name) ||
      schema.relations.isRelation(collection, name);
    const isMoot =
      schema.document.list(collection).length === 0 && !schema.declarations.attributes.has(collection);
    if (schema.strict || isTaken || (type === undefined && fallback === undefined && !isMoot))
      throw schema.unknownAttribute(collection, name);
    return { name, vector: null, type: null, dimensions: slice.length, declared: false };
  }
}

/** The entries of a vector as they are stored. An absent key or null is an empty vector. */
export function storedVector(schema: Schema, element: Element, key: string): readonly Json[] {
  const json = element.keys.get(key) ?? [];
  if (Array.isArray(json)) return json;
  throw new InputError("wrong-shape", `Expected a list, but found ${describeJson(json)}.`, {
    place: schema.document.placeOf(element, key),
  });
}

export function hasValues(reader: AttributeReader, { keys }: Element): boolean {
  const json = keys.get(reader.key(reader.firstSlice));
  return Array.isArray(json) && (json.length > 1 || (json.length === 1 && json[0] !== null));
}
