import { InputError } from "@gridloom/diagnostics";
import { graphLayouts } from "@gridloom/model-core/graph";
import { writeTulipa } from "@gridloom/tulipa-csv";
import type { Converter } from "../convert";
import { loadModel } from "../load-model";

/** `tulipa` is the current layout; `tulipa-v0.9` and the like name one. */
export const convert: Converter = async ({ from, to, target }, options) => {
  const loaded = await loadModel(from, options);
  if (loaded.formulation !== "graph") {
    throw new InputError(
      "unknown-conversion",
      "Only a model of assets and flows can be written as a Tulipa folder.",
      {
        place: { file: from },
      },
    );
  }
  const layout = graphLayouts.find((name) => target === `tulipa-${name}`) ?? "v0.22";
  const { files, diagnostics } = await writeTulipa(to, loaded.model, { ...options, layout });
  return { files, diagnostics: [...loaded.diagnostics, ...diagnostics] };
};
