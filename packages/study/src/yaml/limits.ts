export const MOST_BYTES = 16 * 2 ** 20;
/** Keys and list items in the text. Parsing takes some hundreds of bytes for each. */
export const MOST_ENTRIES = 500_000;
/** The same once every alias is written out. */
export const MOST_EXPANDED = 2_000_000;
export const DEEPEST = 32;
/** Of all timelines together. */
export const MOST_STEPS = 1_000_000;
/** Of all series from other files together. */
export const MOST_SERIES_VALUES = 100_000_000;
