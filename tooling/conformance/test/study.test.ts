import { join } from "node:path";
import { runGraph } from "@gridloom/model-core/graph";
import { resolveScenario } from "@gridloom/model-core/network";
import { convert, loadModel } from "@gridloom/runner";
import { checkDatabase } from "@gridloom/sqlite-db";
import { openStudy } from "@gridloom/study";
import { expect, it } from "vitest";
import { hashOf } from "../../../packages/runner/src/hash";
import { corpusPath, describeCorpus } from "../src/corpus";
import { europeanCase, scratchFolder, tulipaCases } from "../src/tulipa-cases";
import { expectSameNetwork, flexToolFiles } from "./same-network";

const LONG = { timeout: 300_000 };

async function studyOf(input) {
  const path = join(scratchFolder(), "study.sqlite");
  await convert(input, path);
  expect(checkDatabase(path, { strict: true })).toEqual([]);
  return path;
}

/** Every coefficient and bound in order, and what the reader had to say. */
async function builtGraph(input) {
  const { model, diagnostics } = await loadModel(input);
  const problems = [];
  await runGraph(model, {
    buildOnly: true,
    onProblem: (problem) => void problems.push(hashOf(problem.arrays())),
  });
  expect(problems).toHaveLength(1);
  return { problems, layout: model.layout, hides: diagnostics.some(({ code }) => code === "hidden-value") };
}

describeCorpus("The corpus converted to studies", () => {
  it.each(flexToolFiles())(
    "%s keeps every scenario, and each builds the same problem",
    LONG,
    async (name) => {
      using file = openStudy(await studyOf(corpusPath("flextool", name)), { readOnly: true });
      const { study, diagnostics } = await file.readContent();
      expect(diagnostics).toEqual([]);
      // That file holds no system, so its scenarios cannot be read as models.
      const isPartial = name.includes("time_settings_only");
      await expectSameNetwork(name, study, async (scenario) =>
        isPartial ? resolveScenario(study, scenario) : (await file.readModel({ scenario })).model,
      );
    },
  );

  const folders = [...new Set(tulipaCases().map(({ folder }) => folder))];
  it.each(folders)("%s builds the same problem", LONG, async (folder) => {
    const input = corpusPath("tulipa", folder);
    expect(await builtGraph(await studyOf(input))).toEqual(await builtGraph(input));
  });

  it.runIf(process.env.GRIDLOOM_SLOW)("v0.8/EU builds the same problem", LONG, async () => {
    const input = europeanCase();
    expect(await builtGraph(await studyOf(input))).toEqual(await builtGraph(input));
  });

  it("uses an edit to a unit whose values are all in alternatives", LONG, async () => {
    using file = openStudy(await studyOf(corpusPath("flextool", "v25", "examples.sqlite")));
    file.database.update("Unit", "coal_plant", { existing: 600 });
    const { model } = await file.readModel({ scenario: "coal" });
    expect(model.unit.find(({ name }) => name === "coal_plant").existing).toBe(600);
  });
});
