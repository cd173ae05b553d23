import { readdirSync } from "node:fs";
import { openFlexTool } from "@gridloom/flextool-db";
import { resolveScenario, runNetwork } from "@gridloom/model-core/network";
import { expect, it } from "vitest";
import { corpusPath, describeCorpus } from "../src/corpus";

const WORKBOOK = "example_input_template.xlsx";

describeCorpus("FlexTool's own files", () => {
  const files = ["v22", "v25"].flatMap((version) =>
    readdirSync(corpusPath("flextool", version)).map((name) => [version, name]),
  );

  it.each(files.filter(([, name]) => !name.startsWith("time_settings_only")))(
    "%s/%s is read whole, with nothing left out",
    async (version, name) => {
      using file = await openFlexTool(corpusPath("flextool", version, name));
      const { study, diagnostics } = file.readStudy();
      expect(`v${study.dataVersion}`).toBe(version);
      expect(diagnostics).toEqual([]);
      for (const scenario of [file.scenarios[0], file.scenarios.at(-1)]) {
        expect(resolveScenario(study, scenario.name)).toEqual(file.readScenario(scenario.name).model);
      }
    },
  );

  it.each(["v22", "v25"])("every scenario of the %s workbook solves", async (version) => {
    using file = await openFlexTool(corpusPath("flextool", version, WORKBOOK));
    expect(file.scenarios).toHaveLength(12);
    for (const { name } of file.scenarios) {
      const { status, solves } = await runNetwork(file.readScenario(name).model);
      expect([name, status, solves.length]).toEqual([
        name,
        "optimal",
        ["4solves", "Solver"].includes(name) ? expect.toSatisfy((count) => count > 1) : 1,
      ]);
    }
  });
});
