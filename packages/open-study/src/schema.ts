import { didYouMean, InputError, quote } from "@gridloom/diagnostics";
import type { Declarations } from "./definitions/declarations";
import {
  chooseIndex,
  indexCandidates,
  inferShapes,
  isUndated,
  namesake,
  observe,
  type Shapes,
} from "./definitions/inference";
import { type Element, GRAF_LINKS, type StudyDocument } from "./document";
import type { Json } from "./json/value";
import { entryOf, splitKey } from "./keys";
import { RelationCatalogue } from "./relations/catalogue";
import { KNOWN_COLLECTIONS } from "./relations/known";
import type { ValueType } from "./values";

export interface Attribute {
  readonly name: string;
  /** Null if the study holds only null for it. */
  readonly vector: boolean | null;
  /** Null if the study holds only null and empty lists for it. */
  readonly type: ValueType | null;
  /** How many indices a key has: 2 for `CEsp(1,1)`. */
  readonly dimensions: number;
  /** False if all this was inferred from the stored values. */
  readonly declared: boolean;
}

export interface Indexing {
  /** The date vector that a vector follows, or null if it has none or that is not known. */
  readonly index: string | null;
  /** Where `index` is a guess, the date vectors that were possible; otherwise null. */
  readonly candidates: readonly string[] | null;
}

export type AttributeDefinition = Attribute & Indexing;

const NO_INDEX: Indexing = { index: null, candidates: null };

/** A study's JSON together with what is declared or can be inferred about it. Every edit goes through here. */
export class Schema {
  readonly relations: RelationCatalogue;
  readonly #shapes = new Map<string, Shapes>();
  readonly #guesses = new Map<string, Map<string, Indexing>>();
  /** The indices that `setSeries` has shown, by collection and attribute. */
  readonly #learned = new Map<string, Map<string, string>>();

  constructor(
    readonly document: StudyDocument,
    readonly declarations: Declarations,
    readonly strict: boolean,
  ) {
    this.relations = new RelationCatalogue(document, declarations);
  }

  /** An absent collection is empty. Only definitions make it possible to call one unknown. */
  checkCollection(collection: string, use: "read" | "write" = "read"): void {
    const { document, declarations } = this;
    const isChecked = this.strict || (use === "read" && declarations.attributes.size > 0);
    const isKnown =
      document.has(collection) ||
      declarations.attributes.has(collection) ||
      KNOWN_COLLECTIONS.has(collection);
    if (collection !== GRAF_LINKS && (isKnown || !isChecked)) return;
    const hint = didYouMean(collection, [...document.collections(), ...declarations.attributes.keys()]);
    throw new InputError("unknown-collection", `${quote(collection)} is not a collection.`, { hint });
  }

  element(collection: string, position: number): Element {
    this.checkCollection(collection);
    return this.document.element(collection, position);
  }

  elements(collection: string): Element[] {
    this.checkCollection(collection);
    return this.document.elements(collection);
  }

  shapes(collection: string): Shapes {
    return entryOf(this.#shapes, collection, () => inferShapes(this.document.list(collection)));
  }

  attribute(collection: string, name: string): Attribute | null {
    const declared = this.declarations.find(collection, name);
    if (declared)
      return {
        name,
        vector: declared.vector,
        type: declared.type,
        dimensions: declared.dimensions,
        declared: true,
      };
    const shape = this.shapes(collection).get(name);
    if (!shape || shape.type === "other" || this.relations.isRelation(collection, name)) return null;
    return { name, vector: shape.vector, type: shape.type, dimensions: shape.dimensions, declared: false };
  }

  attributes(collection: string): Attribute[] {
    const names = new Set([...this.declarations.names(collection), ...this.shapes(collection).keys()]);
    return [...names].flatMap((name) => this.attribute(collection, name) ?? []);
  }

  unknownAttribute(collection: string, name: string): InputError {
    const hint = this.relations.isRelation(collection, name)
      ? "It is a relation; use the methods for relations."
      : didYouMean(
          name,
          this.attributes(collection).map((attribute) => attribute.name),
        );
    return new InputError("unknown-attribute", `${quote(name)} is not an attribute of ${collection}.`, {
      hint,
    });
  }

  indexing(collection: string, name: string): Indexing {
    const declared = this.declarations.find(collection, name);
    const index = declared?.index ?? this.#learned.get(collection)?.get(name) ?? null;
    if (declared || index !== null) return { index, candidates: null };
    return entryOf(
      entryOf(this.#guesses, collection, () => new Map()),
      name,
      () => this.#guessIndex(collection, name),
    );
  }

  set(element: Element, key: string, value: Json): void {
    this.#store(element, key, value);
    if (Array.isArray(value)) this.#guesses.delete(element.collection);
  }

  /** A series changes as a whole, so what was guessed about indices still holds. */
  setColumn(element: Element, key: string, values: Json, index: string): void {
    this.#store(element, key, values);
    if (key !== index)
      entryOf(this.#learned, element.collection, () => new Map()).set(splitKey(key).name, index);
  }

  /** To be called when keys or elements have gone. */
  forget(collection: string): void {
    this.#shapes.delete(collection);
    this.#guesses.delete(collection);
  }

  #store({ collection, keys }: Element, key: string, value: Json): void {
    keys.set(key, value);
    const shapes = this.#shapes.get(collection);
    if (shapes) observe(shapes, key, value);
  }

  #guessIndex(collection: string, name: string): Indexing {
    const holdsDates = ({ name, vector, type }: Attribute): boolean =>
      vector === true && (type === "date" || (type === null && /^Dat[ae]/.test(name)));
    const attribute = this.attribute(collection, name);
    const shape = this.shapes(collection).get(name);
    if (!attribute?.vector || !shape || holdsDates(attribute) || isUndated(collection, name)) return NO_INDEX;
    const dateVectors = this.attributes(collection)
      .filter((other) => holdsDates(other) && other.dimensions === 0)
      .map((dates) => dates.name);
    // PSR pads an unused vector with a null but leaves its dates empty, so its length says nothing.
    const own = attribute.type === null ? namesake(name, dateVectors) : undefined;
    const candidates = own ? [own] : indexCandidates(this.document.list(collection), shape, dateVectors);
    return { index: chooseIndex(name, candidates), candidates };
  }
}
