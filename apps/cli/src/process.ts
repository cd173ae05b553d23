import { EXIT } from "./outcome";
import type { Terminal } from "./output/terminal";

const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

let isThreadBlocked = false;

function stop(signal: string, exitCode: number): void {
  const state = isThreadBlocked
    ? "No database keeps an unfinished change."
    : "Nothing was left half-written.";
  process.stderr.write(`${process.stderr.isTTY ? "\r\x1b[K" : ""}Stopped. ${state}\n`);
  // The listeners of `exit` remove unfinished files and kill outside solvers.
  if (!isThreadBlocked) process.exit(exitCode);
  // An orderly exit would wait for SQLite to return. Its journal undoes what was unfinished, but
  // a file that the thread was writing aside, such as a backup, stays under its hidden name.
  process.removeAllListeners(signal);
  process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
}

export function stopOnSignals(): void {
  for (const [signal, exitCode] of Object.entries(SIGNALS)) process.on(signal, () => stop(signal, exitCode));
}

/** Runs the whole command on another thread, so that this one can answer Ctrl-C, and gives its exit code. */
export async function runOnThread(argv: readonly string[], terminal: Terminal): Promise<number> {
  const { Worker } = await import("node:worker_threads");
  isThreadBlocked = true;
  return new Promise((resolve, reject) => {
    new Worker(new URL("command-thread.js", import.meta.url), { workerData: argv })
      .on("message", ([stream, text]: ["out" | "err", string]) => terminal[stream](text))
      .on("error", reject)
      .on("exit", resolve);
  });
}

/** A stream is opened only when it is first written to, which shortens the start. */
function writerTo(name: "stdout" | "stderr"): (text: string) => void {
  let watched = false;
  return (text) => {
    if (!watched) process[name].on("error", (error) => onStreamError(name, error));
    watched = true;
    process[name].write(text);
  };
}

function onStreamError(name: "stdout" | "stderr", error: NodeJS.ErrnoException): void {
  // A reader such as `head` has what it wanted, and the work goes on to its own exit code.
  if (error.code === "EPIPE" || error.code === "ERR_STREAM_DESTROYED" || name === "stderr") return;
  const reason = error.code === "ENOSPC" ? "the disk is full" : error.message;
  process.stderr.write(`error: Standard output cannot be written: ${reason}.\n`);
  process.exit(EXIT.failure);
}

export function processTerminal(): Terminal {
  return {
    out: writerTo("stdout"),
    err: writerTo("stderr"),
    get width() {
      return process.stderr.isTTY ? process.stderr.columns || 80 : null;
    },
  };
}
