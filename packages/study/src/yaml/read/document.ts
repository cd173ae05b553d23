import { InputError, quote } from "@gridloom/diagnostics";
import type { NetworkScenario, NetworkSettings, NetworkStudy } from "@gridloom/model-core/network";
import { declarationOf, FORMAT_VERSION } from "../layout";
import { MOST_ENTITIES, tooManyEntities } from "../limits";
import type { SeriesFiles } from "../series/series-files";
import { type Entry, entryOf, isNothing, type YamlMap, type YamlNode } from "../syntax/tree";
import { countEntities } from "./count-entities";
import { misplacedKeyHint } from "./key-hints";
import { LAYER_KEYS, Layer, replaceEnds } from "./layer";
import type { Reading } from "./reading";
import { readTimelines } from "./timelines";
import { ValueReader } from "./values";

const TOP_KEYS = [
  "format_version",
  "behaviour",
  "flextool_version",
  ...LAYER_KEYS,
  "alternatives",
  "scenarios",
];

/** A study, and the layers that know where each part of it is written. */
export interface ModelDocument {
  readonly study: NetworkStudy;
  readonly common: Layer;
  readonly alternatives: ReadonlyMap<string, Layer>;
}

/** Whatever is at fault is reported and left out. */
export async function readDocument(
  root: YamlNode,
  reading: Reading,
  series: SeriesFiles,
): Promise<ModelDocument> {
  if (countEntities(root) > MOST_ENTITIES) throw tooManyEntities(reading.source.file);
  const fields = reading.fields(modelPart(root, reading), TOP_KEYS, misplacedKeyHint);
  const settings = readSettings(fields, reading);
  const common = new Layer(fields, reading, null);
  const alternatives = entriesUnder(fields.get("alternatives"), reading).map(({ key: name, value }) => {
    const own = reading.fields(value, ["description", ...LAYER_KEYS], misplacedKeyHint);
    return { name, ...readDescription(own, reading), layer: new Layer(own, reading, common) };
  });
  const layers = alternatives.map(({ layer }) => layer);
  const names = new Set(alternatives.map(({ name }) => name));
  const scenarios = entriesUnder(fields.get("scenarios"), reading).map((entry) =>
    readScenario(entry, names, reading),
  );
  replaceEnds(common, layers);
  await readValues([common, ...layers], series);
  return {
    study: {
      ...settings,
      common: common.toLayer(),
      alternatives: alternatives.map(({ layer, ...rest }) => ({ ...rest, changes: layer.toLayer() })),
      scenarios,
    },
    common,
    alternatives: new Map(alternatives.map(({ name, layer }) => [name, layer])),
  };
}

/** Refuses what is no model of this release, and drops the keys that are the user's own. */
function modelPart(root: YamlNode, reading: Reading): YamlMap {
  const version = entryOf(root, "format_version");
  const number = version && reading.about({ column: version.key }).integer(version.value, 1);
  if (version && number !== undefined && number > FORMAT_VERSION) {
    const message = `The model is in format version ${number}, and this release reads up to ${FORMAT_VERSION}.`;
    throw new InputError("newer-format", message, {
      place: reading.placeOf(version),
      hint: "Upgrade Gridloom.",
    });
  }
  if (root.kind === "map" && root.entries.some(({ key }) => TOP_KEYS.includes(key))) {
    return { ...root, entries: root.entries.filter(({ key }) => !key.startsWith("x-") && key !== "$schema") };
  }
  const message = isNothing(root)
    ? "The file is empty."
    : "This is YAML, but has none of a model's sections.";
  throw new InputError("not-a-model", message, {
    place: reading.placeOf(root),
    hint: "A model has time, nodes and units; `gridloom init` writes one to start from.",
  });
}

function entriesUnder(entry: Entry | undefined, reading: Reading): readonly Entry[] {
  return entry ? reading.named(entry.value) : [];
}

function readSettings(fields: ReadonlyMap<string, Entry>, reading: Reading): NetworkSettings {
  const [kind, version] = [fields.get("behaviour"), fields.get("flextool_version")];
  const behaviour = kind && reading.about({ column: kind.key }).choice(kind.value, ["corrected", "flextool"]);
  const dataVersion = version && reading.about({ column: version.key }).integer(version.value, 0);
  return { ...(behaviour && { behaviour }), ...(dataVersion !== undefined && { dataVersion }) };
}

function readDescription(fields: ReadonlyMap<string, Entry>, reading: Reading): { description?: string } {
  const node = fields.get("description")?.value;
  const description = node && !isNothing(node) ? reading.text(node) : undefined;
  return description === undefined ? {} : { description };
}

function readScenario(entry: Entry, known: ReadonlySet<string>, outer: Reading): NetworkScenario {
  const reading = outer.about({ entity: `scenario ${quote(entry.key)}` });
  const fields =
    entry.value.kind === "map"
      ? reading.fields(entry.value, ["description", "alternatives"], (key) =>
          LAYER_KEYS.includes(key)
            ? "Changes stand in an alternative, which the scenario then lists."
            : undefined,
        )
      : new Map([["alternatives", entry]]);
  const ranked = new Set<string>();
  const list = fields.get("alternatives");
  if (list?.value.kind === "map") reading.expected(list.value, "a list of alternatives");
  for (const item of list?.value.kind === "map" ? [] : entriesUnder(list, reading)) {
    const name = quote(item.key);
    if (ranked.has(item.key)) reading.error(item, "duplicate-alternative", `It lists ${name} twice.`);
    else if (known.has(item.key)) ranked.add(item.key);
    else
      reading.error(
        item,
        "unknown-alternative",
        `${name} is not an alternative.`,
        reading.suggest(item.key, known),
      );
  }
  return { name: entry.key, ...readDescription(fields, reading), alternatives: [...ranked] };
}

async function readValues(layers: readonly Layer[], series: SeriesFiles): Promise<void> {
  const steps = await readTimelines(layers, series);
  for (const { className, entity, fields, reading } of layers.flatMap(({ drafts }) => drafts)) {
    if (className === "timeline") continue;
    const { parameters } = declarationOf(className);
    for (const [name, entry] of fields) {
      if (!Object.hasOwn(parameters, name)) continue;
      const reader = new ValueReader(name, parameters[name], reading.about({ column: name }), steps, series);
      const value = await reader.read(entry.value);
      if (value !== undefined) entity[name] = value;
    }
  }
}
