import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkNetwork, networkParameters } from "../../src/network";

/** A sound model of two periods, with `changes` merged into its first entities and `extra` entities added. */
function model({ node, unit, link, solve, ...extra } = {}) {
  const base = {
    timeline: [{ name: "day", timestep_duration: { t1: 1, t2: 1, t3: 1 } }],
    timeset: [{ name: "two", timeset_duration: { t1: 2 } }],
    solve: [
      {
        name: "s",
        period_timeset: { p1: "two", p2: "two" },
        years_represented: 5,
        invest_periods: ["p1"],
        realized_periods: ["p1", "p2"],
        ...solve,
      },
    ],
    node: [{ name: "town", has_balance: true, inflow: [-1, -2, -3], ...node }, { name: "fuel" }],
    unit: [{ name: "gas", existing: 5, ...unit }],
    unit__inputNode: [{ unit: "gas", node: "fuel" }],
    unit__outputNode: [{ unit: "gas", node: "town", ...link }],
  };
  for (const [key, more] of Object.entries(extra)) {
    const className = key.replace(/^more_/, "");
    base[className] = Array.isArray(more) ? [...(base[className] ?? []), ...more] : more;
  }
  return base;
}

const found = (changes) =>
  checkNetwork(model(changes)).map(({ severity, code, place }) =>
    [severity, code, place?.column].filter(Boolean).join(" "),
  );
const line = (connection, ends = [["town", "fuel"]]) => ({
  connection: [{ name: "line", existing: 1, ...connection }],
  connection__node__node: ends.map(([from, to]) => ({ connection: "line", from, to })),
});
const group = (parameters, node = "town") => ({
  group: [{ name: "g", ...parameters }],
  group__node: [{ group: "g", node }],
});
const coal = { commodity: [{ name: "coal" }], commodity__node: [{ commodity: "coal", node: "fuel" }] };
const storage = { has_storage: true, existing: 10 };
const investing = { invest_method: "invest_no_limit", invest_cost: 1, interest_rate: 0.05, lifetime: 20 };
const offer = (parameters, reserve_method = "timeseries_only") => ({
  ...group({}),
  reserve__upDown__group: [{ reserve: "r", upDown: "up", group: "g", reserve_method }],
  reserve__upDown__unit__node: [{ reserve: "r", upDown: "up", unit: "gas", node: "town", ...parameters }],
});

