import { type DiagnosticList, InputError } from "@gridloom/diagnostics";
import { checkAndPlan } from "./check/check-network";
import { survey } from "./faults/finding";
import { type KeptFaults, keptFaults } from "./faults/kept-faults";
import { reportDifferences } from "./faults/report-differences";
import type { NetworkModel } from "./input/network-model";
import type { Window } from "./planning/window";
import { buildSystem } from "./system/build-system";
import type { System } from "./system/system";

/** A model that has passed its checks, ready to be built window by window. */
export interface Prepared {
  readonly system: System;
  readonly windows: readonly Window[];
  readonly kept: KeptFaults;
  /** It was written for FlexTool, whether or not it is now run corrected. */
  readonly isFlexTool: boolean;
}

/** Throws an `InputError` if the model has errors, and else adds its warnings and notices to `faults`. */
export function prepare(model: NetworkModel, corrected: boolean, faults: DiagnosticList): Prepared {
  const { diagnostics, plan } = checkAndPlan(model, { corrected });
  if (!plan || diagnostics.some(({ severity }) => severity === "error")) throw new InputError(diagnostics);
  faults.addAll(diagnostics);
  const { settings, windows, names } = plan;
  const kept = keptFaults(model, corrected);
  const system = buildSystem(model, settings, names);
  const isFlexTool = model.behaviour === "flextool";
  if (isFlexTool) reportDifferences(model, survey(system, windows, kept), faults);
  return { system, windows, kept, isFlexTool };
}
