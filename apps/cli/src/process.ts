import { EXIT } from "./outcome";
import type { Terminal } from "./output/terminal";

const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

let isListening = false;

/** Ends through `process.exit`, whose listeners remove unfinished files and kill outside solvers. */
export function stopOnSignals(): void {
  isListening = true;
  for (const [signal, exitCode] of Object.entries(SIGNALS)) {
    process.on(signal, () => {
      process.stderr.write(
        `${process.stderr.isTTY ? "\r\x1b[K" : ""}Stopped. Nothing was left half-written.\n`,
      );
      process.exit(exitCode);
    });
  }
}

/** For long work inside SQLite, during which no listener can run. Its journal undoes what was unfinished. */
export function dieOnSignals(): void {
  if (isListening) for (const signal of Object.keys(SIGNALS)) process.removeAllListeners(signal);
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
