/** What the readers refuse. Each is far above real use, and is checked before memory is taken for it. */
export const LIMITS = {
  /** The stored size of one value. An hourly year is about 0.2 MiB. */
  valueBytes: 64 * 2 ** 20,
  /** The stored size of all the values that one read decodes. */
  totalBytes: 1024 * 2 ** 20,
  /** Maps inside maps. FlexTool's deepest, `stochastic_branches`, has four levels. */
  mapDepth: 8,
  /** The rows of one table of a database. */
  tableRows: 2_000_000,
  nameBytes: 1000,
  /** Descriptions of alternatives and scenarios are cut here. */
  noteCharacters: 10_000,
} as const;
