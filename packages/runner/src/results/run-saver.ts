import { accessSync, constants, realpathSync } from "node:fs";
import { dirname } from "node:path";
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

/**
 * Makes sure that the study can be written, so that a long solve is not in vain, and gives the function
 * that saves its run. The file is not held open in between.
 */
export function runSaver(path: string, { model }: LoadedModel, options: RunOptions): (run: Run) => Run {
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
  return (run) => {
    const start = performance.now();
    using study = openStudy(path);
    const savedRun = study.saveRun(run, { ...details, scenario: run.scenario });
    const write = run.seconds.write + (performance.now() - start) / 1000;
    return { ...run, savedRun, seconds: { ...run.seconds, write } };
  };
}
