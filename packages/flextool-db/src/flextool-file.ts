import { type Diagnostic, DiagnosticList, formatPlace, InputError, quote } from "@gridloom/diagnostics";
import {
  checkNetwork,
  chooseScenario,
  entityLabel,
  type NetworkModel,
  type NetworkScenario,
  type NetworkStudy,
  resolveScenario,
} from "@gridloom/model-core/network";
import type { Source } from "./source";
import { findForgottenEntities } from "./translate/forgotten-entities";
import { checkStatedYears, STATED_YEARS } from "./translate/stated-years";
import { StoredStudy } from "./translate/stored-study";
import { StoredValue } from "./translate/stored-value";

/** One scenario of a FlexTool file, checked and ready to run. */
export interface FlexToolScenario {
  readonly scenario: string;
  readonly model: NetworkModel;
  /** Warnings and notices. Errors are thrown. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A FlexTool file with all its alternatives and scenarios. */
export interface FlexToolStudy {
  readonly study: NetworkStudy;
  /** A warning for everything that is left out. */
  readonly diagnostics: readonly Diagnostic[];
}

/** An open FlexTool database or workbook. Spine Toolbox cannot commit to a database until it is closed. */
export interface FlexToolFile extends Disposable {
  readonly format: "database" | "workbook";
  /** 0 for the first releases, which stored none. */
  readonly dataVersion: number;
  readonly alternatives: readonly { readonly name: string; readonly description?: string }[];
  readonly scenarios: readonly NetworkScenario[];
  /** Decodes and checks only what the scenario uses. Without a name there must be exactly one. */
  readScenario(name?: string): FlexToolScenario;
  /** Decodes everything. Whether each scenario makes sense is not checked. */
  readStudy(): FlexToolStudy;
  close(): void;
}

export function flexToolFile(file: string, source: Source, corrected: boolean): FlexToolFile {
  const { format, dataVersion, alternatives, scenarios, close } = source;
  const reader = new Reader(file, source);
  return {
    format,
    dataVersion,
    alternatives,
    scenarios,
    readScenario: (name) => reader.readScenario(name, corrected),
    readStudy: () => reader.readStudy(),
    close,
    [Symbol.dispose]: close,
  };
}

class Reader {
  readonly #fileFaults = new DiagnosticList();
  readonly #stored: StoredStudy;

  constructor(
    private readonly file: string,
    private readonly source: Source,
  ) {
    this.#fileFaults.addAll(source.diagnostics);
    this.#stored = new StoredStudy(source, this.#fileFaults);
  }

  readScenario(name: string | undefined, corrected: boolean): FlexToolScenario {
    const scenario = this.#choose(name);
    const faults = [...this.#fileFaults.toArray(), ...findForgottenEntities(this.source, scenario)];
    const used = new Map<string, StoredValue>();
    const resolved = resolveScenario(this.#stored.study, scenario.name);
    const model = decodeLayer(resolved, false, (value, label) => {
      used.set(`${label} ${value.field}`, value);
      faults.push(...value.decode().diagnostics);
    });
    // A value that could not be decoded is missing from the model, which is not a second fault.
    const failed = new Set(
      faults.filter(({ severity }) => severity === "error").map(({ place }) => place && formatPlace(place)),
    );
    const located = checkNetwork(model, { corrected }).map((fault) => this.#locate(fault, used));
    faults.push(...located.filter(({ place }) => !place?.column || !failed.has(formatPlace(place))));
    if (faults.every(({ severity }) => severity !== "error")) {
      faults.push(...checkStatedYears(model, (label) => used.get(`${label} unknown ${STATED_YEARS}`)));
    }
    return { scenario: scenario.name, model, diagnostics: this.#warningsOf(faults) };
  }

  readStudy(): FlexToolStudy {
    const { study } = this.#stored;
    const faults = this.#fileFaults.toArray();
    const collect = (value: StoredValue): void => void faults.push(...value.decode().diagnostics);
    const common = decodeLayer(study.common, false, collect);
    const alternatives = study.alternatives.map((alternative) => ({
      ...alternative,
      changes: decodeLayer(alternative.changes, true, collect),
    }));
    return { study: { ...study, common, alternatives }, diagnostics: this.#warningsOf(faults) };
  }

  #choose(name: string | undefined): NetworkScenario {
    const scenario = chooseScenario(this.#stored.study, name);
    const place = { file: this.file };
    if (!scenario) throw new InputError("no-scenario", "The file has no scenario.", { place });
    if (scenario.alternatives.length > 0) return scenario;
    throw new InputError("empty-scenario", `The scenario ${quote(scenario.name)} has no alternatives.`, {
      place,
    });
  }

  /** Adds the alternative, sheet and row that the value at fault came from. */
  #locate(fault: Diagnostic, used: ReadonlyMap<string, StoredValue>): Diagnostic {
    const { entity = "", column } = fault.place ?? {};
    const found = used.get(`${entity} ${column}`)?.place ?? this.#stored.origins.get(entity);
    return { ...fault, place: { ...fault.place, ...found } };
  }

  /** Throws them all if any is an error. */
  #warningsOf(faults: readonly Diagnostic[]): Diagnostic[] {
    const all = new DiagnosticList();
    all.addAll(faults.map((fault) => ({ ...fault, place: { file: this.file, ...fault.place } })));
    all.throwIfErrors();
    return all.toArray();
  }
}

/** A copy of a model or layer with each `StoredValue` decoded. `visit` sees each of them. */
function decodeLayer<Layer extends object>(
  layer: Layer,
  keepsNull: boolean,
  visit: (value: StoredValue, label: string) => void,
): Layer {
  const decodeEntity = (className: string, entity: object): object => {
    const label = entityLabel(className, entity);
    const fields = Object.entries(entity).map(([field, stored]): [string, unknown] => {
      if (!(stored instanceof StoredValue)) return [field, stored];
      visit(stored, label);
      return [field, stored.decode().value];
    });
    return Object.fromEntries(
      fields.filter(([, value]) => value !== undefined && (keepsNull || value !== null)),
    );
  };
  const classes = Object.entries(layer).map(([key, entities]) => [
    key,
    Array.isArray(entities) ? entities.map((entity) => decodeEntity(key, entity)) : entities,
  ]);
  return Object.fromEntries(classes);
}
