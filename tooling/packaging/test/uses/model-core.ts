import { runGraph } from "@gridloom/model-core/graph";
import { runNetwork } from "@gridloom/model-core/network";

export const expected = [80 * 70, "optimal"];

export async function use() {
  const graph = await runGraph({
    asset: [
      { asset: "gas", type: "producer", capacity: 100, initial_units: 1 },
      { asset: "town", type: "consumer", peak_demand: 80 },
    ],
    flow: [{ from_asset: "gas", to_asset: "town", operational_cost: 70 }],
    rep_periods_data: [{ rep_period: 1, num_timesteps: 1 }],
  });
  const network = await runNetwork({
    timeline: [{ name: "day", timestep_duration: [1] }],
    node: [{ name: "town", has_balance: true, inflow: -80 }],
    unit: [{ name: "gas", existing: 100 }],
    unit__outputNode: [{ unit: "gas", node: "town", other_operational_cost: 70 }],
  });
  return [graph.objective, network.status];
}
