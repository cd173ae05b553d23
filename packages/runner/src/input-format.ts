import type { Diagnostic } from "@gridloom/diagnostics";
import type { Table } from "@gridloom/tabular";

/** Settles what a text file leaves ambiguous. */
export interface TextOptions {
  /** Such as `utf-8` or `windows-1252`. */
  readonly encoding?: string;
  readonly decimal?: "." | ",";
  readonly dateOrder?: "dmy" | "mdy";
}

export interface ReadOptions extends TextOptions {
  readonly scenario?: string;
  readonly corrected?: boolean;
  /** Also hold a schema or database to the conventions' optional rules. */
  readonly strict?: boolean;
  /** PMD files that define a JSON study's collections. */
  readonly definitions?: readonly string[];
}

export type Fact = string | number | boolean | null | readonly string[];

/** What a file holds: single facts under camelCase names, then short tables. */
export interface Contents {
  readonly facts: Readonly<Record<string, Fact>>;
  readonly tables: readonly Table[];
  readonly diagnostics: readonly Diagnostic[];
}

/** What every kind of input can do. Each file in `formats/` exports one, as `format`. */
export interface InputFormat {
  info(path: string, options: ReadOptions): Promise<Contents>;
  /** All faults. It may also throw them, as an `InputError`. */
  check(path: string, options: ReadOptions): Promise<readonly Diagnostic[]>;
}
