import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatDiagnostic, InputError } from "@gridloom/diagnostics";
import { runGraph } from "@gridloom/model-core/graph";
import { expect, onTestFinished } from "vitest";
import { readTulipa, writeTulipa } from "../src";

export const island = fileURLToPath(new URL("../../../examples/island", import.meta.url));

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "tulipa-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function copyOf(source) {
  const folder = scratch();
  cpSync(source, folder, { recursive: true });
  return folder;
}

export function edit(folder, file, from, to) {
  const text = readFileSync(join(folder, file), "utf8");
  const changed = text.replace(from, to);
  expect(changed).not.toBe(text);
  writeFileSync(join(folder, file), changed);
}

/**
 * The sun shines in the first hour, and a lossy battery covers the second: 10 + 10 / 0.8 / 0.5 MWh at 1 each,
 * and 15 MW of new sun at 2 each, make 65. Gas through the turbine would cost 20 for each MWh.
 */
export const valley = (layout) => ({
  layout,
  asset: [
    {
      asset: "sun",
      type: "producer",
      capacity: 5,
      initial_capacity: 20,
      investable: true,
      investment_cost: 2,
    },
    { asset: "gas", type: "producer", initial_capacity: 100 },
    { asset: "turbine", type: "conversion", capacity: 10, initial_units: 3 },
    { asset: "grid", type: "hub" },
    { asset: "battery", type: "storage", initial_capacity: 30, initial_storage_capacity: 40 },
    { asset: "town", type: "consumer", peak_demand: 10 },
  ],
  flow: [
    { from_asset: "sun", to_asset: "grid", operational_cost: 1 },
    { from_asset: "gas", to_asset: "turbine", operational_cost: 10 },
    { from_asset: "turbine", to_asset: "grid", efficiency: 0.5 },
    { from_asset: "grid", to_asset: "battery", efficiency: 0.8 },
    { from_asset: "battery", to_asset: "grid", efficiency: 0.5 },
    { from_asset: "grid", to_asset: "town", is_transport: true, initial_export_capacity: 50 },
  ],
  rep_periods_data: [{ rep_period: 1, num_timesteps: 2 }],
  assets_profiles: [{ asset: "sun", profile_type: "availability", profile_name: "sunny" }],
  profiles_rep_periods: [{ profile_name: "sunny", values: [1, 0] }],
  flows_rep_periods_partitions: [
    { from_asset: "grid", to_asset: "town", specification: "math", partition: "1x2" },
  ],
});

export async function folderOf(model, options = {}) {
  const folder = scratch();
  await writeTulipa(folder, model, options);
  return folder;
}

export async function optimumOf(folder, options = {}) {
  return (await runGraph((await readTulipa(folder)).model, { mipGap: 0, ...options })).objective;
}

/** The errors that a promise rejects with, as a user reads them. */
export async function errorsOf(promise) {
  const error = await promise.then(
    () => null,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.diagnostics.filter(({ severity }) => severity === "error").map(formatDiagnostic);
}

export const notesOf = async (folder) => (await readTulipa(folder)).diagnostics.map(formatDiagnostic);
