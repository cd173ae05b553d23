import type { Diagnostic, Place } from "@gridloom/diagnostics";
import type { NetworkScenario } from "@gridloom/model-core/network";

export type RawScalar = number | string | boolean | null;

export interface RawMap {
  readonly type: "map";
  readonly indexName: string | null;
  readonly keys: readonly string[];
  readonly values: readonly RawValue[];
}

export interface RawArray {
  readonly type: "array";
  readonly values: readonly RawScalar[];
}

/** One of Spine's calendar types, which FlexTool has no use for. */
export interface RawCalendarValue {
  readonly type: "time_series" | "time_pattern" | "date_time" | "duration";
  /** What it holds, in words for a message. */
  readonly description: string;
}

/** A value as FlexTool stores it. */
export type RawValue = RawScalar | RawMap | RawArray | RawCalendarValue;

/** Its message is a sentence about one value. */
export class UnusableValue extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** Fetches and decodes one value, while the file is open. May throw `UnusableValue`. */
export type ValueLoader = () => RawValue;

/** The sheet and row, in a workbook. */
export type Origin = Pick<Place, "table" | "line">;

export interface SourceClass {
  readonly name: string;
  readonly activeByDefault: boolean;
  /** Each defined parameter's default. */
  readonly defaults: ReadonlyMap<string, ValueLoader>;
}

export interface SourceValue {
  readonly parameter: string;
  readonly alternative: string;
  readonly load: ValueLoader;
  readonly origin?: Origin;
}

export interface SourceEntity {
  readonly class: SourceClass;
  /** Its own name or, if it links others, theirs: its own is then arbitrary. */
  readonly names: readonly string[];
  /** The class of each of `names`, where the file says. */
  readonly dimensions?: readonly string[];
  readonly activity: { readonly alternative: string; readonly active: boolean }[];
  readonly values: SourceValue[];
  readonly origin?: Origin;
}

/** What a database or workbook holds, under the file's own names and with no value decoded yet. */
export interface Source {
  readonly format: "database" | "workbook";
  readonly dataVersion: number;
  readonly entities: readonly SourceEntity[];
  readonly alternatives: readonly { readonly name: string; readonly description?: string }[];
  readonly scenarios: readonly NetworkScenario[];
  /** Faults of the file that belong to no one value. */
  readonly diagnostics: readonly Diagnostic[];
  close(): void;
}
