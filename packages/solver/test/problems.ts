import fc from "fast-check";
import { Problem } from "../src";

/** Wind (free, 40 MW) and gas (70 a MWh, in units of 25 MW that cost 100 each) meet a demand. */
export function dispatch({ demand = 100, units = Infinity, integer = false } = {}) {
  const problem = new Problem();
  const plant = { name: "plant", label: (key) => ["wind", "gas"][key] };
  const step = { name: "timestep", time: true };
  const output = problem.columnFamily("output", [plant, step], { unit: "MW" });
  const wind = output.column({}, 0, 18);
  const gas = output.column({ cost: 70 }, 1, 18);
  const built = problem.columnFamily("units", [plant]).column({ cost: 100, upper: units, integer }, 1);
  const capacity = problem.limitFamily("capacity", [plant, step], { unit: "MW" });
  capacity.row(0, 18).plus(wind).atMost(40);
  capacity.row(1, 18).plus(gas).minus(built, 25).atMost(0);
  const balance = problem
    .rowFamily("balance", [step], { unit: "MW" })
    .row(18)
    .plus(wind)
    .plus(gas)
    .equals(demand);
  problem.objective.constant(7);
  return { problem, wind, gas, built, balance };
}

/** A market split problem: tiny, always feasible, and far too hard to prove optimal. */
export function hardProblem() {
  const problem = new Problem();
  const variables = problem.columnFamily("x", []);
  const picks = Array.from({ length: 60 }, () => variables.column({ upper: 1, integer: true }));
  const weights = fc.sample(fc.noBias(fc.nat(99)), { seed: 1, numRuns: 7 * picks.length });
  const rows = problem.rowFamily("split", []);
  for (let i = 0; i < 7; i++) {
    const own = weights.slice(i * picks.length, (i + 1) * picks.length);
    const row = rows
      .row()
      .plus(variables.column({ cost: 1 }))
      .minus(variables.column({ cost: 1 }));
    for (const pick of picks) row.plus(pick, own[pick]);
    row.equals(Math.floor(own.reduce((a, b) => a + b) / 2));
  }
  return problem;
}

const small = fc.integer({ min: -6, max: 6 });
const limits = fc
  .tuple(small, fc.nat(8), fc.constantFrom("both", "both", "lower", "upper", "equal", "none"))
  .map(([lower, width, sides]) => ({
    lower: sides === "upper" || sides === "none" ? -Infinity : lower,
    upper: sides === "lower" || sides === "none" ? Infinity : sides === "equal" ? lower : lower + width,
  }));

/** Whole-number columns are bounded, so that every solver's search ends. */
export const randomSpec = fc.record({
  offset: small,
  columns: fc.array(
    fc.tuple(limits, small, fc.boolean()).map(([{ lower, upper }, cost, integer]) => ({
      lower,
      upper,
      cost,
      integer: integer && Number.isFinite(upper - lower),
    })),
    { minLength: 4, maxLength: 4 },
  ),
  rows: fc.array(fc.tuple(limits, fc.array(small, { minLength: 4, maxLength: 4 })), { maxLength: 4 }),
});

export function problemOf({ offset, columns, rows }) {
  const problem = new Problem();
  problem.objective.constant(offset);
  const variables = problem.columnFamily("x", ["index"]);
  for (const [index, column] of columns.entries()) variables.column(column, index);
  const family = problem.rowFamily("row", ["index"]);
  for (const [index, [{ lower, upper }, coefficients]] of rows.entries()) {
    const row = family.row(index);
    for (const [column, coefficient] of coefficients.entries()) row.plus(column, coefficient);
    row.between(lower, upper);
  }
  return problem;
}
