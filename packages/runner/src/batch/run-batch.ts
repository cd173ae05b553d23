import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import { writeFile } from "@gridloom/tabular/files";
import { OVERVIEW_FILES, writeOverview } from "./batch-overview";
import { type Batch, type BatchOptions, withoutAnswer } from "./batch-types";
import { forgetState, readState, STATE_FOLDER, unfinishedState } from "./job-state";
import { runLocally } from "./local-pool";
import { type Job, type Plan, planBatch } from "./plan";
import { isFinished } from "./run-job";
import { submit, waitFor } from "./slurm/run-on-slurm";
import { Submissions } from "./slurm/submissions";

function checkOptions({ jobs, executor, slurm = {} }: BatchOptions): void {
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs > 0)) {
    throw new InputError("invalid-option", `The number of jobs must be a whole number above 0, not ${jobs}.`);
  }
  const { wait, ...resources } = slurm;
  if (
    executor !== "slurm" &&
    (wait === false || Object.values(resources).some((value) => value !== undefined))
  ) {
    throw new InputError("invalid-option", "Slurm's options have no effect on a local batch.", {
      hint: "Add --executor slurm.",
    });
  }
}

/** Makes the folder a batch's own, unless that would overwrite a file of the user's. */
function claimFolder({ out, force }: Plan): void {
  const marker = join(out, STATE_FOLDER, "README.txt");
  if (existsSync(marker)) return;
  const clash = OVERVIEW_FILES.map((name) => join(out, name)).find((path) => existsSync(path));
  if (clash && !force) {
    throw new InputError(
      "already-exists",
      "This file is not from an earlier batch, and would be overwritten.",
      {
        place: { file: clash },
        hint: "Choose another folder, or add --force.",
      },
    );
  }
  writeFile(marker, "Gridloom's record of which runs in this folder have finished.\n");
}

async function start(
  plan: Plan,
  unfinished: readonly Job[],
  submissions: Submissions,
  options: BatchOptions,
): Promise<void> {
  const jobs = unfinished.filter((job) => !submissions.isQueued(job));
  for (const job of jobs) forgetState(plan, job);
  submissions.forget(jobs);
  if (options.executor !== "slurm") return runLocally({ ...plan, jobs }, options);
  await submit({ ...plan, jobs }, submissions, options);
  if (options.slurm?.wait === false) return submissions.refresh(unfinished);
  await waitFor(unfinished, submissions, options);
}

export async function runBatch(input: string, options: BatchOptions): Promise<Batch> {
  checkOptions(options);
  const plan = await planBatch(input, options);
  claimFolder(plan);
  const submissions = new Submissions(plan);
  // Asked before the records are read, so that a task that ends in between is not taken for lost.
  await submissions.refresh(plan.jobs);
  const finished = new Set<Job>();
  for (const job of plan.jobs) if (await isFinished(plan, job)) finished.add(job);
  const unfinished = plan.jobs.filter((job) => !finished.has(job));
  if (!options.collect) await start(plan, unfinished, submissions, options);

  const stale = unfinishedState(
    withoutAnswer("not-run", "Its results are not those of this input and these options."),
  );
  const entries = plan.jobs.map((job) => {
    const skipped = finished.has(job);
    const state = readState(plan, job) ?? unfinishedState(submissions.outcomeOf(job));
    const isStale = options.collect && !skipped && state.fingerprint !== null && !submissions.isQueued(job);
    const { outcome, totals } = isStale ? stale : state;
    return { run: { ...job, ...outcome, skipped }, totals };
  });
  return { runs: entries.map(({ run }) => run), files: writeOverview(options.out, entries) };
}
