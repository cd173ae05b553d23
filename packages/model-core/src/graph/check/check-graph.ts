import { type Diagnostic, InputError } from "@gridloom/diagnostics";
import { keptFaults } from "../kept-faults";
import { expand } from "../model/expand";
import { type ExpandedGraph, type GraphModel, rowsOf } from "../model/model";
import { Lookup } from "../system/lookup";
import { resolveSystem } from "../system/resolve";
import type { System } from "../system/system";
import { checkBids } from "./check-bids";
import { checkDifferences } from "./check-differences";
import { checkEffects } from "./check-effects";
import { checkAssets, checkFlows, checkGroups } from "./check-entities";
import { checkProfiles } from "./check-profiles";
import { checkReferences } from "./check-references";
import { checkRows } from "./check-rows";
import { checkSize } from "./check-size";
import {
  checkPartitions,
  checkRepPeriods,
  checkScenarios,
  checkSettings,
  checkWeights,
  checkYears,
} from "./check-time";
import { Checker, type Locate } from "./checker";
import { SystemChecker } from "./system-checker";

export interface CheckGraphOptions {
  /** Leave out the warnings about Tulipa's faults that a corrected run does not repeat. */
  readonly corrected?: boolean;
  /** For a reader: where in its files a row of the model came from. */
  readonly locate?: Locate;
}

/** A model without errors, ready for the equations. */
export interface CheckedGraph {
  readonly graph: ExpandedGraph;
  readonly system: System;
  /** Whether the user gave the milestone years. */
  readonly namesYears: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** Each stage hands what is sound to the next, so that one fault does not hide the others. */
function examine(
  checker: Checker,
  model: GraphModel,
  corrected?: boolean,
): Omit<CheckedGraph, "diagnostics"> | null {
  const sound = checkReferences(checker, model, checkRows(checker, model));
  for (const table of ["asset", "rep_periods_data"] as const) {
    if (model && rowsOf(model, table).length > 0) continue;
    checker.faults.error("empty-table", `The model has no rows of ${table}.`, { place: { table } });
  }
  if (!checkYears(checker, sound) || !checkSize(checker, sound)) return null;
  const expanded = new Lookup(expand(sound, checker.origins));
  const graph = checkPartitions(checker, expanded);
  for (const check of [checkRepPeriods, checkWeights, checkScenarios, checkSettings]) check(checker, graph);
  checkProfiles(checker, expanded);

  const system = resolveSystem(graph);
  const entities = new SystemChecker(checker, expanded, system);
  for (const check of [checkAssets, checkFlows, checkGroups, checkBids, checkEffects]) check(entities);
  // What a faulty model would differ in is beside the point, and may be an effect of the faults.
  if (checker.faults.errorCount === 0) checkDifferences(entities, keptFaults(graph.layout, corrected));
  return { graph, system, namesYears: sound.rep_periods_data[0].milestone_year != null };
}

/**
 * Every fault of a model, with warnings and notices. It does not throw.
 *
 * @example
 * const errors = checkGraph(model).filter(({ severity }) => severity === "error");
 */
export function checkGraph(model: GraphModel, options: CheckGraphOptions = {}): Diagnostic[] {
  const checker = new Checker(options.locate);
  examine(checker, model, options.corrected);
  return checker.faults.toArray();
}

/** Throws an `InputError` with every fault if there is an error. */
export function checkedGraph(model: GraphModel, corrected?: boolean): CheckedGraph {
  const checker = new Checker();
  const examined = examine(checker, model, corrected);
  const diagnostics = checker.faults.toArray();
  if (!examined || checker.faults.errorCount > 0) throw new InputError(diagnostics);
  return { ...examined, diagnostics };
}
