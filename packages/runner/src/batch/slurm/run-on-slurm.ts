import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { writeFile } from "@gridloom/tabular/files";
import type { BatchOptions } from "../batch-types";
import type { Job, Plan } from "../plan";
import { workerPath } from "../worker-path";
import { arrayLimit, slurm } from "./commands";
import { SLURM_FOLDER, type Submissions } from "./submissions";

/** Always this text. Paths come as arguments and names in the plan file, so neither is ever read as code. */
const TASK_SCRIPT = '#!/bin/sh\nexec "$@"\n';

function flag(name: string, value: string | undefined): string[] {
  return value === undefined ? [] : [`--${name}=${value}`];
}

/** Submits the plan's jobs as job arrays, each within the cluster's limit. */
export async function submit(
  plan: Plan,
  submissions: Submissions,
  { jobs, slurm: settings = {} }: BatchOptions,
): Promise<void> {
  if (plan.jobs.length === 0) return;
  const limit = await arrayLimit();
  const script = join(plan.out, SLURM_FOLDER, "task.sh");
  // Tasks of an earlier submission may still be waiting to read theirs.
  const planFile = join(plan.out, SLURM_FOLDER, `plan-${randomUUID()}.json`);
  writeFile(script, TASK_SCRIPT, { force: true });
  writeFile(planFile, JSON.stringify(plan));

  let previous: string | undefined;
  for (let offset = 0; offset < plan.jobs.length; offset += limit) {
    const part = plan.jobs.slice(offset, offset + limit);
    const printed = await slurm("sbatch", [
      ...["--parsable", "--job-name=gridloom", `--chdir=${plan.out}`, `--output=${SLURM_FOLDER}/%A_%a.log`],
      `--array=0-${part.length - 1}${jobs === undefined ? "" : `%${jobs}`}`,
      // Slurm limits each array alone, so under a limit the arrays take turns.
      ...flag(
        "dependency",
        jobs !== undefined && previous !== undefined ? `afterany:${previous}` : undefined,
      ),
      ...flag("partition", settings.partition),
      ...flag("time", settings.time),
      ...flag("mem", settings.memory),
      ...(settings.arguments ?? []),
      ...[script, process.execPath, workerPath(), planFile, `${offset}`],
    ]);
    previous = printed.trim().split(";")[0];
    submissions.record(previous, part);
  }
}

const FIRST_PAUSE_MILLISECONDS = 500;
const LONGEST_PAUSE_MILLISECONDS = 30_000;
/** A busy controller times out now and then, which is no reason to stop waiting. */
const MOST_FAILED_POLLS = 5;

/** Waits until Slurm has none of these jobs left, asking less and less often. */
export async function waitFor(
  jobs: readonly Job[],
  submissions: Submissions,
  { signal, onProgress }: BatchOptions,
): Promise<void> {
  let failures = 0;
  for (let pause = FIRST_PAUSE_MILLISECONDS; ; pause = Math.min(pause * 1.2, LONGEST_PAUSE_MILLISECONDS)) {
    try {
      await submissions.refresh(jobs);
      failures = 0;
    } catch (error) {
      if (++failures === MOST_FAILED_POLLS) throw error;
    }
    if (failures === 0) {
      const queued = jobs.filter((job) => submissions.isQueued(job));
      onProgress?.({ name: queued[0]?.name ?? "", done: jobs.length - queued.length, total: jobs.length });
      if (queued.length === 0) return;
    }
    await setTimeout(pause, undefined, { signal });
  }
}
