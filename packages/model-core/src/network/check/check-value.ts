import { DiagnosticList, type Place, quote } from "@gridloom/diagnostics";
import { checkParameter } from "../../check-parameter";
import { type NetworkParameter, type NetworkShape, networkShapes } from "../input/declaration";
import { isSequence, type Mapping, toKeyed } from "../input/keyed";

const SHAPE_WORDS: Record<NetworkShape, string> = {
  constant: "one value",
  period: "a map by period",
  time: "a map by step",
  stochastic: "a map by branch, analysis time and step",
  constraint: "a map by constraint",
  delay: "a map from delays to shares",
  runs: "a map from first steps to numbers of steps",
  list: "a list",
  lists: "a map of lists",
  branches: "a map by period, branch, analysis time and yes or no",
};

/** No shape is deeper, and a value that contains itself must not be followed for ever. */
const DEEPEST = 5;

export function isMapping(value: unknown): value is Mapping<unknown> {
  return typeof value === "object" && value !== null && !isSequence(value);
}

export function expectedShapes({ shapes }: NetworkParameter): string {
  const words = shapes.map((shape) => SHAPE_WORDS[shape]);
  return `Expected ${[words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(" or ")}.`;
}

interface Nesting {
  readonly depth: number;
  readonly list: boolean;
}

/** Goes by the first entry of each level. Null for an empty map, which fits any shape of map. */
function nestingOf(value: unknown, depth = 0): Nesting | null {
  if (!isMapping(value) || depth === DEEPEST) return { depth, list: isSequence(value) };
  const inner = Array.prototype.find.call(toKeyed(value).values, (entry) => !isEmptyMap(entry));
  return inner === undefined && isEmptyMap(value) ? null : nestingOf(inner, depth + 1);
}

function isEmptyMap(value: unknown): boolean {
  return isMapping(value) && toKeyed(value).values.length === 0;
}

function describe({ depth, list }: Nesting): string {
  if (depth === 0) return list ? "a list" : "one value";
  return depth === 1
    ? `a map${list ? " of lists" : ""}`
    : `a map of ${depth === DEEPEST ? "many" : depth} levels`;
}

function fits(nesting: Nesting | null, shape: NetworkShape): boolean {
  const { indexes, list } = networkShapes[shape];
  if (nesting === null) return indexes.length > 0;
  if (shape === "time" && nesting.depth === 0 && nesting.list) return true;
  return nesting.depth === indexes.length && nesting.list === list;
}

/** Step names mostly rise, which shows them to be distinct at a fraction of the cost of hashing them. */
function isRisingText(keys: readonly unknown[]): boolean {
  let previous = "";
  for (const key of keys) {
    if (typeof key !== "string") return false;
    // Length comes first, so that t10000 follows t9999.
    if (key.length === previous.length ? key <= previous : key.length < previous.length) return false;
    previous = key;
  }
  return true;
}

/** Checks the nesting, types and ranges of values. What the keys of a map name is checked later. */
export class ValueChecker {
  /** Series often share their keys. */
  readonly #soundKeys = new Set<readonly string[]>();

  constructor(private readonly faults: DiagnosticList) {}

  /** Reports the first fault of a value, and returns whether there was none. */
  check(parameter: NetworkParameter, value: unknown, place: Place): boolean {
    const nesting = nestingOf(value);
    if (!parameter.shapes.some((shape) => fits(nesting, shape))) {
      const found = nesting ? describe(nesting) : "an empty map";
      this.faults.error("invalid-shape", `The value is ${found}. ${expectedShapes(parameter)}`, { place });
      return false;
    }
    return nesting === null || this.#walk(parameter, value, nesting, [], place);
  }

  #walk(
    parameter: NetworkParameter,
    value: unknown,
    nesting: Nesting,
    path: readonly string[],
    place: Place,
  ): boolean {
    if (path.length === nesting.depth && !nesting.list) return this.#leaf(parameter, value, path, place);
    if (path.length === nesting.depth) {
      if (!isSequence(value)) return this.#uneven(path, "a list", place);
      return this.#leaves(parameter, value, (i) => [...path, `item ${i + 1}`], place);
    }
    if (!isMapping(value)) return this.#uneven(path, "a map", place);
    const { keys, values } = toKeyed(value);
    if (!this.#keys(keys, values.length, place)) return false;
    if (path.length + 1 === nesting.depth && !nesting.list) {
      return this.#leaves(parameter, values, (i) => [...path, quote(keys[i])], place);
    }
    return keys.every((key, i) => this.#walk(parameter, values[i], nesting, [...path, quote(key)], place));
  }

  #leaves(
    parameter: NetworkParameter,
    values: ArrayLike<unknown>,
    pathOf: (i: number) => string[],
    place: Place,
  ): boolean {
    const { type, minimum = -Number.MAX_VALUE, maximum = Number.MAX_VALUE } = parameter;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (type === "number" && typeof value === "number" && value >= minimum && value <= maximum) continue;
      if (!this.#leaf(parameter, value, pathOf(i), place)) return false;
    }
    return true;
  }

  #leaf(parameter: NetworkParameter, value: unknown, path: readonly string[], place: Place): boolean {
    if (path.length === 0) return checkParameter(parameter, value, place, this.faults);
    const found = new DiagnosticList();
    if (checkParameter(parameter, value, place, found)) return true;
    this.faults.addAll(
      found.toArray().map((fault) => ({ ...fault, message: `At ${path.join(", ")}: ${fault.message}` })),
    );
    return false;
  }

  #uneven(path: readonly string[], expected: string, place: Place): false {
    this.faults.error("invalid-shape", `At ${path.join(", ")}: expected ${expected}, like the first entry.`, {
      place,
    });
    return false;
  }

  #keys(keys: readonly string[], valueCount: number, place: Place): boolean {
    if (keys.length !== valueCount) {
      this.faults.error("invalid-shape", `The map has ${keys.length} keys but ${valueCount} values.`, {
        place,
      });
      return false;
    }
    if (this.#soundKeys.has(keys)) return true;
    const seen = new Set<string>();
    for (const key of isRisingText(keys) ? [] : keys) {
      if (typeof key !== "string") {
        this.faults.error("invalid-type", "The map has a key that is not text.", { place });
        return false;
      }
      if (seen.size === seen.add(key).size) {
        this.faults.error("duplicate-key", `The map has the key ${quote(key)} twice.`, { place });
        return false;
      }
    }
    this.#soundKeys.add(keys);
    return true;
  }
}
