import { toRecords } from "@gridloom/tabular";
import { expect } from "vitest";
import { checkGraph, EnergyProblem } from "../../src/graph";

export const plant = (asset, megawatts, more = {}) => ({
  asset,
  type: "producer",
  capacity: megawatts,
  initial_units: 1,
  ...more,
});
export const town = (peak_demand, more = {}) => ({ asset: "town", type: "consumer", peak_demand, ...more });
export const flow = (from_asset, to_asset, operational_cost = 0, more = {}) => ({
  from_asset,
  to_asset,
  operational_cost,
  ...more,
});
export const store = (more = {}) => ({
  asset: "store",
  type: "storage",
  capacity: 100,
  initial_units: 1,
  initial_storage_capacity: 100,
  ...more,
});

/** One representative period. */
export const steps = (num_timesteps, resolution = 1) => ({
  rep_periods_data: [{ rep_period: 1, num_timesteps, resolution }],
});

/** `{ "town demand": [1, 0.5] }` links and defines a profile; a list of lists has one for each period. */
export function profiles(byLink) {
  const entries = Object.entries(byLink);
  return {
    assets_profiles: entries.map(([name]) => ({
      asset: name.split(" ")[0],
      profile_type: name.split(" ")[1],
      profile_name: name,
    })),
    profiles_rep_periods: entries.flatMap(([profile_name, values]) =>
      Array.isArray(values[0])
        ? values.map((own, i) => ({ profile_name, rep_period: i + 1, values: own }))
        : [{ profile_name, values }],
    ),
  };
}

export const blocksOf = (from_asset, to_asset, partition, specification = "uniform") => ({
  from_asset,
  to_asset,
  specification,
  partition,
});

/** A town with cheap power in the first hour only, dear gas, and a store. */
export const shifting = (storeValues = {}, more = {}) => ({
  asset: [plant("sun", 100), plant("gas", 100), town(10), store(storeValues)],
  flow: [flow("sun", "town", 1), flow("gas", "town", 10), flow("town", "store"), flow("store", "town")],
  ...steps(2),
  ...profiles({ "sun availability": [1, 0] }),
  ...more,
});

/** Solves to optimality, and holds every model to costs that add up to the objective. */
export async function solved(model, options = {}) {
  const energy = new EnergyProblem(model);
  const result = await energy.solve({ mipGap: 0, ...options });
  expect(result.status).toBe("optimal");
  if (result.objective !== null) expect(result.totalCost).toBeCloseTo(result.objective, 6);
  return {
    ...result,
    solution: energy.solution,
    codes: result.diagnostics.map(({ code }) => code),
    table: (name) => toRecords([...result.tables()].find((table) => table.name === name)),
  };
}

export async function expectCost(model, cost, options = {}) {
  const result = await solved(model, options);
  expect(result.totalCost).toBeCloseTo(cost, 6);
  return result;
}

export const valuesOf = ({ blocks }) => blocks.map(({ value }) => Number(value.toFixed(6)) + 0);

export const errorsOf = (model) => checkGraph(model).filter(({ severity }) => severity === "error");
