import { DiagnosticList, InputError, type Place, quote } from "@gridloom/diagnostics";
import { describeJson, type Json, type JsonObject, numberOf } from "./json/value";

export const GRAF_LINKS = "GrafScenarios";
const [SERIES, TRANSFORMERS] = ["PSRSerie", "PSRTransformer"];

/** An element by its collection and its position there, counted from 1. */
export interface ElementAddress {
  readonly collection: string;
  readonly position: number;
}

export interface Element extends ElementAddress {
  readonly keys: JsonObject;
}

export function idOf(keys: JsonObject): number | null {
  return numberOf(keys.get("reference_id"));
}

function checkedRoot(json: Json, file: string): JsonObject {
  if (!(json instanceof Map)) {
    throw new InputError(
      "not-a-study",
      `A study is an object of collections, but this is ${describeJson(json)}.`,
      { place: { file } },
    );
  }
  const faults = new DiagnosticList();
  for (const [name, value] of json) {
    const isList = Array.isArray(value) && value.every((element) => element instanceof Map);
    if (!isList && (name.startsWith("PSR") || name === GRAF_LINKS)) {
      faults.error("not-a-study", `${quote(name)} must be a list of objects.`, { place: { file } });
    }
  }
  faults.throwIfErrors();
  return json;
}

/** The JSON of a study, as collections of elements. It knows nothing of what attributes mean. */
export class StudyDocument {
  readonly root: JsonObject;
  /** Top-level keys of any other shape are kept in `root` alone. */
  readonly #lists = new Map<string, JsonObject[]>();
  #byId: Map<number, Element> | null = null;
  #largestId = 0;
  #seriesView: JsonObject[] | null = null;

  constructor(
    json: Json,
    readonly file: string,
    private readonly mergeTransformers: boolean,
  ) {
    this.root = checkedRoot(json, file);
    for (const [name, value] of this.root) {
      if (!Array.isArray(value) || !value.every((element) => element instanceof Map)) continue;
      this.#lists.set(name, value);
      for (const keys of value) this.#largestId = Math.max(this.#largestId, Math.floor(idOf(keys) ?? 0));
    }
  }

  collections(): string[] {
    const names = [...this.#lists.keys()].filter((name) => name !== GRAF_LINKS);
    return this.mergeTransformers
      ? [...new Set(names.map((name) => (name === TRANSFORMERS ? SERIES : name)))]
      : names;
  }

  has(collection: string): boolean {
    return this.#lists.has(collection);
  }

  list(collection: string): readonly JsonObject[] {
    const stored = (name: string): JsonObject[] => this.#lists.get(name) ?? [];
    if (!this.mergeTransformers || (collection !== SERIES && collection !== TRANSFORMERS))
      return stored(collection);
    this.#seriesView ??= [...stored(SERIES), ...stored(TRANSFORMERS)];
    return collection === SERIES ? this.#seriesView : [];
  }

  elements(collection: string): Element[] {
    return this.list(collection).map((keys, index) => ({ collection, position: index + 1, keys }));
  }

  element(collection: string, position: number): Element {
    const list = this.list(collection);
    const keys = list[position - 1];
    if (keys) return { collection, position, keys };
    const range = list.length === 0 ? "it is empty" : `positions run from 1 to ${list.length}`;
    throw new InputError("no-such-element", `${collection} has no element ${position}; ${range}.`, {
      place: { file: this.file },
    });
  }

  byId(id: number | null): Element | null {
    // Reversed, so that the first of a repeated id wins.
    this.#byId ??= new Map(
      this.collections()
        .flatMap((collection) => this.elements(collection))
        .reverse()
        .map((element) => [idOf(element.keys) ?? Number.NaN, element]),
    );
    return id === null ? null : (this.#byId.get(id) ?? null);
  }

  get nextId(): number {
    return this.#largestId + 1;
  }

  /** Gives the new element's position. */
  append(collection: string, keys: JsonObject): number {
    if (this.mergeTransformers && collection === TRANSFORMERS) {
      throw new InputError(
        "merged-collection",
        "A transformer cannot be created while transformers are shown as part of PSRSerie.",
      );
    }
    if (this.root.has(collection) && !this.#lists.has(collection)) {
      throw new InputError(
        "not-a-collection",
        `${quote(collection)} is a key of the study, but not a collection.`,
      );
    }
    const list = this.#lists.get(collection) ?? [];
    this.#lists.set(collection, list);
    this.root.set(collection, list);
    const position = list.push(keys);
    const id = idOf(keys);
    this.#largestId = Math.max(this.#largestId, id ?? 0);
    if (this.mergeTransformers && collection === SERIES) this.#byId = this.#seriesView = null;
    if (id !== null) this.#byId?.set(id, { collection, position, keys });
    return position;
  }

  remove(keys: JsonObject): void {
    for (const list of this.#lists.values()) if (list.includes(keys)) list.splice(list.indexOf(keys), 1);
    this.#byId = this.#seriesView = null;
  }

  placeOf({ collection, position, keys }: Element, column?: string): Place {
    const name = keys.get("name");
    const entity = `${collection} ${position}${typeof name === "string" && name !== "" ? ` ${quote(name)}` : ""}`;
    return { file: this.file, entity, ...(column !== undefined && { column }) };
  }
}
