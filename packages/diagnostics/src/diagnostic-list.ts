import { type Diagnostic, type DiagnosticDetails, makeDiagnostic, type Severity } from "./diagnostic";
import { InputError } from "./errors";

/** A fault on every row of a large file would otherwise fill memory and hide the other faults. */
const MOST_OF_A_KIND = 200;

/**
 * Collects faults so that all of them are reported at once.
 *
 * @example
 * const faults = new DiagnosticList();
 * faults.error("not-a-number", '"ten" is not a number.', { place: { file: "assets.csv", line: 3 } });
 * faults.throwIfErrors();
 */
export class DiagnosticList {
  readonly #kept: Diagnostic[] = [];
  readonly #kinds = new Map<string, { severity: Severity; code: string; count: number }>();
  #errorCount = 0;

  error(code: string, message: string, details?: DiagnosticDetails): void {
    this.add(makeDiagnostic("error", code, message, details));
  }

  warning(code: string, message: string, details?: DiagnosticDetails): void {
    this.add(makeDiagnostic("warning", code, message, details));
  }

  notice(code: string, message: string, details?: DiagnosticDetails): void {
    this.add(makeDiagnostic("notice", code, message, details));
  }

  add(diagnostic: Diagnostic): void {
    const { severity, code } = diagnostic;
    const key = `${severity} ${code}`;
    const kind = this.#kinds.get(key) ?? { severity, code, count: 0 };
    this.#kinds.set(key, kind);
    if (severity === "error") this.#errorCount++;
    if (++kind.count <= MOST_OF_A_KIND) this.#kept.push(diagnostic);
  }

  addAll(diagnostics: Iterable<Diagnostic>): void {
    for (const diagnostic of diagnostics) this.add(diagnostic);
  }

  get errorCount(): number {
    return this.#errorCount;
  }

  /** The first 200 of each code, in the order found, then a count of any others. */
  toArray(): Diagnostic[] {
    const remainders = [...this.#kinds.values()]
      .filter(({ count }) => count > MOST_OF_A_KIND)
      .map(({ severity, code, count }) =>
        makeDiagnostic(severity, code, `There are ${count - MOST_OF_A_KIND} more of the kind "${code}".`),
      );
    return [...this.#kept, ...remainders];
  }

  /** Throws one `InputError` with everything collected, if any of it is an error. */
  throwIfErrors(): void {
    if (this.#errorCount > 0) throw new InputError(this.toArray());
  }
}
