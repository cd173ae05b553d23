import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const builtCommand = fileURLToPath(new URL("../dist/gridloom.js", import.meta.url));

/** Starts the built command as a process of its own. `npm run setup` builds it. */
export function start(argv, options = {}) {
  const child = spawn(process.execPath, [...(options.nodeArguments ?? []), builtCommand, ...argv], options);
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream]?.on("data", (text) => {
      printed[stream] += text;
    });
  }
  const ended = new Promise((resolve) => {
    child.on("close", (code) => resolve({ code, ...printed, json: () => JSON.parse(printed.stdout) }));
  });
  return { child, printed, ended };
}

/** On Linux only. */
export function childrenOf(pid) {
  return readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean).map(Number);
}
