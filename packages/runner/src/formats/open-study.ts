import { InputError } from "@gridloom/diagnostics";
import { loadPsrStudy, type PsrStudy } from "@gridloom/open-study";
import { type Cell, tableFromRows } from "@gridloom/tabular";
import type { Contents, InputFormat, ReadOptions } from "../input-format";

/** Among `definitions`, a JSON file is the model template and the rest are PMD files or folders. */
export function openStudy(path: string, { definitions = [], encoding, strict }: ReadOptions): PsrStudy {
  const templates = definitions.filter((file) => /\.json$/i.test(file));
  if (templates.length > 1)
    throw new InputError(
      "bad-definitions",
      `There can be one model template, but ${templates.length} JSON files were given.`,
    );
  const pmd = definitions.filter((file) => !templates.includes(file));
  return loadPsrStudy(path, { definitions: { pmd, template: templates[0] }, encoding, strict });
}

/** A row for each date vector that some element fills. */
function seriesRows(study: PsrStudy, collection: string): Cell[][] {
  const followers = new Map<string, string[]>();
  for (const { name, index } of study.attributes(collection)) {
    if (index !== null && study.hasValues(collection, name).includes(true))
      followers.set(index, [...(followers.get(index) ?? []), name]);
  }
  return [...followers].map(([index, names]) => [`${collection}.${index}`, names.join(", ")]);
}

async function info(path: string, options: ReadOptions): Promise<Contents> {
  const study = openStudy(path, options);
  const collections = study.collections();
  const calendar = study.calendar();
  const facts = {
    stageType: calendar?.stageType ?? null,
    initialYear: calendar?.initialYear ?? null,
    initialStage: calendar?.initialStage ?? null,
    stages: study.getSetting("NumeroEtapas", 0),
    scenarios: study.getSetting("NumberSimulations", 0),
    openings: study.getSetting("NumberOpenings", 0),
    blocks: study.getSetting("NumberBlocks", 0),
    durations: study.durationMode(),
  };
  const tables = [
    tableFromRows(
      "collections",
      ["collection", "elements"],
      collections.map((name) => [name, study.count(name)]),
    ),
    tableFromRows(
      "series",
      ["series", "attributes"],
      collections.flatMap((name) => seriesRows(study, name)),
    ),
    tableFromRows(
      "grafLinks",
      ["series", "agents", "file"],
      study
        .grafLinks()
        .map((link) => [`${link.collection}.${link.attribute}`, link.agentAttribute, link.path]),
    ),
  ];
  return { facts, tables, diagnostics: study.diagnostics };
}

export const format: InputFormat = { info, check: async (path, options) => openStudy(path, options).check() };
