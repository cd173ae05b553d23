import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { start } from "./built-command";
import { scratchFolder } from "./gridloom";
import { OVERSIZED } from "./oversized-inputs";

const MOST_BYTES = 300e6;

/** Notes the peak memory in KiB. On Linux, `maxRSS` would count that of the parent process too. */
const PROBE = `
const fs = require("node:fs");
process.on("exit", () => {
  const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
  fs.writeFileSync(__filename + ".peak", /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});`;

it.each(OVERSIZED)("refuses %s, within 300 MB", { timeout: 120_000 }, async (_, expected, write) => {
  const probe = join(scratchFolder(), "probe.cjs");
  writeFileSync(probe, PROBE);
  const { code, stdout, json } = await start([...write(scratchFolder()), "--json"], {
    nodeArguments: ["-r", probe],
    timeout: 100_000,
    killSignal: "SIGKILL",
  }).ended;
  const errors = json().diagnostics.filter(({ severity }) => severity === "error");
  expect([code, errors.map((error) => error.code)]).toEqual([2, expect.arrayContaining([expected])]);
  expect(stdout.length).toBeLessThan(100_000);
  expect(1024 * Number(readFileSync(`${probe}.peak`, "utf8"))).toBeLessThan(MOST_BYTES);
});
