// `@gridloom/study/yaml` reads from disk, so this calls the parts of it that need only text.
import { type Diagnostic, DiagnosticList, InputError } from "@gridloom/diagnostics";
import type { NetworkModel } from "@gridloom/model-core/network";
import { readDocument } from "../../../packages/study/src/yaml/read/document";
import { Reading } from "../../../packages/study/src/yaml/read/reading";
import { checkScenario } from "../../../packages/study/src/yaml/read/scenario";
import type { SeriesFiles } from "../../../packages/study/src/yaml/series/series-files";
import { parseYaml } from "../../../packages/study/src/yaml/syntax/parse";
import { SourceText } from "../../../packages/study/src/yaml/syntax/source-text";
import type { Request } from "./messages";

export interface ReadModel {
  readonly model: NetworkModel;
  readonly scenarios: readonly string[];
  readonly scenario: string;
  readonly diagnostics: readonly Diagnostic[];
}

const NO_FILES: Pick<SeriesFiles, "read"> = {
  read: async (node, _parameter, _steps, reading) =>
    reading.error(node, "file-not-found", "The playground has no files.", "Write the series as a list."),
};

/** Faults of the text are thrown; those of the scenario are returned, so that another can be chosen. */
export async function readModel({ text, scenario }: Request): Promise<ReadModel> {
  const faults = new DiagnosticList();
  const source = new SourceText("model.yaml", text);
  const reading = new Reading(source, faults);
  const document = await readDocument(parseYaml(source, faults), reading, NO_FILES as SeriesFiles);
  if (faults.errorCount > 0) throw new InputError(faults.toArray());
  const { scenarios } = document.study;
  const chosen = scenarios.find(({ name }) => name === scenario) ?? scenarios.at(0) ?? null;
  const checked = checkScenario(document, chosen, source, undefined);
  return {
    model: checked.model,
    scenarios: scenarios.map(({ name }) => name),
    scenario: chosen?.name ?? "",
    diagnostics: [...faults.toArray(), ...checked.faults],
  };
}
