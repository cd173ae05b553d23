import { accessSync, constants, realpathSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { GridloomError } from "@gridloom/diagnostics";
import { openStudy } from "@gridloom/study";
import { fileError } from "@gridloom/tabular/files";
import { hashOf } from "../hash";
import type { LoadedModel } from "../input-format";
import type { RunOptions } from "../run";
import type { Run } from "../run-record";
import { RUNNER_VERSION } from "../version";

/** The options that can change a result. */
const RECORDED = [
  "corrected",
  "buildOnly",
  "solver",
  "solverOptions",
  "allowSolverCommands",
  "mipGap",
  "timeLimit",
  "rollingHorizon",
  "set",
] as const satisfies readonly (keyof RunOptions)[];

function optionTexts(options: RunOptions): Record<string, string> {
  const pairs = RECORDED.flatMap((name): [string, unknown][] => {
    const value = options[name];
    if (typeof value !== "object") return value === undefined ? [] : [[name, value]];
    return Object.entries(value).map(([key, inner]) => [`${name}.${key}`, inner]);
  });
  return Object.fromEntries(pairs.map(([name, value]) => [name, String(value)]));
}

/** Long enough to queue behind several large saves, so that a finished solve is not lost. */
const WAIT_SECONDS = 120;

/** SQLite's own wait blocks the process, so it is taken a second at a time, and Ctrl-C is heard in between. */
async function whenUnlocked<T>(
  work: (busyTimeout: number) => T,
  { onProgress, signal }: RunOptions,
): Promise<T> {
  for (let waited = 1; ; waited++) {
    try {
      return work(1000);
    } catch (error) {
      const isLocked = error instanceof GridloomError && error.code === "database-locked";
      if (!isLocked || waited === WAIT_SECONDS) throw error;
    }
    onProgress?.({ name: "waiting: another program is using the study", done: waited, total: WAIT_SECONDS });
    await setTimeout(10);
    signal?.throwIfAborted();
  }
}

/**
 * Makes sure that the study can be written, so that a long solve is not in vain, and gives the function
 * that saves its run. The file is not held open in between.
 */
export function runSaver(
  path: string,
  { model }: LoadedModel,
  options: RunOptions,
): (run: Run) => Promise<Run> {
  try {
    // SQLite keeps its journal beside the file.
    for (const target of [path, dirname(realpathSync(path))]) accessSync(target, constants.W_OK);
  } catch (error) {
    throw fileError(error, path, "write");
  }
  const details = {
    inputHash: hashOf(model),
    options: optionTexts(options),
    versions: { runner: RUNNER_VERSION, node: process.versions.node },
  };
  return async (run) => {
    const start = performance.now();
    const savedRun = await whenUnlocked((busyTimeout) => {
      using study = openStudy(path, { busyTimeout });
      return study.saveRun(run, { ...details, scenario: run.scenario });
    }, options);
    const write = run.seconds.write + (performance.now() - start) / 1000;
    return { ...run, savedRun, seconds: { ...run.seconds, write } };
  };
}
