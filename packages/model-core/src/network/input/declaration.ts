import type { Parameter } from "../../parameter";

/**
 * The forms that a parameter's value can take. `indexes` names the keys of each level of nested
 * maps, outermost first; where `list` is true, what they lead to is a list of values.
 */
export const networkShapes = {
  constant: { indexes: [], list: false },
  period: { indexes: ["period"], list: false },
  time: { indexes: ["time"], list: false },
  stochastic: { indexes: ["branch", "analysis_time", "time"], list: false },
  constraint: { indexes: ["constraint"], list: false },
  delay: { indexes: ["delay"], list: false },
  runs: { indexes: ["first_step"], list: false },
  list: { indexes: [], list: true },
  lists: { indexes: ["solve"], list: true },
  branches: { indexes: ["period", "branch", "analysis_time", "realized"], list: false },
} as const;

export type NetworkShape = keyof typeof networkShapes;

/** `type`, `choices` and the range apply to each value inside a map or list. */
export interface NetworkParameter extends Parameter {
  readonly shapes: readonly NetworkShape[];
  /** The class whose entities the values name. */
  readonly refersTo?: string;
}

export interface NetworkClass {
  /** One sentence. */
  readonly meaning: string;
  /**
   * For a class that links others: the fields that identify an entity, in order, each with the class
   * that it names. Empty for a plain class, whose entities are identified by `name`.
   */
  readonly dimensions: readonly { readonly field: string; readonly class: string }[];
  readonly parameters: Readonly<Record<string, NetworkParameter>>;
}

export const CONSTANT = ["constant"] as const;
export const BY_PERIOD = ["constant", "period"] as const;
export const BY_STEP = ["constant", "period", "time"] as const;
export const BY_BRANCH = ["constant", "period", "time", "stochastic"] as const;

type Details = Pick<Parameter, "unit" | "default" | "minimum" | "maximum">;

export interface Declared<
  Type extends Parameter["type"],
  Shapes extends readonly NetworkShape[],
  Default extends Parameter["default"],
> extends NetworkParameter {
  readonly type: Type;
  readonly shapes: Shapes;
  readonly default: Default;
}

/** Without a default, having no value means something. */
export function quantity<const Shapes extends readonly NetworkShape[]>(
  shapes: Shapes,
  meaning: string,
  details: Details & { readonly default: number },
): Declared<"number", Shapes, number>;
export function quantity<const Shapes extends readonly NetworkShape[]>(
  shapes: Shapes,
  meaning: string,
  details?: Details,
): Declared<"number", Shapes, null>;
export function quantity(
  shapes: readonly NetworkShape[],
  meaning: string,
  details: Details = {},
): NetworkParameter {
  return { type: "number", shapes, meaning, default: null, ...details };
}

export function flag(meaning: string, isOn = false): Declared<"boolean", typeof CONSTANT, boolean> {
  return { type: "boolean", shapes: CONSTANT, meaning, default: isOn };
}

export function choice<const Choices extends readonly string[], const Default extends Choices[number] | null>(
  choices: Choices,
  standard: Default,
  meaning: string,
): Declared<"choice", typeof CONSTANT, Default> & { readonly choices: Choices } {
  return { type: "choice", shapes: CONSTANT, choices, meaning, default: standard };
}

export function text<const Shapes extends readonly NetworkShape[]>(
  shapes: Shapes,
  meaning: string,
  refersTo?: string,
): Declared<"text", Shapes, null> {
  return { type: "text", shapes, meaning, default: null, ...(refersTo && { refersTo }) };
}
