import fc from "fast-check";
import type { NetworkModel } from "../../../src/network";
import { join, market } from "../methods/parts";

const STEPS = 4;
const NODES = ["a", "b", "c"];
const PERIODS = ["p1", "p2", "p3"];

const whole = (min: number, max: number) => fc.integer({ min, max });
const share = (min = 0) => whole(min * 10, 10).map((tenths) => tenths / 10);
const series = (value: fc.Arbitrary<number>) => fc.array(value, { minLength: STEPS, maxLength: STEPS });
const nodes = (minLength: number, maxLength: number) => fc.shuffledSubarray(NODES, { minLength, maxLength });

const capacity = fc.record({
  existing: whole(1, 60),
  invest_method: fc.constantFrom("not_allowed", "invest_period", "retire_no_limit", "invest_retire_total"),
  lifetime_method: fc.constantFrom("reinvest_automatic", "reinvest_choice"),
  lifetime: whole(1, 12),
  invest_cost: whole(1, 900),
  salvage_value: whole(0, 1),
  fixed_cost: whole(0, 60),
  interest_rate: fc.constantFrom(0, 0.07),
  invest_max_period: whole(1, 30),
  invest_max_total: whole(1, 40),
  retire_max_total: whole(1, 20),
});

const storage = fc.record({
  has_storage: fc.constant(true),
  self_discharge_loss: fc.constantFrom(0, 0.02),
  storage_binding_method: fc.constantFrom("bind_forward_only", "bind_within_period", "bind_within_solve"),
  storage_start_end_method: fc.constantFrom("fix_nothing", "fix_start"),
  storage_state_start: share(),
  storage_solve_horizon_method: fc.constantFrom("free", "use_reference_price"),
  storage_state_reference_price: whole(1, 40),
});

function node(name: string): fc.Arbitrary<NetworkModel> {
  const balance = fc.oneof(
    fc.constant({ has_balance: true }),
    fc.constant({ node_type: "balance_within_period" as const }),
    fc
      .tuple(storage, capacity)
      // A store that lapses cannot return to a fixed start.
      .filter(
        ([store, size]) =>
          store.storage_binding_method !== "bind_within_solve" ||
          store.storage_start_end_method !== "fix_start" ||
          size.lifetime_method !== "reinvest_choice",
      )
      .map(([store, size]) => ({ has_balance: true, ...store, ...size })),
  );
  const terms = fc.record({
    inflow: series(whole(-90, 30)),
    penalty_up: whole(50, 400),
    penalty_down: whole(0, 90),
  });
  return fc.tuple(balance, terms).map(([kind, rest]) => ({ node: [{ name, ...kind, ...rest }] }));
}

const link = fc.record({
  coefficient: fc.constantFrom(1, 1, 0.5, 2),
  other_operational_cost: whole(0, 9),
  inertia_constant: whole(0, 4),
  is_non_synchronous: fc.boolean(),
  ramp_method: fc.constantFrom("ramp_limit", "ramp_cost", "both"),
  ramp_speed_up: fc.constantFrom(0, 0.004),
  ramp_cost: whole(0, 5),
});

const conversion = fc.oneof(
  fc.record({ efficiency: series(share(0.3)) }),
  fc.record({
    efficiency: share(0.5),
    conversion_method: fc.constant("min_load_efficiency"),
    efficiency_at_min_load: fc.constant(0.4),
    min_load: fc.constant(0.3),
    startup_method: fc.constant("linear"),
    startup_cost: whole(0, 20),
  }),
);

