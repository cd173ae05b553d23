import { formatDiagnostic } from "@gridloom/diagnostics";
import { expect, it } from "vitest";
import { type NetworkModel, runNetwork } from "../../../src/network";
import { area, join, plant, town, years } from "../methods/parts";

async function warningsOf(model: NetworkModel) {
  const { diagnostics } = await runNetwork(model);
  return diagnostics.filter(({ code }) => code === "penalty-slack").map(formatDiagnostic);
}

it("says where demand went unserved, how much and when it was worst", async () => {
  // The plant gives 200 MWh in a step of two hours.
  expect(await warningsOf(join(town([150, 260, 1700], {}, 2), plant("gas", 100, 1)))).toEqual([
    'node "town"  penalty_up  Penalty slack was used: 1,560 MWh of demand went unserved, in 2 of 3 steps. The most was 750 MW in period "p1", step "t0003".',
  ]);
});

it("is silent without slack, and about spill that is free", async () => {
  expect(await warningsOf(join(town([50, -20], { penalty_down: 0 }), plant("gas", 100, 1)))).toEqual([]);
});

it("covers every kind of slack, the largest first", async () => {
  const limits = {
    has_inertia: true,
    inertia_limit: 70,
    has_non_synchronous: true,
    has_capacity_margin: true,
    capacity_margin: 35,
  };
  const model = join(years(["p1"], { invests: true }), town([-20]), plant("gas", 10, 1), area(limits), {
    reserve: [{ name: "fast" }],
    reserve__upDown__group: [
      { reserve: "fast", upDown: "up", group: "area", reserve_method: "timeseries_only", reservation: 40 },
    ],
    reserve__upDown__unit__node: [{ reserve: "fast", upDown: "up", unit: "gas", node: "town", max_share: 1 }],
  });
  expect(await warningsOf(model)).toEqual(
    [
      "70 MWs·h of inertia was missing",
      '30 MWh of upward reserve "fast" was missing',
      "20 MWh of surplus had to be removed",
      "20 MWh of non-synchronous supply was over the limit",
      '5 MW of capacity margin was missing in period "p1"',
    ].map((words) => expect.stringContaining(words)),
  );
});

it("counts what it leaves out", async () => {
  const node = Array.from({ length: 15 }, (_, i) => ({ name: `n${i}`, has_balance: true, inflow: -1 - i }));
  const warnings = await warningsOf(join(town([0]), { node }));
  expect(warnings).toHaveLength(13);
  expect(warnings[0]).toContain('"n14"');
  expect(warnings[12]).toContain("3 more places");
});
