import type { Diagnostic } from "@gridloom/diagnostics";
import { openFlexTool, readFlexTool } from "@gridloom/flextool-db";
import { checkScenarios } from "../check-scenarios";
import { describeNetwork, describeVariants, planScenario } from "../describe-network";
import type { InputFormat } from "../input-format";

/** FlexTool's databases and workbooks alike. The reader loads only what the file at hand needs. */
export const format: InputFormat = {
  async info(path, options) {
    using file = await openFlexTool(path, options);
    const { facts, ...rest } =
      options.scenario === undefined
        ? describeVariants(file)
        : describeNetwork(file.readScenario(options.scenario), options);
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

  async networkStudy(path, options) {
    using file = await openFlexTool(path, options);
    return file.readStudy();
  },
};
