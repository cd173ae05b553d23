import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import type loadHighs from "highs";
import type { SolveOptions } from "../solver";
import { branch } from "./branch";
import { type HighsJob, type HighsOutcome, runHighs } from "./run-highs";
import { warmUpJob } from "./warm-up";

interface WorkerData {
  readonly highsPath: string;
  readonly warmUp: HighsJob;
}

/** The body of the worker. Like `runHighs`, it is sent as text. */
async function serve(
  { parentPort: port, workerData, receiveMessageOnPort }: typeof import("node:worker_threads"),
  load: (name: string) => unknown,
  run: typeof runHighs,
  search: typeof branch,
): Promise<void> {
  if (!port) return;
  const { highsPath, warmUp } = workerData as WorkerData;
  const print = port.postMessage.bind(port);
  // Node 20 starts to optimise WebAssembly so early that a small solve spends most of its time on that, and
  // the process waits for it at exit. It also checks every function up front, though few are ever called.
  // Both flags are read at loading, and are put back for other users.
  const v8 = process.version.startsWith("v20.") ? (load("node:v8") as typeof import("node:v8")) : null;
  const loadRuntime = load(highsPath) as typeof loadHighs;
  v8?.setFlagsFromString("--wasm-tiering-budget=60000000 --wasm-lazy-validation");
  const highs = await loadRuntime({ print, printErr: print }).finally(() =>
    v8?.setFlagsFromString("--wasm-tiering-budget=1800000 --no-wasm-lazy-validation"),
  );

  const waiting = receiveMessageOnPort(port);
  if (waiting) port.postMessage(run(highs, waiting.message, search));
  else run(highs, warmUp, search);
  port.on("message", (job: HighsJob) => port.postMessage(run(highs, job, search)));
}

const WORKER_SOURCE = `(${serve})(require("node:worker_threads"), require, ${runHighs}, ${branch});`;

/** Sent as they are, the arrays would be copied twice, each with the whole buffer that it is a view of. */
function post(worker: Worker, job: HighsJob): void {
  const copies = Object.entries(job.problem)
    .filter(([, member]) => ArrayBuffer.isView(member))
    .map(([name, array]) => [name, new array.constructor(array)]);
  worker.postMessage(
    { ...job, problem: { offset: job.problem.offset, ...Object.fromEntries(copies) } },
    copies.map(([, copy]) => copy.buffer),
  );
}

/** WebAssembly memory never shrinks, so a thread that grew beyond this is not kept waiting for long. */
const SMALL_HEAP_BYTES = 128 * 2 ** 20;
const IDLE_MILLISECONDS = 5000;

/** HiGHS on a worker thread. It starts loading at once, and keeps the process alive only while it solves. */
export class HighsThread {
  #worker: Worker | null = this.#start();
  #idleTimer: NodeJS.Timeout | undefined;

  #start(): Worker {
    const workerData: WorkerData = {
      highsPath: createRequire(import.meta.url).resolve("highs"),
      warmUp: warmUpJob(),
    };
    const worker = new Worker(WORKER_SOURCE, {
      eval: true,
      execArgv: [],
      stdout: true,
      stderr: true,
      workerData,
    });
    // A failure while nobody waits is met again, and reported, by the next job.
    worker.on("error", () => {
      if (this.#worker === worker) this.#worker = null;
    });
    worker.unref();
    return worker;
  }

  /** One job at a time. */
  async run(job: HighsJob, { signal, onLog }: SolveOptions): Promise<HighsOutcome> {
    signal?.throwIfAborted();
    clearTimeout(this.#idleTimer);
    this.#worker ??= this.#start();
    const worker = this.#worker;
    let detach = (): void => {};
    try {
      const outcome = await new Promise<HighsOutcome>((resolve, reject) => {
        const onAbort = (): void => reject(signal?.reason);
        const onExit = (): void => reject(new Error("The solver was closed while it was solving."));
        const onMessage = (message: string | HighsOutcome): void =>
          typeof message === "string" ? onLog?.(message) : resolve(message);
        worker.on("message", onMessage).on("error", reject).on("exit", onExit).ref();
        signal?.addEventListener("abort", onAbort);
        detach = () => {
          worker.off("message", onMessage).off("error", reject).off("exit", onExit).unref();
          signal?.removeEventListener("abort", onAbort);
        };
        post(worker, job);
      });
      if (outcome.kind === "crashed") this.close();
      if (outcome.kind === "finished" && outcome.memoryBytes > SMALL_HEAP_BYTES) {
        this.#idleTimer = setTimeout(() => this.close(), IDLE_MILLISECONDS).unref();
      }
      return outcome;
    } catch (error) {
      this.close();
      throw error;
    } finally {
      detach();
    }
  }

  close(): void {
    clearTimeout(this.#idleTimer);
    void this.#worker?.terminate();
    this.#worker = null;
  }
}
