import { describe, expect, it } from "vitest";
import type { NetworkModel } from "../../../src/network";
import { AS_FLEXTOOL, plant, town } from "../methods/parts";
import { costsOf, type SolveSettings, tank } from "./solves";

/** One step of a whole year, so that nothing is scaled. The demand is in MW, and unserved energy costs 1000 a MW. */
function year(demand: number | Record<string, number>): NetworkModel {
  const inflow =
    typeof demand === "number"
      ? -demand
      : Object.fromEntries(Object.entries(demand).map(([p, mw]) => [p, -mw]));
  return town([0], { inflow, penalty_up: 1000 / 8760 }, 8760);
}

function inTurn(solves: SolveSettings[], discount_rate = 0): NetworkModel {
  const named = solves.map((settings, i) => ({ name: `s${i}`, years_represented: 1, ...settings }));
  return { model: [{ name: "m", solves: named.map(({ name }) => name), discount_rate }], solve: named };
}

const deciding = (period: string, ...ahead: string[]): SolveSettings => ({
  invest_periods: [period, ...ahead],
  realized_periods: [period],
});

/** A MW costs 100 a year. */
const building = (lifetime: number) =>
  ({ invest_method: "invest_no_limit", invest_cost: 0.1 * lifetime, lifetime }) as const;

describe("the ledger", () => {
  it("gives a dispatch solve what an investment solve built", async () => {
    const solves = inTurn([
      { invest_periods: ["a"], realized_invest_periods: ["a"] },
      { realized_periods: ["a"] },
    ]);
    expect((await costsOf([year(10), plant("gas", 4, 0, building(1)), solves])).windows).toEqual([
      6 * 100,
      0,
    ]);
  });

  it("keeps realised investments and drops those of the look-ahead", async () => {
    const solves = inTurn([deciding("a", "b"), deciding("b")]);
    const { windows } = await costsOf([year({ a: 10, b: 15 }), plant("gas", 0, 0, building(5)), solves]);
    expect(windows).toEqual([10 * 200 + 5 * 100, 5 * 100]);
  });

  it("lets capacity lapse at the end of its lifetime under reinvest_choice", async () => {
    const unit = { ...building(2), lifetime_method: "reinvest_choice" } as const;
    const solves = inTurn(["a", "b", "c", "d"].map((period) => deciding(period)));
    // The 4 that exist and the 6 built in a both lapse in c.
    expect((await costsOf([year(10), plant("gas", 4, 0, unit), solves])).windows).toEqual([600, 0, 1000, 0]);
  });

  it("counts earlier builds against a total limit", async () => {
    const unit = { ...building(5), invest_method: "invest_total", invest_max_total: 12 } as const;
    const { windows } = await costsOf([
      year({ a: 10, b: 15 }),
      plant("gas", 0, 0, unit),
      inTurn([deciding("a"), deciding("b")]),
    ]);
    expect(windows).toEqual([1000, 2 * 100 + 3 * 1000]);
  });

  it("reads existing capacity by period in every window", async () => {
    const solves = inTurn([{ realized_periods: ["a"] }, { realized_periods: ["b"] }]);
    expect(
      (await costsOf([year(10), plant("gas", { a: 10, b: 7 }, 0), solves, AS_FLEXTOOL])).windows,
    ).toEqual([0, 3000]);
  });

  describe("of retirements", () => {
    const retiring = plant("gas", 10, 0, { invest_method: "retire_no_limit", fixed_cost: 0.1, lifetime: 9 });

    it("drops those of the look-ahead", async () => {
      // The first solve plans to retire 6 in b, and the second is still free to.
      const { windows } = await costsOf([
        year({ a: 10, b: 4 }),
        retiring,
        inTurn([deciding("a", "b"), deciding("b")]),
      ]);
      expect(windows).toEqual([-600, -600]);
    });

    it("applies each from its own period on", async () => {
      const both = ["a", "b"];
      const solves = inTurn([
        { invest_periods: both, realized_invest_periods: both },
        { realized_periods: both },
      ]);
      const { windows, total } = await costsOf([year({ a: 10, b: 4 }), retiring, solves]);
      expect({ windows, total }).toEqual({ windows: [-600, 0], total: 1000 + 400 });
    });
  });
});

describe("discounting at 100 %", () => {
  const atYearStart = (model: NetworkModel) => ({
    ...model,
    model: [{ ...model.model?.[0], discount_offset_operations: 0 }],
  });
  const twoYears = inTurn([{ ...deciding("a"), years_represented: 2 }], 1);

  it("takes a period's annuities as its first year's under FlexTool's behaviour, and year by year when corrected", async () => {
    const parts = [year(10), plant("gas", 0, 0, building(2)), twoYears, AS_FLEXTOOL];
    expect(await costsOf(parts)).toMatchObject({
      windows: [1000 * 2],
      codes: expect.arrayContaining(["coarse-investment-discounting"]),
    });
    expect((await costsOf(parts, { corrected: true })).windows).toEqual([1000 * 1.5]);
  });

  it("restarts in each solve under FlexTool's behaviour only", async () => {
    const solves = atYearStart(inTurn([{ realized_periods: ["a"] }, { realized_periods: ["b"] }], 1));
    expect((await costsOf([year(1), solves, AS_FLEXTOOL])).windows).toEqual([1000, 1000]);
    expect((await costsOf([year(1), solves])).windows).toEqual([1000, 500]);
  });

  it("counts the fraction of a year", async () => {
    const solves = atYearStart(inTurn([{ realized_periods: ["a"], years_represented: 1.5 }], 1));
    expect((await costsOf([year(1), solves, AS_FLEXTOOL])).windows).toEqual([1000 + 0.5 * 500]);
  });
});

describe("storage from one solve to the next", () => {
  const system = [
    town([10]),
    plant("gas", 100, 1),
    tank(15, { storage_start_end_method: "fix_start", storage_state_start: 1 }),
  ];
  const onward = inTurn([{ realized_periods: ["a"] }, { realized_periods: ["b"] }]);

  it("starts afresh under FlexTool's behaviour, with a warning", async () => {
    const { windows, codes } = await costsOf([...system, onward, AS_FLEXTOOL]);
    expect(windows).toEqual([0, 0]);
    expect(codes).toContain("storage-not-carried-between-solves");
  });

  it("is otherwise carried into a later period, but not into the same one again", async () => {
    expect((await costsOf([...system, onward])).windows).toEqual([0, 5]);
    const again = inTurn([{ realized_periods: ["a"] }, { realized_periods: ["a"] }]);
    expect((await costsOf([...system, again])).windows).toEqual([0, 0]);
  });
});
