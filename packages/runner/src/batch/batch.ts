import type { Batch, BatchOptions } from "./batch-types";

/**
 * Runs all or chosen scenarios, crossed with any sweeps, each into its own folder. A run's failure is
 * its status and stops no other. Runs that have finished with the same input and options are skipped.
 *
 * @example
 * const { runs } = await batch("model.yaml", { out: "sweep", sweeps: { "unit.coal.existing": [400, 600] } });
 */
export async function batch(input: string, options: BatchOptions): Promise<Batch> {
  return (await import("./run-batch")).runBatch(input, options);
}
