import { RunLog } from "../run-log";
import type { RunOptions } from "../run-options";
import type { RunResult } from "../run-result";
import type { NetworkModel } from "./input/network-model";
import { prepare } from "./prepare";
import { reportRun } from "./results/report-run";
import { solveWindows } from "./sequence/solve-windows";

/**
 * Checks a network model and solves each of its windows in turn. A window without a solution ends
 * the run: the result then explains it, and holds what the windows before it realised.
 *
 * @throws InputError with every fault found, if the model has any.
 * @example
 * const { status, objective } = await runNetwork({
 *   timeline: [{ name: "morning", timestep_duration: [1, 1, 1] }],
 *   node: [{ name: "town", has_balance: true, inflow: [-80, -100, -120] }],
 *   unit: [{ name: "gas", existing: 150 }],
 *   unit__outputNode: [{ unit: "gas", node: "town", other_operational_cost: 50 }],
 * });
 */
export async function runNetwork(model: NetworkModel, options: RunOptions = {}): Promise<RunResult> {
  const log = new RunLog("network", options);
  const prepared = log.build(() => prepare(model, options.corrected ?? false, log.diagnostics));
  return reportRun(await solveWindows(prepared, log, options), prepared.kept, log);
}
