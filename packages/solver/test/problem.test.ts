import { describe, expect, it } from "vitest";
import { Expression, NO_COLUMN, NO_ROW, Problem, valueOfTerm } from "../src";
import { dispatch } from "./problems";

function twoColumns() {
  const problem = new Problem();
  const family = problem.columnFamily("flow", ["index"]);
  return { problem, x: family.column({}, 0), y: family.column({}, 1) };
}

describe("Problem", () => {
  it("adds up repeated terms, drops zeros and moves constants to the limit", () => {
    const { problem, x, y } = twoColumns();
    const rows = problem.rowFamily("row", []);
    rows.row().plus(x, 2).plus(y).plus(x, 3).minus(y).plus(NO_COLUMN).constant(4).atMost(10);
    rows.row().plus(y).plus(x).equals(1);
    const { columns, coefficients, rowStarts, rowUpper } = problem.arrays();
    expect([[...rowStarts], [...columns], [...coefficients], [...rowUpper]]).toEqual([
      [0, 1, 3],
      [x, y, x],
      [5, 1, 1],
      [6, 1],
    ]);
  });

  it("turns a limit on one variable into a bound that keeps its name", () => {
    const { problem, x } = twoColumns();
    const limits = problem.limitFamily("capacity", ["step"], { unit: "MW" });
    expect(limits.row(1).plus(x, -2).atLeast(-20)).toBe(NO_ROW);
    limits.row(2).plus(x).atMost(8);
    limits.row(3).plus(x).atMost(9);
    limits.row(4).constant(1).atMost(1);
    expect(problem.rowCount).toBe(0);
    expect(problem.describeBound(x, "upper")).toMatchObject({ keys: { step: "2" }, limit: "at most 8 MW" });
    expect(problem.describeBound(x, "lower").family).toBe("flow");
  });

  it("keeps a limit that cannot hold as a row", () => {
    const { problem, x } = twoColumns();
    const limits = problem.limitFamily("capacity", []);
    expect([limits.row().plus(x).atMost(-1), limits.row().atLeast(1)]).toEqual([0, 1]);
  });

  it("grows, and still names each row", () => {
    const problem = new Problem();
    const columns = problem.columnFamily("level", ["step"]);
    const rows = problem.rowFamily("balance", ["asset", { name: "step", time: true }]);
    for (let step = 0; step < 5000; step++)
      rows
        .row(3, step)
        .plus(columns.column({}, step), step + 1)
        .equals(step);
    expect(problem.describeRow(4321)).toMatchObject({
      subject: 'balance of "3"',
      when: "step 4321",
      limit: "exactly 4321",
    });
    expect(problem.arrays().coefficients[4999]).toBe(5000);
  });

  it.each([Number.NaN, Infinity])("names the row with a coefficient of %d", (value) => {
    const { problem, gas } = dispatch();
    const ramps = problem.rowFamily("ramp", [{ name: "timestep", time: true }]);
    expect(() => ramps.row(5).plus(gas, value).atMost(1)).toThrow(
      `In ramp in timestep 5, the coefficient of output of "gas" is ${value}.`,
    );
    expect(() => ramps.row(6).plus(gas).atLeast(value)).toThrow(
      `In ramp in timestep 6, the limit is ${value}.`,
    );
    expect(() => problem.objective.plus(gas, value)).toThrow('the cost of output of "gas" in timestep 18');
  });

  it("refuses an unfinished row and a column that does not exist", () => {
    const { problem, x } = twoColumns();
    const rows = problem.rowFamily("balance", []);
    expect(() => rows.row().plus(7)).toThrow("column 7");
    rows.row().plus(x);
    expect(() => problem.arrays()).toThrow("was not finished");
  });

  it("evaluates an expression", () => {
    const capacity = new Expression().constant(100).plus(1, 50);
    expect(valueOfTerm(new Expression().plus(capacity, 0.5).minus(0), [10, 2])).toBe(90); // (100 + 50 × 2) / 2 − 10
  });
});
