import { describe, expect, it } from "vitest";
import { type NetworkModel, planNetwork } from "../../../src/network";
import { AS_FLEXTOOL, join, plant, town } from "../methods/parts";
import { rolling, solve } from "./solves";

const steps = (count: number, hours = 1) => town(new Array(count).fill(0), {}, hours);
const each = <Value>(periods: string[], value: Value) =>
  Object.fromEntries(periods.map((period) => [period, value]));
const number = (step: string) => Number(step.slice(1));

/** Each window as `name: period first-last (realised steps)`. */
function outline(...parts: NetworkModel[]) {
  return planNetwork(join(...parts)).windows.map(({ name, periods }) => {
    const spans = periods.map(
      ({ period, branch, firstStep, lastStep, realizedSteps }) =>
        `${branch ?? period} ${number(firstStep)}-${number(lastStep)} (${realizedSteps})`,
    );
    return `${name}: ${spans.join(", ")}`;
  });
}

function faultsOf(...parts: NetworkModel[]) {
  try {
    return planNetwork(join(...parts)).diagnostics;
  } catch (error) {
    return error.diagnostics;
  }
}

describe("a model that leaves structure unsaid", () => {
  it("is one solve over its timeline", () => {
    expect(outline(steps(3))).toEqual(["solve: p1 1-3 (3)"]);
  });

  it("realises the available periods", () => {
    const model = { model: [{ name: "m", periods_available: ["a", "b"] }], solve: [{ name: "s" }] };
    expect(outline(steps(2), model)).toEqual(["s: a 1-2 (2), b 1-2 (2)"]);
  });

  it("takes invest periods, then realised ones, once each", () => {
    const settings = { invest_periods: ["a", "b"], realized_periods: ["b", "c"] };
    const [{ periods }] = planNetwork(join(steps(2), solve(settings))).windows;
    expect(periods.map(({ period, investment }) => [period, investment])).toEqual([
      ["a", "look-ahead"],
      ["b", "realized"],
      ["c", "none"],
    ]);
  });

  it("keeps the stored order of periods that look like numbers", () => {
    const period_timeset = { keys: ["2040", "2030"], values: ["line", "line"] };
    expect(outline(steps(1), { solve: [{ name: "s", period_timeset }] })).toEqual([
      "s: 2040 1-1 (1), 2030 1-1 (1)",
    ]);
  });
});

describe("timesets", () => {
  it("merge steps within each run, the last of which may be short", () => {
    const timeset = [{ name: "set", timeset_duration: { t0001: 5, t0008: 2 }, new_stepduration: 2 }];
    expect(planNetwork(join(steps(10), { timeset })).windows[0].periods).toMatchObject([
      { firstStep: "t0001", lastStep: "t0008", steps: 4 },
    ]);
  });

  it("warn of a run that is cut or has no start", () => {
    const timeset = [{ name: "set", timeset_duration: { t0003: 5, t9: 1 } }];
    expect(outline(steps(4), { timeset })).toEqual(["solve: p1 3-4 (2)"]);
    expect(faultsOf(steps(4), { timeset }).map(({ code }) => code)).toEqual(
      expect.arrayContaining(["run-past-timeline", "unknown-step"]),
    );
  });
});

describe("rolls", () => {
  it("cover twelve months in six windows of four that keep two", () => {
    expect(outline(steps(12, 720), solve(rolling(1440, 2880)))).toEqual([
      "run_roll_0: p 1-4 (2)",
      "run_roll_1: p 3-6 (2)",
      "run_roll_2: p 5-8 (2)",
      "run_roll_3: p 7-10 (2)",
      "run_roll_4: p 9-12 (2)",
      "run_roll_5: p 11-12 (2)",
    ]);
  });

  it("stop, look-ahead and all, at the duration", () => {
    expect(outline(steps(12), solve({ ...rolling(2, 4), rolling_duration: 5 }))).toEqual([
      "run_roll_0: p 1-4 (2)",
      "run_roll_1: p 3-5 (2)",
      "run_roll_2: p 5-5 (1)",
    ]);
  });

  it("cross from one period to the next", () => {
    expect(outline(steps(3), solve({ ...rolling(2, 3), realized_periods: ["a", "b"] }))).toEqual([
      "run_roll_0: a 1-3 (2)",
      "run_roll_1: a 3-3 (1), b 1-2 (1)",
      "run_roll_2: b 2-3 (2)",
    ]);
  });

  it("are even although ten-minute steps do not add up exactly", () => {
    const { windows } = planNetwork(join(steps(600, 1 / 6), solve(rolling(1))));
    expect(windows.map(({ periods }) => periods[0].steps)).toEqual(new Array(100).fill(6));
  });
});