describe("checkNetwork", () => {
  it.each([
    {},
    { node: { inflow: { t1: 1, t2: 2 }, penalty_up: { p1: 1, p2: 2, p9: 3 } } },
    { node: { inflow: { keys: ["t2", "t1"], values: new Float64Array([1, 2]) } } },
    {
      unit: {
        ...investing,
        invest_cost: { p1: 1 },
        invest_method: "invest_period",
        invest_max_period: { p1: 1 },
      },
    },
    { unit: { startup_method: "no_startup", startup_cost: 0, min_uptime: 0, invest_method: "not_allowed" } },
    { node: { ...storage, storage_state_start: 0.5, availability: [0.5, 0.1, 0] } },
    offer({ max_share: 0.5 }),
  ])("finds nothing in a sound model: %j", (changes) => {
    expect(found(changes)).toEqual([]);
  });

  it.each([
    [{ nodes: [] }, "unknown-class"],
    [{ behaviour: "old" }, "invalid-choice behaviour"],
    [{ group: {} }, "invalid-shape"],
    [{ group: [{}] }, "missing-name"],
    [{ more_unit: [{ name: "gas" }] }, "duplicate-entity"],
    [{ unit: { eficiency: 1 } }, "unknown-parameter eficiency"],
    [{ unit: { existing: "5" } }, "invalid-type existing"],
    [{ unit: { existing: null } }, "invalid-type existing"],
    [{ unit: { availability: [1, -1, 1] } }, "out-of-range availability"],
    [{ unit: { startup_cost: { p1: 1 } } }, "invalid-shape startup_cost"],
    [{ unit: { existing: { t1: 1 } } }, "invalid-shape existing"],
    [{ node: { inflow: { t1: 1, t2: { a: 1 } } } }, "invalid-type inflow"],
    [{ node: { inflow: { a: { t1: 1 } } } }, "invalid-shape inflow"],
    [{ node: { inflow: [1, 2] } }, "wrong-length inflow"],
    [{ node: { inflow: { keys: ["t1", "t1"], values: [1, 2] } } }, "duplicate-key inflow"],
    [{ link: { node: "twon" } }, "unknown-node node"],
    [{ link: { constraint_flow_coefficient: { cap: 1 } } }, "unknown-constraint constraint_flow_coefficient"],
    [{ upDown: [{ name: "Up" }] }, "unknown-direction"],
    [{ solve: { period_timeset: { p1: "tow", p2: "two" } } }, "unknown-timeset period_timeset"],
    [
      { solve: { solve_mode: "rolling_window", rolling_solve_jump: 1 } },
      "missing-parameter rolling_solve_horizon",
    ],
    [{ more_node: [{ name: "gas" }] }, "name-clash"],
    [{ node: { ...storage, has_balance: false, inflow: undefined } }, "storage-without-balance has_balance"],
    [
      { node: { inflow: [1, -1, 7], inflow_method: "scale_to_annual_flow", annual_flow: 9 } },
      "cannot-scale inflow",
    ],
    [
      { node: { inflow_method: "scale_to_annual_and_peak_flow", annual_flow: 9, peak_inflow: 4 } },
      "wrong-sign peak_inflow",
    ],
    [
      { node: { ...storage, storage_state_start: 0.6, availability: [0.5, 1, 1] } },
      "state-above-availability storage_state_start",
    ],
    [
      {
        node: {
          ...storage,
          storage_start_end_method: "fix_end",
          storage_state_end: 0.6,
          availability: [1, 0.5, 1],
        },
      },
      "state-above-availability storage_state_end",
    ],
    [
      {
        node: {
          ...storage,
          storage_solve_horizon_method: "use_reference_value",
          storage_state_reference_value: { t2: 2 },
        },
      },
      "state-above-availability storage_state_reference_value",
    ],
    [{ unit: { efficiency: [1, 0, 1] } }, "out-of-range efficiency"],
    [
      { unit: { conversion_method: "min_load_efficiency", efficiency_at_min_load: 0.3 } },
      "needs-online-status startup_method",
    ],
    [
      { unit: { conversion_method: "min_load_efficiency", startup_method: "linear" } },
      "missing-parameter efficiency_at_min_load",
    ],
    [
      {
        unit: {
          conversion_method: "min_load_efficiency",
          startup_method: "linear",
          efficiency_at_min_load: 0.3,
          min_load: 1,
        },
      },
      "out-of-range min_load",
    ],
    [{ unit: { delay: { soon: 1 } } }, "invalid-type delay"],
    [{ link: { coefficient: 0 } }, "out-of-range coefficient"],
    [{ unit: { ...investing, lifetime: undefined } }, "missing-parameter lifetime"],
    [{ unit: { lifetime_method: "reinvest_choice" } }, "missing-parameter lifetime"],
    [
      {
        unit: {
          ...investing,
          invest_method: "cumulative_limits",
          virtual_unitsize: 2,
          cumulative_max_capacity: 9,
        },
      },
      "existing-above-limit cumulative_max_capacity",
    ],
    [group({ invest_method: "invest_total", invest_max_total: 1 }), "nothing-to-limit invest_method"],
    [line({ startup_method: "binary" }), "unsupported-parameter startup_method"],
    [line({ delay: 1 }), "unsupported-parameter delay"],
    [
      line({}, [
        ["town", "fuel"],
        ["fuel", "town"],
      ]),
      "several-node-pairs",
    ],
    [line({}, [["town", "town"]]), "same-ends"],
    [
      line({ transfer_method: "no_losses_no_variable_cost", other_operational_cost: 1 }),
      "unsupported-parameter other_operational_cost",
    ],
    [
      {
        ...line({ transfer_method: "no_losses_no_variable_cost" }),
        ...group({ has_non_synchronous: true, non_synchronous_limit: 0.5 }),
      },
      "unsupported-parameter transfer_method",
    ],
    [
      {
        group: ["a", "b"].map((name) => ({ name, share_loss_of_load: "equal" })),
        group__node: ["a", "b"].map((name) => ({ group: name, node: "town" })),
      },
      "several-sharing-groups",
    ],
  ])("finds one error in %j", (changes, expected) => {
    expect(found(changes)).toEqual([`error ${expected}`]);
  });

  it.each([
    [{ node: { inflow_method: "scale_to_annual_flow" } }, "zero-inflow annual_flow"],
    [{ node: { inflow_method: "scale_to_annual_and_peak_flow", annual_flow: 9 } }, "zero-inflow peak_inflow"],
    [{ node: { inflow_method: "scale_in_proportion", annual_flow: -9 } }, "negative-annual-flow annual_flow"],
    [{ node: { inflow: { t1: 1, t3: 1 } } }, "missing-steps inflow"],
    [{ node: { inflow: { T0001: 1 } } }, "unknown-keys inflow"],
    [{ unit: { existing: { p1: 1 } } }, "missing-period existing"],
    [{ node: { has_balance: false } }, "no-effect inflow"],
    [{ node: { annual_flow: 9 } }, "no-effect annual_flow"],
    [{ node: { existing: 9 } }, "no-effect existing"],
    [{ node: { ...storage, storage_state_end: 1 } }, "no-effect storage_state_end"],
    [
      { node: { ...storage, storage_state_start: 1 }, behaviour: "flextool" },
      "no-effect storage_state_start",
    ],
    [{ node: { has_storage: true } }, "no-capacity existing"],
    [{ node: { inflow: { high: { t1: { t1: 1 } } } } }, "unknown-keys inflow"],
    [group({ include_stochastics: true }), "no-effect include_stochastics"],
    [{ node: { ...storage, storage_nested_fix_method: "fix_price" } }, "no-effect storage_nested_fix_method"],
    [
      {
        node: {
          ...storage,
          storage_binding_method: "bind_within_period",
          storage_start_end_method: "fix_start",
          storage_state_start: 0.6,
          availability: [1, 0.5, 1],
        },
      },
      "state-above-availability storage_state_start",
    ],
    [{ unit: { startup_cost: 9 } }, "no-effect startup_cost"],
    [{ unit: { efficiency_at_min_load: 0.3 } }, "no-effect efficiency_at_min_load"],
    [{ unit: { startup_method: "linear", min_uptime: 2 } }, "no-effect min_uptime"],
    [{ unit: { invest_cost: 9 } }, "no-effect invest_cost"],
    [{ unit: { delay: { 1: 0.5, 2: 0.4 } } }, "delay-shares delay"],
    [{ unit: investing, solve: { invest_periods: undefined } }, "no-effect invest_method"],
    [{ unit: { ...investing, invest_method: "invest_total" } }, "zero-limit invest_max_total"],
    [
      { unit: { ...investing, invest_method: "invest_total", invest_min_total: 2, invest_max_total: 1 } },
      "conflicting-limits invest_max_total",
    ],
    [{ unit: { ...investing, invest_cost: undefined } }, "free-investment invest_cost"],
    [{ unit: { ...investing, interest_rate: undefined } }, "no-interest interest_rate"],
    [{ more_unit: [{ name: "idle", existing: 1 }] }, "no-effect"],
    [{ link: { ramp_speed_up: 0.1 } }, "no-effect ramp_speed_up"],
    [line({}, []), "no-effect"],
    [{ commodity: [{ name: "coal", price: 9 }] }, "no-effect price"],
    [{ profile: [{ name: "p", profile: 1 }] }, "no-effect profile"],
    [
      {
        profile: [{ name: "p", profile: 1 }],
        unit__node__profile: [{ unit: "gas", node: "town", profile: "p" }],
      },
      "no-effect profile_method",
    ],
    [
      {
        profile: [{ name: "p" }],
        unit__node__profile: [{ unit: "gas", node: "town", profile: "p", profile_method: "fixed" }],
      },
      "empty-profile profile",
    ],
    [
      { constraint: [{ name: "c" }], link: { constraint_flow_coefficient: { c: 1 } } },
      "no-effect constraint_flow_coefficient",
    ],
    [{ constraint: [{ name: "c", sense: "equal" }] }, "no-effect sense"],
    [{ ...coal, ...group({ co2_price: 9 }, "fuel") }, "no-effect co2_price"],
    [{ ...coal, ...group({ co2_method: "price", co2_price: 9 }) }, "no-effect co2_method"],
    [{ ...coal, ...group({ co2_method: "period" }, "fuel") }, "zero-limit co2_max_period"],
    [group({ max_instant_flow: 9 }), "no-effect max_instant_flow"],
    [group({ max_instant_flow: 0 }), "no-effect max_instant_flow"],
    [
      {
        ...group({}),
        more_node: [{ name: "far" }],
        group__unit__node: [{ group: "g", unit: "gas", node: "far" }],
      },
      "no-effect node",
    ],
    [offer({ max_share: 1 }, "no_reserve"), "no-effect"],
    [offer({}), "no-effect max_share"],
    [offer({ max_share: 1, large_failure_ratio: 1 }), "no-effect large_failure_ratio"],
    [
      {
        model: [{ name: "m", solves: ["s"] }],
        more_solve: [{ name: "old", period_timeset: { p1: "gone" } }],
      },
      "unknown-timeset period_timeset",
    ],
  ])("finds one warning in %j", (changes, expected) => {
    expect(found(changes)).toEqual([`warning ${expected}`]);
  });

  it("reports faults of names, time and data together, with the nearest names", () => {
    const faults = checkNetwork(
      model({
        unit: { startup_method: "binray", min_load: 0.4, efficiency: 0 },
        link: { node: "twon" },
        solve: { years_represented: { p1: 1 } },
      }),
    );
    expect(
      faults.map(({ code, place, hint }) => [code, place.entity, hint?.startsWith("Did") ? hint : null]),
    ).toEqual([
      ["invalid-choice", 'unit "gas"', 'Did you mean "binary"?'],
      ["unknown-node", 'unit__outputNode "gas", "twon"', 'Did you mean "town"?'],
      ["missing-years", 'solve "s"', null],
      ["out-of-range", 'unit "gas"', null],
    ]);
  });

  it("says where a misplaced parameter belongs", () => {
    const [fault] = checkNetwork(model({ unit: { other_operational_cost: 1 } }));
    expect(fault.hint).toBe("It belongs to connection, unit__inputNode, unit__outputNode.");
  });

  it("says that a model of time settings alone has no nodes", () => {
    expect(checkNetwork({ timeline: model().timeline })).toMatchObject([
      { severity: "error", code: "no-nodes" },
    ]);
  });

  it("returns diagnostics for any value in any place", () => {
    const places = Object.entries(networkParameters).flatMap(([className, { parameters }]) =>
      ["name", "node", ...Object.keys(parameters)].map((field) => [className, field]),
    );
    const key = fc.constantFrom("t1", "t2", "p1", "p2", "yes", "keys", "values");
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(
          0,
          1,
          -1,
          1e308,
          Number.NaN,
          true,
          null,
          "town",
          "s",
          "two",
          "p1",
          "invest_total",
          "scale_to_annual_flow",
        ),
        fc.dictionary(key, tie("value"), { maxKeys: 2 }),
        fc.array(tie("value"), { maxLength: 3 }),
      ),
    }));
    const property = fc.property(
      fc.array(fc.tuple(fc.constantFrom(...places), value), { maxLength: 6 }),
      (edits) => {
        const damaged = model({ ...line({}), ...offer({}), node: storage, unit: investing });
        for (const [[className, field], junk] of edits) {
          damaged[className] ??= [{ name: "x" }];
          damaged[className][0][field] = junk;
        }
        for (const { message } of checkNetwork(damaged)) expect(message).not.toMatch(/\[object /);
      },
    );
    fc.assert(property, { seed: 5, numRuns: Number(process.env.GRIDLOOM_FUZZ_RUNS ?? 1000) });
  });
});
