import { join } from "node:path";
import { convert } from "@gridloom/runner";
import { readYamlStudy } from "@gridloom/study/yaml";
import { expect, it } from "vitest";
import { corpusPath, describeCorpus } from "../src/corpus";
import { scratchFolder } from "../src/tulipa-cases";
import { expectSameNetwork, flexToolFiles } from "./same-network";

describeCorpus("FlexTool files converted to YAML", () => {
  it.each(flexToolFiles())(
    "%s keeps every scenario, and each builds the same problem",
    { timeout: 300_000 },
    async (name) => {
      const path = join(scratchFolder(), "model.yaml");
      await convert(corpusPath("flextool", name), path);
      const { study, diagnostics } = await readYamlStudy(path);
      expect(diagnostics).toEqual([]);
      await expectSameNetwork(name, study);
    },
  );
});
