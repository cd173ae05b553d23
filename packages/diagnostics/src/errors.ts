import { type Diagnostic, type DiagnosticDetails, makeDiagnostic } from "./diagnostic";
import { formatDiagnostic } from "./format";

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

/**
 * Packages are versioned apart, so a program may load several copies of this one. A shared symbol
 * keeps `instanceof` true across them.
 */
function shareAcrossCopies(kind: typeof GridloomError, key: string): void {
  const brand = Symbol.for(key);
  Object.defineProperty(kind.prototype, brand, { value: true });
  Object.defineProperty(kind, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // Subclasses inherit this method, and for them the ordinary rule holds.
      if (this !== kind) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === "object" && value !== null && brand in value;
    },
  });
}

shareAcrossCopies(GridloomError, "gridloom.error");
shareAcrossCopies(InputError, "gridloom.input-error");
