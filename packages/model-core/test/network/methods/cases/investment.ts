import type { NetworkEntity, NetworkModel } from "../../../../src/network";
import type { HandSolved } from "../hand-solved";
import { AS_FLEXTOOL, join, line, market, plant, town, years } from "../parts";

type Method = NonNullable<NetworkEntity<"unit">["invest_method"]>;
type Terms = Partial<
  Pick<NetworkEntity<"unit">, Extract<keyof NetworkEntity<"node">, keyof NetworkEntity<"unit">>>
>;
type Capacities = readonly [p1: number, p2: number];

const KINDS = ["unit", "connection", "node"] as const;

/** A MW costs 1000 a year to keep, and a new one another 10,000 / 10 years. */
const PRICES = { existing: 100, invest_cost: 10, lifetime: 10, interest_rate: 0, fixed_cost: 1 };
const BUILD_LIMITS = { invest_max_period: 30, invest_max_total: 50 };
const LIMITS = {
  ...BUILD_LIMITS,
  retire_max_period: 20,
  retire_max_total: 35,
  cumulative_max_capacity: 140,
  cumulative_min_capacity: 55,
};

/** Two years in which the town needs `need` of the asset's capacity. Each one lacking costs 2 × 4380 a year. */
function needing(kind: (typeof KINDS)[number], need: number, terms: Terms): NetworkModel {
  const time = years(["p1", "p2"], { invests: true });
  const penalties = { penalty_up: 2, penalty_down: 0 };
  if (kind === "node") {
    const store = { has_storage: true, storage_binding_method: "bind_within_period" } as const;
    return join(time, town([-need, need], { ...penalties, ...store, ...terms }));
  }
  const asset =
    kind === "unit"
      ? plant("asset", 0, 0, terms)
      : join(market("grid", 0), line("asset", "grid", "town", terms));
  return join(time, town([0, need], penalties), asset);
}

function outcome(kind: (typeof KINDS)[number], need: number, capacities: Capacities) {
  const [first, second] = capacities.map(
    (capacity) =>
      2000 * Math.max(capacity - 100, 0) -
      1000 * Math.max(100 - capacity, 0) +
      8760 * Math.max(need - capacity, 0),
  );
  return { objective: first + second, tables: { [`${kind}_capacity__period`]: { total: capacities } } };
}

// From 100 towards a need of 200: 30 a period, 50 in all.
const BUILD = {
  none: [100, 100],
  free: [200, 200],
  period: [130, 160],
  total: [150, 150],
  both: [130, 150],
} as const;
// From 100 towards a need of 40: 20 a period, 35 in all.
const RETIRE = {
  none: [100, 100],
  free: [40, 40],
  period: [80, 60],
  total: [65, 65],
  both: [80, 65],
} as const;

const ENTITY_METHODS: Record<Method, [short: Capacities, spare: Capacities]> = {
  not_allowed: [BUILD.none, RETIRE.none],
  invest_no_limit: [BUILD.free, RETIRE.none],
  invest_period: [BUILD.period, RETIRE.none],
  invest_total: [BUILD.total, RETIRE.none],
  invest_period_total: [BUILD.both, RETIRE.none],
  retire_no_limit: [BUILD.none, RETIRE.free],
  retire_period: [BUILD.none, RETIRE.period],
  retire_total: [BUILD.none, RETIRE.total],
  retire_period_total: [BUILD.none, RETIRE.both],
  invest_retire_no_limit: [BUILD.free, RETIRE.free],
  invest_retire_period: [BUILD.period, RETIRE.period],
  invest_retire_total: [BUILD.total, RETIRE.total],
  invest_retire_period_total: [BUILD.both, RETIRE.both],
  cumulative_limits: [
    [140, 140],
    [55, 55],
  ],
};

/** A group only limits a member that is free by itself. It has no retirement maxima, so those are 0. */
const GROUP_METHODS: Record<Method, [short: Capacities, spare: Capacities]> = {
  not_allowed: [BUILD.free, RETIRE.free],
  invest_no_limit: [BUILD.free, RETIRE.free],
  invest_period: [BUILD.period, RETIRE.free],
  invest_total: [BUILD.total, RETIRE.free],
  invest_period_total: [BUILD.both, RETIRE.free],
  retire_no_limit: [BUILD.free, RETIRE.free],
  retire_period: [BUILD.free, RETIRE.none],
  retire_total: [BUILD.free, RETIRE.none],
  retire_period_total: [BUILD.free, RETIRE.none],
  invest_retire_no_limit: [BUILD.free, RETIRE.free],
  invest_retire_period: [BUILD.period, RETIRE.none],
  invest_retire_total: [BUILD.total, RETIRE.none],
  invest_retire_period_total: [BUILD.both, RETIRE.none],
  cumulative_limits: [BUILD.free, RETIRE.free],
};

