import { readTulipa } from "@gridloom/tulipa-csv";
import { graphContents } from "../graph-contents";
import type { InputFormat } from "../input-format";

export const format: InputFormat = {
  async info(path, options) {
    const { model, diagnostics } = await readTulipa(path, options);
    return { ...graphContents(model), diagnostics };
  },

  async check(path, options) {
    return (await readTulipa(path, options)).diagnostics;
  },

  async load(path, options) {
    const { model, diagnostics } = await readTulipa(path, options);
    return { formulation: "graph", model, scenario: null, diagnostics };
  },
};
