import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@gridloom/diagnostics";
import { onTestFinished } from "vitest";
import { readYamlStudy } from "../../src/yaml";

export const examples = fileURLToPath(new URL("../../../../examples", import.meta.url));

/** A folder with these files, which is removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "gridloom-yaml-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function read(text, files = {}) {
  return readYamlStudy(join(folderWith({ "model.yaml": text, ...files }), "model.yaml"));
}

/** What stops the only scenario, or the named one, from being run. */
export async function errorsOf(reading, scenario?) {
  try {
    (await reading).readScenario(scenario);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.filter(({ severity }) => severity === "error");
  }
}

/** Typed arrays as plain ones, so that values can be compared however they are held. */
export function plain(value) {
  return JSON.parse(JSON.stringify(value, (_, item) => (ArrayBuffer.isView(item) ? Array.from(item) : item)));
}
