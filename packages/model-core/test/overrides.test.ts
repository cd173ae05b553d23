import { describe, expect, it } from "vitest";
import { overrideGraph } from "../src/graph/overrides";
import { overrideNetwork } from "../src/network/overrides";

function faultsOf(work) {
  try {
    work();
  } catch (error) {
    return error.diagnostics.map(({ code, hint }) => [code, hint]);
  }
  return [];
}

describe("overrideNetwork", () => {
  const model = {
    behaviour: "flextool",
    node: [{ name: "west" }, { name: "b.c" }, { name: "c" }],
    unit: [
      { name: "coal", existing: 500, efficiency: 0.4 },
      { name: "St. Ann 2" },
      { name: "a" },
      { name: "a.b" },
    ],
    unit__outputNode: [
      { unit: "coal", node: "west" },
      { unit: "a", node: "b.c" },
      { unit: "a.b", node: "c" },
    ],
  };

  it("replaces and clears values, and leaves the original as it was", () => {
    const before = structuredClone(model);
    const changed = overrideNetwork(model, { "unit.coal.existing": "6e2", "unit.coal.efficiency": null });
    expect(changed).toEqual({ ...model, unit: [{ name: "coal", existing: 600 }, ...model.unit.slice(1)] });
    expect(model).toEqual(before);
  });

  it("finds links, and names with dots and spaces", () => {
    const changed = overrideNetwork(model, {
      "unit.St. Ann 2.existing": 5,
      "unit__outputNode.coal.west.is_non_synchronous": "yes",
      'unit__outputNode."a.b".c.coefficient': 2,
    });
    expect(changed.unit[1].existing).toBe(5);
    expect(changed.unit__outputNode).toEqual([
      { unit: "coal", node: "west", is_non_synchronous: true },
      { unit: "a", node: "b.c" },
      { unit: "a.b", node: "c", coefficient: 2 },
    ]);
  });

  it("reads lists and maps from text, and makes the entities that a small model leaves out", () => {
    const changed = overrideNetwork(model, {
      "node.west.inflow": "[-1, -2.5]",
      "unit.coal.existing": "{2040: 5, 2030: 8}",
      "unit.coal.availability": "{2030-01-01T00:00:00: 0.5}",
      "solve.invest_periods": "2030,2040",
      "model.discount_rate": 0.07,
    });
    expect(changed.node[0].inflow).toEqual([-1, -2.5]);
    expect(changed.unit[0].existing).toEqual({ keys: ["2040", "2030"], values: [5, 8] });
    expect(changed.unit[0].availability.keys).toEqual(["2030-01-01T00:00:00"]);
    expect(changed.solve).toEqual([{ name: "solve", invest_periods: ["2030", "2040"] }]);
    expect(changed.model).toEqual([{ name: "model", discount_rate: 0.07 }]);
  });

  it("takes an entity out with its links", () => {
    const changed = overrideNetwork(model, { "unit.coal.active": "false" });
    expect(changed.unit__outputNode.map(({ unit }) => unit)).toEqual(["a", "a.b"]);
  });

  it("reports every fault with a way on", () => {
    const set = {
      "units.coal.existing": 1,
      "unit.caol.existing": 1,
      "unit.coal.exsting": 1,
      "unit.coal.coefficient": 1,
      "unit__outputNode.a.b.c.coefficient": 1,
      "unit.coal.existing": -1,
      "unit.coal.efficiency": "1,5",
      "node.west.inflow": "[1, 2",
      "unit.coal.__proto__": 1,
      existing: 1,
    };
    expect(faultsOf(() => overrideNetwork(model, set))).toEqual([
      ["unknown-class", 'Did you mean "unit"?'],
      ["unknown-entity", 'Did you mean "coal"?'],
      ["unknown-parameter", 'Did you mean "existing"?'],
      ["unknown-parameter", expect.stringContaining("unit__outputNode.UNIT.NODE.coefficient")],
      ["ambiguous-name", 'Write a."b.c" or "a.b".c.'],
      ["out-of-range", undefined],
      ["invalid-type", undefined],
      ["invalid-shape", expect.any(String)],
      ["unknown-parameter", undefined],
      ["invalid-path", "One such is unit.coal.existing."],
    ]);
  });
});

describe("overrideGraph", () => {
  const model = {
    asset: [
      { asset: "gas", type: "producer", capacity: 100 },
      { asset: "town", type: "consumer" },
    ],
    asset_milestone: [{ asset: "town", milestone_year: 2040, peak_demand: 5 }],
    asset_commission: [{ asset: "gas", commission_year: 2030, investment_cost: 9 }],
    asset_both: [2020, 2030].map((year) => ({ asset: "gas", milestone_year: 2030, commission_year: year })),
    flow: [{ from_asset: "gas", to_asset: "town" }],
    rep_periods_data: [2030, 2040].map((milestone_year) => ({ milestone_year, rep_period: 1 })),
  };

  it("sets assets, flows and settings, also by a former name", () => {
    const before = structuredClone(model);
    const changed = overrideGraph(model, {
      "asset.gas.capacity": "600",
      "flow.gas.town.variable_cost": 80,
      "model_parameters.discount_rate": 0.03,
    });
    expect(changed.asset[0].capacity).toBe(600);
    expect(changed.flow[0].operational_cost).toBe(80);
    expect(changed.model_parameters).toEqual([{ discount_rate: 0.03 }]);
    expect(model).toEqual(before);
  });

  it("sets every year, without bringing an asset into years that it is not in", () => {
    const changed = overrideGraph(model, { "asset.gas.investment_cost": 3, "asset.town.peak_demand": 7 });
    expect([changed.asset[0].investment_cost, changed.asset_commission[0].investment_cost]).toEqual([3, 3]);
    expect([changed.asset[1].peak_demand, changed.asset_milestone[0].peak_demand]).toEqual([undefined, 7]);
  });

  it("sets one vintage, and refuses to give each the same number of units", () => {
    const changed = overrideGraph(model, { "asset_both.gas.2030.2020.initial_units": 2 });
    expect(changed.asset_both.map((row) => row.initial_units)).toEqual([2, undefined]);
    expect(faultsOf(() => overrideGraph(model, { "asset.gas.initial_units": 2 }))).toEqual([
      ["ambiguous-name", "Name one, as in asset_both.gas.2030.2020.initial_units."],
    ]);
  });

  it("reports every fault", () => {
    const set = { "unit.gas.existing": 1, "flow.gas.twon.efficiency": 1, "asset.gas.capacity": "many" };
    expect(faultsOf(() => overrideGraph(model, set))).toEqual([
      ["unknown-table", "Its paths are like asset.gas.capacity."],
      ["unknown-entity", 'Did you mean "gas.town"?'],
      ["invalid-type", undefined],
    ]);
  });
});
