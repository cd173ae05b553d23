import { type DiagnosticList, InputError } from "@gridloom/diagnostics";
import type { GrafCalendar } from "@gridloom/graf-io";
import { readTextFile } from "@gridloom/tabular/files";
import { parse, TomlError } from "smol-toml";
import type { Element } from "./document";
import {
  asReal,
  describeJson,
  fromPlain,
  type Json,
  type JsonObject,
  merged,
  numberOf,
  type PlainJson,
} from "./json/value";
import { decode } from "./read";
import type { Schema } from "./schema";
import { type InputValue, typeShownBy, type Value, type ValueType } from "./values";
import { encodeValue } from "./write";

export type Setting = Value | boolean | readonly Value[];

/** The path of a TOML file, or what such a file would hold. */
export type SettingOverrides = string | Readonly<Record<string, PlainJson>>;

export const DEFAULT_STUDY = "PSRStudy";
const SUB_MODELS = ["ExecutionParameters", "ChronologicalData", "HourlyData"];
const MOST_TOML_BYTES = 2 ** 20;

export function readOverrides(
  source: SettingOverrides,
  encoding: string | undefined,
  diagnostics: DiagnosticList,
): JsonObject {
  try {
    return fromPlain(
      typeof source === "string"
        ? parse(readTextFile(source, { encoding, diagnostics, maxBytes: MOST_TOML_BYTES }))
        : source,
    ) as JsonObject;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new InputError("bad-toml", `${error.message.split("\n")[0]}.`, {
      place: { file: String(source), line: error.line, character: error.column },
    });
  }
}

/** The study element: its calendar, counts and options. */
export class Settings {
  readonly element: Element;

  constructor(
    private readonly schema: Schema,
    collection: string,
    private readonly overrides: JsonObject,
  ) {
    const { document } = schema;
    if (document.list(collection).length === 0) {
      throw new InputError(
        "not-a-study",
        `There is no ${collection} element, which holds a study's settings.`,
        {
          place: { file: document.file },
          hint: "If another collection holds them, name it with the option `studyCollection`.",
        },
      );
    }
    this.element = document.element(collection, 1);
    const [blocks, demandBlocks] = ["NumberBlocks", "NumeroBlocosDemanda"].map((name) =>
      numberOf(this.element.keys.get(name)),
    );
    if (blocks !== null && demandBlocks !== null && blocks !== demandBlocks) {
      const message = `NumberBlocks is ${blocks} and NumeroBlocosDemanda is ${demandBlocks}, but they must be equal.`;
      throw new InputError("unequal-block-counts", message, { place: document.placeOf(this.element) });
    }
  }

  /** A whole number of the study element itself; 0 if it is absent. */
  count(name: string): number {
    return Number(this.#read(this.element.keys.get(name) ?? 0, name, "integer"));
  }

  get blocks(): number {
    return this.#isCustom ? 1 : this.count("NumberBlocks") || this.count("NumeroBlocosDemanda");
  }

  /** Null until the study has a first year and stage. */
  get calendar(): GrafCalendar | null {
    if (this.#isCustom) return { stageType: "week", initialStage: 1, initialYear: 2023 };
    const [initialStage, initialYear] = [this.count("Etapa_inicial"), this.count("Ano_inicial")];
    const stageType = this.count("Tipo_Etapa") === 2 ? "month" : "week";
    return initialStage >= 1 && initialYear >= 1 ? { stageType, initialStage, initialYear } : null;
  }

  requireCalendar(): GrafCalendar {
    const { calendar } = this;
    if (calendar) return calendar;
    throw new InputError("no-calendar", "The study's stages have no dates.", {
      place: this.schema.document.placeOf(this.element),
      hint: "Set Tipo_Etapa, Ano_inicial and Etapa_inicial.",
    });
  }

  subModel(name: string): JsonObject {
    const json = this.element.keys.get(name);
    return json instanceof Map ? json : new Map();
  }

  get(name: string, fallback: Setting): Setting {
    const holders = [this.overrides, ...SUB_MODELS.map((model) => this.subModel(model)), this.element.keys];
    const json = holders.map((holder) => holder.get(name) ?? null).find((found) => found !== null);
    if (json === undefined) return fallback;
    if (typeof fallback === "boolean")
      return typeof json === "boolean" ? json : this.#read(json, name, "integer") !== 0;
    if (typeof fallback !== "object") return this.#readLike(json, name, fallback);
    if (Array.isArray(json)) return json.map((entry) => this.#readLike(entry, name, fallback[0]));
    throw new InputError("wrong-shape", `Expected a list, but found ${describeJson(json)}.`, {
      place: this.schema.document.placeOf(this.element, name),
    });
  }

  /** Changes a setting where it stands, or adds it to the study element. */
  set(name: string, value: InputValue | boolean | readonly InputValue[]): void {
    const { schema, element } = this;
    const json = typeof value === "boolean" ? Number(value) : fromPlain(value);
    const model = SUB_MODELS.find((candidate) => this.subModel(candidate).has(name));
    if (model !== undefined) {
      const entry = this.#likeOld(this.subModel(model).get(name) ?? null, json, name);
      schema.set(element, model, merged(this.subModel(model), new Map([[name, entry]])));
      return;
    }
    // A study whose two block counts differ does not load.
    const twins = ["NumberBlocks", "NumeroBlocosDemanda"];
    for (const key of twins.includes(name) && !this.#isCustom ? twins : [name])
      schema.set(element, key, encodeValue(schema, element, key, json));
  }

  get #isCustom(): boolean {
    return this.element.collection !== DEFAULT_STUDY;
  }

  #likeOld(old: Json, json: Json, name: string): Json {
    if (old === null || json === null) return json;
    const shown = typeShownBy(old);
    if (shown === "other") return json;
    const value = this.#read(json, name, shown === "integer" ? "real" : shown);
    return shown === "real" ? asReal(Number(value)) : value;
  }

  #readLike(json: Json, name: string, model: Value | undefined): Value {
    const shown = typeShownBy(model ?? json ?? 0);
    return json === null && model !== undefined
      ? model
      : this.#read(json, name, shown === "string" || shown === "date" ? shown : "real");
  }

  #read(json: Json, name: string, type: ValueType): Value {
    return decode(json, type, () => this.schema.document.placeOf(this.element, name));
  }
}
