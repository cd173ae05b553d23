import { effectiveBounds, hasIntegers, type ProblemArrays } from "../problem/problem-arrays";
import { CONSTANT_COLUMN, columnName, rowName } from "./names";

/** Some readers limit a line to 255 characters. */
const TERMS_A_LINE = 5;

function term(coefficient: number, name: string): string {
  return ` ${coefficient < 0 ? "-" : "+"} ${Math.abs(coefficient)} ${name}`;
}

function* rowLines(problem: ProblemArrays, row: number, name: string, limit: string): Generator<string> {
  const { rowStarts, columns, coefficients } = problem;
  let line = ` ${name}:${rowStarts[row] === rowStarts[row + 1] ? term(0, CONSTANT_COLUMN) : ""}`;
  for (let entry = rowStarts[row], count = 1; entry < rowStarts[row + 1]; entry++, count++) {
    line += term(coefficients[entry], columnName(columns[entry]));
    if (count % TERMS_A_LINE !== 0) continue;
    yield line;
    line = "";
  }
  yield `${line} ${limit}`;
}

/** CPLEX LP format, line by line. It has no portable ranges, so a row with two limits becomes two rows. */
export function* lpLines(problem: ProblemArrays): Generator<string> {
  const { cost, rowLower, rowUpper } = problem;
  yield* ["Minimize", ` cost:${term(problem.offset, CONSTANT_COLUMN)}`];
  // Every column is listed, because readers refuse bounds on one that they have not met.
  for (let column = 0; column < cost.length; column++) yield term(cost[column], columnName(column));
  yield* ["Subject To", ` constant:${term(1, CONSTANT_COLUMN)} = 1`];
  for (let row = 0; row < rowLower.length; row++) {
    const [lower, upper, name] = [rowLower[row], rowUpper[row], rowName(row)];
    if (lower > -Infinity) yield* rowLines(problem, row, name, `${lower === upper ? "=" : ">="} ${lower}`);
    if (upper < Infinity && lower !== upper) {
      yield* rowLines(problem, row, lower > -Infinity ? `${name}u` : name, `<= ${upper}`);
    }
  }
  yield "Bounds";
  for (let column = 0; column < cost.length; column++) {
    const [lower, upper] = effectiveBounds(problem, column);
    const name = columnName(column);
    if (lower === upper) yield ` ${name} = ${lower}`;
    else if (upper < Infinity) yield ` ${lower === -Infinity ? "-inf" : lower} <= ${name} <= ${upper}`;
    else if (lower !== 0) yield lower === -Infinity ? ` ${name} free` : ` ${name} >= ${lower}`;
  }
  if (hasIntegers(problem)) yield "Generals";
  for (let column = 0; column < cost.length; column++)
    if (problem.integer[column]) yield ` ${columnName(column)}`;
  yield "End";
}
