import type { Diagnostic } from "@gridloom/diagnostics";

/** A run checks its model again, and so repeats what the reader said with a file and a line. */
export function withoutRepeats(later: readonly Diagnostic[], earlier: readonly Diagnostic[]): Diagnostic[] {
  const said = new Set(earlier.map(({ code, message }) => `${code} ${message}`));
  return later.filter(({ code, message }) => !said.has(`${code} ${message}`));
}
