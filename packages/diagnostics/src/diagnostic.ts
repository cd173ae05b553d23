/** An error stops the work, a warning marks input that is probably a mistake, a notice only informs. */
export type Severity = "error" | "warning" | "notice";

/** Where in the input something is. Only the parts that are known are present. */
export interface Place {
  readonly file?: string;
  /** The sheet of a workbook or the table of a database. */
  readonly table?: string;
  /** Counted from 1, as an editor or spreadsheet shows it. */
  readonly line?: number;
  /** The position in the line, counted from 1. */
  readonly character?: number;
  /** The thing concerned, in the user's words: `unit "coal"`. */
  readonly entity?: string;
  /** The name of the column, attribute or parameter. */
  readonly column?: string;
}

export interface Diagnostic {
  readonly severity: Severity;
  /** A stable kebab-case name for the kind of fault, such as `unknown-asset`. */
  readonly code: string;
  /** What was found and what was expected, in whole sentences. */
  readonly message: string;
  readonly place?: Place;
  /** How to go on. */
  readonly hint?: string;
}

export type DiagnosticDetails = Pick<Diagnostic, "place" | "hint">;

export function makeDiagnostic(
  severity: Severity,
  code: string,
  message: string,
  { place, hint }: DiagnosticDetails = {},
): Diagnostic {
  return { severity, code, message, ...(place && { place }), ...(hint && { hint }) };
}
