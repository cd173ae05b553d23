import { effectiveBounds, type ProblemArrays } from "../problem/problem-arrays";
import { CONSTANT_COLUMN, columnName, rowName } from "./names";

/** Readers drop a row with no limits, which would shift the others, so it is written as 0 ≤ 0. */
function isFree({ rowLower, rowUpper }: ProblemArrays, row: number): boolean {
  return rowLower[row] === -Infinity && rowUpper[row] === Infinity;
}

/** The entries in column order: those of column c are `entries[starts[c]]` up to `entries[starts[c + 1]]`. */
function byColumn({
  cost,
  columns,
  rowStarts,
}: ProblemArrays): Record<"starts" | "entries" | "rows", Int32Array> {
  const starts = new Int32Array(cost.length + 1);
  for (const column of columns) starts[column + 1]++;
  for (let column = 0; column < cost.length; column++) starts[column + 1] += starts[column];
  const next = starts.slice();
  const entries = new Int32Array(columns.length);
  const rows = new Int32Array(columns.length);
  for (let row = 0; row + 1 < rowStarts.length; row++) {
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      const position = next[columns[entry]]++;
      entries[position] = entry;
      rows[position] = row;
    }
  }
  return { starts, entries, rows };
}

/** A range cannot be empty, so a row whose limits cross gets its upper one as a second row. */
function* columnLines(problem: ProblemArrays, crossedRows: ReadonlySet<number>): Generator<string> {
  const { starts, entries, rows } = byColumn(problem);
  for (let column = 0; column < problem.cost.length; column++) {
    const name = columnName(column);
    if (problem.integer[column] && !problem.integer[column - 1]) yield " M 'MARKER' 'INTORG'";
    if (problem.cost[column] !== 0 || starts[column] === starts[column + 1])
      yield ` ${name} cost ${problem.cost[column]}`;
    for (let position = starts[column]; position < starts[column + 1]; position++) {
      const coefficient = isFree(problem, rows[position]) ? 0 : problem.coefficients[entries[position]];
      yield ` ${name} ${rowName(rows[position])} ${coefficient}`;
      if (crossedRows.has(rows[position])) yield ` ${name} ${rowName(rows[position])}u ${coefficient}`;
    }
    if (problem.integer[column] && !problem.integer[column + 1]) yield " M 'MARKER' 'INTEND'";
  }
  if (problem.offset !== 0) yield ` ${CONSTANT_COLUMN} cost ${problem.offset}`;
}

function* boundLines(problem: ProblemArrays): Generator<string> {
  for (let column = 0; column < problem.cost.length; column++) {
    const name = columnName(column);
    const [lower, upper] = effectiveBounds(problem, column);
    if (lower === upper) yield ` FX B ${name} ${lower}`;
    else if (lower === -Infinity && upper === Infinity) yield ` FR B ${name}`;
    else {
      if (lower === -Infinity) yield ` MI B ${name}`;
      else if (lower !== 0 || upper < 0) yield ` LO B ${name} ${lower}`;
      if (upper < Infinity) yield ` UP B ${name} ${upper}`;
      // Without this, some readers take a whole number to be 0 or 1.
      else if (problem.integer[column]) yield ` PL B ${name}`;
    }
  }
  if (problem.offset !== 0) yield ` FX B ${CONSTANT_COLUMN} 1`;
}

/** Free-format MPS, line by line. */
export function* mpsLines(problem: ProblemArrays): Generator<string> {
  const { rowLower, rowUpper } = problem;
  const crossedRows = new Set<number>();
  yield* ["NAME gridloom FREE", "ROWS", " N cost"];
  for (let row = 0; row < rowLower.length; row++) {
    if (rowLower[row] > rowUpper[row]) crossedRows.add(row);
    yield ` ${rowLower[row] === rowUpper[row] ? "E" : rowLower[row] === -Infinity ? "L" : "G"} ${rowName(row)}`;
  }
  for (const row of crossedRows) yield ` L ${rowName(row)}u`;
  yield "COLUMNS";
  yield* columnLines(problem, crossedRows);
  yield "RHS";
  for (let row = 0; row < rowLower.length; row++) {
    const side = rowLower[row] === -Infinity ? rowUpper[row] : rowLower[row];
    if (side !== 0 && side !== Infinity) yield ` RHS ${rowName(row)} ${side}`;
  }
  for (const row of crossedRows) yield ` RHS ${rowName(row)}u ${rowUpper[row]}`;
  yield "RANGES";
  for (let row = 0; row < rowLower.length; row++) {
    const range = rowUpper[row] - rowLower[row];
    if (range > 0 && range < Infinity) yield ` RNG ${rowName(row)} ${range}`;
  }
  yield "BOUNDS";
  yield* boundLines(problem);
  yield "ENDATA";
}
