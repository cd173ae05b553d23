import { type Keyed, networkParameters } from "@gridloom/model-core/network";
import { datedStep, HOUR, numberedStep } from "../layout";
import { MOST_STEPS } from "../limits";
import type { SeriesFiles } from "../series/series-files";
import { Steps } from "../series/steps";
import type { Entry } from "../syntax/tree";
import type { Draft, Layer } from "./layer";
import { ValueReader } from "./values";

const DURATION = "timestep_duration";
const KEYS = ["steps", "start", DURATION];
const LATEST = Date.UTC(9999, 11, 31);

/** Gives the timelines of all layers their steps, and returns those steps. The common layer comes first. */
export async function readTimelines(layers: readonly Layer[], series: SeriesFiles): Promise<Steps> {
  const [common, ...others] = layers.map(({ drafts }) =>
    drafts.filter(({ className }) => className === "timeline"),
  );
  const timelines: Keyed<number>[] = [];
  let [room, isComplete] = [MOST_STEPS, true];
  for (const draft of [...common, ...others.flat()]) {
    if (!KEYS.some((key) => draft.fields.has(key))) continue;
    const base = common.find(({ entity }) => entity.name === draft.entity.name) ?? draft;
    const steps = await readSteps({ ...draft, fields: inherit(draft.fields, base.fields) }, room, series);
    if (steps === undefined) isComplete = false;
    else draft.entity[DURATION] = steps;
    if (steps) timelines.push(steps);
    room -= steps?.keys.length ?? 0;
  }
  return new Steps(timelines, isComplete);
}

/** An alternative that changes one of the three keys keeps the others, where they can go with it. */
function inherit(own: Draft["fields"], common: Draft["fields"]): Map<string, Entry> {
  const kind = (own.get(DURATION) ?? common.get(DURATION))?.value.kind ?? "scalar";
  const kept = kind === "scalar" ? KEYS : kind === "list" ? ["start", DURATION] : [DURATION];
  const all = [...[...common].filter(([key]) => kept.includes(key)), ...own];
  return new Map([...new Map(all)].filter(([key, { value }]) => key === DURATION || value.kind !== "null"));
}

async function readSteps(
  draft: Draft,
  room: number,
  series: SeriesFiles,
): Promise<Keyed<number> | null | undefined> {
  const { fields } = draft;
  const reading = draft.reading.about({ column: DURATION });
  const given = fields.get(DURATION);
  const declared = networkParameters.timeline.parameters.timestep_duration;
  const reader = new ValueReader(DURATION, declared, reading, new Steps([], true), series);
  const hours = (given ? await reader.read(given.value) : 1) as
    | number
    | ArrayLike<number>
    | Keyed<number>
    | null;
  if (hours === undefined || hours === null) return hours;
  if (typeof hours === "object" && !("length" in hours)) {
    const extra = fields.get("steps") ?? fields.get("start");
    return extra
      ? reading.error(extra, "no-effect", `${DURATION} names the steps, so leave this out.`)
      : hours;
  }
  const count = readCount(draft, hours);
  if (count === undefined) return undefined;
  if (count > room) return reading.error(draft, "too-large", `The timelines have over ${MOST_STEPS} steps.`);
  const values = typeof hours === "number" ? new Float64Array(count).fill(hours) : Float64Array.from(hours);
  const keys = readNames(draft, values);
  return keys && { keys, values };
}

function readCount({ fields, reading, at }: Draft, hours: number | ArrayLike<number>): number | undefined {
  const steps = fields.get("steps");
  if (!steps) {
    if (typeof hours !== "number") return hours.length;
    return reading.error(
      { at },
      "missing-key",
      "The number of steps is missing.",
      "Add steps: 24, for a day.",
    );
  }
  const count = reading.about({ column: "steps" }).integer(steps.value, 1);
  if (count === undefined || typeof hours === "number" || hours.length === count) return count;
  return reading.error(steps, "wrong-length", `There are ${count} steps, but ${hours.length} durations.`);
}

function readNames({ fields, reading }: Draft, hours: Float64Array): string[] | undefined {
  const entry = fields.get("start");
  if (!entry) return Array.from(hours, (_, position) => numberedStep(position));
  const start = reading.about({ column: "start" }).date(entry.value);
  if (start === undefined) return undefined;
  const names: string[] = [];
  let elapsed = 0;
  for (const duration of hours) {
    if (!(duration * HOUR >= 1000 && start + (elapsed + duration) * HOUR <= LATEST)) {
      return reading.error(entry, "invalid-step-duration", `A step of ${duration} h cannot be given a date.`);
    }
    names.push(datedStep(start + elapsed * HOUR));
    elapsed += duration;
  }
  return names;
}
