/** Where each field of the fixed part of a header starts. Integers are little-endian int32. */
export const FIELDS = {
  version: 4,
  recordMarker: 12,
  firstStage: 16,
  lastStage: 20,
  scenarios: 24,
  agents: 28,
  variesByScenario: 32,
  variesByBlock: 36,
  hourly: 40,
  stageType: 44,
  initialStage: 48,
  initialYear: 52,
  unit: 56,
  nameLength: 63,
} as const;

/** Version 1 has one block count for all stages, no table of blocks and no hourly flag. */
export const VERSION_1_FIELDS = {
  ...FIELDS,
  blocks: 28,
  agents: 32,
  variesByScenario: 36,
  variesByBlock: 40,
} as const;

export const FIXED_BYTES = 71;
/** The length of the record that holds the fields from the first stage to the name length. */
export const MAIN_RECORD_BYTES = 51;
export const UNIT_BYTES = 7;
export const NEWEST_VERSION = 9;
/** A Fortran record has its length before and after it. */
export const FRAME_BYTES = 8;

/** The bytes up to and including the marker after the last name. */
export function headerSize(tableEntries: number, agents: number, nameLength: number): number {
  const table = tableEntries === 0 ? 0 : 4 * tableEntries + FRAME_BYTES;
  return FIXED_BYTES + table + agents * (nameLength + FRAME_BYTES);
}
