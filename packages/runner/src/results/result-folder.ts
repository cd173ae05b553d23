import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import { formatCsvChunks, type Table } from "@gridloom/tabular";
import { type FileContent, OutputFolder, type WriteOptions } from "@gridloom/tabular/files";
import { type Run, recordOf } from "../run-record";
import { RUNNER_VERSION } from "../version";
import { type ResultFormat, resultWriters } from "./result-formats";
import { earlierFiles, REPORT_FILE, RESULTS_VERSION, SUMMARY_FILE, type SummaryFile } from "./summary-file";

function* allTables(run: Run): Generator<Table> {
  if (run.summary) yield* Object.values(run.summary);
  yield* run.tables();
}

/** The folder of `--out`. It is opened before the solve, so that a long run does not end at a locked door. */
export class ResultFolder implements Disposable {
  readonly #folder: OutputFolder;
  readonly #files: string[] = [];
  readonly #writers: ReturnType<typeof resultWriters>;

  constructor(
    path: string,
    { force, resultFormats = [] }: WriteOptions & { resultFormats?: readonly ResultFormat[] },
  ) {
    this.#writers = resultWriters(resultFormats);
    const replaces = earlierFiles(path);
    const summary = join(path, SUMMARY_FILE);
    if (!force && replaces.length === 0 && existsSync(summary)) {
      throw new InputError(
        "already-exists",
        "This file is not from an earlier run, and would be overwritten.",
        {
          place: { file: summary },
          hint: "Choose another folder, or add --force.",
        },
      );
    }
    this.#folder = new OutputFolder(path, { force, replaces });
  }

  /** Writes all files or none, and returns the run with the time that this took. */
  async write(run: Run): Promise<Run> {
    const start = performance.now();
    // Tables are computed as they are reached, and kept only if another format needs them too.
    const kept = this.#writers.length > 0 ? [...allTables(run)] : null;
    for (const table of kept ?? allTables(run))
      this.#add(`${table.name}.csv`, formatCsvChunks(table, { guardFormulas: true }));
    if (kept && run.summary) {
      for (const write of this.#writers)
        this.#files.push(...(await write(this.#folder.temporaryPath, kept, run.summary)));
    }
    const { runPage } = await import("../reports/run-page");
    this.#add(REPORT_FILE, runPage(run));
    const timed = { ...run, seconds: { ...run.seconds, write: (performance.now() - start) / 1000 } };
    const summary: SummaryFile = {
      gridloomResults: RESULTS_VERSION,
      runnerVersion: RUNNER_VERSION,
      ...recordOf(timed),
      files: [...this.#files, SUMMARY_FILE],
    };
    this.#folder.write(SUMMARY_FILE, `${JSON.stringify(summary, null, 2)}\n`);
    this.#folder.commit();
    return timed;
  }

  #add(name: string, content: FileContent): void {
    this.#folder.write(name, content);
    this.#files.push(name);
  }

  [Symbol.dispose](): void {
    this.#folder.close();
  }
}
