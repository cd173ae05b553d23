import { type Diagnostic, DiagnosticList, didYouMean, InputError, quote } from "@gridloom/diagnostics";
import { keptFaults } from "../faults/kept-faults";
import type { NetworkModel } from "../input/network-model";
import { makePlan, type Plan } from "../planning/plan";
import { CLASSES, entitiesOf, entityLabel } from "../scenarios/entities";
import { leavesOf } from "./values";

export const TIME_CLASSES = ["model", "solve", "timeline", "timeset"];

/** Checks the time structure by planning it. Null if that fails, or if a part of it was already found faulty. */
export function checkTime(
  model: NetworkModel,
  structural: readonly Diagnostic[],
  faults: DiagnosticList,
): Plan | null {
  const dangling = findDanglingNames(model);
  const isBroken = structural.some(({ place }) => TIME_CLASSES.includes(place?.entity?.split(" ")[0] ?? ""));
  const found = new DiagnosticList();
  const plan = isBroken ? null : tryPlan(model, found);
  if (plan) {
    // Planning did not meet these names, so they are in solves and timesets that are not used.
    faults.addAll(dangling.map((fault) => ({ ...fault, severity: "warning" })));
    faults.addAll(found.toArray());
  } else {
    faults.addAll(dangling);
    faults.addAll(
      found
        .toArray()
        .filter(
          ({ code }) => dangling.length === 0 || !/^(unknown|missing)-(solve|timeset|timeline)$/.test(code),
        ),
    );
  }
  return plan;
}

function tryPlan(model: NetworkModel, faults: DiagnosticList): Plan | null {
  try {
    return makePlan(model, keptFaults(model, false), faults);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (faults.errorCount === 0) faults.addAll(error.diagnostics);
    return null;
  }
}

function findDanglingNames(model: NetworkModel): Diagnostic[] {
  const faults = new DiagnosticList();
  const namesOf = (className: string): Set<string> => {
    // Without timesets, each timeline stands for one.
    const entities = entitiesOf(
      model,
      className === "timeset" && !model.timeset?.length ? "timeline" : className,
    );
    return new Set(entities.map(({ name }) => String(name)));
  };
  for (const [className, { parameters }] of CLASSES) {
    for (const [column, { refersTo }] of Object.entries(parameters)) {
      if (!refersTo) continue;
      const known = namesOf(refersTo);
      for (const entity of entitiesOf(model, className)) {
        for (const name of new Set(leavesOf(entity[column]).map(String))) {
          if (known.has(name)) continue;
          faults.error(`unknown-${refersTo}`, `${quote(name)} is not a ${refersTo} of the model.`, {
            place: { entity: entityLabel(className, entity), column },
            hint: didYouMean(name, known),
          });
        }
      }
    }
  }
  return faults.toArray();
}