function unit(name: string): fc.Arbitrary<NetworkModel> {
  const ends = fc.record({
    order: nodes(3, 3),
    outputs: whole(0, 2),
    burns: fc.boolean(),
    draws: fc.boolean(),
  });
  return fc
    .tuple(ends, capacity, conversion, link, link, series(share()), share())
    .map(([{ order, outputs, burns, draws }, size, converts, input, output, profile, max_share]) => {
      const to = order.slice(0, outputs);
      const from = [...(burns ? ["coal"] : []), ...(draws || outputs === 0 ? [order[2]] : [])];
      const isVre = from.length === 0;
      return {
        unit: [{ name, ...size, ...converts }],
        unit__inputNode: from.map((node) => ({ unit: name, node, ...input })),
        unit__outputNode: to.map((node) => ({ unit: name, node, ...output })),
        profile: isVre ? [{ name, profile }] : [],
        unit__node__profile: isVre
          ? [{ unit: name, node: to[0], profile: name, profile_method: "upper_limit" }]
          : [],
        group__unit__node: name === "u0" ? to.map((node) => ({ group: "some", unit: name, node })) : [],
        reserve__upDown__unit__node: to.map((node) => ({
          reserve: "fast",
          upDown: "up",
          unit: name,
          node,
          max_share,
        })),
      };
    });
}

function connection(name: string): fc.Arbitrary<NetworkModel> {
  const transfer = fc.oneof(
    fc.record({ efficiency: share(0.5), other_operational_cost: whole(0, 3) }),
    fc.constant({ transfer_method: "no_losses_no_variable_cost" as const }),
  );
  return fc.tuple(nodes(2, 2), capacity, transfer).map(([[from, to], size, method]) => ({
    connection: [{ name, ...size, ...method }],
    connection__node__node: [{ connection: name, from, to }],
  }));
}

const rules = fc
  .record({
    members: nodes(1, 3),
    co2_price: whole(0, 40),
    reservation: whole(0, 15),
    limits: fc.record({
      has_inertia: fc.boolean(),
      inertia_limit: whole(0, 90),
      penalty_inertia: whole(1, 9),
      has_non_synchronous: fc.boolean(),
      non_synchronous_limit: share(),
      penalty_non_synchronous: whole(1, 40),
      has_capacity_margin: fc.boolean(),
      capacity_margin: whole(0, 30),
    }),
  })
  .map(
    ({ members, co2_price, reservation, limits }): NetworkModel => ({
      group: [
        { name: "all", output_results: true, ...limits },
        { name: "part", output_node_flows: true },
        { name: "some", output_aggregate_flows: true },
        { name: "taxed", co2_method: "price", co2_price },
      ],
      group__node: [
        ...NODES.map((node) => ({ group: "all", node })),
        ...members.map((node) => ({ group: "part", node })),
        { group: "taxed", node: "coal" },
      ],
      reserve: [{ name: "fast" }],
      reserve__upDown__group: [
        {
          reserve: "fast",
          upDown: "up",
          group: "all",
          reserve_method: "timeseries_only",
          reservation,
          penalty_reserve: 30,
        },
      ],
    }),
  );

const time = fc
  .record({
    behaviour: fc.constantFrom("flextool", "corrected"),
    hours: series(fc.constantFrom(0.5, 1, 1, 3)),
    years: fc.array(fc.constantFrom(0.5, 1, 2, 5), { minLength: 1, maxLength: PERIODS.length }),
  })
  .map(({ behaviour, hours, years }): NetworkModel => {
    const periods = PERIODS.slice(0, years.length);
    const period_timeset = { keys: periods, values: periods.map(() => "all") };
    const years_represented = { keys: periods, values: years };
    return {
      behaviour,
      model: [
        {
          name: "model",
          output_ramp_envelope: true,
          output_unit__node_ramp_t: true,
          output_connection_flow_separate: true,
        },
      ],
      timeline: [{ name: "line", timestep_duration: hours }],
      timeset: [{ name: "all" }],
      solve: [
        {
          name: "solve",
          period_timeset,
          years_represented,
          realized_periods: periods,
          invest_periods: periods,
        },
      ],
    };
  });

/** One solve of three nodes, with steps of uneven length and every kind of cost. */
export const randomNetwork: fc.Arbitrary<NetworkModel> = fc
  .tuple(
    time,
    rules,
    ...NODES.map(node),
    ...["u0", "u1", "u2", "u3"].map(unit),
    ...["c0", "c1"].map(connection),
    series(whole(1, 30)).map((price) => market("coal", price, 0.3)),
  )
  .map((parts) => join(...parts));
