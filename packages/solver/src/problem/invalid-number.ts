import { InputError } from "@gridloom/diagnostics";
import type { Description } from "./family";

export function nameOf({ subject, when }: Description): string {
  return when === null ? subject : `${subject} in ${when}`;
}

export function invalidNumber(where: string, what: string, value: number): InputError {
  return new InputError("invalid-coefficient", `In ${where}, ${what} is ${value}.`, {
    hint: "Look for a missing value or a division by zero in its data.",
  });
}

/** True unless a bound is NaN, or infinite on the wrong side. */
export function areValidBounds(lower: number, upper: number): boolean {
  return lower < Infinity && upper > -Infinity;
}
