/** Keys that PSR's programs keep for themselves. They are saved as they are, and are not attributes. */
export const BOOKKEEPING = new Set(["reference_id", "classType", "generic_id", "_id", "modeldimensions"]);

/** `CEsp(2,1)` is the slice `[2, 1]` of `CEsp`. */
export function splitKey(key: string): { name: string; slice: number[] } {
  const suffix = key.endsWith(")") ? /\((\d{1,9}(?:,\d{1,9})?)\)$/.exec(key) : null;
  return suffix
    ? { name: key.slice(0, suffix.index), slice: suffix[1].split(",").map(Number) }
    : { name: key, slice: [] };
}

export function joinKey(name: string, slice: readonly number[]): string {
  return slice.length === 0 ? name : `${name}(${slice.join(",")})`;
}

/** The entry of a map, which is made if it is missing. */
export function entryOf<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}
