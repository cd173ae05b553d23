import { type DiagnosticList, InputError, quote } from "@gridloom/diagnostics";
import { readJsonFile } from "../json/file";
import { describeJson, fromPlain, type Json, type JsonObject, type PlainJson } from "../json/value";
import { entryOf } from "../keys";
import { RELATION_KINDS } from "../relations/known";
import type { ValueType } from "../values";
import type { Declarations } from "./declarations";
import { modelName } from "./pmd-parser";

/** The path of a JSON file, or what such a file would hold. */
export type JsonSource = string | Exclude<PlainJson, string | number | boolean | null>;

const JULIA_TYPES = new Map<Json | undefined, ValueType>([
  ["Int32", "integer"],
  ["Float64", "real"],
  ["String", "string"],
  ["Dates.Date", "date"],
]);

/** One of the JSON files that go with PMD files. */
export class Companion {
  readonly #file: string | undefined;
  readonly #json: Json;

  constructor(source: JsonSource, encoding: string | undefined, warnings: DiagnosticList) {
    this.#file = typeof source === "string" ? source : undefined;
    this.#json =
      typeof source === "string" ? readJsonFile(source, encoding, warnings).json : fromPlain(source);
  }

  /** The collections that each model feeds. */
  asTemplate(): Map<string, string[]> {
    const template = new Map<string, string[]>();
    for (const entry of this.#list(this.#json, "A model template")) {
      const fields = this.#object(entry, "An entry of a model template");
      const collection = this.#text(fields.get("classname"), "classname");
      for (const model of this.#list(fields.get("models"), `The models of ${quote(collection)}`)) {
        entryOf(template, modelName(this.#text(model, "A model")), () => []).push(collection);
      }
    }
    return template;
  }

  addRelationsTo({ relations }: Declarations): void {
    for (const [source, targets] of this.#children(this.#json, "A file of relations")) {
      for (const [target, attributes] of this.#children(targets, quote(source))) {
        for (const [attribute, fields] of this.#children(attributes, quote(target))) {
          const what = `The type of ${quote(attribute)}`;
          // PSR's own files have this misspelling.
          const name = this.#text(fields.get("type"), what)
            .replace(/^RELATION_/, "")
            .replace("DONWSTREAM", "DOWNSTREAM");
          const kind =
            RELATION_KINDS.find((known) => known === name) ??
            this.#refuse(name, what, `one of ${RELATION_KINDS.join(", ")}`);
          relations.push({
            source,
            target,
            attribute,
            kind,
            vector: this.#isVector(fields, attribute),
            inferred: false,
          });
        }
      }
    }
  }

  addAttributesTo(declarations: Declarations): void {
    for (const [collection, attributes] of this.#children(this.#json, "A file of attributes")) {
      const declared = declarations.of(collection);
      for (const [name, fields] of this.#children(attributes, quote(collection))) {
        const [type, dim, index] = [fields.get("type"), fields.get("dim") ?? 0, fields.get("index") ?? ""];
        declared.set(name, {
          vector: this.#isVector(fields, name),
          type:
            JULIA_TYPES.get(type) ??
            this.#refuse(type, `The type of ${quote(name)}`, `one of ${[...JULIA_TYPES.keys()].join(", ")}`),
          dimensions:
            dim === 0 || dim === 1 || dim === 2
              ? dim
              : this.#refuse(dim, `The dim of ${quote(name)}`, "0, 1 or 2"),
          index: this.#text(index, `The index of ${quote(name)}`) || null,
        });
      }
    }
  }

  addDefaultsTo({ defaults }: Declarations): void {
    for (const [collection, values] of this.#children(this.#json, "A file of defaults"))
      defaults.set(collection, values);
  }

  #isVector(fields: JsonObject, name: string): boolean {
    const flag = fields.get("is_vector");
    return typeof flag === "boolean"
      ? flag
      : this.#refuse(flag, `is_vector of ${quote(name)}`, "true or false");
  }

  #children(json: Json, what: string): [string, JsonObject][] {
    return [...this.#object(json, what)].map(([key, value]) => [key, this.#object(value, quote(key))]);
  }

  #object(json: Json, what: string): JsonObject {
    return json instanceof Map ? json : this.#refuse(json, what, "an object");
  }

  #list(json: Json | undefined, what: string): Json[] {
    return Array.isArray(json) ? json : this.#refuse(json, what, "a list");
  }

  #text(json: Json | undefined, what: string): string {
    return typeof json === "string" ? json : this.#refuse(json, what, "text");
  }

  #refuse(found: Json | undefined, what: string, expected: string): never {
    throw new InputError("bad-definitions", `${what} must be ${expected}, not ${describeJson(found)}.`, {
      place: { file: this.#file },
    });
  }
}
