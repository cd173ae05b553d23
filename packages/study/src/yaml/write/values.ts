import {
  type Keyed,
  type NetworkLayer,
  type NetworkModel,
  type NetworkParameter,
  timelineSteps,
  toKeyed,
} from "@gridloom/model-core/network";
import { parseDate } from "@gridloom/tabular";
import { datedStep, HOUR, numberedStep, takesSeries } from "../layout";
import { INDEX_KEYS } from "../read/values";
import { type Block, compact, formatList, formatScalar, formatText } from "./format";
import { isMapping, isSequence, type SeriesTables } from "./series-tables";

function inline(value: unknown): Block | string {
  if (isSequence(value)) return formatList(value);
  if (!isMapping(value)) return formatScalar(value);
  const { keys, values } = toKeyed(value);
  return compact(new Map(keys.map((key, i) => [key, inline(values[i])])));
}

function textsIn(value: unknown): string[] {
  if (isSequence(value)) return Array.from(value).flatMap(textsIn);
  if (!isMapping(value)) return typeof value === "string" ? [value] : [];
  const { keys, values } = toKeyed(value);
  return [...keys, ...textsIn(values)];
}

/** The steps of a layer's timelines, in order; none for one that gives no steps. */
export function stepsOf({ timeline = [] }: NetworkLayer): Keyed<number>[] {
  const given = timeline.map(({ name, timestep_duration }) => ({
    name,
    timestep_duration: timestep_duration ?? [],
  }));
  return timelineSteps({ timeline: given } as NetworkModel);
}

/** Steps of one length, numbered or dated as the reader would name them, need only their count. */
export function regularSteps({ keys, values }: Keyed<number>): Block | null {
  const hours = values[0];
  if (!(hours * HOUR >= 1000 && hours < 1e6) || !keys.every((_, i) => values[i] === hours)) return null;
  const block: Block = new Map([
    ["steps", String(keys.length)],
    ["timestep_duration", String(hours)],
  ]);
  if (keys.every((key, i) => key === numberedStep(i))) return block;
  const start = parseDate(keys[0]);
  const isDated = start !== null && keys.every((key, i) => key === datedStep(start + i * hours * HOUR));
  return isDated ? new Map([["start", formatText(keys[0])], ...block]) : null;
}

export class ValueWriter {
  /** Whatever a solve or model names, which takes in every period. */
  readonly #periods: ReadonlySet<string>;
  readonly #steps: ReadonlySet<string>;

  constructor(
    layers: readonly NetworkLayer[],
    private readonly tables: SeriesTables,
  ) {
    const settings = layers.flatMap(({ solve = [], model = [] }) => [...solve, ...model]);
    const named = settings.flatMap((entity) =>
      Object.entries(entity).filter(([name]) => name.includes("period")),
    );
    this.#periods = new Set(["p1", ...named.flatMap(([, value]) => textsIn(value))]);
    this.#steps = new Set(layers.flatMap(stepsOf).flatMap(({ keys }) => keys));
  }

  /** `label` names the value's column, if it is long enough to get one. */
  write(value: unknown, parameter: NetworkParameter, label: string): Block | string {
    if (!takesSeries(parameter) || !(isMapping(value) || isSequence(value))) return inline(value);
    const { keys = [], index = undefined } = isMapping(value) ? toKeyed(value) : {};
    const isAmbiguous =
      keys.some((key) => this.#periods.has(key)) && keys.some((key) => this.#steps.has(key));
    if (index && isAmbiguous) return new Map([[INDEX_KEYS[index], inline(value)]]);
    return this.tables.add(label, value) ?? inline(value);
  }
}
