import { InputError } from "@gridloom/diagnostics";
import type { NetworkStudy } from "@gridloom/model-core/network";
import { writeYamlStudy } from "@gridloom/study/yaml";
import type { Converter, ConvertOptions, ConvertRequest } from "../convert";
import { openFormat } from "../formats";
import type { WholeNetwork } from "../input-format";
import { loadModel } from "../load-model";

/** Every scenario, or the chosen one as a model with no alternatives. */
async function read({ from, source }: ConvertRequest, options: ConvertOptions): Promise<WholeNetwork> {
  const format = await openFormat(source);
  if (options.scenario === undefined && format.networkStudy) return format.networkStudy(from, options);
  const loaded = await loadModel(from, options);
  if (loaded.formulation !== "network") {
    throw new InputError("not-convertible", "A YAML model holds nodes and units, not assets and flows.", {
      place: { file: from },
    });
  }
  const { behaviour, dataVersion, ...common } = loaded.model;
  const study: NetworkStudy = { behaviour, dataVersion, common, alternatives: [], scenarios: [] };
  return { study, diagnostics: loaded.diagnostics };
}

export const convert: Converter = async (request, options) => {
  const { study, diagnostics } = await read(request, options);
  const behaviour = options.corrected ? "corrected" : study.behaviour;
  return { ...writeYamlStudy(request.to, { ...study, behaviour }, { force: options.force }), diagnostics };
};
