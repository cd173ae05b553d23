import { quote } from "@gridloom/diagnostics";
import type { Keyed, NetworkParameter } from "@gridloom/model-core/network";
import { type RawMap, type RawScalar, type RawValue, UnusableValue } from "../source";
import { choiceNamed, isMisspelling, readAsMessage } from "./spellings";

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const FLAGS = new Map([
  ["yes", true],
  ["true", true],
  ["1", true],
  ["no", false],
  ["false", false],
  ["0", false],
]);

/** What a flag says, or undefined if it is neither on nor off. */
export function flagOf(value: RawScalar): boolean | undefined {
  return FLAGS.get(String(value).trim().toLowerCase());
}

function isMap(value: RawValue): value is RawMap {
  return typeof value === "object" && value?.type === "map";
}

/**
 * Turns stored values into the model's. What has the wrong type or depth is passed on as it is, for
 * `checkNetwork` to report.
 */
export class ValueConverter {
  /** Series over the same steps share one array of keys, which saves memory and later look-ups. */
  readonly #keys = new Map<string, readonly string[]>();

  /** Null for no value. `remark` is told of each loose spelling. */
  convert(raw: RawValue, parameter: NetworkParameter, remark: (message: string) => void): unknown {
    if (raw === null || raw === "") return null;
    const isList = parameter.shapes.includes("list");
    const one = (value: RawValue): unknown =>
      typeof value === "object" && value !== null ? nested(value) : convertScalar(value, parameter, remark);
    const nested = (value: Exclude<RawValue, RawScalar>): unknown => {
      if (value.type === "map") return this.#keyed(value, one, parameter.type === "number");
      if (value.type === "array" && isList) return value.values.map(one);
      throw unusableShape(value.type === "array" ? "an array" : value.description, parameter);
    };
    if (!isList) return one(raw);
    if (!isMap(raw)) return typeof raw === "object" ? nested(raw) : [one(raw)];
    // A map in place of a list gives its values; a map of maps gives a list of inner keys for each outer one.
    return raw.values.some(isMap)
      ? this.#keyed(raw, (inner) => (isMap(inner) ? inner.keys : one(inner)))
      : raw.values.map(one);
  }

  #keyed(
    { keys, values, indexName }: RawMap,
    convert: (value: RawValue) => unknown,
    isNumeric = false,
  ): Keyed<unknown> {
    const index = indexName === "period" || indexName === "time" ? ({ index: indexName } as const) : {};
    if (isNumeric && values.every((value) => typeof value === "number")) {
      return { keys: this.#shared(keys), values: new Float64Array(values), ...index };
    }
    const converted = values.filter((value) => value !== null).map(convert);
    return {
      keys: this.#shared(keys.filter((_, i) => values[i] !== null)),
      values: converted.every((value) => typeof value === "number") ? new Float64Array(converted) : converted,
      ...index,
    };
  }

  #shared(keys: readonly string[]): readonly string[] {
    const signature = `${keys.length} ${keys[0]}`;
    const known = this.#keys.get(signature);
    if (known?.every((key, i) => key === keys[i])) return known;
    this.#keys.set(signature, keys);
    return keys;
  }
}

function unusableShape(description: string, { shapes, unit }: NetworkParameter): UnusableValue {
  const hint = shapes.includes("time")
    ? "Give a series as a map from the names of the timeline's steps to numbers."
    : unit && shapes.includes("constant")
      ? `Give a plain number (${unit}).`
      : undefined;
  return new UnusableValue(
    "invalid-shape",
    `The value is ${description}, which this parameter cannot take.`,
    hint,
  );
}

function convertScalar(
  value: RawScalar,
  parameter: NetworkParameter,
  remark: (message: string) => void,
): unknown {
  if (parameter.type === "number") {
    return typeof value === "string" && NUMBER.test(value.trim()) ? Number(value) : value;
  }
  if (parameter.type === "boolean") {
    const isOn = flagOf(value);
    if (isOn === undefined)
      throw new UnusableValue("invalid-choice", `${quote(String(value))} is neither "yes" nor "no".`);
    if (isOn && value !== "yes") remark(readAsMessage(String(value), "yes"));
    return isOn;
  }
  if (typeof value === "number") return String(value);
  if (typeof value !== "string" || !parameter.choices) return value;
  const meant = choiceNamed(value, parameter.choices) ?? value;
  if (isMisspelling(value, meant)) remark(readAsMessage(value, meant));
  return meant;
}
