import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { networkParameters, resolveScenario } from "@gridloom/model-core/network";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readYamlStudy, writeYamlStudy } from "../../src/yaml";
import { examples, folderWith, plain } from "./files";

const only = (common, rest = {}) => ({ common, alternatives: [], scenarios: [], ...rest });
const keyed = (keys, value) => ({ keys, values: keys.map((_, i) => value(i)) });
const steps = Array.from({ length: 60 }, (_, i) => `step ${i}`);

async function roundTrip(study) {
  const path = join(folderWith(), "out.yaml");
  const { files } = writeYamlStudy(path, study);
  return { files: files.map((file) => basename(file)), study: plain((await readYamlStudy(path)).study) };
}

describe("writing a study", () => {
  it.each(readdirSync(examples).filter((name) => name.endsWith(".yaml")))("keeps %s", async (name) => {
    const { study } = await readYamlStudy(join(examples, name));
    expect((await roundTrip(study)).study).toEqual(plain(study));
  });

  it("keeps every parameter of every class", async () => {
    const sample = { number: 0.1 + 0.2, boolean: false, text: "no", choice: "off" };
    const classes = Object.entries(networkParameters).filter(([name]) => name !== "upDown");
    const layer = classes.map(([name, { dimensions, parameters }]) => {
      const names = dimensions.map(({ field }) => [field, field === "upDown" ? "down" : "x"]);
      const values = Object.entries(parameters).map(([key, { type, shapes }]) => [
        key,
        shapes[0] === "constant"
          ? sample[type]
          : shapes[0] === "list"
            ? ["a"]
            : keyed(["2", "1"], () => sample[type]),
      ]);
      return [
        name,
        [Object.fromEntries([...(names.length ? names : [["name", "x"]]), ...values, ["active", true]])],
      ];
    });
    const study = only(Object.fromEntries(layer), { behaviour: "flextool", dataVersion: 22 });
    expect((await roundTrip(study)).study).toEqual(study);
  });

  it("puts long series in one CSV file for each set of steps", async () => {
    const forecast = keyed(["low", "high"], (i) =>
      keyed(["step 0"], () => keyed(steps, (at) => i / (at + 3))),
    );
    const study = only({
      timeline: [{ name: "y", timestep_duration: keyed(steps, () => 0.5) }],
      node: [
        { name: "a b", inflow: keyed(steps, (i) => -i / 7) },
        { name: "A_B", inflow: keyed(steps, (i) => i * 1e21) },
        { name: "list", inflow: steps.map((_, i) => 1.234 + i) },
      ],
      profile: [{ name: "p", profile: forecast }],
    });
    expect(await roundTrip(study)).toEqual({
      files: ["out.yaml", "out-series.csv", "out-series-2.csv", "out-series-3.csv"],
      study: plain(study),
    });
  });

  it("keeps any names, keys and numbers", async () => {
    const odd = fc.constantFrom(
      "null",
      "<<",
      "file",
      "by_step",
      "profile",
      "active",
      "name",
      "x-a",
      "1e3",
      "- a",
      "\u0085",
    );
    const text = fc.oneof(odd, fc.string({ unit: "grapheme", minLength: 1 }), fc.string({ minLength: 1 }));
    const property = fc.asyncProperty(text, text, fc.double({ noNaN: true }), async (name, key, number) => {
      const value = keyed([key], () => number);
      const study = only(
        { model: [{ name }], profile: [{ name, profile: value }], node: [{ name, inflow: value }] },
        {
          alternatives: [{ name, description: key, changes: {} }],
          scenarios: [{ name: key, alternatives: [name] }],
        },
      );
      expect((await roundTrip(study)).study).toEqual(plain(study));
    });
    await fc.assert(property, { seed: 8, numRuns: 150 });
  });

  it("says what keys are where they name both periods and steps", async () => {
    const inflow = { ...keyed(["2030"], () => 1), index: "time" };
    const study = only({
      timeline: [{ name: "y", timestep_duration: keyed(["2030"], () => 1) }],
      solve: [{ name: "s", realized_periods: ["2030"] }],
      node: [{ name: "a", inflow }],
    });
    expect((await roundTrip(study)).study).toEqual(study);
  });

  it("keeps a profile on a flow that does not exist", async () => {
    const model = {
      node: [{ name: "a" }],
      unit: [{ name: "u" }],
      unit__node__profile: [{ unit: "u", node: "a", profile: "p" }],
    };
    expect(resolveScenario((await roundTrip(only(model))).study)).toEqual(model);
  });

  it("refuses what it would lose or change, and then writes nothing", () => {
    const folder = folderWith();
    const write = (study) => () => writeYamlStudy(join(folder, "out.yaml"), study);
    const elsewhere = {
      alternatives: [{ name: "more", changes: { unit: [{ name: "u" }] } }],
      scenarios: [{ name: "less", alternatives: [] }],
    };
    expect(write(only({ node: [{ name: "a", colour: 1 }] }))).toThrow(/"colour" is not a parameter/);
    expect(write(only({ unit__outputNode: [{ unit: "u", node: "a" }] }, elsewhere))).toThrow(
      /but not the unit "u"/,
    );
    expect(readdirSync(folder)).toEqual([]);
  });

  it("overwrites none of its files without force", () => {
    const folder = folderWith({ "out-series.csv": "mine" });
    const study = only({ node: [{ name: "a", inflow: keyed(steps, () => 1) }] });
    expect(() => writeYamlStudy(join(folder, "out.yaml"), study)).toThrow(/--force/);
    expect([readdirSync(folder), readFileSync(join(folder, "out-series.csv"), "utf8")]).toEqual([
      ["out-series.csv"],
      "mine",
    ]);
    expect(writeYamlStudy(join(folder, "out.yaml"), study, { force: true }).files).toHaveLength(2);
  });
});
