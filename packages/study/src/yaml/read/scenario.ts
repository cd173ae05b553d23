import type { Diagnostic, Place } from "@gridloom/diagnostics";
import {
  checkNetwork,
  entityLabel,
  type NetworkLayer,
  type NetworkModel,
  type NetworkScenario,
  type NetworkStudy,
  resolveScenario,
} from "@gridloom/model-core/network";
import type { SourceText } from "../syntax/source-text";
import type { ModelDocument } from "./document";
import { misplacedKeyHint } from "./key-hints";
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
  const spare = spareEntities(study, model);
  const faults = checkNetwork(model, { corrected }).map((fault): Diagnostic => {
    const offset = offsetOf(fault.place ?? {}, layers);
    const place = {
      ...fault.place,
      ...(offset === undefined ? { file: source.file } : source.placeAt(offset)),
    };
    if (fault.code === "no-effect" && spare.has(place.entity)) {
      return { ...fault, severity: "notice", place, hint: "Its links are not in this scenario." };
    }
    const hint = hintFor(fault, model);
    return { ...fault, place, ...(hint && { hint }) };
  });
  return { model, faults };
}

function offsetOf({ entity = "", column }: Place, layers: readonly Layer[]): number | undefined {
  const found = (field?: string): number[] => layers.flatMap((layer) => layer.offsetOf(entity, field) ?? []);
  return (column === undefined ? undefined : found(column).at(-1)) ?? found()[0];
}

/** The check speaks of classes, so say where those are in the file. */
function hintFor({ code, message, hint }: Diagnostic, model: NetworkModel): string | undefined {
  if (code === "missing-timeline" && !model.timeline) return "Add time: {steps: 24}, for a day.";
  const [className] = /\b[a-z]+__\w+/.exec(message) ?? [];
  return hint ?? (className && misplacedKeyHint(className));
}

function linkedEntities(layer: NetworkLayer): string[] {
  const {
    unit__node__profile = [],
    node__profile = [],
    connection__profile = [],
    commodity__node = [],
  } = layer;
  return [
    ...[...unit__node__profile, ...node__profile, ...connection__profile].map(({ profile: name }) =>
      entityLabel("profile", { name }),
    ),
    ...commodity__node.map(({ commodity: name }) => entityLabel("commodity", { name })),
  ];
}

/** Profiles and commodities that only other scenarios use. Keeping those in the common part is no mistake. */
function spareEntities({ common, alternatives }: NetworkStudy, model: NetworkModel): Set<string | undefined> {
  const spare = new Set([common, ...alternatives.map(({ changes }) => changes)].flatMap(linkedEntities));
  for (const label of linkedEntities(model)) spare.delete(label);
  return spare;
}
