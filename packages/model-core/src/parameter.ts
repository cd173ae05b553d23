export type ParameterType = "number" | "integer" | "boolean" | "text" | "choice";

/**
 * The one declaration of a parameter. Validation, TypeScript types, JSON Schema, the study's tables
 * and the reference pages all derive from it.
 */
export interface Parameter {
  /** The type of one value. */
  readonly type: ParameterType;
  /** One sentence. */
  readonly meaning: string;
  readonly unit?: string;
  /** Absent if the parameter is required; null if having no value means something. */
  readonly default?: string | number | boolean | null;
  readonly choices?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
}

/** The TypeScript type of one value of a parameter declared `as const`. */
export type ParameterValue<P extends Parameter> = P extends { choices: readonly (infer Choice)[] }
  ? Choice
  : P["type"] extends "number" | "integer"
    ? number
    : P["type"] extends "boolean"
      ? boolean
      : string;
