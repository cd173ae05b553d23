import { describe, expect, it } from "vitest";
import {
  blocksOf,
  expectCost,
  flow,
  plant,
  profiles,
  shifting,
  steps,
  store,
  town,
  valuesOf,
} from "./models";

describe("storage within a period", () => {
  it("shifts energy, less its charging and discharging losses", async () => {
    const model = shifting({
      storage_charging_efficiency: 0.8,
      storage_discharging_efficiency: 0.5,
      initial_storage_level: 0,
    });
    const { solution } = await expectCost(model, 10 + 10 / 0.5 / 0.8);
    expect(valuesOf(solution.storageLevel("store"))).toEqual([20, 0]);
  });

  it("takes its losses from the flows too", async () => {
    const model = shifting();
    [model.flow[2].efficiency, model.flow[3].efficiency] = [0.8, 0.5];
    await expectCost(model, 10 + 10 / 0.5 / 0.8);
  });

  it.each([
    ["power", { capacity: 4 }],
    ["energy", { initial_storage_capacity: 4 }],
    ["energy units", { initial_storage_capacity: 0, capacity_storage_energy: 2, initial_storage_units: 2 }],
  ])("is limited by its %s", async (_, values) => {
    await expectCost(shifting(values), 14 + 6 * 10);
  });

  it("is cyclic unless it has an initial level, which it must also end on", async () => {
    const sunLast = profiles({ "sun availability": [0, 1] });
    await expectCost(shifting({}, sunLast), 20);
    await expectCost(shifting({ initial_storage_level: 3 }, sunLast), 7 * 10 + 13);
  });

  it("leaks by the hour", async () => {
    // 20 MWh are needed after two hours, of which each leaves half.
    const { codes } = await expectCost(
      shifting({ storage_loss_from_stored_energy: 0.5 }, steps(2, 2)),
      20 + 20 / 0.25,
    );
    expect(codes).toEqual(["resolution-counts"]);
  });

  it("takes inflows as energy, whatever the resolution", async () => {
    const more = { ...steps(2, 2), ...profiles({ "sun availability": [0, 0], "store inflows": [1, 0.5] }) };
    await expectCost(shifting({ storage_inflows: 10 }, more), (40 - 15) * 10);
  });

  it("stays between its level profiles", async () => {
    const levels = { "store max_storage_level": [0.08, 1], "store min_storage_level": [0, 0.03] };
    const { codes } = await expectCost(
      shifting({}, { layout: "v0.8", ...profiles({ "sun availability": [1, 0], ...levels }) }),
      15 + 5 * 10,
    );
    expect(codes).toEqual(["maximum-level-applies"]);
  });

  it("has no level inside a block of its own partition", async () => {
    await expectCost(
      shifting(
        { initial_storage_capacity: 0 },
        { assets_rep_periods_partitions: [{ asset: "store", partition: "2" }] },
      ),
      20,
    );
  });
});

describe("investment in storage", () => {
  const fresh = {
    capacity: 1,
    initial_units: 0,
    initial_storage_capacity: 0,
    investable: true,
    investment_cost: 1,
  };

  it("brings energy in a fixed ratio", async () => {
    const ratio = { storage_method_energy: "use_fixed_energy_to_power_ratio", energy_to_power_ratio: 0.5 };
    await expectCost(shifting({ ...fresh, ...ratio }), 20 + 20 * 1);
  });

  const apart = {
    ...fresh,
    storage_method_energy: "optimize_storage_capacity",
    capacity_storage_energy: 4,
    investment_cost_storage_energy: 2,
  };

  it("buys energy apart, in whole units up to a limit", async () => {
    const model = shifting({
      ...apart,
      investment_integer_storage_energy: true,
      investment_limit_storage_energy: 11,
    });
    const { solution } = await expectCost(model, 18 + 2 * 10 + 8 * 1 + 8 * 2);
    expect(solution.energyInvestment("store")).toBeCloseTo(2);
  });

  it("pays for energy when power is free", async () => {
    const { codes } = await expectCost(shifting({ ...apart, investment_cost: 0 }), 20 + 10 * 2);
    expect(codes).toEqual(["energy-investment-costs"]);
  });

  it("closes energy units that only cost", async () => {
    const values = {
      ...apart,
      investable: false,
      initial_units: 10,
      initial_storage_units: 5,
      decommissionable: true,
    };
    await expectCost(shifting({ ...values, fixed_cost_storage_energy: 3 }), 20 + 10 * 3);
  });
});

