import { DiagnosticList, type Place } from "@gridloom/diagnostics";

export interface Finding {
  readonly table?: string;
  readonly column?: string;
  readonly message: string;
  readonly hint: string;
}

export type Locate = (table?: string, column?: string) => Place;

/** Collects broken rules, and gives each its place and severity. */
export class Findings {
  readonly list = new DiagnosticList();
  readonly #locate: Locate;
  readonly #strict: boolean;

  constructor(locate: Locate, strict: boolean) {
    this.#locate = locate;
    this.#strict = strict;
  }

  error(code: string, { table, column, message, hint }: Finding): void {
    this.list.error(code, message, { place: this.#locate(table, column), hint });
  }

  warning(code: string, { table, column, message, hint }: Finding): void {
    this.list.warning(code, message, { place: this.#locate(table, column), hint });
  }

  /** A form that works here but not in PSRDatabaseSQLite: a warning, or in strict mode an error. */
  refusedByPsr(code: string, finding: Finding): void {
    const told = { ...finding, message: `${finding.message} PSRDatabaseSQLite will not open this file.` };
    if (this.#strict) this.error(code, told);
    else this.warning(code, told);
  }

  /** A form that every reader accepts, though it is probably a mistake. */
  acceptedByPsr(code: string, finding: Finding): void {
    this.warning(code, { ...finding, message: `${finding.message} PSRDatabaseSQLite allows this.` });
  }
}
