type NumberArray = Float64Array | Int32Array | Uint16Array | Uint8Array;

/**
 * A longer copy of `array` with room for at least `length` items. It grows fourfold, because room that
 * is never touched takes no memory, while each copy touches fresh pages.
 */
export function grown<T extends NumberArray>(array: T, length: number): T {
  const Kind = array.constructor as new (length: number) => T;
  const larger = new Kind(Math.max(length, array.length * 4));
  larger.set(array);
  return larger;
}
