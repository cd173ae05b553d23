import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { SolveOptions } from "../solver";

/** Verdicts come last, so only the end of a long log is kept. */
const LOG_LINES = 400;

/** Runs a program with no shell and returns the end of its log. It is killed if `signal` aborts or Node exits. */
export async function runProgram(
  [program, ...programArguments]: readonly string[],
  folder: string,
  { signal, onLog }: SolveOptions,
): Promise<string> {
  signal?.throwIfAborted();
  const child = spawn(program, programArguments, {
    cwd: folder,
    stdio: ["ignore", "pipe", "pipe"],
    windowsHide: true,
  });
  const log: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => {
      if (log.push(line) > 2 * LOG_LINES) log.splice(0, LOG_LINES);
      onLog?.(line);
    });
  }
  const kill = (): void => {
    child.kill("SIGKILL");
    // A wrapper's own children would hold the pipes open.
    child.stdout.destroy();
    child.stderr.destroy();
  };
  signal?.addEventListener("abort", kill);
  process.prependListener("exit", kill);
  try {
    await new Promise((resolve, reject) => child.on("error", reject).on("close", resolve));
  } finally {
    signal?.removeEventListener("abort", kill);
    process.off("exit", kill);
  }
  signal?.throwIfAborted();
  return log.join("\n");
}
