import { type Diagnostic, DiagnosticList } from "@gridloom/diagnostics";
import type { RunOptions } from "../../run-options";
import type { NetworkModel } from "../input/network-model";
import type { Plan } from "../planning/plan";
import { checkCapacities } from "./check-capacities";
import { checkEffects } from "./check-effects";
import { checkGroups } from "./check-groups";
import { checkKeys } from "./check-keys";
import { checkLinks } from "./check-links";
import { checkNodes } from "./check-nodes";
import { checkProcesses } from "./check-processes";
import { checkStructure } from "./check-structure";
import { checkTime } from "./check-time";
import { isMapping } from "./check-value";
import { CheckContext } from "./context";

const CHECKS = [
  checkKeys,
  checkNodes,
  checkProcesses,
  checkCapacities,
  checkGroups,
  checkLinks,
  checkEffects,
];

/**
 * Everything wrong with a model, without solving it: errors for what cannot be run, and
 * warnings for what has no effect or is unlikely to be meant. It never throws, whatever it is given.
 *
 * @example
 * const faults = checkNetwork({ node: [{ name: "town", has_storage: true }] });
 * faults[0].message; // "A node with has_storage needs has_balance as well."
 */
export function checkNetwork(model: NetworkModel, options: Pick<RunOptions, "corrected"> = {}): Diagnostic[] {
  return checkAndPlan(model, options).diagnostics;
}

/** Checking plans the model's time, which a run need not do again. The plan is usable if there is no error. */
export function checkAndPlan(
  model: NetworkModel,
  options: Pick<RunOptions, "corrected">,
): { diagnostics: Diagnostic[]; plan: Plan | null } {
  const faults = new DiagnosticList();
  if (!isMapping(model)) {
    faults.error("invalid-shape", "Expected a model: an object with a list of entities for each class.");
    return { diagnostics: faults.toArray(), plan: null };
  }
  const sound: NetworkModel = {
    ...checkStructure(model, faults),
    ...(options.corrected && { behaviour: "corrected" }),
  };
  const structural = faults.toArray();
  if (sound.node?.length === 0 && !structural.some(({ place }) => place?.entity?.startsWith("node"))) {
    faults.error("no-nodes", "The model has no nodes, so there is nothing to solve.", {
      hint: "Add a node, or make one active in an alternative of the scenario.",
    });
  }
  const plan = checkTime(sound, structural, faults);
  const meaning = new DiagnosticList();
  const context = new CheckContext(sound, plan, meaning);
  for (const check of CHECKS) check(context);
  return { diagnostics: [...faults.toArray(), ...withoutEchoes(meaning.toArray(), structural)], plan };
}

/** A faulty value is left out before meaning is checked, which must not then be reported as its absence. */
function withoutEchoes(found: readonly Diagnostic[], structural: readonly Diagnostic[]): Diagnostic[] {
  const entities = new Set(structural.map(({ place }) => place?.entity));
  const values = new Set(structural.map(({ place }) => `${place?.entity} ${place?.column}`));
  const brokeLink = structural.some(({ code }) => /^unknown-(?!parameter)|^missing-name/.test(code));
  return found.filter(({ severity, code, place }) => {
    if (severity === "error") return !values.has(`${place?.entity} ${place?.column}`);
    return !entities.has(place?.entity) && !(brokeLink && code === "no-effect");
  });
}
