import { type Diagnostic, DiagnosticList } from "@gridloom/diagnostics";
import type { NetworkModel } from "../input/network-model";
import { checkClassNames } from "../scenarios/check-layers";

export function checkNetwork(model: NetworkModel): Diagnostic[] {
  const faults = new DiagnosticList();
  checkClassNames(model, faults);
  return faults.toArray();
}
