import { type Diagnostic, InputError, quote } from "@gridloom/diagnostics";
import type { Formulation } from "@gridloom/model-core";
import type { GraphModel } from "@gridloom/model-core/graph";
import type { NetworkAlternative, NetworkModel, NetworkScenario } from "@gridloom/model-core/network";
import type { ConventionDatabase } from "@gridloom/sqlite-db";
import { type Configuration, readConfiguration, warnOfOtherFormulation } from "./configuration";
import { readVariants } from "./network/read-variants";
import { listRuns, readRun } from "./runs/read-runs";
import type { RunDetails, RunToSave, StudyRun, StudyRunResults } from "./runs/run-types";
import { saveRun } from "./runs/save-run";
import { type OpenStudyOptions, openStudyFile } from "./study-file";
import { TableReader } from "./table-reader";
import type { StudyContent } from "./write-study";

export interface StudyReadOptions {
  /** It may be left out if there is at most one. */
  readonly scenario?: string;
  /** Check the model as a corrected run would read it. */
  readonly corrected?: boolean;
}

/** One scenario of a study, checked and ready to run. */
export type StudyModel = {
  /** Null if the study has no scenarios. */
  readonly scenario: string | null;
  /** Warnings and notices. Errors are thrown. */
  readonly diagnostics: readonly Diagnostic[];
} & (
  | { readonly formulation: "graph"; readonly model: GraphModel }
  | { readonly formulation: "network"; readonly model: NetworkModel }
);

/** An open study, from `openStudy`. Each read sees the file as it is at that moment. */
export class Study implements Disposable {
  /** For edits and SQL. */
  readonly database: ConventionDatabase;
  readonly formulation: Formulation;
  readonly #path: string;

  /** @internal */
  constructor(path: string, options: OpenStudyOptions) {
    this.#path = path;
    this.database = openStudyFile(path, options);
    try {
      this.formulation = this.#read(readConfiguration).formulation;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Empty for a graph model, which has none. */
  scenarios(): readonly NetworkScenario[] {
    return this.formulation === "graph" ? [] : this.#read(readVariants).scenarios;
  }

  /** Those that a scenario can list. */
  alternatives(): readonly Omit<NetworkAlternative, "changes">[] {
    const all = this.formulation === "graph" ? [] : [...this.#read(readVariants).alternatives.values()];
    return all.flatMap(({ isCommon, ...alternative }) => (isCommon ? [] : [alternative]));
  }

  /** Throws one `InputError` with all faults, each with its table and element. */
  async readModel(options: StudyReadOptions = {}): Promise<StudyModel> {
    if (this.formulation === "network") {
      const { readNetworkScenario } = await import("./network/read-network");
      return {
        formulation: "network",
        ...this.#readInput((...from) => readNetworkScenario(...from, options)),
      };
    }
    if (options.scenario !== undefined) {
      const message = `A study of assets and flows has no named scenarios, so ${quote(options.scenario)} cannot be chosen.`;
      throw new InputError("unknown-scenario", message, { place: { file: this.#path } });
    }
    const { readGraph } = await import("./graph/read-graph");
    return {
      formulation: "graph",
      scenario: null,
      ...this.#readInput((...from) => readGraph(...from, options)),
    };
  }

  /** The model with all its alternatives and scenarios, as `writeStudy` takes it. */
  async readContent(): Promise<StudyContent & { readonly diagnostics: readonly Diagnostic[] }> {
    if (this.formulation === "graph") {
      const { readGraph } = await import("./graph/read-graph");
      return { formulation: "graph", ...this.#readInput((...from) => readGraph(...from, {})) };
    }
    const { readNetworkStudy } = await import("./network/read-network");
    return this.#readInput((reader, configuration) => ({
      formulation: "network",
      study: readNetworkStudy(reader, configuration),
      diagnostics: reader.faults.toArray(),
    }));
  }

  /** The saved runs, oldest first. */
  runs(): StudyRun[] {
    return this.#read((reader) => listRuns(this.database, reader));
  }

  /** A saved run with its tables; without an id, the latest. */
  readRun(id?: number): StudyRunResults {
    return this.#read((reader) => readRun(this.database, reader, id));
  }

  /** Adds a run whole or not at all, and gives its id. Processes that save at once take turns. */
  saveRun(result: RunToSave, details: RunDetails): number {
    return saveRun(this.database, result, details);
  }

  close(): void {
    this.database.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #read<T>(work: (reader: TableReader) => T): T {
    return this.database.snapshot(() => work(new TableReader(this.database, this.#path)));
  }

  #readInput<T>(work: (reader: TableReader, configuration: Configuration) => T): T {
    return this.#read((reader) => {
      const configuration = readConfiguration(reader);
      warnOfOtherFormulation(reader, configuration);
      return work(reader, configuration);
    });
  }
}

/**
 * Opens a study. An older file is upgraded, after a backup; a newer one is refused untouched.
 *
 * @example
 * using study = openStudy("study.sqlite");
 * study.database.update("Unit", "coal", { existing: 600 });
 * const { model } = await study.readModel({ scenario: "today" });
 */
export function openStudy(path: string, options: OpenStudyOptions = {}): Study {
  return new Study(path, options);
}
