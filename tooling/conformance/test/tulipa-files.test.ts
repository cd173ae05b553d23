import { join } from "node:path";
import { expandGraph, runGraph } from "@gridloom/model-core/graph";
import { convert, run } from "@gridloom/runner";
import { readTulipa, tulipaLayout, writeTulipa } from "@gridloom/tulipa-csv";
import { describe, expect, it } from "vitest";
import { corpusPath, describeCorpus } from "../src/corpus";
import { resaveFolder, SAVINGS } from "../src/resave";
import { scratchFolder, tulipaCases } from "../src/tulipa-cases";

const path = (folder) => corpusPath("tulipa", folder);

/** Everything that a model says, whatever the order of its rows. */
const contentOf = (model) =>
  Object.entries(expandGraph(model)).map(([table, rows]) => [
    table,
    Array.isArray(rows) ? rows.map((row) => JSON.stringify(row)).sort() : rows,
  ]);

async function problemOf(model) {
  let arrays = null;
  await runGraph(model, {
    buildOnly: true,
    onProblem: (problem) => {
      arrays = problem.arrays();
    },
  });
  return arrays;
}

/** Norse takes long to solve in whole numbers, and its relaxation still feels every coefficient. */
async function relaxedOptimum(folder) {
  const { model } = await readTulipa(folder);
  for (const row of [...model.asset, ...model.flow]) row.investment_integer = false;
  for (const row of model.asset) {
    row.investment_integer_storage_energy = false;
    if (row.use_binary_storage_method) row.use_binary_storage_method = "relaxed_binary";
  }
  return (await runGraph(model, { corrected: model.layout === "v0.22" })).objective;
}

describeCorpus("Tulipa folders", () => {
  const cases = tulipaCases();

  describe.each(cases)("$folder", ({ folder, objective, tolerance }) => {
    const resaved = (saving) => {
      const copy = scratchFolder();
      resaveFolder(path(folder), copy, folder.startsWith("v0.22") ? 0 : 1, saving);
      return copy;
    };

    it("is the same model however it is saved", async () => {
      const expected = contentOf((await readTulipa(path(folder))).model);
      for (const [way, saving] of Object.entries(SAVINGS)) {
        expect(contentOf((await readTulipa(resaved(saving))).model), way).toEqual(expected);
      }
    });

    if (!folder.endsWith("Norse"))
      it("has the same optimum with its rows reversed, as a spreadsheet saves it", async () => {
        const ways = ["its rows reversed", "decimal commas", "TRUE and FALSE"].map((way) => SAVINGS[way]);
        const cells = (grid) => ways.reduce((changed, way) => way.cells(changed), grid);
        const result = await run(resaved({ ...SAVINGS.CRLF, ...SAVINGS["UTF-16"], delimiter: ";", cells }), {
          mipGap: 0,
        });
        expect(Math.abs(result.objective - objective)).toBeLessThanOrEqual(tolerance);
      });

    it("builds the same problem when it is written and read again", async () => {
      const { model } = await readTulipa(path(folder));
      const copy = scratchFolder();
      await writeTulipa(copy, model);
      const again = (await readTulipa(copy)).model;
      expect(again.layout).toBe(folder.split("/")[0]);
      expect(await problemOf(again)).toEqual(await problemOf(model));
    });
  });

  const older = cases.filter(({ folder }) => !folder.startsWith("v0.22"));

  it.each(older)(
    "$folder keeps its optimum in the current layout",
    async ({ folder, objective, tolerance }) => {
      const upgraded = join(scratchFolder(), "new");
      await convert(path(folder), upgraded, { format: "tulipa" });
      expect(await tulipaLayout(upgraded)).toBe("v0.22");
      if (folder.endsWith("Norse"))
        expect((await relaxedOptimum(upgraded)) / (await relaxedOptimum(path(folder)))).toBeCloseTo(1, 9);
      else
        expect(Math.abs((await run(upgraded, { mipGap: 0 })).objective - objective)).toBeLessThanOrEqual(
          tolerance,
        );
    },
  );
});
