import { init } from "@gridloom/runner";
import type { Outcome } from "../outcome";

export async function initAction(path: string, options: { readonly force?: boolean }): Promise<Outcome> {
  const { files } = await init(path, options);
  const [model, schema] = files;
  const argument = /^[\w./\\:-]+$/.test(model) ? model : `"${model}"`;
  return {
    text: `Wrote ${model}, and ${schema} for your editor.\n\nSolve it with:\n  gridloom run ${argument} --out results`,
    json: { files },
  };
}
