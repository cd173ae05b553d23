import { type Diagnostic, InputError, quote } from "@gridloom/diagnostics";
import type { Variants } from "./describe-network";

const MOST_NAMED = 3;

function faultsOf(
  scenario: string,
  check: (scenario: string) => readonly Diagnostic[],
): readonly Diagnostic[] {
  try {
    return check(scenario);
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}

/** Checks each scenario. A fault is reported once, with the scenarios that have it unless all do. */
export function checkScenarios(
  scenarios: readonly string[],
  check: (scenario: string) => readonly Diagnostic[],
): Diagnostic[] {
  const found = new Map<string, { fault: Diagnostic; names: Set<string> }>();
  for (const scenario of scenarios) {
    for (const fault of faultsOf(scenario, check)) {
      const key = JSON.stringify(fault);
      found.set(key, { fault, names: (found.get(key)?.names ?? new Set<string>()).add(scenario) });
    }
  }
  return [...found.values()].map(({ fault, names }) => {
    if (names.size === new Set(scenarios).size) return fault;
    const named = [...names].slice(0, MOST_NAMED).map(quote).join(", ");
    const rest = names.size > MOST_NAMED ? ` and ${names.size - MOST_NAMED} more` : "";
    return { ...fault, message: `In scenario${names.size > 1 ? "s" : ""} ${named}${rest}: ${fault.message}` };
  });
}

export function unusedAlternatives(file: string, { alternatives, scenarios }: Variants): Diagnostic[] {
  const used = new Set(scenarios.flatMap((scenario) => scenario.alternatives));
  return alternatives
    .filter(({ name }) => !used.has(name))
    .map(({ name }) => ({
      severity: "warning",
      code: "no-effect",
      message: "No scenario lists it, so it has no effect.",
      place: { file, entity: `alternative ${quote(name)}` },
    }));
}
