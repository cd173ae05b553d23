import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, it } from "vitest";

/** Other projects' files with their expected results. They are read in place and never committed. */
const root = process.env.GRIDLOOM_CORPUS ?? fileURLToPath(new URL("../../../../shared/corpus", import.meta.url));

export function corpusPath(...parts: string[]): string {
  return join(root, ...parts);
}

export function readCorpusJson<T>(...parts: string[]): T {
  return JSON.parse(readFileSync(corpusPath(...parts), "utf8")) as T;
}

/** Like `describe`, but `suite` runs only if the corpus is there. Its absence is a skip, and in CI a failure. */
export function describeCorpus(name: string, suite: () => void): void {
  describe(name, () => {
    if (existsSync(root)) return suite();
    it("needs the corpus", ({ skip }) => {
      const message = `No corpus at ${root}; set GRIDLOOM_CORPUS to its folder.`;
      if (process.env.CI === "true" && process.env.GRIDLOOM_CORPUS !== "none") throw new Error(message);
      console.warn(`Skipped "${name}". ${message}`);
      skip(message);
    });
  });
}