describe("nested solves", () => {
  const periods = ["a", "b"];
  const levels: NetworkModel = {
    model: [{ name: "m", solves: ["invest"] }],
    timeset: [{ name: "fine" }, { name: "coarse", new_stepduration: 2 }],
    solve: [
      {
        name: "invest",
        period_timeset: each(periods, "coarse"),
        invest_periods: periods,
        realized_invest_periods: ["a"],
        contains_solves: ["store"],
      },
      {
        name: "store",
        period_timeset: each(periods, "coarse"),
        fix_storage_periods: periods,
        contains_solves: ["dispatch"],
        ...rolling(4, 8),
      },
      {
        name: "dispatch",
        period_timeset: each(periods, "fine"),
        realized_periods: periods,
        ...rolling(2, 4),
      },
    ],
  };

  it("run depth first, in the periods that the top decides and within each jump of their parent", () => {
    expect(outline(steps(8), levels)).toEqual([
      "invest: a 1-7 (0), b 1-7 (0)",
      "store_roll_0: a 1-7 (0)",
      "dispatch_roll_0: a 1-4 (2)",
      "dispatch_roll_1: a 3-4 (2)",
      "store_roll_1: a 5-7 (0)",
      "dispatch_roll_2: a 5-8 (2)",
      "dispatch_roll_3: a 7-8 (2)",
    ]);
  });

  it("name their parent", () => {
    expect(planNetwork(join(steps(8), levels)).windows.slice(0, 3)).toMatchObject([
      { parent: null },
      { parent: "invest" },
      { parent: "store_roll_0", solve: "dispatch" },
    ]);
  });
});

describe("solves generated from two-level maps", () => {
  const generated: NetworkModel = {
    model: [{ name: "m", solves: ["s", "last"] }],
    solve: [
      {
        name: "s",
        period_timeset: each(["a", "b", "c"], "line"),
        invest_periods: { a: ["a", "b"], b: ["b", "c"] },
        realized_periods: { a: ["a"], b: ["b"] },
      },
      { name: "last", realized_periods: ["c"] },
    ],
  };
  const intended = ["s_a: a 1-1 (1), b 1-1 (0)", "s_b: b 1-1 (1), c 1-1 (0)", "last: c 1-1 (1)"];

  it("have the inner keys as periods, and run in the place of their solve", () => {
    expect(outline(steps(1), generated)).toEqual(intended);
  });

  it("have only the outer key and run last under FlexTool's behaviour, with a warning", () => {
    expect(outline(steps(1), generated, AS_FLEXTOOL)).toEqual([
      "last: c 1-1 (1)",
      "s_a: a 1-1 (1)",
      "s_b: b 1-1 (1)",
    ]);
    expect(faultsOf(steps(1), generated, AS_FLEXTOOL)).toContainEqual(
      expect.objectContaining({ severity: "warning", code: "generated-solves-lack-look-ahead" }),
    );
  });

  it("follow the inner keys in a database older than version 25, and when corrected", () => {
    expect(outline(steps(1), generated, AS_FLEXTOOL, { dataVersion: 22 })).toEqual(intended);
    const { windows } = planNetwork(join(steps(1), generated, AS_FLEXTOOL), { corrected: true });
    expect(windows.map(({ periods }) => periods.length)).toEqual([2, 2, 1]);
  });
});

describe("a faulty time structure", () => {
  const listing = (...solves: string[]) => ({ model: [{ name: "m", solves }] });
  const investing = plant("gas", 0, 1, { invest_method: "invest_no_limit", invest_cost: 1, lifetime: 1 });
  const cases: [string, NetworkModel[], string, string][] = [
    [
      "no jump",
      [solve({ solve_mode: "rolling_window", rolling_solve_horizon: 2 })],
      "missing-parameter",
      "rolling_solve_jump",
    ],
    ["a horizon under the jump", [solve(rolling(2, 1))], "invalid-rolling", "rolling_solve_horizon"],
    ["a jump under a step", [solve(rolling(0.5, 1))], "invalid-rolling", "rolling_solve_jump"],
    ["several solves and no list", [{ solve: [{ name: "a" }, { name: "b" }] }], "missing-solves", "solves"],
    [
      "several timesets and no choice",
      [solve({}), { timeset: [{ name: "a" }, { name: "b" }] }],
      "missing-timeset",
      "period_timeset",
    ],
    [
      "years for some periods",
      [solve({ realized_periods: ["a", "b"], years_represented: { a: 1 } })],
      "missing-years",
      "years_represented",
    ],
    [
      "a later investment with no years",
      [investing, solve({ invest_periods: ["a", "b"] })],
      "missing-years",
      "years_represented",
    ],
    ["a solve within itself", [solve({ contains_solves: ["run"] })], "invalid-nesting", "contains_solves"],
    [
      "a single solve within a rolling one",
      [listing("run"), solve({ ...rolling(2), contains_solves: ["inner"] }), { solve: [{ name: "inner" }] }],
      "invalid-nesting",
      "contains_solves",
    ],
    [
      "no realised branch",
      [solve({ stochastic_branches: { p: { up: { t0001: { no: 1 } } } } })],
      "invalid-branches",
      "stochastic_branches",
    ],
    [
      "a roll with no branches",
      [solve({ ...rolling(2), stochastic_branches: { p: { real: { t0001: { yes: 1 } } } } })],
      "invalid-branches",
      "stochastic_branches",
    ],
  ];

  it.each(cases)("is refused: %s", (_, parts, code, column) => {
    expect(faultsOf(steps(4), ...parts)).toContainEqual(
      expect.objectContaining({ severity: "error", code, place: expect.objectContaining({ column }) }),
    );
  });
});
