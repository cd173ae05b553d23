// Names are generated, so that no user's text reaches a solver's parser.

export function columnName(column: number): string {
  return `x${column}`;
}

export function rowName(row: number): string {
  return `r${row}`;
}

/** Readers disagree on the sign of an objective's constant, so it is the cost of a column fixed at 1. */
export const CONSTANT_COLUMN = "one";
