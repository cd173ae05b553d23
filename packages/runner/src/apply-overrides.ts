import { type Diagnostic, DiagnosticList } from "@gridloom/diagnostics";
import type { Overrides } from "@gridloom/model-core";
import type { LoadedModel, ReadOptions } from "./input-format";

/** The model with `set` applied and checked again. */
export async function applyOverrides(
  loaded: LoadedModel,
  set: Overrides,
  options: Pick<ReadOptions, "corrected">,
): Promise<LoadedModel> {
  if (loaded.formulation === "graph") {
    const { checkGraph, overrideGraph } = await import("@gridloom/model-core/graph");
    const model = overrideGraph(loaded.model, set);
    const diagnostics = updated(loaded, checkGraph(loaded.model, options), checkGraph(model, options));
    return { ...loaded, model, diagnostics };
  }
  const { checkNetwork, overrideNetwork } = await import("@gridloom/model-core/network");
  const model = overrideNetwork(loaded.model, set);
  const diagnostics = updated(loaded, checkNetwork(loaded.model, options), checkNetwork(model, options));
  return { ...loaded, model, diagnostics };
}

function identify({ code, message, place }: Diagnostic): string {
  return JSON.stringify([code, message, place?.entity]);
}

/** What the reader said, with its files and lines, less what the overrides cured and with what they caused. */
function updated(
  { diagnostics }: LoadedModel,
  before: readonly Diagnostic[],
  after: readonly Diagnostic[],
): Diagnostic[] {
  const [was, is] = [before, after].map((found) => new Set(found.map(identify)));
  const all = new DiagnosticList();
  all.addAll(diagnostics.filter((said) => is.has(identify(said)) || !was.has(identify(said))));
  all.addAll(after.filter((found) => !was.has(identify(found))));
  all.throwIfErrors();
  return all.toArray();
}