describe("charge or discharge", () => {
  /** Each MWh that the store wastes earns 1, so it would charge and discharge at once. */
  const wasting = (values) => ({
    layout: "v0.9",
    asset: [
      plant("paid", 1000),
      town(0),
      store({ capacity: 30, storage_charging_efficiency: 0.5, ...values }),
    ],
    flow: [flow("paid", "town", -1), flow("town", "store"), flow("store", "town")],
    ...steps(1),
  });

  it.each([
    [null, -(30 - 15)],
    ["relaxed_binary", -(20 - 10)], // It charges for two thirds of the time.
    ["binary", 0],
  ])("with the method %s", async (use_binary_storage_method, cost) => {
    await expectCost(wasting({ use_binary_storage_method }), cost);
  });

  it("shares the time of old and new units", async () => {
    // With 60 MW, 40 in and 20 out fill the time; the 30 new MW cost 0.1 each.
    const values = {
      use_binary_storage_method: "relaxed_binary",
      investable: true,
      investment_integer: true,
    };
    await expectCost(wasting({ ...values, investment_limit: 30, investment_cost: 0.1 }), -20 + 3);
  });

  it("counts existing units once", async () => {
    // Nothing is built, so the 30 MW that exist share their time, however high the limit is.
    const model = {
      ...wasting({
        use_binary_storage_method: "relaxed_binary",
        investable: true,
        investment_limit: 900,
        investment_cost: 99,
      }),
      layout: "v0.22",
    };
    expect((await expectCost(model, -10)).codes).toContain("relaxed-mode-existing-units");
  });

  it("adds up the modes that a block meets, as in Tulipa, unless corrected", async () => {
    const model = {
      ...wasting({ use_binary_storage_method: "binary", storage_charging_efficiency: 1 }),
      layout: "v0.22",
      ...steps(4),
      flows_rep_periods_partitions: [
        blocksOf("town", "store", "1;3", "explicit"),
        blocksOf("store", "town", "2"),
      ],
    };
    model.flow[0].operational_cost = 0;
    model.flow[1].operational_cost = -1;
    Object.assign(model.asset[2], { initial_storage_level: 0, initial_storage_capacity: 1000 });
    model.flow.push(flow("town", "sink"));
    model.asset.push({ asset: "sink", type: "consumer", consumer_balance_sense: ">=" });
    // Modes last two steps. Charging in both is 30 MW throughout either way; the block over both
    // modes may charge in full with only the first on if they add up, which frees the second to discharge.
    model.flow[2].operational_cost = -0.6;
    expect((await expectCost(model, -(4 * 30 + 0.6 * 60))).codes).toContain("charging-modes-add-up");
    await expectCost(model, -4 * 30, { corrected: true });
  });
});

