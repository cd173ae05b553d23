import type { ProblemArrays } from "../problem/problem-arrays";

/** One thing that restricts a solution: a row, or a column's bound or its being a whole number. */
export interface Restriction {
  readonly kind: "row" | "lower" | "upper" | "integer";
  readonly index: number;
}

function columnsOfRows({ rowStarts, columns }: ProblemArrays, rows: readonly number[]): Set<number> {
  const used = new Set<number>();
  for (const row of rows)
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) used.add(columns[entry]);
  return used;
}

export function restrictionsOfColumn(problem: ProblemArrays, index: number): Restriction[] {
  const found: Restriction[] = [];
  if (problem.integer[index]) found.push({ kind: "integer", index });
  if (problem.columnLower[index] > -Infinity) found.push({ kind: "lower", index });
  if (problem.columnUpper[index] < Infinity) found.push({ kind: "upper", index });
  return found;
}

/** The rows, then the restrictions on every column in them. */
export function restrictionsOfRows(problem: ProblemArrays, rows: readonly number[]): Restriction[] {
  return [
    ...rows.map((index): Restriction => ({ kind: "row", index })),
    ...[...columnsOfRows(problem, rows)].flatMap((column) => restrictionsOfColumn(problem, column)),
  ];
}

/** The problem of meeting only these restrictions, with the columns that they mention and no objective. */
export function subproblem(problem: ProblemArrays, restrictions: readonly Restriction[]): ProblemArrays {
  const rows = restrictions.filter(({ kind }) => kind === "row").map(({ index }) => index);
  const used = columnsOfRows(problem, rows);
  for (const { kind, index } of restrictions) if (kind !== "row") used.add(index);
  const renumbered = new Map([...used].map((column, position) => [column, position]));

  const columnLower = new Float64Array(used.size).fill(-Infinity);
  const columnUpper = new Float64Array(used.size).fill(Infinity);
  const integer = new Uint8Array(used.size);
  for (const { kind, index } of restrictions) {
    const column = renumbered.get(index) ?? 0;
    if (kind === "lower") columnLower[column] = problem.columnLower[index];
    if (kind === "upper") columnUpper[column] = problem.columnUpper[index];
    if (kind === "integer") integer[column] = 1;
  }

  const starts = [0];
  const columns: number[] = [];
  const coefficients: number[] = [];
  for (const row of rows) {
    for (let entry = problem.rowStarts[row]; entry < problem.rowStarts[row + 1]; entry++) {
      columns.push(renumbered.get(problem.columns[entry]) ?? 0);
      coefficients.push(problem.coefficients[entry]);
    }
    starts.push(columns.length);
  }
  return {
    offset: 0,
    cost: new Float64Array(used.size),
    columnLower,
    columnUpper,
    integer,
    rowLower: Float64Array.from(rows, (row) => problem.rowLower[row]),
    rowUpper: Float64Array.from(rows, (row) => problem.rowUpper[row]),
    rowStarts: Int32Array.from(starts),
    columns: Int32Array.from(columns),
    coefficients: Float64Array.from(coefficients),
  };
}
