/**
 * Minimise `offset + cost·x` subject to `rowLower ≤ A·x ≤ rowUpper` and
 * `columnLower ≤ x ≤ columnUpper`. An absent bound is infinite.
 */
export interface ProblemArrays {
  readonly offset: number;
  readonly cost: Float64Array;
  readonly columnLower: Float64Array;
  readonly columnUpper: Float64Array;
  /** 1 for a column that must be a whole number. */
  readonly integer: Uint8Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  /** `A` by rows: row `r` has the entries from `rowStarts[r]` up to `rowStarts[r + 1]`. */
  readonly rowStarts: Int32Array;
  readonly columns: Int32Array;
  readonly coefficients: Float64Array;
}
