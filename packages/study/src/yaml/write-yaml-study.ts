import { basename, dirname, extname, join } from "node:path";
import { DiagnosticList } from "@gridloom/diagnostics";
import type { NetworkScenario, NetworkStudy } from "@gridloom/model-core/network";
import { formatCsvChunks } from "@gridloom/tabular";
import { type WriteOptions, writeFolder } from "@gridloom/tabular/files";
import { FORMAT_VERSION } from "./layout";
import { MOST_ENTITIES, tooManyEntities } from "./limits";
import { checkEntryCount } from "./syntax/events";
import { type Block, formatBlock, formatList, formatText } from "./write/format";
import { writeLayer } from "./write/layer";
import { checkWritable, layersOf, nestingFacts, withProfiledFlows } from "./write/nesting";
import { SeriesTables } from "./write/series-tables";
import { ValueWriter } from "./write/values";

/**
 * Writes a study as a YAML model, with its long series in CSV files beside it: all files or none.
 * Throws an `InputError` if the model would not mean the same.
 *
 * @example
 * const { files } = writeYamlStudy("plan.yaml", study); // plan.yaml, plan-series.csv
 */
export function writeYamlStudy(
  path: string,
  study: NetworkStudy,
  options: WriteOptions = {},
): { files: string[] } {
  const [folder, name] = [dirname(path), basename(path)];
  const entities = layersOf(study).flatMap((layer) => Object.values(layer).flat());
  if (entities.length > MOST_ENTITIES) throw tooManyEntities(path);
  const series = new SeriesTables(basename(name, extname(name)));
  const text = formatBlock(documentOf(withProfiledFlows(study), series));
  checkEntryCount({ file: path, text });
  const tables = series.tables();
  writeFolder(
    folder,
    [[name, text], ...tables.map((table) => [table.name, formatCsvChunks(table)] as const)],
    options,
  );
  return { files: [path, ...tables.map((table) => join(folder, table.name))] };
}

function documentOf(study: NetworkStudy, series: SeriesTables): Block {
  const faults = new DiagnosticList();
  const nesting = nestingFacts(study);
  checkWritable(study, nesting, faults);
  faults.throwIfErrors();
  const facts = { ...nesting, values: new ValueWriter(layersOf(study), series) };
  const root: Block = new Map([["format_version", String(FORMAT_VERSION)]]);
  if (study.behaviour !== undefined) root.set("behaviour", formatText(study.behaviour));
  if (study.dataVersion !== undefined) root.set("flextool_version", String(study.dataVersion));
  for (const [key, block] of writeLayer(study.common, null, facts)) root.set(key, block);
  const alternatives = study.alternatives.map(({ name, description, changes }): [string, Block] => [
    name,
    new Map([...described(description), ...writeLayer(changes, name, facts)]),
  ]);
  if (alternatives.length > 0) root.set("alternatives", new Map(alternatives));
  if (study.scenarios.length > 0) root.set("scenarios", new Map(study.scenarios.map(scenarioEntry)));
  return root;
}

function described(description: string | undefined): Block {
  return new Map(description === undefined ? [] : [["description", formatText(description)]]);
}

function scenarioEntry({ name, description, alternatives }: NetworkScenario): [string, Block | string] {
  const list = formatList(alternatives);
  return [name, description === undefined ? list : described(description).set("alternatives", list)];
}
