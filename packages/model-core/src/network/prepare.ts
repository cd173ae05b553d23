import type { DiagnosticList } from "@gridloom/diagnostics";
import { checkNetwork } from "./check/check-network";
import { type KeptFaults, keptFaults } from "./faults/kept-faults";
import type { NetworkModel } from "./input/network-model";
import { makePlan } from "./planning/plan";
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

/** Adds all that is found to `faults`, and throws them as an `InputError` if any is an error. */
export function prepare(model: NetworkModel, corrected: boolean, faults: DiagnosticList): Prepared {
  faults.addAll(checkNetwork(model));
  faults.throwIfErrors();
  const kept = keptFaults(model, corrected);
  const { settings, windows, names } = makePlan(model, kept, faults);
  const system = buildSystem(model, settings, names);
  const prepared = { system, windows, kept, isFlexTool: model.behaviour === "flextool" };
  return prepared;
}
