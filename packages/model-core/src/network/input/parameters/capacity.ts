import { BY_PERIOD, CONSTANT, choice, quantity } from "../declaration";

export const INVEST_METHODS = [
  "not_allowed",
  "invest_no_limit",
  "invest_period",
  "invest_total",
  "invest_period_total",
  "retire_no_limit",
  "retire_period",
  "retire_total",
  "retire_period_total",
  "invest_retire_no_limit",
  "invest_retire_period",
  "invest_retire_total",
  "invest_retire_period_total",
  "cumulative_limits",
] as const;

/** What nodes, units and connections have in common. A node's capacity is energy, a process's is power. */
export function capacityParameters(size: "MW" | "MWh") {
  const amount = { unit: size, default: 0, minimum: 0 };
  const price = { unit: `currency/k${size.slice(1)}`, default: 0 };
  return {
    existing: quantity(
      BY_PERIOD,
      "The capacity in place; a number of units if virtual_unitsize is set.",
      amount,
    ),
    virtual_unitsize: quantity(CONSTANT, "The size of one unit; existing, or else 1000, if absent.", {
      unit: size,
      minimum: 0,
    }),
    invest_method: choice(
      INVEST_METHODS,
      "not_allowed",
      "Whether capacity may be built or retired, and which limits apply.",
    ),
    lifetime_method: choice(
      ["reinvest_automatic", "reinvest_choice"],
      "reinvest_automatic",
      "Whether capacity is renewed at the end of its lifetime, or lapses.",
    ),
    invest_cost: quantity(BY_PERIOD, "The overnight cost of new capacity.", price),
    salvage_value: quantity(BY_PERIOD, "What retiring capacity earns.", price),
    fixed_cost: quantity(BY_PERIOD, "The yearly cost of keeping capacity.", {
      ...price,
      unit: `${price.unit}/year`,
    }),
    interest_rate: quantity(BY_PERIOD, "The rate at which an investment becomes an annuity.", {
      unit: "1/year",
    }),
    lifetime: quantity(BY_PERIOD, "How long capacity lasts and is paid off.", { unit: "years", minimum: 0 }),
    invest_max_period: quantity(BY_PERIOD, "The most that may be built in a period.", amount),
    invest_min_period: quantity(BY_PERIOD, "The least that must be built in a period.", amount),
    retire_max_period: quantity(BY_PERIOD, "The most that may be retired in a period.", amount),
    retire_min_period: quantity(BY_PERIOD, "The least that must be retired in a period.", amount),
    invest_max_total: quantity(CONSTANT, "The most new capacity that may stand at once.", amount),
    invest_min_total: quantity(
      CONSTANT,
      "The least new capacity that must stand in each investment period.",
      amount,
    ),
    retire_max_total: quantity(CONSTANT, "The most that may be retired over all periods.", amount),
    retire_min_total: quantity(CONSTANT, "The least that must be retired over all periods.", amount),
    cumulative_max_capacity: quantity(
      BY_PERIOD,
      "The most capacity, old and new, under cumulative_limits.",
      amount,
    ),
    cumulative_min_capacity: quantity(
      BY_PERIOD,
      "The least capacity, old and new, under cumulative_limits.",
      amount,
    ),
    constraint_capacity_coefficient: quantity(
      ["constraint"],
      "The factor of new capacity in each user constraint.",
    ),
  };
}
