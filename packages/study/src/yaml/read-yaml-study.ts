import { dirname } from "node:path";
import { type Diagnostic, DiagnosticList, InputError } from "@gridloom/diagnostics";
import { chooseScenario, type NetworkModel, type NetworkStudy } from "@gridloom/model-core/network";
import type { TextOptions } from "@gridloom/tabular";
import { readTextFile } from "@gridloom/tabular/files";
import { MOST_BYTES } from "./limits";
import { type ModelDocument, readDocument } from "./read/document";
import { Reading } from "./read/reading";
import { checkScenario } from "./read/scenario";
import { SeriesFiles } from "./series/series-files";
import { parseYaml } from "./syntax/parse";
import { SourceText } from "./syntax/source-text";

export interface YamlReadOptions extends TextOptions {
  /** Check a model that keeps FlexTool's behaviour as a corrected run would read it. */
  readonly corrected?: boolean;
}

/** One scenario of a YAML model, checked and ready to run. */
export interface YamlScenario {
  /** Null if the model has no scenarios. */
  readonly scenario: string | null;
  readonly model: NetworkModel;
  /** Warnings and notices, with those of reading the file. Errors are thrown. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A YAML model with all its alternatives, scenarios and series. No file stays open. */
export interface YamlStudy {
  readonly study: NetworkStudy;
  /** Every file that was read, the model's own first. */
  readonly files: readonly string[];
  /** Warnings from reading. Whether a scenario makes sense is checked by `readScenario`. */
  readonly diagnostics: readonly Diagnostic[];
  /** The name may be left out if there is at most one scenario. */
  readScenario(name?: string): YamlScenario;
}

/** When the file cannot be read, this many of its scenarios are searched for further errors. */
const MOST_SEARCHED = 20;

/**
 * Reads a YAML model and the series that it names. Throws one `InputError` with all faults, each
 * with its line and column.
 *
 * @example
 * const { model } = (await readYamlStudy("examples/battery.yaml")).readScenario("with_battery");
 * const result = await runNetwork(model);
 */
export async function readYamlStudy(path: string, options: YamlReadOptions = {}): Promise<YamlStudy> {
  const faults = new DiagnosticList();
  const { encoding, corrected } = options;
  const text = readTextFile(path, { encoding, maxBytes: MOST_BYTES, diagnostics: faults });
  const source = new SourceText(path, text);
  const series = new SeriesFiles(dirname(path), options);
  const document = await readDocument(parseYaml(source, faults), new Reading(source, faults), series);
  const diagnostics = faults.toArray();
  if (faults.errorCount > 0)
    throw new InputError(inFileOrder(path, withLaterErrors(diagnostics, document, source)));

  function readScenario(name?: string): YamlScenario {
    const scenario = chooseScenario(document.study, name);
    const checked = checkScenario(document, scenario, source, corrected);
    const all = inFileOrder(path, [...diagnostics, ...checked.faults]);
    if (all.some(({ severity }) => severity === "error")) throw new InputError(all);
    return { scenario: scenario?.name ?? null, model: checked.model, diagnostics: all };
  }

  return { study: document.study, files: [path, ...series.files], diagnostics, readScenario };
}

/** Adds the errors that checking would find next, but for those that follow from what was left out. */
function withLaterErrors(
  found: readonly Diagnostic[],
  document: ModelDocument,
  source: SourceText,
): Diagnostic[] {
  const faulty = new Set(found.map(({ place }) => `${place?.entity} ${place?.column}`));
  const entities = new Set(found.map(({ place }) => place?.entity));
  const lacksTime = found.some(({ place }) => place?.entity?.startsWith("timeline "));
  const isEcho = ({ code, place }: Diagnostic): boolean =>
    faulty.has(`${place?.entity} ${place?.column}`) ||
    (place?.column === undefined && entities.has(place?.entity)) ||
    (lacksTime && code.endsWith("-timeline"));
  const { scenarios } = document.study;
  const later = (scenarios.length > 0 ? scenarios.slice(0, MOST_SEARCHED) : [null])
    .flatMap((scenario) => checkScenario(document, scenario, source, undefined).faults)
    .filter((fault) => fault.severity === "error" && !isEcho(fault));
  return [...new Map([...found, ...later].map((fault) => [JSON.stringify(fault), fault])).values()];
}

function inFileOrder(file: string, faults: readonly Diagnostic[]): Diagnostic[] {
  const rank = ({ place }: Diagnostic): number =>
    (place?.file === file && place.line) || Number.MAX_SAFE_INTEGER;
  return faults.toSorted((a, b) => rank(a) - rank(b));
}
