import { readdirSync } from "node:fs";
import { openFlexTool } from "@gridloom/flextool-db";
import { networkParameters, resolveScenario, runNetwork } from "@gridloom/model-core/network";
import { expect } from "vitest";
import { hashOf } from "../../../packages/runner/src/hash";
import { corpusPath } from "../src/corpus";

/** A value with typed arrays as plain ones, and without the note of what a map's keys are. */
function plain(value) {
  if (typeof value !== "object") return value;
  return "length" in value ? Array.from(value) : [value.keys, Array.from(value.values, plain)];
}

/** Links stand under their first entity in YAML, so only their order under each is kept. Directions are implied. */
function comparable({ behaviour, dataVersion, ...model }) {
  const classes = Object.entries(networkParameters)
    .filter(([name]) => name !== "upDown")
    .map(([name, { dimensions }]) => {
      const entities = (model[name] ?? []).map((entity) => [
        JSON.stringify(dimensions.map(({ field }) => entity[field])),
        Object.entries(entity)
          .map(([field, value]) => `${field} ${JSON.stringify(plain(value))}`)
          .sort(),
      ]);
      return [name, entities.sort(([a], [b]) => a.localeCompare(b))];
    });
  return { behaviour, dataVersion, ...Object.fromEntries(classes) };
}

/** Every coefficient and bound of the first problem in order, or the errors that prevent one. */
async function built(model) {
  let problem = "";
  try {
    const { solves } = await runNetwork(model, {
      buildOnly: true,
      onProblem: (made) => {
        problem = hashOf(made.arrays());
      },
    });
    return { solves, problem };
  } catch (error) {
    return error.diagnostics.map(({ code, message }) => `${code} ${message}`).sort();
  }
}

export function flexToolFiles() {
  return ["v22", "v25"].flatMap((version) =>
    readdirSync(corpusPath("flextool", version))
      .filter((name) => /\.(sqlite|xlsx)$/.test(name))
      .map((name) => `${version}/${name}`),
  );
}

/** The study has every scenario of this FlexTool file, and each builds the same problem. */
export async function expectSameNetwork(
  name,
  study,
  modelOf = async (scenario) => resolveScenario(study, scenario),
) {
  using file = await openFlexTool(corpusPath("flextool", name));
  const original = file.readStudy().study;

  expect(study.scenarios).toEqual(file.scenarios);
  expect(study.alternatives.map(({ changes: _, ...rest }) => rest)).toEqual(file.alternatives);
  for (const scenario of study.scenarios.map(({ name }) => name)) {
    const [before, after] = [resolveScenario(original, scenario), await modelOf(scenario)];
    expect(comparable(after), scenario).toEqual(comparable(before));
    const [expected, found] = [await built(before), await built(after)];
    expect(found, scenario).toEqual(expected);
    expect("problem" in found, scenario).toBe(!name.includes("time_settings_only"));
  }
}
