import type { Json, JsonObject } from "../json/value";
import { BOOKKEEPING, entryOf, splitKey } from "../keys";
import { isNumeric, typeShownBy, type ValueType } from "../values";

/** What the stored values of one attribute show. */
export interface Shape {
  /** Null while only null has been seen. */
  vector: boolean | null;
  /** Null while only null and `[]` have been seen; `other` for sub-models and whatever else is no attribute. */
  type: ValueType | "other" | null;
  readonly dimensions: number;
  /** Every key that has been seen: `G(1)`, `G(2)`. */
  readonly keys: Set<string>;
}

export type Shapes = Map<string, Shape>;

function widen(shape: Shape, value: Json): void {
  if (value === null || shape.type === "other") return;
  const shown = typeShownBy(value);
  if (shape.type === null || shape.type === shown || shown === "other") shape.type = shown;
  else if (isNumeric(shape.type) !== isNumeric(shown)) {
    // Numbers are sometimes stored as text, so they prevail.
    if (isNumeric(shown)) shape.type = shown;
  } else shape.type = isNumeric(shown) ? "real" : "string";
}

export function observe(shapes: Shapes, key: string, value: Json): void {
  if (BOOKKEEPING.has(key)) return;
  const { name, slice } = splitKey(key);
  const shape = entryOf(
    shapes,
    name,
    (): Shape => ({ vector: null, type: null, dimensions: slice.length, keys: new Set() }),
  );
  shape.keys.add(key);
  if (value !== null) shape.vector ??= Array.isArray(value);
  if (Array.isArray(value)) for (const entry of value) widen(shape, entry);
  else widen(shape, value);
}

export function inferShapes(elements: readonly JsonObject[]): Shapes {
  const shapes: Shapes = new Map();
  for (const element of elements) for (const [key, value] of element) observe(shapes, key, value);
  return shapes;
}

function lengthOf(json: Json | undefined): number {
  return Array.isArray(json) ? json.length : 0;
}

/** The date vectors that are as long as every filled slice of a vector, in every element. */
export function indexCandidates(
  elements: readonly JsonObject[],
  { keys }: Shape,
  dateVectors: readonly string[],
): string[] {
  let candidates = [...dateVectors];
  let isFilled = false;
  for (const element of elements) {
    for (const key of keys) {
      const length = lengthOf(element.get(key));
      if (length === 0) continue;
      isFilled = true;
      candidates = candidates.filter((dates) => lengthOf(element.get(dates)) === length);
    }
  }
  return isFilled
    ? candidates
    : candidates.filter((dates) => elements.every((element) => lengthOf(element.get(dates)) === 0));
}

/** The date vector that is named after a vector. */
export function namesake(name: string, dateVectors: readonly string[]): string | undefined {
  const named = [`data${name}`, `date${name}`].map((text) => text.toLowerCase());
  return dateVectors.find((dates) => named.includes(dates.toLowerCase()));
}

export function chooseIndex(name: string, candidates: readonly string[]): string | null {
  if (candidates.length === 1) return candidates[0];
  return namesake(name, candidates) ?? (candidates.includes("Data") ? "Data" : null);
}

/** PSR's vectors that follow no dates, though they are often as long as a date vector beside them. */
const UNDATED = new Map([
  [
    "PSRStudy",
    ["DeficitSegment", "DeficitCost", "CodigoSistemas", "IndexSeriesSimulacao", "Currency", "CurrencyFactor"],
  ],
  ["PSRGaugingStation", ["Fi"]],
]);

export function isUndated(collection: string, name: string): boolean {
  return UNDATED.get(collection)?.includes(name) ?? false;
}
