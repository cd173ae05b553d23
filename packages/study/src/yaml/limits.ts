import { InputError } from "@gridloom/diagnostics";

export const MOST_BYTES = 16 * 2 ** 20;
/** Keys and list items in the text. Parsing takes some hundreds of bytes for each. */
export const MOST_ENTRIES = 300_000;
/** The same once every alias is written out. */
export const MOST_EXPANDED = 2_000_000;
/** Entities and links, counted in each alternative that names them. */
export const MOST_ENTITIES = 100_000;
/** Reading stops at this many. */
export const MOST_ERRORS = 20_000;
export const DEEPEST = 32;
/** Of all timelines together. */
export const MOST_STEPS = 1_000_000;
/** Of all series from other files together. */
export const MOST_SERIES_VALUES = 100_000_000;

export function tooManyEntities(file: string): InputError {
  const message = `A YAML model holds at most ${MOST_ENTITIES} entities and links.`;
  return new InputError("too-large", message, { place: { file } });
}
