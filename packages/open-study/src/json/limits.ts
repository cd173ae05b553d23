import { InputError } from "@gridloom/diagnostics";

/** Every object, list and value has one of these marks, so they can be counted before any is built. */
const LIMITS = [
  [0x7b, "objects", 1_000_000],
  [0x5b, "lists", 5_000_000],
  [0x2c, "values", 25_000_000],
] as const;

export function checkJsonLimits(pieces: Iterable<Uint8Array>, file: string): void {
  const counts = new Uint32Array(256);
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at++) counts[piece[at]]++;
    for (const [mark, what, most] of LIMITS) {
      if (counts[mark] > most)
        throw new InputError("too-large", `There are more than ${most} ${what}.`, { place: { file } });
    }
  }
}
