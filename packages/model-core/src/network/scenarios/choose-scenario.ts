import { InputError, nearestName, quote } from "@gridloom/diagnostics";
import type { NetworkScenario, NetworkStudy } from "./network-study";

const MOST_LISTED = 100;

function listed(names: readonly string[]): string {
  const rest = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
  return `${names.slice(0, MOST_LISTED).map(quote).join(", ")}${rest}`;
}

/**
 * The scenario with this name or, without a name, the only one. Null for a study with no variants at
 * all. Otherwise it throws an `InputError` that lists the scenarios.
 */
export function chooseScenario(
  { scenarios, alternatives }: NetworkStudy,
  name?: string,
): NetworkScenario | null {
  const names = scenarios.map((scenario) => scenario.name);
  if (name !== undefined) {
    const named = scenarios.find((scenario) => scenario.name === name);
    if (named) return named;
    throw new InputError("unknown-scenario", `There is no scenario ${quote(name)}.`, {
      hint: hintForUnknown(
        name,
        names,
        alternatives.some((alternative) => alternative.name === name),
      ),
    });
  }
  if (scenarios.length === 1) return scenarios[0];
  if (scenarios.length > 1) {
    throw new InputError("scenario-required", `There are ${names.length} scenarios: ${listed(names)}.`, {
      hint: "Choose one with --scenario.",
    });
  }
  if (alternatives.length === 0) return null;
  throw new InputError("no-scenario", "There are alternatives, but no scenario says which of them to use.", {
    hint: `Add a scenario that ranks some of ${listed(alternatives.map((alternative) => alternative.name))}.`,
  });
}

function hintForUnknown(name: string, names: readonly string[], isAlternative: boolean): string {
  const nearest = nearestName(name, names);
  if (nearest !== null && !isAlternative) return `Did you mean ${quote(nearest)}?`;
  const choices = names.length === 0 ? "There are no scenarios." : `The scenarios are ${listed(names)}.`;
  return isAlternative ? `That is an alternative. ${choices}` : choices;
}
