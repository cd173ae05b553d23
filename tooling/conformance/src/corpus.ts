import { describe, it } from "vitest";
import { hasCorpus, NO_CORPUS } from "./corpus-files";

export { corpusPath, readCorpusJson } from "./corpus-files";

/** Like `describe`, but `suite` runs only if the corpus is there. Its absence is a skip, and in CI a failure. */
export function describeCorpus(name: string, suite: () => void): void {
  describe(name, () => {
    if (hasCorpus) return suite();
    it("needs the corpus", ({ skip }) => {
      if (process.env.CI === "true" && process.env.GRIDLOOM_CORPUS !== "none") throw new Error(NO_CORPUS);
      console.warn(`Skipped "${name}". ${NO_CORPUS}`);
      skip(NO_CORPUS);
    });
  });
}
