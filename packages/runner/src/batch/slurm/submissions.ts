import { join } from "node:path";
import { writeFile } from "@gridloom/tabular/files";
import { type RunOutcome, withoutAnswer } from "../batch-types";
import { readRecord, STATE_FOLDER } from "../job-state";
import type { Job, Plan } from "../plan";
import { isActive, taskStates } from "./commands";

/** Relative to the batch's folder. */
export const SLURM_FOLDER = `${STATE_FOLDER}/slurm`;

/** The array task, such as `812_3`, that each run was last submitted as. It outlives the submitting process. */
export class Submissions {
  readonly #path: string;
  readonly #tasks: Map<string, string>;
  #states = new Map<string, string>();

  constructor(private readonly plan: Plan) {
    this.#path = join(plan.out, SLURM_FOLDER, "tasks.json");
    this.#tasks = new Map(readRecord<[string, string][]>(this.#path));
  }

  record(jobId: string, jobs: readonly Job[]): void {
    for (const [index, { name }] of jobs.entries()) this.#tasks.set(name, `${jobId}_${index}`);
    this.#save();
  }

  forget(jobs: readonly Job[]): void {
    if (jobs.filter(({ name }) => this.#tasks.delete(name)).length > 0) this.#save();
  }

  #save(): void {
    writeFile(this.#path, JSON.stringify([...this.#tasks]), { force: true });
  }

  /** Asks Slurm for the tasks' states, if any of these jobs was submitted. */
  async refresh(jobs: readonly Job[]): Promise<void> {
    if (jobs.some(({ name }) => this.#tasks.has(name))) this.#states = await taskStates();
  }

  isQueued({ name }: Job): boolean {
    return isActive(this.#states.get(this.#tasks.get(name) ?? ""));
  }

  /** What became of a job that has recorded no outcome of its own. */
  outcomeOf(job: Job): RunOutcome {
    const task = this.#tasks.get(job.name);
    if (task === undefined) return withoutAnswer("not-run");
    if (this.isQueued(job)) return withoutAnswer("queued");
    // Slurm drops a task that is cancelled before it starts, and forgets any other after some minutes.
    const state = this.#states.get(task) ?? "cancelled, or ended too long ago to tell";
    const log = join(this.plan.out, SLURM_FOLDER, `${task}.log`);
    return withoutAnswer(
      "failed",
      `Slurm task ${task} left no result (${state}). Its log, if it started, is ${log}.`,
    );
  }
}
