import { type FlexToolFile, openFlexTool, readFlexTool } from "@gridloom/flextool-db";
import { tableFromRows } from "@gridloom/tabular";
import { checkScenarios } from "../check-scenarios";
import type { Contents, InputFormat } from "../input-format";

function describeFile({ dataVersion, scenarios, alternatives }: FlexToolFile): Contents {
  const usersOf = (name: string): number =>
    scenarios.filter((scenario) => scenario.alternatives.includes(name)).length;
  return {
    facts: { dataVersion, scenarios: scenarios.length, alternatives: alternatives.length },
    tables: [
      tableFromRows(
        "scenarios",
        ["scenario", "alternatives"],
        scenarios.map(({ name, alternatives }) => [name, alternatives.join(", ")]),
      ),
      tableFromRows(
        "alternatives",
        ["alternative", "scenarios", "description"],
        alternatives.map(({ name, description = null }) => [name, usersOf(name), description]),
      ),
    ],
    diagnostics: [],
  };
}

/** FlexTool's databases and workbooks alike. The reader loads only what the file at hand needs. */
export const format: InputFormat = {
  async info(path, options) {
    using file = await openFlexTool(path, options);
    return describeFile(file);
  },

  async check(path, options) {
    using file = await openFlexTool(path, options);
    const names = file.scenarios.map(({ name }) => name);
    if (options.scenario !== undefined || names.length === 0)
      return file.readScenario(options.scenario).diagnostics;
    return checkScenarios(names, (name) => file.readScenario(name).diagnostics);
  },

  async load(path, options) {
    return { formulation: "network", ...(await readFlexTool(path, options)) };
  },

  async scenarios(path, options) {
    using file = await openFlexTool(path, options);
    return file.scenarios.map(({ name }) => name);
  },
};
