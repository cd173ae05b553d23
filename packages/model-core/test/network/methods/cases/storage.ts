import type { NetworkEntity, NetworkModel } from "../../../../src/network";
import type { HandSolved } from "../hand-solved";
import { AS_FLEXTOOL, burner, join, market, plant, town } from "../parts";

type Store = Omit<NetworkEntity<"node">, "name">;

/**
 * Two periods of two blocks of two steps, each needing 10 MWh, and a large store. A MWh costs
 * 120, 110 | 150, 140 in the first period, and 20, 10 | 50, 40 in the second.
 */
function blocks(store: Store): NetworkModel {
  return join(
    town([10, 10, 0, 10, 10], { has_storage: true, existing: 1000, ...store }),
    market("coal", { p1: 100, p2: 0 }),
    burner({}, {}, { other_operational_cost: [20, 10, 0, 50, 40] }),
    {
      timeset: [{ name: "sample", timeset_duration: { t0001: 2, t0004: 2 } }],
      solve: [{ name: "solve", period_timeset: { p1: "sample", p2: "sample" } }],
    },
  );
}

/** From the sum of the prices paid for each step's 10 MWh, with four hours standing for a year. */
const atPrices = (sum: number) => (10 * sum * 8760) / 4;

/** 40 MWh in each of two steps, at 10 and then 30, and a store of 100 MWh. */
function twoSteps(store: Store): NetworkModel {
  const ends = { storage_state_start: 0.5, storage_state_end: 0.8 };
  return join(
    town([40, 40], { has_storage: true, existing: 100, ...ends, ...store }),
    plant("gas", 100, [10, 30]),
  );
}

const halfFull = { storage_start_end_method: "fix_start" } as const;

export const storage: HandSolved[] = [
  {
    of: "node.has_storage=true",
    does: "carries cheap energy forward, from empty",
    model: join(town([40, 40], { has_storage: true, existing: 30 }), plant("gas", 100, [10, 30])),
    cost: 70 * 10 + 10 * 30,
    tables: { node_state__period__t: { town: [30, 0] } },
  },
  {
    of: "node.has_storage=false",
    does: "carries nothing",
    model: join(town([40, 40], { has_storage: false }), plant("gas", 100, [10, 30])),
    cost: 40 * 10 + 40 * 30,
  },
  {
    does: "self discharge compounds over the hours of a step",
    // To hold 100 MWh after two hours at 10 % an hour takes 121. The empty store then loses nothing.
    model: join(
      town([0, 100], { has_storage: true, existing: 200, self_discharge_loss: 0.1 }, 2),
      plant("gas", 100, [10, 30]),
    ),
    cost: 121 * 10,
    tables: { node__period: { "self discharge": [21] } },
  },
  {
    of: "node.storage_binding_method=bind_forward_only",
    does: "buys at the lowest price so far",
    model: blocks({ storage_binding_method: "bind_forward_only" }),
    objective: atPrices(120 + 3 * 110 + 20 + 3 * 10),
  },
  {
    of: "node.storage_binding_method=bind_within_timeset",
    does: "buys at the lowest price of each block",
    model: blocks({ storage_binding_method: "bind_within_timeset" }),
    objective: atPrices(2 * 110 + 2 * 140 + 2 * 10 + 2 * 40),
  },
  {
    of: "node.storage_binding_method=bind_within_period",
    does: "buys at the lowest price of each period",
    model: blocks({ storage_binding_method: "bind_within_period" }),
    objective: atPrices(4 * 110 + 4 * 10),
  },
  {
    of: "node.storage_binding_method=bind_within_solve",
    does: "buys at the lowest price of all",
    model: blocks({ storage_binding_method: "bind_within_solve" }),
    objective: atPrices(8 * 10),
  },
  {
    of: "node.storage_binding_method=bind_within_model",
    does: "binds forwards",
    model: blocks({ storage_binding_method: "bind_within_model", storage_start_end_method: "fix_start" }),
    objective: atPrices(120 + 3 * 110 + 20 + 3 * 10),
  },
  {
    of: "node.storage_start_end_method=fix_nothing",
    does: "starts full for free, but is idle in the first step, under FlexTool's behaviour",
    model: join(AS_FLEXTOOL, twoSteps({ storage_start_end_method: "fix_nothing" })),
    cost: 40 * 10,
  },
  {
    of: "node.storage_start_end_method=fix_start",
    does: "starts with 50 MWh",
    model: twoSteps(halfFull),
    cost: (80 - 50) * 10,
  },
  {
    of: "node.storage_start_end_method=fix_end",
    does: "can give only 20 MWh of a full store, under FlexTool's behaviour",
    model: join(AS_FLEXTOOL, twoSteps({ storage_start_end_method: "fix_end" })),
    cost: 40 * 10 + 20 * 30,
    tables: { node_state__period__t: { town: [100, 80] } },
  },
  {
    of: "node.storage_start_end_method=fix_start_end",
    does: "fills from 50 to 100 MWh, and ends at 80",
    model: twoSteps({ storage_start_end_method: "fix_start_end" }),
    cost: (40 + 50) * 10 + 20 * 30,
  },
  {
    does: "a cyclic storage with both ends fixed binds forwards",
    model: twoSteps({
      storage_start_end_method: "fix_start_end",
      storage_binding_method: "bind_within_period",
    }),
    cost: (40 + 50) * 10 + 20 * 30,
  },
  {
    does: "the fixed start of a cyclic storage is its state before the first step",
    model: twoSteps({ ...halfFull, storage_binding_method: "bind_within_period" }),
    cost: 80 * 10,
    tables: { node_state__period__t: { town: [90, 50] } },
  },
  {
    does: "the fixed start of a cyclic storage is its state after the first step under FlexTool's behaviour",
    model: join(AS_FLEXTOOL, twoSteps({ ...halfFull, storage_binding_method: "bind_within_period" })),
    cost: 80 * 10,
    tables: { node_state__period__t: { town: [50, 10] } },
  },
  {
    of: "node.storage_solve_horizon_method=free",
    does: "ends empty",
    model: twoSteps({
      ...halfFull,
      storage_solve_horizon_method: "free",
      storage_state_reference_value: 0.3,
    }),
    cost: (80 - 50) * 10,
  },
  {
    of: "node.storage_solve_horizon_method=use_reference_value",
    does: "ends with 30 MWh",
    model: twoSteps({
      ...halfFull,
      storage_solve_horizon_method: "use_reference_value",
      storage_state_reference_value: 0.3,
    }),
    cost: (80 - 50 + 30) * 10,
  },
  {
    of: "node.storage_solve_horizon_method=use_reference_price",
    does: "fills at 10, spends at 30, and is credited 20 for the rest",
    model: twoSteps({
      ...halfFull,
      storage_solve_horizon_method: "use_reference_price",
      storage_state_reference_price: 20,
    }),
    cost: (40 + 50) * 10 - 60 * 20,
  },
];
