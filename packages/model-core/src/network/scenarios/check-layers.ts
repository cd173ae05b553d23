import { type DiagnosticList, didYouMean, quote } from "@gridloom/diagnostics";
import { CLASSES, entitiesOf, entityKey, entityLabel } from "./entities";
import type { NetworkLayer, NetworkScenario, NetworkStudy } from "./network-study";

const SETTINGS = ["behaviour", "dataVersion"];

/** Reports the keys of a model or layer that name no class. */
export function checkClassNames(layer: object, faults: DiagnosticList): void {
  for (const key of Object.keys(layer)) {
    if (CLASSES.has(key) || SETTINGS.includes(key)) continue;
    faults.error("unknown-class", `${quote(key)} is not a class.`, {
      hint: didYouMean(key, [...CLASSES.keys(), ...SETTINGS]),
    });
  }
}

/** Finds what merging would hide. `alternative` is null for the common layer. */
export function checkLayer(layer: NetworkLayer, alternative: string | null, faults: DiagnosticList): void {
  const where = alternative === null ? "" : ` in the alternative ${quote(alternative)}`;
  checkClassNames(layer, faults);
  for (const className of CLASSES.keys()) {
    const seen = new Set<string>();
    for (const entity of entitiesOf(layer, className)) {
      const key = entityKey(className, entity);
      if (seen.has(key)) {
        faults.error("duplicate-entity", `It is listed twice${where}.`, {
          place: { entity: entityLabel(className, entity) },
        });
      }
      if (entity.active !== undefined && typeof entity.active !== "boolean") {
        faults.error("invalid-type", `Expected true or false${where}.`, {
          place: { entity: entityLabel(className, entity), column: "active" },
        });
      }
      seen.add(key);
    }
  }
}

export function checkRanking(study: NetworkStudy, scenario: NetworkScenario, faults: DiagnosticList): void {
  const place = { entity: `scenario ${quote(scenario.name)}` };
  const known = study.alternatives.map(({ name }) => name);
  if (study.scenarios.filter(({ name }) => name === scenario.name).length > 1) {
    faults.error("duplicate-scenario", "Two scenarios have this name.", { place });
  }
  for (const [rank, name] of scenario.alternatives.entries()) {
    if (!known.includes(name)) {
      faults.error("unknown-alternative", `${quote(name)} is not an alternative.`, {
        place,
        hint: didYouMean(name, known),
      });
    } else if (known.indexOf(name) !== known.lastIndexOf(name)) {
      faults.error("duplicate-alternative", `Two alternatives are named ${quote(name)}.`, { place });
    } else if (scenario.alternatives.indexOf(name) !== rank) {
      faults.error("duplicate-alternative", `It ranks ${quote(name)} twice.`, { place });
    }
  }
}
