import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { main } from "../src/main";

/** Runs the command in this process. `json` parses its standard output. */
export async function gridloom(...argv) {
  const printed = { stdout: "", stderr: "" };
  const code = await main(argv, {
    out: (text) => {
      printed.stdout += text;
    },
    err: (text) => {
      printed.stderr += text;
    },
    width: null,
  });
  return { code, ...printed, json: () => JSON.parse(printed.stdout) };
}

/** An empty folder that is removed after the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "gridloom-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const examples = fileURLToPath(new URL("../../../examples", import.meta.url));
