import { BY_PERIOD, CONSTANT, choice, flag, quantity, text } from "../declaration";

export const timelineParameters = {
  timestep_duration: {
    type: "number",
    shapes: ["time"],
    unit: "h",
    meaning: "The steps of the timeline in order, each with its length.",
  },
} as const;

export const timesetParameters = {
  timeline: text(CONSTANT, "The timeline that the steps are taken from; the only one if absent.", "timeline"),
  timeset_duration: quantity(
    ["runs"],
    "The runs of steps to take, each as its first step and its length; the whole timeline if absent.",
    { unit: "steps", minimum: 0 },
  ),
  new_stepduration: quantity(CONSTANT, "Merges consecutive steps into steps of this length.", {
    unit: "h",
    minimum: 0,
  }),
};

export const modelParameters = {
  solves: text(["list"], "The solves to run, in order; the only solve if absent.", "solve"),
  periods_available: text(["list"], "The periods of a solve that names none of its own."),
  discount_rate: quantity(CONSTANT, "Discounts future costs in solves that have years_represented.", {
    unit: "1/year",
    default: 0.05,
  }),
  discount_offset_investment: quantity(CONSTANT, "How far into its year an investment cost is paid.", {
    unit: "years",
    default: 0,
  }),
  discount_offset_operations: quantity(CONSTANT, "How far into its year an operating cost is paid.", {
    unit: "years",
    default: 0.5,
  }),
  output_unit__node_flow_t: flag("Report the flows of units by step.", true),
  output_connection__node__node_flow_t: flag("Report the flows of connections by step.", true),
  output_node_balance_t: flag("Report the balance of nodes by step.", true),
  output_unit__node_ramp_t: flag("Report the ramps of units by step."),
  output_ramp_envelope: flag("Report how far the supply to each node could ramp."),
  output_connection_flow_separate: flag("Report the two directions of each connection apart."),
  output_horizon: flag("Report look-ahead steps and forecast branches as well as realised steps."),
  exclude_entity_outputs: flag("Leave out the tables of single nodes, units and connections."),
};

/** A list, or one list for each of the solves to generate from this one. */
const PERIODS = ["list", "lists"] as const;
const HOURS = { unit: "h", minimum: 0 };

export const solveParameters = {
  period_timeset: text(["period"], "The periods of the solve in order, each with its timeset.", "timeset"),
  realized_periods: text(PERIODS, "The periods whose dispatch is kept and reported."),
  invest_periods: text(PERIODS, "The periods in which capacity may be built or retired."),
  realized_invest_periods: text(PERIODS, "The periods whose investments are kept and reported."),
  fix_storage_periods: text(
    PERIODS,
    "The periods whose storage results become targets of the contained solve.",
  ),
  years_represented: quantity(BY_PERIOD, "The years that each period stands for; no discounting if absent.", {
    unit: "years",
    minimum: 0,
  }),
  solve_mode: choice(
    ["single_solve", "rolling_window"],
    "single_solve",
    "Whether all steps are optimised at once, or in a window that moves forward.",
  ),
  rolling_solve_jump: quantity(CONSTANT, "The time that each roll commits and the window then moves.", HOURS),
  rolling_solve_horizon: quantity(CONSTANT, "The time that each roll optimises.", HOURS),
  rolling_duration: quantity(
    CONSTANT,
    "The time that all rolls cover together; to the end if absent.",
    HOURS,
  ),
  contains_solves: text(["list"], "The solves to run after each window of this one.", "solve"),
  stochastic_branches: quantity(
    ["branches"],
    "The weight of each branch, by period, branch, first step, and whether it is the realised one (yes or no).",
    { minimum: 0 },
  ),
  solver: choice(
    ["highs", "highs-cli", "glpsol", "glpk", "cbc", "cplex", "gurobi"],
    "highs",
    "The solver to use.",
  ),
  highs_method: choice(["choose", "simplex", "ipm"], "choose", "The algorithm of HiGHS for linear problems."),
  highs_presolve: choice(["on", "off", "choose"], "on", "Whether HiGHS simplifies the problem first."),
  highs_parallel: choice(["on", "off", "choose"], "off", "Whether a native HiGHS uses several threads."),
  solver_precommand: text(CONSTANT, "A command that starts the outside solver, such as a licence wrapper."),
  solver_arguments: text(["list"], "More arguments for the outside solver."),
};
