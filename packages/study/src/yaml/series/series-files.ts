import { statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { InputError, quote } from "@gridloom/diagnostics";
import type { Keyed } from "@gridloom/model-core/network";
import type { TextOptions } from "@gridloom/tabular";
import { fileError } from "@gridloom/tabular/files";
import { MOST_SERIES_VALUES } from "../limits";
import type { Reading } from "../read/reading";
import { entryOf, type YamlMap } from "../syntax/tree";
import { type Aggregate, align } from "./align";
import { type Series, SOURCE_KEYS, Source } from "./source";
import type { Steps } from "./steps";
import { Tables } from "./tables";

type Kind = keyof typeof SOURCE_KEYS;

/** Reads the series that a model takes from other files. Each reader is loaded when a series asks for it. */
export class SeriesFiles {
  readonly files = new Set<string>();
  readonly #tables: Tables;
  /** An alias repeats a source, and then shares its numbers. */
  readonly #known = new Map<YamlMap, { parameter: string; value: unknown }>();
  #valueCount = 0;

  constructor(
    private readonly folder: string,
    private readonly options: TextOptions,
  ) {
    this.#tables = new Tables(options);
  }

  /** Undefined after reporting a fault. */
  async read(node: YamlMap, parameter: string, steps: Steps, reading: Reading): Promise<unknown> {
    const known = this.#known.get(node);
    if (known?.parameter === parameter) return known.value;
    const kind = (Object.keys(SOURCE_KEYS) as Kind[]).find((name) => entryOf(node, SOURCE_KEYS[name][0]));
    const before = reading.faults.errorCount;
    const fields = reading.fields(
      node,
      kind ? SOURCE_KEYS[kind] : [...new Set(Object.values(SOURCE_KEYS).flat())],
    );
    if (reading.faults.errorCount > before) return undefined;
    const file = fields.get("file");
    if (!kind || !file) {
      const hint = "A table has a column, a Graf file an agent, and a database an attribute.";
      return reading.error(node, "missing-key", "A series needs a file, and what to take from it.", hint);
    }
    const name = reading.text(file.value)?.replaceAll("\\", "/");
    if (name === undefined) return undefined;
    const source = new Source(
      isAbsolute(name) ? name : join(this.folder, name),
      steps,
      reading,
      fields,
      node.at,
    );
    const value = await this.#readSource(kind, source, parameter);
    this.#known.set(node, { parameter, value });
    return value;
  }

  async #readSource(kind: Kind, source: Source, parameter: string): Promise<unknown> {
    const scale = source.get("scale", (reading, node) => reading.number(node)) ?? 1;
    const how = aggregateOf(source, parameter);
    const series = await this.#load(kind, source).catch((error: unknown) => report(error, source));
    if (!series || !source.steps.isComplete) return undefined;
    if (!("times" in series) && source.fields.has("quantity")) {
      return source.error("quantity", "no-effect", "The series has no dates, so it is taken as it is.");
    }
    const value = "times" in series ? align(series, how, source) : series;
    const result = value && this.#scaled(value, scale);
    if (this.#valueCount <= MOST_SERIES_VALUES) return result;
    const message = `The series have over ${MOST_SERIES_VALUES} values together.`;
    throw new InputError("too-large", message, { place: source.reading.placeOf(source) });
  }

  async #load(kind: Kind, source: Source): Promise<Series | undefined> {
    const { path } = source;
    if (path.includes("\0") || !statSync(path, { throwIfNoEntry: false })?.isFile()) {
      const hint = "A path is taken from the folder that the model is in.";
      return source.error("file", "file-not-found", `There is no file ${quote(path)}.`, hint);
    }
    this.files.add(path);
    if (kind === "table") return this.#tables.read(source);
    if (kind === "database") return (await import("./database")).readDatabaseSeries(source);
    const { readGrafSeries, grafFiles } = await import("./graf");
    for (const file of grafFiles(path)) this.files.add(file);
    return readGrafSeries(source, this.options);
  }

  #scaled(series: Float64Array | Keyed<unknown>, scale: number): unknown {
    if (series instanceof Float64Array) {
      this.#valueCount += series.length;
      return scale === 1 ? series : series.map((value) => value * scale + 0);
    }
    const { keys, values } = series;
    if (values instanceof Float64Array) return { keys, values: this.#scaled(values, scale) };
    return { keys, values: Array.from(values, (inner) => this.#scaled(inner as Keyed<unknown>, scale)) };
  }
}

/** An inflow is the only series that is an amount in a step, and so grows with the step. */
function aggregateOf(source: Source, parameter: string): Aggregate {
  if (parameter === "inflow") return source.choice("quantity", ["power", "energy"]) ?? "same";
  if (source.fields.has("quantity"))
    source.error("quantity", "no-effect", "Only an inflow takes a quantity.");
  return "mean";
}

/** A fault at a line of the other file keeps its place. Any other is shown where the model names the file. */
function report(caught: unknown, source: Source): undefined {
  const error = fileError(caught, source.path, "read");
  if (!(error instanceof InputError)) throw error;
  for (const fault of error.diagnostics) {
    const inModel = {
      ...fault,
      message: `In ${quote(source.path)}: ${fault.message}`,
      place: source.reading.placeOf(source),
    };
    source.reading.faults.add(fault.place?.line === undefined ? inModel : fault);
  }
}
