import type { Diagnostic } from "@gridloom/diagnostics";
import type { GraphModel } from "@gridloom/model-core/graph";
import type { NetworkModel, NetworkStudy } from "@gridloom/model-core/network";
import type { Table, TextOptions } from "@gridloom/tabular";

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

/** One scenario of an input, read and checked. */
export type LoadedModel = {
  readonly scenario: string | null;
  readonly diagnostics: readonly Diagnostic[];
} & (
  | { readonly formulation: "graph"; readonly model: GraphModel }
  | { readonly formulation: "network"; readonly model: NetworkModel }
);

/** A network model with all its scenarios, and a warning for whatever its reader left out. */
export interface WholeNetwork {
  readonly study: NetworkStudy;
  readonly diagnostics: readonly Diagnostic[];
}

/** What every kind of input can do. Each file in `formats/` exports one, as `format`. */
export interface InputFormat {
  info(path: string, options: ReadOptions): Promise<Contents>;
  /** All faults. It may also throw them, as an `InputError`. */
  check(path: string, options: ReadOptions): Promise<readonly Diagnostic[]>;
  /** Present if the input holds a model that can be run. */
  load?(path: string, options: ReadOptions): Promise<LoadedModel>;
  /** Present if the input can hold named scenarios. */
  scenarios?(path: string, options: ReadOptions): Promise<readonly string[]>;
  /** Present if the input can hold a network model, for conversions. */
  networkStudy?(path: string, options: ReadOptions): Promise<WholeNetwork>;
}
