import { InputError } from "@gridloom/diagnostics";

export const MOST_STAGES = 1_000_000;
export const MOST_SCENARIOS = 1_000_000;
export const MOST_BLOCKS = 999_999;
export const MOST_AGENTS = 1_000_000;
export const LONGEST_NAME = 1024;
export const LONGEST_TITLE = 4096;
export const MOST_HEADER_BYTES = 32 * 2 ** 20;
export const LATEST_YEAR = 9999;

/** The most that one call returns. Streaming has no such limit. */
const MOST_BYTES_IN_MEMORY = 2 ** 31;

export function checkFitsInMemory(bytes: number, file: string | undefined, hint: string): void {
  if (bytes <= MOST_BYTES_IN_MEMORY) return;
  throw new InputError(
    "graf-too-large",
    `These values take ${bytes} bytes, and at most ${MOST_BYTES_IN_MEMORY} are held in memory at once.`,
    { place: { file }, hint },
  );
}

/** Says what is wrong with a number that should be whole and within bounds, or gives null. */
export function rangeFault(what: string, value: number, least: number, most: number): string | null {
  if (Number.isInteger(value) && value >= least && value <= most) return null;
  const expected = least === most ? `${least}` : `a whole number from ${least} to ${most}`;
  return `The ${what} is ${value}; expected ${expected}.`;
}