function* methodCases(): Generator<HandSolved> {
  for (const invest_method of Object.keys(ENTITY_METHODS) as Method[]) {
    for (const [situation, need] of [200, 40].entries()) {
      const does = `with 100 in place and ${need} needed`;
      for (const kind of KINDS) {
        const model = needing(kind, need, { ...PRICES, ...LIMITS, invest_method });
        yield {
          of: `${kind}.invest_method=${invest_method}`,
          does,
          model,
          ...outcome(kind, need, ENTITY_METHODS[invest_method][situation]),
        };
      }
      const model = join(needing("unit", need, { ...PRICES, invest_method: "invest_retire_no_limit" }), {
        group: [{ name: "fleet", invest_method, ...BUILD_LIMITS }],
        group__unit: [{ group: "fleet", unit: "asset" }],
      });
      yield {
        of: `group.invest_method=${invest_method}`,
        does,
        model,
        ...outcome("unit", need, GROUP_METHODS[invest_method][situation]),
      };
    }
  }
}

// 100 are in place and 150 needed. All of it lasts a year, and a new one costs 1000.
const SHORT_LIVED = {
  existing: 100,
  invest_method: "invest_no_limit",
  invest_cost: 1,
  lifetime: 1,
  interest_rate: 0,
} as const;

const lifetimes = KINDS.flatMap((kind): HandSolved[] => [
  {
    of: `${kind}.lifetime_method=reinvest_automatic`,
    does: "keeps what exists, and goes on paying for what was built",
    model: needing(kind, 150, { ...SHORT_LIVED, lifetime_method: "reinvest_automatic" }),
    objective: (50 + 50) * 1000,
    tables: { [`${kind}_capacity__period`]: { invested: [50, 0] } },
  },
  {
    of: `${kind}.lifetime_method=reinvest_choice`,
    does: "lets both lapse",
    model: needing(kind, 150, { ...SHORT_LIVED, lifetime_method: "reinvest_choice" }),
    objective: (50 + 150) * 1000,
    tables: { [`${kind}_capacity__period`]: { invested: [50, 150] } },
  },
]);

export const investment: HandSolved[] = [
  ...methodCases(),
  ...lifetimes,
  {
    of: "unit.invest_method=invest_period_total",
    does: "also retires, without limit, under FlexTool's behaviour",
    model: join(
      AS_FLEXTOOL,
      needing("unit", 40, { ...PRICES, ...LIMITS, invest_method: "invest_period_total" }),
    ),
    ...outcome("unit", 40, RETIRE.free),
  },
  {
    does: "a minimum forces building that is not needed",
    model: needing("unit", 40, {
      ...PRICES,
      ...LIMITS,
      invest_method: "invest_period",
      invest_min_period: 5,
    }),
    ...outcome("unit", 40, [105, 110]),
  },
  {
    does: "a minimum forces retiring what is needed, as late as it can",
    model: needing("unit", 200, {
      ...PRICES,
      ...LIMITS,
      invest_method: "retire_total",
      retire_min_total: 10,
    }),
    ...outcome("unit", 200, [100, 90]),
  },
  {
    does: "interest raises the annuity",
    // 2100 over two years at 10 % is 1210 a year: 1210 / 1.1 + 1210 / 1.21.
    model: needing("unit", 150, { ...SHORT_LIVED, invest_cost: 2.1, lifetime: 2, interest_rate: 0.1 }),
    objective: 2 * 50 * 1210,
    tables: { entity_annuity: { asset: [1210, 1210] } },
  },
  {
    does: "salvage is earned as an annuity",
    // 5000 over ten years is 500 a year, on top of the fixed cost saved.
    model: needing("unit", 40, { ...PRICES, invest_method: "retire_no_limit", salvage_value: 5 }),
    objective: -2 * 60 * (500 + 1000),
  },
];
