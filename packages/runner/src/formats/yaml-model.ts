import type { Diagnostic } from "@gridloom/diagnostics";
import { readYamlStudy } from "@gridloom/study/yaml";
import { checkScenarios, unusedAlternatives } from "../check-scenarios";
import { describeNetwork, describeVariants, planScenario } from "../describe-network";
import type { InputFormat } from "../input-format";

export const format: InputFormat = {
  async info(path, options) {
    const { study, files, diagnostics, readScenario } = await readYamlStudy(path, options);
    const hasVariants = study.scenarios.length + study.alternatives.length > 0;
    const contents =
      options.scenario === undefined && hasVariants
        ? { ...describeVariants(study), diagnostics }
        : describeNetwork(readScenario(options.scenario), options);
    return { ...contents, facts: { behaviour: study.behaviour ?? "corrected", files, ...contents.facts } };
  },

  async check(path, options) {
    const { study, readScenario } = await readYamlStudy(path, options);
    const names = study.scenarios.map(({ name }) => name);
    const check = (name?: string): readonly Diagnostic[] =>
      planScenario(readScenario(name), options).diagnostics;
    if (options.scenario !== undefined || names.length === 0) return check(options.scenario);
    return [...checkScenarios(names, check), ...unusedAlternatives(path, study)];
  },

  async load(path, options) {
    return { formulation: "network", ...(await readYamlStudy(path, options)).readScenario(options.scenario) };
  },

  async scenarios(path, options) {
    return (await readYamlStudy(path, options)).study.scenarios.map(({ name }) => name);
  },

  networkStudy: readYamlStudy,
};
