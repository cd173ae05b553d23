import { type Diagnostic, InputError } from "@gridloom/diagnostics";
import { type StudyContent, writeStudy } from "@gridloom/study";
import type { Converter, ConvertOptions, ConvertRequest } from "../convert";
import { loadModel } from "../load-model";
import { runsOverwritten } from "./saved-runs";
import { readWholeNetwork } from "./whole-network";

async function read(
  request: ConvertRequest,
  options: ConvertOptions,
): Promise<StudyContent & { readonly diagnostics: readonly Diagnostic[] }> {
  const loaded = request.source === "tulipa" ? await loadModel(request.from, options) : null;
  if (loaded?.formulation !== "graph")
    return { formulation: "network", ...(await readWholeNetwork(request, options)) };
  if (!options.corrected) return loaded;
  throw new InputError(
    "unused-option",
    "A study keeps a Tulipa model as it is, so --corrected does not apply.",
    {
      hint: "Give --corrected when you run the study.",
    },
  );
}

export const convert: Converter = async (request, options) => {
  const { to } = request;
  const content = await read(request, options);
  const lost = options.force ? runsOverwritten(to) : [];
  await writeStudy(to, content, { force: options.force });
  return { files: [to], diagnostics: [...content.diagnostics, ...lost] };
};
