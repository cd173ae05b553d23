import { join } from "node:path";
import { type GraphModel, runGraph } from "@gridloom/model-core/graph";
import { readTulipa, writeTulipa } from "@gridloom/tulipa-csv";
import { type Benchmark, medianSeconds } from "../benchmark";

/** Regions in a chain, each with wind, gas, a battery and a demand. */
function chain(regions: number, timesteps: number): GraphModel {
  const model: Required<Pick<GraphModel, "asset" | "flow" | "assets_profiles" | "profiles_rep_periods">> = {
    asset: [],
    flow: [],
    assets_profiles: [],
    profiles_rep_periods: [],
  };
  for (let region = 0; region < regions; region++) {
    const [town, wind, gas, battery] = ["town", "wind", "gas", "battery"].map((kind) => `${kind} ${region}`);
    model.asset.push(
      { asset: town, type: "consumer", peak_demand: 100 },
      { asset: wind, type: "producer", capacity: 5, investable: true, investment_cost: 900 },
      { asset: gas, type: "producer", initial_capacity: 100 },
      { asset: battery, type: "storage", initial_capacity: 20, initial_storage_capacity: 80 },
    );
    for (const source of [wind, gas, battery])
      model.flow.push({ from_asset: source, to_asset: town, operational_cost: 1 });
    model.flow.push({ from_asset: town, to_asset: battery, efficiency: 0.9 });
    if (region > 0) {
      model.flow.push({
        from_asset: `town ${region - 1}`,
        to_asset: town,
        is_transport: true,
        initial_export_capacity: 30,
      });
    }
    const values = Array.from(
      { length: timesteps },
      (_, step) => Math.round(500 + 500 * Math.sin(region + step / 9)) / 1000,
    );
    model.assets_profiles.push({ asset: wind, profile_type: "availability", profile_name: wind });
    model.profiles_rep_periods.push({ profile_name: wind, values });
  }
  return { ...model, rep_periods_data: [{ rep_period: 1, num_timesteps: timesteps }] };
}

export const benchmark: Benchmark = async (scratch) => {
  const sizes = [
    ["ten times the timesteps", 20, 876],
    ["ten times the assets", 2, 8760],
    ["whole", 20, 8760],
  ] as const;
  for (const [name, regions, timesteps] of sizes)
    await writeTulipa(join(scratch, name), chain(regions, timesteps));
  const seconds = await medianSeconds(
    sizes.map(
      ([name]) =>
        async () =>
          runGraph((await readTulipa(join(scratch, name))).model, { buildOnly: true }),
    ),
  );
  return sizes.slice(0, 2).map(([name], index) => ({
    work: `Read and build a Tulipa folder with ${name}`,
    unit: "× the smaller folder",
    value: seconds[2] / seconds[index],
    target: { atMost: 12 },
    detail: `${seconds[2].toFixed(2)} s for a million columns, against ${seconds[index].toFixed(2)} s`,
  }));
};
