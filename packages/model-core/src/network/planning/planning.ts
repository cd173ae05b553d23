import { type DiagnosticList, type Place, quote } from "@gridloom/diagnostics";
import type { KeptFaults } from "../faults/kept-faults";
import type { WithDefaults } from "../input/defaults";
import type { NetworkModel } from "../input/network-model";

/** What every stage of planning works from, and where it reports. */
export interface Planning {
  readonly model: NetworkModel;
  readonly settings: WithDefaults<"model">;
  readonly kept: KeptFaults;
  readonly faults: DiagnosticList;
}

export function placeOf(className: string, { name }: { readonly name: string }, column?: string): Place {
  return { entity: `${className} ${quote(name)}`, ...(column && { column }) };
}

export function listed(names: readonly string[]): string {
  return names.map((name) => quote(name)).join(", ");
}
