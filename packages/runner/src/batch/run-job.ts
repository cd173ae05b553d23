import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import { type RunTotals, totalsOf } from "@gridloom/report";
import { hashOf } from "../hash";
import type { LoadedModel } from "../input-format";
import { loadModel } from "../load-model";
import { earlierFiles } from "../results/summary-file";
import { type RunOptions, runLoaded } from "../run";
import { RUNNER_VERSION } from "../version";
import { withoutAnswer } from "./batch-types";
import { type JobState, readState, unfinishedState, writeState } from "./job-state";
import type { Job, Plan } from "./plan";

function optionsOf(plan: Plan, { name, scenario, sweep }: Job): RunOptions {
  const set = { ...plan.options.set, ...sweep };
  return {
    ...plan.options,
    set,
    scenario: scenario ?? undefined,
    out: join(plan.out, name),
    force: plan.force,
  };
}

function fingerprintOf({ options }: Plan, { model }: LoadedModel): string {
  return hashOf([RUNNER_VERSION, options, model]);
}

/** True if the job's results are all there, and came from the input and options as they are now. */
export async function isFinished(plan: Plan, job: Job): Promise<boolean> {
  const fingerprint = readState(plan, job)?.fingerprint;
  if (!fingerprint) return false;
  const folder = join(plan.out, job.name);
  const files = earlierFiles(folder);
  if (files.length === 0 || !files.every((name) => existsSync(join(folder, name)))) return false;
  // An input that no longer reads is run again, which reports its fault.
  const loaded = await loadModel(plan.input, optionsOf(plan, job)).catch(() => null);
  return loaded !== null && fingerprintOf(plan, loaded) === fingerprint;
}

async function attempt(plan: Plan, job: Job): Promise<JobState> {
  const start = performance.now();
  const options = optionsOf(plan, job);
  try {
    const loaded = await loadModel(plan.input, options);
    const fingerprint = fingerprintOf(plan, loaded);
    const run = await runLoaded(plan.input, loaded, options, start);
    const totals = totalsOf(run);
    const sum = (amounts: RunTotals["emissions"]): number | null =>
      run.summary && amounts.reduce((total, { value }) => total + value, 0);
    const outcome = {
      status: run.status,
      objective: run.objective,
      totalCost: run.totalCost,
      unservedEnergy: sum(totals.unservedEnergy),
      emissions: sum(totals.emissions),
      seconds: Math.round(performance.now() - start) / 1000,
      message: run.explanation?.text ?? null,
    };
    return { outcome, totals, fingerprint };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return unfinishedState(withoutAnswer(error instanceof InputError ? "error" : "failed", message));
  }
}

/** Runs one job, and records how it ended. The record is written last, so it never stands without its results. */
export async function runJob(plan: Plan, job: Job): Promise<void> {
  writeState(plan, job, await attempt(plan, job));
}
