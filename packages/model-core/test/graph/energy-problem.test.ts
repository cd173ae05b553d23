import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EnergyProblem, expandGraph } from "../../src/graph";
import { blocksOf, shifting, solved, steps } from "./models";

const ends = (blocks) => blocks.map(({ end }) => end);

function withPartitions(charge, discharge, length) {
  const flows_rep_periods_partitions = [
    blocksOf("town", "store", charge, "explicit"),
    blocksOf("store", "town", discharge, "explicit"),
  ];
  const model = shifting(
    {},
    { ...steps(length), assets_profiles: [], profiles_rep_periods: [], flows_rep_periods_partitions },
  );
  model.flow = model.flow.slice(2);
  return new EnergyProblem(model);
}

describe("EnergyProblem", () => {
  it("gives the graph, by name and by neighbour", () => {
    const { graph } = new EnergyProblem(shifting());
    expect(graph.asset("gas").capacity).toBe(100);
    expect(graph.flow("gas", "town").operational_cost).toBe(10);
    expect([graph.inNeighbours("town"), graph.outNeighbours("town")]).toEqual([
      ["sun", "gas", "store"],
      ["store"],
    ]);
    expect(() => graph.asset("twon")).toThrow('Did you mean "town"?');
  });

  it("gives the time structure and the problem before any solve", () => {
    const rep_periods_mapping = [1, 2, 3].map((period) => ({ period, rep_period: 1, weight: 0.5 }));
    const assets_timeframe_partitions = [{ asset: "store", specification: "math", partition: "1x2+1x1" }];
    const energy = new EnergyProblem(
      shifting({ is_seasonal: true }, { rep_periods_mapping, assets_timeframe_partitions }),
    );
    expect(energy.representativePeriods).toEqual([
      { year: 2030, repPeriod: 1, timesteps: 2, resolution: 1, weight: 1.5 },
    ]);
    expect(energy.timeframe.periods).toBe(3);
    expect(ends(energy.timeframePartition("store"))).toEqual([2, 3]);
    expect(energy.problem.columnCount).toBe(4 * 2 + 2 + 2);
    expect([energy.solved, energy.status, energy.objective, energy.solution]).toEqual([
      false,
      null,
      null,
      null,
    ]);
  });

  it("solves again after a change, and drops a solution that no longer holds", async () => {
    const energy = new EnergyProblem(shifting(), { readSeconds: 2 });
    await energy.solve();
    expect([energy.solved, energy.objective, energy.seconds.read]).toEqual([true, 20, 2]);
    energy.graph.flow("sun", "town").operational_cost = 3;
    await energy.solve();
    expect(energy.objective).toBe(60);
    expect(() => energy.solution.flow("sun", "town").at(3)).toThrow("from 1 to 2");
    expect(() => energy.solution.storageLevel("gas")).toThrow('"gas" has no storage level');
    energy.graph.asset("town").peak_demand = 1000;
    await energy.solve();
    expect([energy.status, energy.solution]).toEqual(["infeasible", null]);
    expect(energy.explanation.text).toContain('balance of "town"');
  });

  it("combines partitions to the finest for nodes and the coarsest for storage", () => {
    const energy = withPartitions("1;2;3;4;2", "2;2;1;2;2;3", 12);
    expect(ends(energy.constraintPartition("balance", "town"))).toEqual([1, 2, 3, 4, 5, 6, 7, 9, 10, 12]);
    expect(ends(energy.constraintPartition("balance", "store"))).toEqual([2, 4, 6, 10, 12]);
    expect(energy.constraintPartition("input", "store")).toEqual(energy.flowPartition("town", "store"));
    expect(energy.constraintPartition("output", "town")).toEqual([]);
  });

  it("cuts a node's balance exactly where its flows are cut", () => {
    const cuts = fc
      .uniqueArray(fc.integer({ min: 1, max: 19 }))
      .map((list) => [...list.toSorted((a, b) => a - b), 20]);
    const text = (list) => list.map((end, i) => end - (list[i - 1] ?? 0)).join(";");
    const property = fc.property(cuts, cuts, (a, b) => {
      const energy = withPartitions(text(a), text(b), 20);
      const all = [...new Set([...a, ...b])].sort((x, y) => x - y);
      expect(ends(energy.constraintPartition("balance", "town"))).toEqual(all);
      expect(all).toEqual(expect.arrayContaining(ends(energy.constraintPartition("balance", "store"))));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe("a model", () => {
  it("is left as it was, and means the same as JSON or written out in full", async () => {
    const model = shifting({ initial_storage_capacity: 4 });
    const text = JSON.stringify(model);
    for (const same of [model, JSON.parse(text), expandGraph(model)])
      expect((await solved(same)).objective).toBe(74);
    expect(JSON.stringify(model)).toBe(text);
  });
});
