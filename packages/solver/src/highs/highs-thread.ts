import { createRequire } from "node:module";
import { type MessagePort, Worker } from "node:worker_threads";
import type loadHighs from "highs";
import type { SolveOptions } from "../solver";
import { type HighsJob, type HighsOutcome, runHighs } from "./run-highs";

/** The body of the worker. Like `runHighs`, it is sent as text. */
function serve(port: MessagePort, load: typeof loadHighs, run: typeof runHighs): void {
  const print = port.postMessage.bind(port);
  const loading = load({ print, printErr: print });
  port.on("message", async (job: HighsJob) => port.postMessage(run(await loading, job)));
}

const WORKER_SOURCE = `const { parentPort, workerData } = require("node:worker_threads");
(${serve})(parentPort, require(workerData), ${runHighs});`;

/** WebAssembly memory never shrinks, so a thread that grew beyond this is not kept waiting for long. */
const SMALL_HEAP_BYTES = 128 * 2 ** 20;
const IDLE_MILLISECONDS = 5000;

/** HiGHS on a worker thread. It starts loading at once, and keeps the process alive only while it solves. */
export class HighsThread {
  #worker: Worker | null = this.#start();
  #idleTimer: NodeJS.Timeout | undefined;

  #start(): Worker {
    const workerData = createRequire(import.meta.url).resolve("highs");
    const worker = new Worker(WORKER_SOURCE, { eval: true, execArgv: [], workerData });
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
        worker.postMessage(job);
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
