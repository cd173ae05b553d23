import fc from "fast-check";
import { expect, it } from "vitest";
import type { NetworkModel } from "../../../src/network";
import { area, burner, line, market, plant, profiled, town } from "../methods/parts";
import { costsOf, rolling, solve } from "./solves";

const STEPS = 8;
const series = (min: number, max: number) =>
  fc.array(fc.integer({ min, max }), { minLength: STEPS, maxLength: STEPS });
const share = fc.integer({ min: 0, max: 4 }).map((quarters) => quarters / 4);

/** A town with coal, wind, gas and a lossy battery. */
function systems(hasCycles: boolean) {
  const cyclicOnly = <Value>(plain: Value, ...others: Value[]) =>
    fc.constantFrom(plain, ...(hasCycles ? others : []));
  return fc
    .record({
      demand: series(0, 90),
      price: series(1, 30),
      wind: series(0, 4),
      hours: fc.constantFrom(1, 2),
      size: fc.integer({ min: 10, max: 120 }),
      start: share,
      end: share,
      ends: fc.constantFrom("fix_start", "fix_start_end"),
      binding: cyclicOnly("bind_forward_only", "bind_within_period", "bind_within_solve"),
      startup: cyclicOnly("no_startup", "linear"),
      ramp: fc.constantFrom(0, 0.002),
      behaviour: fc.constantFrom("flextool", "corrected"),
    })
    .map(({ demand, price, wind, hours, size, start, end, ends, binding, startup, ramp, behaviour }) => {
      const battery = {
        name: "battery",
        has_balance: true,
        has_storage: true,
        existing: size,
        self_discharge_loss: 0.01,
        storage_binding_method: binding,
        storage_start_end_method: ends,
        storage_state_start: start,
        storage_state_end: end,
      };
      const parts = [
        town(demand, {}, hours),
        market("coal", price),
        burner(
          { efficiency: 0.5, startup_method: startup, startup_cost: 9, min_load: 0.4 },
          {},
          { ramp_method: "ramp_limit", ramp_speed_up: ramp },
        ),
        plant("gas", 30, 70),
        plant("wind", 60, 0),
        profiled(
          "wind",
          "upper_limit",
          wind.map((quarters) => quarters / 4),
        ),
        { node: [battery] },
        line("inverter", "town", "battery", { existing: 25, efficiency: 0.8 }),
        { behaviour },
      ] as NetworkModel[];
      return { parts, hours, hasFreeEnd: ends === "fix_start" };
    });
}

const holds = (property) => fc.assert(property, { seed: 6, numRuns: 40 });
const expectSame = (actual: number, expected: number) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-7 * Math.max(1000, expected));

it("one roll over the whole span is the single solve", () =>
  holds(
    fc.asyncProperty(systems(true), async ({ parts, hours }) => {
      const single = await costsOf([...parts, solve({})]);
      const rolled = await costsOf([...parts, solve(rolling(STEPS * hours))]);
      expect(rolled.windows).toHaveLength(1);
      expectSame(rolled.windows[0], single.windows[0]);
    }),
  ));

it("rolling never costs less than perfect foresight, and the same if every roll sees the end", () =>
  holds(
    fc.asyncProperty(
      systems(false),
      fc.integer({ min: 1, max: 4 }),
      fc.nat(3),
      async ({ parts, hours, hasFreeEnd }, jump, ahead) => {
        const cost = async (settings) =>
          (await costsOf([...parts, solve(settings)], { corrected: true })).total;
        const foresight = await cost({});
        expect(await cost(rolling(jump * hours, (jump + ahead) * hours))).toBeGreaterThanOrEqual(
          foresight * (1 - 1e-7) - 1e-4,
        );
        // Only the last roll knows of a fixed end.
        if (hasFreeEnd) expectSame(await cost(rolling(jump * hours, STEPS * hours)), foresight);
      },
    ),
  ));

it("identical branches give the deterministic optimum, wherever they begin", () =>
  holds(
    fc.asyncProperty(
      systems(true),
      fc.integer({ min: 1, max: STEPS }),
      series(1, 5),
      async ({ parts }, step, weights) => {
        const at = `t000${step}`;
        const branches = {
          real: { t0001: { yes: weights[0] }, [at]: { yes: weights[0] } },
          one: { [at]: { no: weights[1] } },
          two: { [at]: { no: weights[2] } },
        };
        const stochastic = [
          area({ include_stochastics: true }, ["battery"]),
          solve({ stochastic_branches: { p: branches } }),
        ];
        const certain = await costsOf([...parts, solve({})], { corrected: true });
        const branched = await costsOf([...parts, ...stochastic], { corrected: true });
        expect(branched.result.solves[0].columns).toBeGreaterThan(certain.result.solves[0].columns);
        expectSame(branched.windows[0], certain.windows[0]);
      },
    ),
  ));
