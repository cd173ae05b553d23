import { type DiagnosticList, quote } from "@gridloom/diagnostics";
import {
  entityLabel,
  type NetworkClassName,
  type NetworkLayer,
  type NetworkStudy,
  networkParameters,
} from "@gridloom/model-core/network";
import { DIRECTIONS, declarationOf, type Fields, identityFields, identityOf } from "../layout";
import { entitiesOf, namesOf, type StudyFacts } from "./layer";

const CLASS_NAMES = Object.keys(networkParameters) as NetworkClassName[];

export function layersOf({ common, alternatives }: NetworkStudy): NetworkLayer[] {
  return [common, ...alternatives.map(({ changes }) => changes)];
}

function keysIn(layers: readonly NetworkLayer[], className: NetworkClassName): Set<string> {
  const entities = layers.flatMap((layer) => entitiesOf(layer, className));
  return new Set(entities.map((entity) => JSON.stringify(namesOf(className, entity))));
}

/** A profile stands under a flow. Where the study has no such flow, an inactive one holds it. */
export function withProfiledFlows(study: NetworkStudy): NetworkStudy {
  const layers = layersOf(study);
  const flows = new Set([...keysIn(layers, "unit__inputNode"), ...keysIn(layers, "unit__outputNode")]);
  const missing = layers
    .flatMap(({ unit__node__profile = [] }) => unit__node__profile)
    .filter(({ unit, node }) => flows.size < flows.add(JSON.stringify([unit, node])).size)
    .map(({ unit, node }) => ({ unit, node, active: false }));
  const { common } = study;
  return {
    ...study,
    common: { ...common, unit__outputNode: [...(common.unit__outputNode ?? []), ...missing] },
  };
}

export function nestingFacts(study: NetworkStudy): Omit<StudyFacts, "values"> {
  const layers = layersOf(study);
  const outputs = keysIn(layers, "unit__outputNode");
  const ends = layers.flatMap(({ connection__node__node = [] }) => connection__node__node);
  const first = new Map(ends.toReversed().map((link) => [link.connection, link]));
  const plainEnds = new Set(first.keys());
  for (const { connection, from, to, active } of ends) {
    const other = first.get(connection);
    if (active !== undefined || other?.from !== from || other.to !== to) plainEnds.delete(connection);
  }
  const isSingle = (name: NetworkClassName): boolean =>
    keysIn(layers, name).size === 1 && entitiesOf(study.common, name).length === 1;
  return {
    singles: new Set((["timeline", "model"] as const).filter(isSingle)),
    plainEnds,
    dated: new Set(),
    sideOf: (unit, node) => (outputs.has(JSON.stringify([unit, node])) ? "outputs" : "inputs"),
  };
}

/** Reports whatever the file would lose or change. */
export function checkWritable(
  study: NetworkStudy,
  facts: Pick<StudyFacts, "sideOf">,
  faults: DiagnosticList,
): void {
  for (const layer of layersOf(study)) checkContents(layer, faults);
  for (const [kind, named] of [
    ["alternative", study.alternatives],
    ["scenario", study.scenarios],
  ] as const) {
    const seen = new Set<string>();
    for (const { name } of named) {
      if (seen.size === seen.add(name).size)
        faults.error(`duplicate-${kind}`, `Two ${kind}s are named ${quote(name)}.`);
    }
  }
  for (const { name, alternatives } of study.scenarios) {
    const ranked = study.alternatives.filter((alternative) => alternatives.includes(alternative.name));
    checkOwners(study, { ...study, alternatives: ranked }, name, facts, faults);
  }
}

function checkContents(layer: NetworkLayer, faults: DiagnosticList): void {
  for (const className of CLASS_NAMES) {
    const known = [
      "active",
      ...identityFields(className),
      ...Object.keys(declarationOf(className).parameters),
    ];
    const seen = new Set<string>();
    for (const entity of entitiesOf(layer, className)) {
      const fault = (code: string, message: string): void =>
        faults.error(code, message, { place: { entity: entityLabel(className, entity) } });
      for (const key of Object.keys(entity).filter((name) => !known.includes(name))) {
        fault("unknown-parameter", `${quote(key)} is not a parameter of this class.`);
      }
      if (seen.size === seen.add(JSON.stringify(namesOf(className, entity))).size) {
        fault("duplicate-entity", "It is listed twice.");
      }
      if (entity.upDown !== undefined && !DIRECTIONS.includes(String(entity.upDown))) {
        fault("unknown-direction", "A reserve's direction is up or down.");
      }
      if (className === "upDown" && entity.active === false) {
        fault(
          "not-convertible",
          "A YAML model cannot switch a direction off. Switch off the reserves instead.",
        );
      }
    }
  }
}

function ownerOf(
  className: NetworkClassName,
  link: Fields,
  facts: Pick<StudyFacts, "sideOf">,
): [NetworkClassName, string[]] {
  const names = namesOf(className, link);
  if (className !== "unit__node__profile") {
    return [declarationOf(className).dimensions[0].class as NetworkClassName, names.slice(0, 1)];
  }
  return [
    facts.sideOf(names[0], names[1]) === "inputs" ? "unit__inputNode" : "unit__outputNode",
    names.slice(0, 2),
  ];
}

/** A link stands under its owner, and naming that would bring it into a scenario that is without it. */
function checkOwners(
  whole: NetworkStudy,
  scenario: NetworkStudy,
  name: string,
  facts: Pick<StudyFacts, "sideOf">,
  faults: DiagnosticList,
): void {
  const layers = layersOf(scenario);
  const known = new Map(CLASS_NAMES.map((className) => [className, keysIn(layers, className)]));
  // A model need not list its reserves.
  const listsReserves = keysIn(layersOf(whole), "reserve").size > 0;
  for (const className of CLASS_NAMES.filter((other) => declarationOf(other).dimensions.length > 0)) {
    for (const link of layers.flatMap((layer) => entitiesOf(layer, className))) {
      const [owner, names] = ownerOf(className, link, facts);
      if (known.get(owner)?.has(JSON.stringify(names)) || (owner === "reserve" && !listsReserves)) continue;
      const label = entityLabel(owner, identityOf(owner, names));
      faults.error("not-convertible", `The scenario ${quote(name)} has this link, but not the ${label}.`, {
        place: { entity: entityLabel(className, link) },
        hint: "Remove the link, or put what it belongs to in the common part as inactive.",
      });
    }
  }
}
