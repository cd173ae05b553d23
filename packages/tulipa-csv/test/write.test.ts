import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expandGraph, graphLayouts } from "@gridloom/model-core/graph";
import { describe, expect, it } from "vitest";
import { readTulipa, tulipaLayout, writeTulipa } from "../src";
import { errorsOf, folderOf, island, notesOf, optimumOf, scratch, valley } from "./folders";

describe.each(graphLayouts)("a model written in the %s layout", (layout) => {
  it("is recognised, and keeps its optimum in every other", async () => {
    const folder = await folderOf(valley(layout));
    expect([await tulipaLayout(folder), await notesOf(folder)]).toEqual([layout, []]);
    const { model } = await readTulipa(folder);
    for (const target of graphLayouts)
      expect(await optimumOf(await folderOf(model, { layout: target }))).toBeCloseTo(65, 9);
  });

  it("reads back the same, odd names included", async () => {
    const odd = JSON.stringify('=Zürich, "Nord"; 1');
    const first = (
      await readTulipa(await folderOf(JSON.parse(JSON.stringify(valley(layout)).replaceAll('"town"', odd))))
    ).model;
    expect(first.asset.at(-1).asset).toBe(JSON.parse(odd));
    expect((await readTulipa(await folderOf(first))).model).toEqual(first);
  });
});

describe("the current layout", () => {
  it("loses nothing of the island", async () => {
    const { model } = await readTulipa(island);
    expect(expandGraph((await readTulipa(await folderOf(model))).model)).toEqual(expandGraph(model));
  });

  it("has no units row, and the older ones have one", async () => {
    const lines = async (layout) =>
      readFileSync(join(await folderOf(valley(layout)), "rep-periods-data.csv"), "utf8");
    expect(await lines("v0.22")).toBe("milestone_year,rep_period,num_timesteps,resolution\n2030,1,2,1\n");
    expect(await lines("v0.7")).toBe(",,h\nid,num_time_steps,resolution\n1,2,1\n");
  });

  it("leaves out what is not active, and says so", async () => {
    const model = valley("v0.9");
    model.asset[1].active = false;
    const folder = scratch();
    const { diagnostics } = await writeTulipa(folder, model, { layout: "v0.22" });
    expect(diagnostics.map(({ code }) => code)).toEqual(["left-out"]);
    expect((await readTulipa(folder)).model.flow).toHaveLength(5);
  });

  it("does not let a unit size of 0 turn into something to invest in", async () => {
    const model = valley("v0.9");
    model.asset[0].capacity = 0; // 20 MW of sun leave 10 to store, which gives 4; gas gives 6.
    expect(await optimumOf(await folderOf(model, { layout: "v0.22" }))).toBeCloseTo(20 + 6 * 20);
  });

  it("keeps the optimum of v0.8's seasonal storage, or its efficiency if corrected", async () => {
    const model = valley("v0.8");
    model.asset[4].is_seasonal = true;
    const folder = scratch();
    const { diagnostics } = await writeTulipa(folder, model, { layout: "v0.22" });
    expect(diagnostics.map(({ code }) => code)).toEqual(["efficiency-inverted"]);
    // The store makes energy, so the sun is not needed at all.
    expect(await optimumOf(folder)).toBeCloseTo(0);
    expect(await optimumOf(await folderOf(model, { layout: "v0.22", corrected: true }))).toBeCloseTo(65);
  });
});

describe("what a layout cannot express", () => {
  it("is named by its rows, and nothing is written", async () => {
    const old = valley("v0.9");
    old.asset[1].type = "conversion";
    old.flow[1].efficiency = 0.9;
    old.flow.push({ from_asset: "sun", to_asset: "battery", efficiency: 0.9, operational_cost: -1 });
    const { model } = await readTulipa(await folderOf(old));
    const target = join(scratch(), "new");
    expect(await errorsOf(writeTulipa(target, model, { layout: "v0.22" }))).toEqual([
      expect.stringMatching(/^flows-data.csv:4 {2}efficiency {2}"gas → turbine".*two conversion assets/),
      expect.stringMatching(/^flows-data.csv:6 {2}efficiency {2}"grid → battery".*one charging efficiency/),
      expect.stringMatching(/^flows-data.csv:9 {2}efficiency {2}"sun → battery".*one charging efficiency/),
      expect.stringMatching(/^flows-data.csv:9 {2}variable_cost .*only in a bid/),
    ]);
    expect(existsSync(target)).toBe(false);
  });

  it("includes the newer features in an older layout", async () => {
    const errors = await errorsOf(
      writeTulipa(scratch(), (await readTulipa(island)).model, { layout: "v0.9" }),
    );
    expect(new Set(errors.map((error) => /has no (.*)\.$/.exec(error)[1]))).toEqual(
      new Set(["fixed costs", "salvage value", "commodity prices"]),
    );
  });
});

describe("an existing study", () => {
  it("is replaced only by force, and then whole, leaving other files alone", async () => {
    const folder = await folderOf(valley("v0.8"));
    writeFileSync(join(folder, "notes.txt"), "mine");
    await expect(writeTulipa(folder, valley("v0.22"))).rejects.toThrow("--force");
    const { files } = await writeTulipa(folder, valley("v0.22"), { force: true });
    expect(
      readdirSync(folder)
        .map((name) => join(folder, name))
        .sort(),
    ).toEqual([...files, join(folder, "notes.txt")].sort());
  });
});
