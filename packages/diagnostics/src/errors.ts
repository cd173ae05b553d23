import { type Diagnostic, type DiagnosticDetails, makeDiagnostic } from "./diagnostic";
import { formatDiagnostic } from "./format";

// Packages are versioned apart, so a program may load several copies of this one. Shared symbols
// keep `instanceof` true across them.
const ANY_ERROR = Symbol.for("gridloom.error");
const INPUT_ERROR = Symbol.for("gridloom.input-error");

function isBranded(value: unknown, brand: symbol): boolean {
  return typeof value === "object" && value !== null && brand in value;
}

/** A failure that can be explained: a full disk, a missing solver, a solver out of memory. */
export class GridloomError extends Error {
  override name = "GridloomError";
  /** Everything that was found, warnings included. */
  readonly diagnostics: readonly Diagnostic[];
  /** The code of the first error. */
  readonly code: string;

  constructor(code: string, message: string, details?: DiagnosticDetails & ErrorOptions);
  constructor(diagnostics: readonly Diagnostic[]);
  constructor(
    first: string | readonly Diagnostic[],
    message = "",
    details: DiagnosticDetails & ErrorOptions = {},
  ) {
    const diagnostics =
      typeof first === "string" ? [makeDiagnostic("error", first, message, details)] : first;
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    super(errors.map(formatDiagnostic).join("\n"), details);
    this.diagnostics = diagnostics;
    this.code = errors[0]?.code ?? "unknown";
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this === GridloomError) return isBranded(value, ANY_ERROR);
    if (this === InputError) return isBranded(value, INPUT_ERROR);
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }
}

/**
 * The user's file or arguments are at fault.
 *
 * @example
 * throw new InputError("unknown-asset", '"demnad" is not an asset.', { hint: 'Did you mean "demand"?' });
 */
export class InputError extends GridloomError {
  override name = "InputError";
}

Object.defineProperty(GridloomError.prototype, ANY_ERROR, { value: true });
Object.defineProperty(InputError.prototype, INPUT_ERROR, { value: true });
