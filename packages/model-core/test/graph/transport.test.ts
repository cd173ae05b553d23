import { describe, expect, it } from "vitest";
import { expectCost, flow, plant, steps, town } from "./models";

const line = (from, to, more = {}) => flow(from, to, 0, { is_transport: true, ...more });

/** Cheap power at a hub, dear power in the town. */
const twoNodes = (connection) => ({
  asset: [plant("hydro", 100), plant("gas", 100), { asset: "hub", type: "hub" }, town(50)],
  flow: [flow("hydro", "hub", 1), flow("gas", "town", 10), connection],
  ...steps(1),
});

describe("transport", () => {
  const limits = { initial_export_capacity: 30, initial_import_capacity: 20 };

  it("keeps to its export capacity", async () => {
    await expectCost(twoNodes(line("hub", "town", limits)), 30 + 20 * 10);
  });

  it("runs backwards up to its available import capacity", async () => {
    const model = {
      ...twoNodes(line("town", "hub", limits)),
      flows_profiles: [
        { from_asset: "town", to_asset: "hub", profile_type: "availability", profile_name: "half" },
      ],
      profiles_rep_periods: [{ profile_name: "half", values: [0.5] }],
    };
    const { solution } = await expectCost(model, 10 + 40 * 10);
    expect(solution.flow("town", "hub").at(1)).toBeCloseTo(-10);
  });

  it("is built in whole units up to a limit, and pays half its fixed cost in each direction", async () => {
    const values = {
      capacity: 15,
      investable: true,
      investment_integer: true,
      investment_limit: 40,
      investment_cost: 2,
    };
    const model = twoNodes(line("hub", "town", { ...values, fixed_cost: 1, initial_import_units: 2 }));
    const { solution } = await expectCost(model, 30 * 2 + (30 + 60) / 2 + 30 + 20 * 10);
    expect(solution.flowInvestment("hub", "town")).toBeCloseTo(2);
  });

  it("is closed where that saves fixed costs", async () => {
    const values = {
      capacity: 10,
      initial_export_units: 8,
      initial_import_units: 8,
      fixed_cost: 2,
      decommissionable: true,
    };
    await expectCost(twoNodes(line("hub", "town", values)), 50 * 2 + 50);
  });

  it("earns its cost backwards, as in Tulipa, unless corrected", async () => {
    const model = twoNodes(line("town", "hub", { ...limits, operational_cost: 2 }));
    expect((await expectCost(model, 20 * (1 - 2) + 30 * 10)).codes).toEqual(["backward-transport-earns"]);
    expect((await expectCost(model, 20 * (1 + 2) + 30 * 10, { corrected: true })).codes).toEqual([]);
  });

  it("cannot run into a producer", async () => {
    const model = {
      layout: "v0.8",
      asset: [plant("cheap", 100), plant("dear", 100), town(10)],
      flow: [flow("cheap", "town", 1), line("dear", "town", { ...limits, operational_cost: 5 })],
      ...steps(1),
    };
    expect((await expectCost(model, 10)).codes).toEqual(["no-backward-output"]);
  });

  it("cannot turn the input of storage into output", async () => {
    const model = {
      asset: [plant("gas", 100), town(10), { asset: "lake", type: "storage", storage_inflows: 10 }],
      flow: [flow("gas", "town", 3), line("town", "lake", limits), flow("lake", "spill")],
      ...steps(1),
    };
    Object.assign(model.asset[2], { initial_capacity: 10 });
    model.asset.push({ asset: "spill", type: "consumer", consumer_balance_sense: ">=" });
    model.assets_profiles = [{ asset: "lake", profile_type: "inflows", profile_name: "rain" }];
    model.profiles_rep_periods = [{ profile_name: "rain", values: [1] }];
    await expectCost(model, 10 * 3);
  });
});

describe("DC power flow", () => {
  it("splits between parallel paths by their reactance", async () => {
    const ac = (megawatts) => ({ dc_opf: true, reactance: 0.1, initial_export_capacity: megawatts });
    const model = twoNodes(line("hub", "town", ac(20)));
    model.asset.push({ asset: "detour", type: "hub" });
    model.flow.push(line("hub", "detour", ac(100)), line("detour", "town", ac(100)));
    // The detour has twice the reactance, so it carries half of the direct line's 20 MW.
    const { solution } = await expectCost(model, 30 + 20 * 10);
    expect(solution.flow("hub", "detour").at(1)).toBeCloseTo(10);
  });
});
