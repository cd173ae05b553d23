import { type Keyed, type NetworkParameter, networkShapes } from "@gridloom/model-core/network";
import { takesSeries } from "../layout";
import type { SeriesFiles } from "../series/series-files";
import type { Steps } from "../series/steps";
import { entryOf, type List, type YamlMap, type YamlNode } from "../syntax/tree";
import type { Reading } from "./reading";

const STEP_INDEXES = ["time", "first_step", "analysis_time"];

/** Settles what the keys of a map are, where they are the names of both periods and steps. */
export const INDEX_KEYS = { period: "by_period", time: "by_step" } as const;

/** Reads one parameter's value. Its type is checked here, and its shape and range with the whole model. */
export class ValueReader {
  constructor(
    private readonly name: string,
    private readonly parameter: NetworkParameter,
    private readonly reading: Reading,
    private readonly steps: Steps,
    private readonly series: SeriesFiles,
  ) {}

  /** Null is the default, and undefined a fault. */
  async read(node: YamlNode): Promise<unknown> {
    if (node.kind === "null") return null;
    if (node.kind === "blank") {
      return this.reading.error(
        node,
        "missing-value",
        "The value is missing.",
        "Write null for the default.",
      );
    }
    const before = this.reading.faults.errorCount;
    const value = await this.#value(node, []);
    return this.reading.faults.errorCount > before ? undefined : value;
  }

  #value(node: YamlNode, outer: readonly string[]): unknown {
    if (node.kind === "list") return this.#list(node, outer);
    if (node.kind === "map") return this.#map(node, outer);
    return this.parameter.shapes.includes("list") ? [this.#scalar(node)] : this.#scalar(node);
  }

  #scalar(node: YamlNode): unknown {
    const { type } = this.parameter;
    if (type === "boolean") return this.reading.flag(node);
    return type === "number" || type === "integer" ? this.reading.number(node) : this.reading.text(node);
  }

  #list(node: List, outer: readonly string[]): unknown {
    const values = node.items.map((item) => this.#scalar(item));
    if (outer.length !== 2 || !this.parameter.shapes.includes("stochastic")) return values;
    // A forecast starts at its analysis time.
    const keys = this.steps.from(outer[1], values.length);
    if (keys) return { keys, values };
    const message = `There are not ${values.length} steps from ${JSON.stringify(outer[1])} on.`;
    return this.reading.error(node, "wrong-length", message);
  }

  async #map(node: YamlMap, outer: readonly string[]): Promise<unknown> {
    if (takesSeries(this.parameter)) {
      if (isSource(node)) return this.series.read(node, this.name, this.steps, this.reading);
      const [{ key = "", value = node } = {}] = node.entries.length === 1 ? node.entries : [];
      const index = key === INDEX_KEYS.period ? "period" : key === INDEX_KEYS.time ? "time" : null;
      if (index && outer.length === 0 && value.kind === "map")
        return { ...(await this.#keyed(value, [])), index };
    }
    return this.#keyed(node, outer);
  }

  async #keyed({ entries }: YamlMap, outer: readonly string[]): Promise<Keyed<unknown>> {
    const indexes = this.parameter.shapes.map(
      (shape): string => networkShapes[shape].indexes.at(outer.length) ?? "",
    );
    const keys = entries.map(({ key }) => {
      if (indexes.includes("realized")) return key.replace(/^true$/i, "yes").replace(/^false$/i, "no");
      return indexes.some((index) => STEP_INDEXES.includes(index)) ? this.steps.nameOf(key) : key;
    });
    const values: unknown[] = [];
    for (const [i, { value }] of entries.entries()) {
      const read = this.#value(value, [...outer, keys[i]]);
      values.push(read instanceof Promise ? await read : read);
    }
    return { keys, values };
  }
}

/** A period or step could be named `file` too, but its value would be a number. */
function isSource(node: YamlMap): boolean {
  return ["file", "column", "agent", "attribute"].some((key) => {
    const value = entryOf(node, key)?.value;
    return value?.kind === "scalar" && Number.isNaN(Number(value.text));
  });
}
