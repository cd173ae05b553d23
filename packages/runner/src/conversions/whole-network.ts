import { InputError } from "@gridloom/diagnostics";
import type { ConvertOptions, ConvertRequest } from "../convert";
import { openFormat } from "../formats";
import type { WholeNetwork } from "../input-format";
import { loadModel } from "../load-model";

async function read({ from, source }: ConvertRequest, options: ConvertOptions): Promise<WholeNetwork> {
  const format = await openFormat(source);
  if (options.scenario === undefined && format.networkStudy) return format.networkStudy(from, options);
  const loaded = await loadModel(from, options);
  if (loaded.formulation !== "network") {
    throw new InputError("not-convertible", "This holds assets and flows, not nodes and units.", {
      place: { file: from },
    });
  }
  const { behaviour, dataVersion, ...common } = loaded.model;
  return {
    study: { behaviour, dataVersion, common, alternatives: [], scenarios: [] },
    diagnostics: loaded.diagnostics,
  };
}

/** Every scenario, or the chosen one as a model with no alternatives. */
export async function readWholeNetwork(
  request: ConvertRequest,
  options: ConvertOptions,
): Promise<WholeNetwork> {
  const { study, diagnostics } = await read(request, options);
  return { study: options.corrected ? { ...study, behaviour: "corrected" } : study, diagnostics };
}
