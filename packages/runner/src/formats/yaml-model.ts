import { type Diagnostic, quote } from "@gridloom/diagnostics";
import type { NetworkStudy } from "@gridloom/model-core/network";
import { readYamlStudy } from "@gridloom/study/yaml";
import { checkScenarios } from "../check-scenarios";
import { describeNetwork, describeVariants, planScenario } from "../describe-network";
import type { InputFormat } from "../input-format";

function unusedAlternatives(file: string, { alternatives, scenarios }: NetworkStudy): Diagnostic[] {
  const used = new Set(scenarios.flatMap((scenario) => scenario.alternatives));
  return alternatives
    .filter(({ name }) => !used.has(name))
    .map(({ name }) => ({
      severity: "warning",
      code: "no-effect",
      message: "No scenario lists it, so it has no effect.",
      place: { file, entity: `alternative ${quote(name)}` },
    }));
}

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
