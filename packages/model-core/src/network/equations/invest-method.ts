import type { KeptFaults } from "../faults/kept-faults";
import type { Entity } from "../system/system";

/** What an `invest_method` allows, and which limits it turns on. */
export interface InvestRules {
  readonly builds: boolean;
  readonly retires: boolean;
  readonly limitsBuilding: { readonly period: boolean; readonly total: boolean };
  readonly limitsRetiring: { readonly period: boolean; readonly total: boolean };
  readonly isCumulative: boolean;
}

export function investRules(
  method: Entity["invest_method"],
  { investingMayRetire }: KeptFaults,
): InvestRules {
  const isCumulative = method === "cumulative_limits";
  const builds = method.startsWith("invest");
  const retires = method.includes("retire");
  const period = method.includes("period");
  const total = method.includes("total");
  return {
    builds: builds || isCumulative,
    retires: retires || isCumulative || (investingMayRetire && method === "invest_period_total"),
    limitsBuilding: { period: builds && period, total: builds && total },
    limitsRetiring: { period: retires && period, total: retires && total },
    isCumulative,
  };
}
