import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { RunTotals } from "@gridloom/report";
import { writeFile } from "@gridloom/tabular/files";
import type { RunOutcome } from "./batch-types";
import type { Job, Plan } from "./plan";

/** The batch's own records, inside its folder. Losing them only makes the runs run again. */
export const STATE_FOLDER = ".batch";

export interface JobState {
  readonly outcome: RunOutcome;
  /** Kept here so that comparing hundreds of runs reads none of their tables. */
  readonly totals: RunTotals | null;
  /** A hash of the model, the options and the version. Null if the run did not finish. */
  readonly fingerprint: string | null;
}

export function unfinishedState(outcome: RunOutcome): JobState {
  return { outcome, totals: null, fingerprint: null };
}

function statePath({ out }: Plan, { name }: Job): string {
  return join(out, STATE_FOLDER, "runs", `${name}.json`);
}

/** Null for a record that is missing or damaged. */
export function readRecord<T>(path: string): T | null {
  try {
    return JSON.parse(readFileSync(path, "utf8")) as T;
  } catch {
    return null;
  }
}

export function readState(plan: Plan, job: Job): JobState | null {
  return readRecord<JobState>(statePath(plan, job));
}

export function writeState(plan: Plan, job: Job, state: JobState): void {
  writeFile(statePath(plan, job), JSON.stringify(state), { force: true });
}

export function forgetState(plan: Plan, job: Job): void {
  rmSync(statePath(plan, job), { force: true });
}
