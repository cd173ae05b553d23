import { type Diagnostic, formatDiagnostic, GridloomError, InputError } from "@gridloom/diagnostics";
import { EXIT, type Outcome } from "../outcome";
import { printable, type Terminal } from "./terminal";

/** A failed `run` keeps the fields that scripts read from a finished one. */
const EMPTY_RUN = {
  objective: null,
  totalCost: null,
  solves: [],
  seconds: { read: 0, build: 0, solve: 0, write: 0 },
};

export function failedOutcome(
  diagnostics: readonly Diagnostic[],
  exitCode: number,
  command: string | undefined,
): Outcome {
  return { text: "", json: { status: "error", ...(command === "run" && EMPTY_RUN) }, diagnostics, exitCode };
}

export function outcomeOfError(error: unknown, command: string | undefined): Outcome {
  if (error instanceof GridloomError) {
    return failedOutcome(
      error.diagnostics,
      error instanceof InputError ? EXIT.badInput : EXIT.failure,
      command,
    );
  }
  const message = `Unexpected failure: ${error instanceof Error ? error.message : String(error)}`;
  const hint = "(--verbose shows where.)";
  return failedOutcome([{ severity: "error", code: "unexpected", message, hint }], EXIT.failure, command);
}

function jsonValue(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  return value instanceof Float64Array || value instanceof Int32Array ? [...value] : value;
}

export function printOutcome(
  { text, json, diagnostics = [] }: Outcome,
  terminal: Terminal,
  asJson: boolean,
): void {
  const lines = diagnostics.map((diagnostic) => `${diagnostic.severity}: ${formatDiagnostic(diagnostic)}\n`);
  if (lines.length > 0) terminal.err(printable(lines.join("")));
  if (asJson) terminal.out(`${JSON.stringify({ status: "ok", ...json, diagnostics }, jsonValue, 2)}\n`);
  else if (text !== "") terminal.out(`${printable(text)}\n`);
}