describe("seasonal storage", () => {
  /** Two sunny periods, then a dark one, of two hours each. */
  const seasons = (values = {}, more = {}) =>
    shifting(
      { is_seasonal: true, ...values },
      {
        rep_periods_data: [1, 2].map((rep_period) => ({ rep_period, num_timesteps: 2 })),
        rep_periods_mapping: [1, 1, 2].map((rep_period, i) => ({ period: i + 1, rep_period })),
        ...profiles({
          "sun availability": [
            [1, 1],
            [0, 0],
          ],
        }),
        ...more,
      },
    );

  it("carries energy from one period to another", async () => {
    const { solution } = await expectCost(seasons({ initial_storage_level: 0 }), 60);
    expect(valuesOf(solution.seasonalLevel("store"))).toEqual([10, 20, 0]);
  });

  it("is limited at the end of each block of its timeframe partition only", async () => {
    await expectCost(seasons({ initial_storage_capacity: 8 }), 48 + 12 * 10);
    await expectCost(
      seasons(
        { initial_storage_capacity: 8 },
        { assets_timeframe_partitions: [{ asset: "store", partition: "3" }] },
      ),
      60,
    );
  });

  it("stays between its level profiles", async () => {
    const types = ["max_storage_level", "min_storage_level"];
    const more = {
      assets_timeframe_profiles: types.map((profile_type) => ({
        asset: "store",
        profile_type,
        profile_name: profile_type,
      })),
      profiles_timeframe: [
        { profile_name: types[0], values: [1, 0.15, 1] },
        { profile_name: types[1], values: [0, 0, 0.05] },
      ],
    };
    await expectCost(seasons({}, more), 50 + 10 * 10);
  });

  it("leaks over the length of each period, from its initial level on", async () => {
    const model = {
      asset: [
        plant("gas", 100),
        store({ is_seasonal: true, initial_storage_level: 80, storage_loss_from_stored_energy: 0.5 }),
      ],
      flow: [flow("gas", "store", 1)],
      ...steps(2),
    };
    await expectCost(model, 80 - 80 / 4);
    await expectCost({ ...model, timeframe_data: [{ period: 1, num_timesteps: 3 }] }, 80 - 80 / 8);
  });

  it("gains energy on discharge in v0.8, unless corrected", async () => {
    const model = seasons({}, { layout: "v0.8" });
    model.flow[3].efficiency = 0.5;
    model.flow[2].efficiency = 0.25;
    expect((await expectCost(model, 40 + (20 * 0.5) / 0.25)).codes).toEqual([
      "seasonal-discharge-gains-energy",
    ]);
    expect((await expectCost(model, 40 + 20 / 0.5 / 0.25, { corrected: true })).codes).toEqual([]);
    await expectCost({ ...model, layout: "v0.9" }, 40 + 20 / 0.5 / 0.25);
  });

  it("counts how long a flow lasts", async () => {
    const { codes } = await expectCost(
      seasons({}, { layout: "v0.8", flows_rep_periods_partitions: [blocksOf("town", "store", "2")] }),
      60,
    );
    expect(codes).toEqual(["seasonal-duration"]);
  });
});

describe("energy limits", () => {
  const limited = (hydro, gas = {}, more = {}) => ({
    asset: [plant("hydro", 100, hydro), plant("gas", 100, gas), town(10)],
    flow: [flow("hydro", "town", 1), flow("gas", "town", 10)],
    ...steps(2),
    rep_periods_mapping: [1, 2].map((period) => ({ period, rep_period: 1 })),
    ...more,
  });
  const most = { is_seasonal: true, max_energy_timeframe_partition: 16 };
  const dry = {
    assets_timeframe_profiles: [{ asset: "hydro", profile_type: "max_energy", profile_name: "dry" }],
    profiles_timeframe: [{ profile_name: "dry", values: [1, 0.5] }],
  };

  it("hold in each period", async () => {
    await expectCost(limited(most, {}, dry), 2 * (8 + 12 * 10));
  });

  it("pool over a block of periods", async () => {
    const { solution } = await expectCost(
      limited(most, {}, { ...dry, assets_timeframe_partitions: [{ asset: "hydro", partition: "2" }] }),
      24 + 16 * 10,
    );
    expect(solution.energyOutput("hydro").blocks).toEqual([{ start: 1, end: 2, value: expect.closeTo(24) }]);
  });

  it("force a least output, counted in hours", async () => {
    await expectCost(
      limited({}, { is_seasonal: true, min_energy_timeframe_partition: 5 }, steps(2, 2)),
      2 * (35 + 5 * 10),
    );
  });

  it("apply without is_seasonal, where 0 is only a filler", async () => {
    expect(
      (await expectCost(limited({ max_energy_timeframe_partition: 16 }), 2 * (16 + 4 * 10))).codes,
    ).toEqual(["energy-limit-applies"]);
    expect((await expectCost(limited({ max_energy_timeframe_partition: 0 }), 40)).codes).toEqual([
      "no-effect",
    ]);
  });
});
