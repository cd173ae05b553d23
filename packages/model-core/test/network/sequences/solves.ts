import type { RunOptions } from "../../../src";
import { type NetworkEntity, type NetworkModel, runNetwork, timelineSteps } from "../../../src/network";
import { join } from "../methods/parts";

export type SolveSettings = Omit<NetworkEntity<"solve">, "name">;

export function rolling(jump: number, horizon = jump): SolveSettings {
  return { solve_mode: "rolling_window", rolling_solve_jump: jump, rolling_solve_horizon: horizon };
}

/** The one solve "run" of the period "p" over the whole timeline. */
export function solve(settings: SolveSettings): NetworkModel {
  return { solve: [{ name: "run", realized_periods: ["p"], ...settings }] };
}

/** The storage node "tank", and a lossless line of 1000 MW between it and the town. */
export function tank(existing: number, node: Omit<NetworkEntity<"node">, "name"> = {}): NetworkModel {
  const penalties = { penalty_up: 1000, penalty_down: 1000 };
  return {
    node: [{ name: "tank", has_balance: true, has_storage: true, existing, ...penalties, ...node }],
    connection: [{ name: "pipe", existing: 1000, transfer_method: "no_losses_no_variable_cost" }],
    connection__node__node: [{ connection: "pipe", from: "tank", to: "town" }],
  };
}

function hoursOf(model: NetworkModel): number {
  return Array.from(timelineSteps(model)[0].values).reduce((sum, hours) => sum + hours, 0);
}

/** The objective of each window and the realised cost, before they are scaled from the timeline's hours to a year. */
export async function costsOf(parts: NetworkModel[], options: RunOptions = {}) {
  const model = join(...parts);
  const result = await runNetwork(model, { mipGap: 0, ...options });
  const unscaled = (cost: number | null) =>
    Number((((cost ?? Number.NaN) * hoursOf(model)) / 8760).toFixed(5)) + 0;
  const codes = result.diagnostics.map(({ code }) => code);
  return {
    result,
    codes,
    windows: result.solves.map(({ objective }) => unscaled(objective)),
    total: unscaled(result.totalCost),
  };
}
