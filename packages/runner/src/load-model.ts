import { InputError, quote } from "@gridloom/diagnostics";
import type { Overrides } from "@gridloom/model-core";
import { applyOverrides } from "./apply-overrides";
import { FORMAT_TITLES, openFormat } from "./formats";
import type { LoadedModel, ReadOptions } from "./input-format";
import { type FormatName, recognise } from "./recognise";

export interface LoadOptions extends ReadOptions {
  /** Values that replace the input's own, which is not changed: `{ "unit.coal.existing": 600 }`. */
  readonly set?: Overrides;
}

/** Reads and checks one scenario of any input that holds a model. */
export async function loadModel(
  path: string,
  options: LoadOptions = {},
): Promise<LoadedModel & { readonly format: FormatName }> {
  const name = await recognise(path);
  const format = await openFormat(name);
  const place = { file: path };
  if (!format.load) {
    throw new InputError("not-a-model", `This is a ${FORMAT_TITLES[name]}, which holds no model to solve.`, {
      place,
      hint: "`gridloom info` shows what it holds.",
    });
  }
  if (options.scenario !== undefined && !format.scenarios) {
    const message = `A ${FORMAT_TITLES[name]} has no named scenarios, so ${quote(options.scenario)} cannot be chosen.`;
    throw new InputError("unknown-scenario", message, { place });
  }
  const { set = {} } = options;
  const loaded = await format.load(path, options);
  return {
    format: name,
    ...(Object.keys(set).length > 0 ? await applyOverrides(loaded, set, options) : loaded),
  };
}
