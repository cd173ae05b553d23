import { DiagnosticList } from "@gridloom/diagnostics";
import type { NetworkModel } from "../input/network-model";
import { checkLayer, checkRanking } from "./check-layers";
import { chooseScenario } from "./choose-scenario";
import { type AnyEntity, CLASSES, entitiesOf, entityKey } from "./entities";
import type { NetworkLayer, NetworkScenario, NetworkStudy } from "./network-study";

/**
 * The model of one scenario; `name` may be left out if there is at most one. Of each parameter and of
 * `active`, the highest-ranked layer that has it wins. A link is left out with any entity that it
 * joins. Values are passed on without being looked into: `checkNetwork` does that.
 *
 * @example
 * const result = await runNetwork(resolveScenario(study, "plan"));
 */
export function resolveScenario(study: NetworkStudy, name?: string): NetworkModel {
  const layers = layersOf(study, chooseScenario(study, name));
  const { behaviour, dataVersion } = study;
  const model = new Map<string, unknown>(Object.entries({ behaviour, dataVersion }));
  const leftOut = new Map<string, ReadonlySet<unknown>>();
  for (const [className, { dimensions }] of CLASSES) {
    const entities = merge(className, layers)
      .filter((entity) => entity.active !== false)
      .filter((entity) => !dimensions.some((linked) => leftOut.get(linked.class)?.has(entity[linked.field])))
      .map(withoutLayerFields);
    if (dimensions.length === 0) leftOut.set(className, namesLeftOut(study, className, entities));
    if (entities.length > 0) model.set(className, entities);
  }
  return Object.fromEntries([...model].filter(([, value]) => value !== undefined));
}

function layersOf(study: NetworkStudy, scenario: NetworkScenario | null): NetworkLayer[] {
  const faults = new DiagnosticList();
  if (scenario) checkRanking(study, scenario, faults);
  const ranked = (scenario?.alternatives ?? []).flatMap((name) =>
    study.alternatives.filter((alternative) => alternative.name === name),
  );
  checkLayer(study.common, null, faults);
  for (const { name, changes } of ranked) checkLayer(changes, name, faults);
  faults.throwIfErrors();
  return [study.common, ...ranked.map(({ changes }) => changes)];
}

function merge(className: string, layers: readonly NetworkLayer[]): AnyEntity[] {
  const merged = new Map<string, AnyEntity>();
  for (const layer of layers) {
    for (const entity of entitiesOf(layer, className)) {
      const key = entityKey(className, entity);
      const given = Object.entries(entity).filter(([, value]) => value !== undefined);
      merged.set(key, { ...merged.get(key), ...Object.fromEntries(given) });
    }
  }
  return [...merged.values()];
}

function withoutLayerFields(entity: AnyEntity): AnyEntity {
  return Object.fromEntries(
    Object.entries(entity).filter(([field, value]) => field !== "active" && value !== null),
  );
}

/** A name that no layer has is not among these: its links stay, so that the misspelling is reported. */
function namesLeftOut(study: NetworkStudy, className: string, present: readonly AnyEntity[]): Set<unknown> {
  const layers = [study.common, ...study.alternatives.map(({ changes }) => changes)];
  const names = new Set(layers.flatMap((layer) => entitiesOf(layer, className).map(({ name }) => name)));
  for (const { name } of present) names.delete(name);
  return names;
}
