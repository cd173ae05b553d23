import { describe, expect, it } from "vitest";
import { expectCost, flow, plant, profiles, steps, town, valuesOf } from "./models";

const system = (coal, demand, more = {}) => ({
  asset: [plant("coal", 50, { initial_units: 2, ...coal }), plant("gas", 200), town(1)],
  flow: [flow("coal", "town", 1), flow("gas", "town", 10)],
  ...steps(demand.length),
  ...profiles({ "town demand": demand }),
  ...more,
});

const committed = {
  unit_commitment: "basic",
  unit_commitment_integer: true,
  min_operating_point: 0.6,
  units_on_cost: 5,
};

describe("unit commitment", () => {
  it("runs whole units between their minimum and their capacity", async () => {
    // 20 MW is below one unit's minimum, and 55 MW below that of two.
    const { solution } = await expectCost(
      system(committed, [20, 55, 120]),
      200 + (50 + 5 + 50) + (100 + 10 + 200),
    );
    expect(valuesOf(solution.unitsOn("coal"))).toEqual([0, 1, 2]);
  });

  it("runs fractions of units unless they must be whole", async () => {
    await expectCost(system({ ...committed, unit_commitment_integer: false }, [20]), 20 + 0.4 * 5);
  });

  it("keeps the units on through a block of the asset's partition", async () => {
    const more = { assets_rep_periods_partitions: [{ asset: "coal", partition: "2" }] };
    await expectCost(system(committed, [40, 100], more), 2 * 5 + 40 + 50 + 50 * 10);
  });

  it("counts starts and stops with 3var, and still ties output to the units on", async () => {
    const { table, codes } = await expectCost(
      system({ ...committed, unit_commitment: "3var" }, [0, 100, 40]),
      140 + 3 * 5,
    );
    const [up, down] = ["var_start_up", "var_shut_down"].map((name) =>
      table(name).map((row) => row.solution),
    );
    expect([up[1] - down[1], up[2] - down[2]]).toEqual([2, -1]);
    expect(codes).toEqual(["3var-limits-output"]);
  });
});

describe("ramping", () => {
  const ramping = { ramping: true, max_ramp_up: 0.2, max_ramp_down: 0.4 };

  it("is a share of one unit, as in Tulipa, unless corrected", async () => {
    const model = system(ramping, [0, 100]);
    expect((await expectCost(model, 10 + 90 * 10)).codes).toEqual(["ramp-limit-counts-one-unit"]);
    expect((await expectCost(model, 20 + 80 * 10, { corrected: true })).codes).toEqual([]);
  });

  it("limits a fall, by the hour", async () => {
    await expectCost(system({ ...ramping, initial_units: 1 }, [50, 0], steps(2, 0.5)), (10 + 40 * 10) * 0.5);
  });

  it.each(["basic", "3var"])(
    "applies above the minimum of the units that are on, with %s",
    async (unit_commitment) => {
      const values = { ...committed, ...ramping, unit_commitment };
      // Two units start at their minimum of 60 MW, and rise by 2 × 10 MW.
      await expectCost(system(values, [0, 100]), 80 + 10 + 20 * 10);
      await expectCost(system({ ...values, max_ramp_down: 0.1 }, [100, 0]), 70 + 10 + 30 * 10);
    },
  );
});

describe("bids", () => {
  it("are taken whole or not at all", async () => {
    const bids = { small: [[4, 4], -9], large: [[8, 12], -20] };
    const names = Object.keys(bids);
    const bid = { type: "consumer", capacity: 1, initial_units: 1, peak_demand: 1, min_operating_point: 1 };
    const model = {
      asset: [
        plant("gas", 10),
        ...names.map((asset) => ({ asset, ...bid, unit_commitment: "basic", unit_commitment_integer: true })),
      ],
      flow: names.flatMap((name) => [flow("gas", name, bids[name][1]), flow(name, name)]),
      ...steps(2),
      ...profiles(Object.fromEntries(names.map((name) => [`${name} demand`, bids[name][0]]))),
      assets_rep_periods_partitions: names.map((asset) => ({ asset, partition: "2" })),
    };
    // The large bid pays more, but its second hour does not fit.
    expect((await expectCost(model, 8 * -9)).codes).toEqual([]);
  });
});
