/**
 * A map that keeps its order whatever its keys are. Long series can share one `keys` array and hold
 * their numbers in a `Float64Array`.
 */
export interface Keyed<Value> {
  readonly keys: readonly string[];
  readonly values: ArrayLike<Value>;
  /** What the keys are, for the rare map whose keys are the names of both periods and steps. */
  readonly index?: "period" | "time";
}

/**
 * A map in a model. The plain object is for writing by hand; JavaScript puts keys such as `"2030"`
 * first and in rising order, so a program that reads files gives `Keyed`.
 */
export type Mapping<Value> = Keyed<Value> | Readonly<Record<string, Value>>;

/** True for an array or a typed array. */
export function isSequence(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function isKeyed<Value>(mapping: Mapping<Value>): mapping is Keyed<Value> {
  return Array.isArray(mapping.keys) && isSequence(mapping.values);
}

/**
 * Either form of a map as `Keyed`.
 *
 * @example
 * toKeyed({ p2030: 5, p2040: 10 }); // { keys: ["p2030", "p2040"], values: [5, 10] }
 */
export function toKeyed<Value>(mapping: Mapping<Value>): Keyed<Value> {
  return isKeyed(mapping) ? mapping : { keys: Object.keys(mapping), values: Object.values(mapping) };
}

export function entriesOf<Value>(mapping: Mapping<Value> | undefined): [string, Value][] {
  if (mapping === undefined) return [];
  const { keys, values } = toKeyed(mapping);
  return keys.map((key, i) => [key, values[i]]);
}
