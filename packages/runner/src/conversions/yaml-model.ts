import { writeYamlStudy } from "@gridloom/study/yaml";
import type { Converter } from "../convert";
import { readWholeNetwork } from "./whole-network";

export const convert: Converter = async (request, options) => {
  const { study, diagnostics } = await readWholeNetwork(request, options);
  return { ...writeYamlStudy(request.to, study, { force: options.force }), diagnostics };
};
