import type { Diagnostic } from "@gridloom/diagnostics";
import { type FlexToolFile, openFlexTool, readFlexTool } from "@gridloom/flextool-db";
import { tableFromRows } from "@gridloom/tabular";
import { checkScenarios } from "../check-scenarios";
import { describeNetwork, planScenario } from "../describe-network";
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
    if (options.scenario === undefined) return describeFile(file);
    const { facts, ...rest } = describeNetwork(file.readScenario(options.scenario), options);
    return { facts: { dataVersion: file.dataVersion, ...facts }, ...rest };
  },

  async check(path, options) {
    using file = await openFlexTool(path, options);
    const names = file.scenarios.map(({ name }) => name);
    const check = (name?: string): readonly Diagnostic[] =>
      planScenario(file.readScenario(name), options).diagnostics;
    return options.scenario !== undefined || names.length === 0
      ? check(options.scenario)
      : checkScenarios(names, check);
  },

  async load(path, options) {
    return { formulation: "network", ...(await readFlexTool(path, options)) };
  },

  async scenarios(path, options) {
    using file = await openFlexTool(path, options);
    return file.scenarios.map(({ name }) => name);
  },
};
