import { type DiagnosticList, didYouMean, type Place, quote } from "@gridloom/diagnostics";
import type { Parameter, ParameterType } from "./parameter";

const TYPES: Record<ParameterType, { words: string; holds: (value: unknown) => boolean }> = {
  number: { words: "a number", holds: Number.isFinite },
  integer: { words: "a whole number", holds: Number.isSafeInteger },
  boolean: { words: "true or false", holds: (value) => typeof value === "boolean" },
  text: { words: "text", holds: (value) => typeof value === "string" },
  choice: { words: "one of the choices", holds: (value) => typeof value === "string" },
};

function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "A list" : "A map";
  return String(value);
}

/** Checks one value against its declaration. Reports any fault, and returns whether there was none. */
export function checkParameter(
  parameter: Parameter,
  value: unknown,
  place: Place,
  faults: DiagnosticList,
): boolean {
  const { type, choices, minimum = -Infinity, maximum = Infinity } = parameter;
  if (choices && !choices.includes(value as string)) {
    faults.error("invalid-choice", `${show(value)} is not a valid choice.`, {
      place,
      hint: didYouMean(String(value), choices) ?? `Expected one of ${choices.join(", ")}.`,
    });
  } else if (!TYPES[type].holds(value)) {
    faults.error("invalid-type", `${show(value)} is not ${TYPES[type].words}.`, { place });
  } else if (typeof value === "number" && (value < minimum || value > maximum)) {
    const expected = value < minimum ? `at least ${minimum}` : `at most ${maximum}`;
    faults.error("out-of-range", `${value} is out of range: expected ${expected}.`, { place });
  } else {
    return true;
  }
  return false;
}
