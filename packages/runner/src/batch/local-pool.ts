import { type ChildProcess, fork } from "node:child_process";
import { availableParallelism } from "node:os";
import { type BatchOptions, withoutAnswer } from "./batch-types";
import { readState, unfinishedState, writeState } from "./job-state";
import type { Job, Plan } from "./plan";
import { workerPath } from "./worker-path";

/** A process and not a thread, so that nothing a run does, running out of memory included, stops another. */
class PoolWorker {
  readonly #child: ChildProcess = fork(workerPath(), {
    execArgv: [],
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  readonly #ended: Promise<string>;
  #settle: (ending: string | null) => void = () => {};

  constructor() {
    let lastWords = "";
    this.#child.stderr?.on("data", (text) => {
      lastWords = (lastWords + text).slice(0, 500);
    });
    this.#child.on("message", () => this.#settle(null));
    this.#ended = new Promise((resolve) => {
      this.#child.on("error", (error) => resolve(error.message));
      this.#child.on("close", (code, signal) =>
        resolve(`${signal ?? `exit code ${code}`}. ${lastWords}`.trim()),
      );
    });
  }

  /** Null once the job has recorded its own outcome; otherwise how the process died. */
  run(plan: Plan, job: Job): Promise<string | null> {
    return new Promise((resolve) => {
      this.#settle = resolve;
      void this.#ended.then(resolve);
      this.#child.send({ ...plan, jobs: [job] }, () => {});
    });
  }

  stop(): void {
    if (this.#child.connected) this.#child.disconnect();
  }
}

/** Runs the plan's jobs on this machine. A worker that dies fails its own job and is replaced. */
export async function runLocally(
  plan: Plan,
  { jobs = availableParallelism(), signal, onProgress }: BatchOptions,
): Promise<void> {
  const waiting = plan.jobs.values();
  const total = plan.jobs.length;
  let done = 0;

  async function work(): Promise<void> {
    let worker: PoolWorker | undefined;
    const stop = (): void => worker?.stop();
    signal?.addEventListener("abort", stop);
    try {
      for (const job of waiting) {
        signal?.throwIfAborted();
        worker ??= new PoolWorker();
        const death = await worker.run(plan, job);
        signal?.throwIfAborted();
        if (death !== null) worker = undefined;
        if (death !== null && readState(plan, job) === null) {
          writeState(
            plan,
            job,
            unfinishedState(withoutAnswer("failed", `The run's process ended with ${death}`)),
          );
        }
        onProgress?.({ name: job.name, done: ++done, total });
      }
    } finally {
      signal?.removeEventListener("abort", stop);
      stop();
    }
  }

  await Promise.all(Array.from({ length: Math.min(jobs, total) }, work));
}
