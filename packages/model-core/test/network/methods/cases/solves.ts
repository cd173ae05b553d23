import type { NetworkEntity, NetworkModel } from "../../../../src/network";
import type { HandSolved } from "../hand-solved";
import { area, join, plant, town, years } from "../parts";

type Solve = Omit<NetworkEntity<"solve">, "name">;

/**
 * 40 MWh are needed in the second step, and 25 MW of gas cost 10 and then 30. With foresight 25 MWh
 * are stored and 15 bought late; without, 15 go unserved.
 */
function foresight(
  storage_nested_fix_method?: NetworkEntity<"node">["storage_nested_fix_method"],
): NetworkModel {
  const store = {
    has_storage: true,
    existing: 100,
    ...(storage_nested_fix_method && { storage_nested_fix_method }),
  };
  return join(town([0, 40], store), plant("gas", 25, [10, 30]), { timeset: [{ name: "all" }] });
}

const PERIOD = { period_timeset: { p1: "all" }, realized_periods: ["p1"] };
const STEP_BY_STEP = {
  solve_mode: "rolling_window",
  rolling_solve_jump: 1,
  rolling_solve_horizon: 1,
} as const;
const [EARLY, LATE, BLIND] = [25 * 10, 15 * 30, 25 * 30 + 15 * 1000];

/** The costs of the two rolls under each method. At a price of 30, the first is credited for what it stores. */
const HANDED_DOWN = [
  ["fix_nothing", 0, BLIND],
  ["fix_quantity", EARLY, LATE],
  ["fix_price", EARLY - 25 * 30, LATE],
  ["fix_usage", EARLY, LATE],
] as const;

/** A relaxation would run a fifth of the unit at 10. Whole, it cannot run at all. */
function wholeUnit(solve: Solve): NetworkModel {
  return join(
    town([20]),
    plant("gas", 100, 10, { startup_method: "binary", min_load: 0.5 }),
    plant("backup", 100, 30),
    {
      timeset: [{ name: "all" }],
      solve: [{ name: "solve", ...PERIOD, ...solve }],
    },
  );
}

const SOLVER_SETTINGS = {
  solver: ["highs", "highs-cli", "glpsol", "glpk", "cbc", "cplex", "gurobi"],
  highs_method: ["choose", "simplex", "ipm"],
  highs_presolve: ["on", "off", "choose"],
  highs_parallel: ["on", "off", "choose"],
};

/** The town needs 10 MWh at 10 each, or 30 in a forecast that is three times as likely. */
export function uncertain(include_stochastics: boolean): NetworkModel {
  const inflow = { real: { t0001: { t0001: -10 } }, high: { t0001: { t0001: -30 } } };
  const stochastic_branches = { p1: { real: { t0001: { yes: 1 } }, high: { t0001: { no: 3 } } } };
  return join(town([0], { inflow }), plant("gas", 100, 10), area({ include_stochastics }), {
    timeset: [{ name: "all" }],
    solve: [{ name: "solve", ...PERIOD, stochastic_branches }],
  });
}

export const solves: HandSolved[] = [
  {
    of: "solve.solve_mode=single_solve",
    does: "sees ahead",
    model: join(foresight(), { solve: [{ name: "solve", ...PERIOD, solve_mode: "single_solve" }] }),
    cost: EARLY + LATE,
  },
  {
    of: "solve.solve_mode=rolling_window",
    does: "sees only its horizon",
    model: join(foresight(), { solve: [{ name: "solve", ...PERIOD, ...STEP_BY_STEP }] }),
    cost: [0, BLIND],
  },
  ...HANDED_DOWN.map(([method, first, second]) => ({
    of: `node.storage_nested_fix_method=${method}`,
    does: "decides what the rolls learn from the plan",
    model: join(foresight(method), {
      model: [{ name: "model", solves: ["plan"] }],
      solve: [
        { name: "plan", ...PERIOD, fix_storage_periods: ["p1"], contains_solves: ["dispatch"] },
        { name: "dispatch", ...PERIOD, ...STEP_BY_STEP },
      ],
    }),
    cost: [EARLY + LATE, first, second],
  })),
  ...Object.entries(SOLVER_SETTINGS).flatMap(([parameter, values]) =>
    values.map((value) => ({
      of: `solve.${parameter}=${value}`,
      does: "keeps integers whole with the built-in solver",
      model: wholeUnit({ [parameter]: value }),
      cost: 20 * 30,
    })),
  ),
  {
    of: "group.include_stochastics=true",
    does: "weighs the branches",
    model: uncertain(true),
    cost: 0.25 * 100 + 0.75 * 300,
  },
  {
    of: "group.include_stochastics=false",
    does: "reads the realised series in every branch",
    model: uncertain(false),
    cost: 100,
  },
  {
    does: "operating costs are discounted from the middle of each year",
    model: join(years(["p1", "p2"], { discount_rate: 0.21 }), town([10]), plant("gas", 100, 10)),
    cost: 100 / 1.1 + 100 / 1.1 ** 3,
  },
];
