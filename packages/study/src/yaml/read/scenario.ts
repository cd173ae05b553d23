import type { Diagnostic, Place } from "@gridloom/diagnostics";
import {
  checkNetwork,
  type NetworkModel,
  type NetworkScenario,
  resolveScenario,
} from "@gridloom/model-core/network";
import type { SourceText } from "../syntax/source-text";
import type { ModelDocument } from "./document";
import type { Layer } from "./layer";

/** The model of a scenario and all its faults, each at the line that the scenario takes its value from. */
export function checkScenario(
  { study, common, alternatives }: ModelDocument,
  scenario: NetworkScenario | null,
  source: SourceText,
  corrected: boolean | undefined,
): { model: NetworkModel; faults: Diagnostic[] } {
  const model = resolveScenario(
    scenario ? study : { ...study, alternatives: [], scenarios: [] },
    scenario?.name,
  );
  const layers = [common, ...(scenario?.alternatives ?? []).flatMap((name) => alternatives.get(name) ?? [])];
  const faults = checkNetwork(model, { corrected }).map((fault) => {
    const offset = offsetOf(fault.place ?? {}, layers);
    const place = {
      ...fault.place,
      ...(offset === undefined ? { file: source.file } : source.placeAt(offset)),
    };
    const lacksTime = fault.code === "missing-timeline" && !model.timeline;
    return { ...fault, place, ...(lacksTime && { hint: "Add time: {steps: 24}, for a day." }) };
  });
  return { model, faults };
}

function offsetOf({ entity = "", column }: Place, layers: readonly Layer[]): number | undefined {
  const found = (field?: string): number[] => layers.flatMap((layer) => layer.offsetOf(entity, field) ?? []);
  return (column === undefined ? undefined : found(column).at(-1)) ?? found()[0];
}
