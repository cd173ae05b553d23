import { type Answer, notRun, type Request } from "./messages";

const CRASHED = "The solver could not be loaded, or ran out of memory.";

/** Answers the latest request only. A solve cannot be interrupted, so a busy worker is replaced. */
export class SolverThread {
  #worker: Worker | null = null;
  #isBusy = false;

  constructor(private readonly onAnswer: (answer: Answer) => void) {}

  solve(request: Request): void {
    if (this.#isBusy) this.close();
    this.#worker ??= this.#open();
    this.#isBusy = true;
    this.#worker.postMessage(request);
  }

  close(): void {
    this.#worker?.terminate();
    this.#worker = null;
  }

  #open(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Answer>): void => {
      this.#isBusy = false;
      this.onAnswer(data);
    };
    worker.onerror = (): void => this.onAnswer(notRun([{ severity: "error", text: CRASHED, line: null }]));
    return worker;
  }
}
