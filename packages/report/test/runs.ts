import { SummaryBuilder } from "../../model-core/src/summary";

export const MARKUP_NAME = "</script><b>";

function solved(summary, totalCost) {
  const solve = {
    name: "main",
    status: "optimal",
    objective: totalCost,
    gap: 0,
    rows: 9,
    columns: 9,
    nonzeros: 9,
  };
  return { status: "optimal", totalCost, solves: [solve], explanation: null, diagnostics: [], summary };
}

function stepsOf(count, hours, weight) {
  return new SummaryBuilder({
    period: Array(count).fill("2030"),
    step: Array.from({ length: count }, (_, at) => `t${at + 1}`),
    hours: new Float64Array(count).fill(hours),
    weight: new Float64Array(count).fill(weight),
  });
}

/** 48 steps of 2 hours, each counted 10 times, so 1 MW throughout is 960 MWh a year. */
export function smallRun({ gas = 6 } = {}) {
  const summary = stepsOf(48, 2, 10);
  const series = (valueAt) => Float64Array.from({ length: 48 }, (_, at) => valueAt(at));
  summary.link("gas", "producer", "town", "node");
  summary.link(MARKUP_NAME, "producer", "town", "node");
  summary.link("=wind", "producer", "farm", "node");
  summary.dispatch(
    "town",
    "town",
    "demand",
    series((at) => (at === 47 ? -13 : -10)),
  );
  summary.dispatch(
    "town",
    "gas",
    "producer",
    series(() => gas),
  );
  summary.dispatch(
    "town",
    MARKUP_NAME,
    "producer",
    series(() => 10 - gas),
  );
  summary.dispatch(
    "town",
    "town",
    "unserved",
    series((at) => (at === 47 ? 3 : 0)),
  );
  summary.unservedEnergy(
    "town",
    series((at) => (at === 47 ? 6 : 0)),
  );
  summary.dispatch(
    "farm",
    "farm",
    "demand",
    series(() => -0.1),
  );
  summary.dispatch(
    "farm",
    "=wind",
    "producer",
    series(() => 0.1),
  );
  summary.curtailment(
    "=wind",
    series((at) => at % 2),
  );
  summary.price(
    "town",
    series((at) => (at < 12 ? 90 : 30)),
  );
  summary.storageLevel(
    "battery",
    series((at) => at),
  );
  summary.storageLevel("lake", [7], { period: ["2030"], step: ["p3"] });
  summary.storageLevel("tank", [2, 1], { period: ["2030", "2030"], step: ["p2", "p3"] });
  const plant = { period: "2030", kind: "producer", unit: "MW", retired: 0 };
  summary.capacity({ ...plant, entity: "gas", existing: 2, invested: gas - 2, total: gas });
  summary.capacity({ ...plant, entity: MARKUP_NAME, existing: 9, invested: 0, total: 9 });
  summary.cost("2030", "fuel", "gas", 1000 * gas);
  summary.cost(null, "penalty", null, 500);
  summary.emissions("2030", "gas", 100 * gas);
  return solved(summary.build(), 1000 * gas + 500);
}

/** An hourly year of 100 assets at 5 nodes, in which no value repeats. */
export function yearRun() {
  const summary = stepsOf(8760, 1, 1);
  const wave = (seed) =>
    Float64Array.from(
      { length: 8760 },
      (_, at) => 50 + 30 * Math.sin(at / (3.8 + seed)) + 15 * Math.sin(at / 900 + seed),
    );
  for (let node = 0; node < 5; node++) {
    const demand = new Float64Array(8760);
    for (let asset = 20 * node; asset < 20 * node + 20; asset++) {
      const [name, power] = [`asset ${asset}`, wave(asset)];
      summary.link(name, "producer", `node ${node}`, "node");
      summary.dispatch(`node ${node}`, name, "producer", power);
      if (asset % 2) summary.curtailment(name, power);
      else summary.storageLevel(name, power);
      for (const [at, value] of power.entries()) demand[at] -= value;
    }
    summary.dispatch(`node ${node}`, `node ${node}`, "demand", demand);
    summary.price(`node ${node}`, wave(node));
  }
  return solved(summary.build(), 0);
}

export function infeasibleRun() {
  const items = [
    { subject: 'balance of "town"', when: "timestep 18", limit: "demand 140 MW" },
    { subject: `capacity of "${MARKUP_NAME}"`, when: "timestep 18", limit: "at most 100 MW" },
  ];
  const run = solved(null, null);
  return {
    ...run,
    status: "infeasible",
    solves: [{ ...run.solves[0], status: "infeasible", gap: null }],
    explanation: { kind: "conflict", items, text: "Infeasible: these cannot all hold in timestep 18.\n…" },
    diagnostics: [
      {
        severity: "warning",
        code: "unused",
        message: `${MARKUP_NAME} has no effect.`,
        place: { file: "a.csv" },
      },
    ],
  };
}
