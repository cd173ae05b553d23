// Preloaded into a measured process: writes its peak memory, in bytes, to descriptor 3 as it exits.
const { readFileSync, writeSync } = require("node:fs");

if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => {
    // On Linux `maxRSS` starts from the parent's size.
    const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
    writeSync(3, String(1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS)));
  });
}
