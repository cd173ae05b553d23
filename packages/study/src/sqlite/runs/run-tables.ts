import type { Summary } from "@gridloom/model-core";

/** Each summary table's collection, its own name, and its columns. */
export const SUMMARY_TABLES: Readonly<Record<keyof Summary, readonly [string, string, readonly string[]]>> = {
  steps: ["ResultStep", "summary_steps", ["period", "step", "hours", "weight"]],
  topology: ["ResultTopology", "summary_topology", ["from", "from_kind", "to", "to_kind"]],
  costs: ["ResultCost", "summary_costs", ["period", "category", "entity", "cost"]],
  capacity: [
    "ResultCapacity",
    "summary_capacity",
    ["period", "entity", "kind", "unit", "existing", "invested", "retired", "total"],
  ],
  dispatch: ["ResultDispatch", "summary_dispatch", ["period", "step", "node", "entity", "kind", "power"]],
  storageLevel: ["ResultStorageLevel", "summary_storage_level", ["period", "step", "entity", "level"]],
  price: ["ResultPrice", "summary_price", ["period", "step", "node", "price"]],
  unservedEnergy: ["ResultUnservedEnergy", "summary_unserved_energy", ["period", "step", "node", "energy"]],
  curtailment: ["ResultCurtailment", "summary_curtailment", ["period", "step", "entity", "power"]],
  emissions: ["ResultEmissions", "summary_emissions", ["period", "entity", "emissions"]],
};

/** `from` and `to` are words of SQL. */
export function summaryColumn(name: string): string {
  return name === "from" || name === "to" ? `${name}_entity` : name;
}

export const RUN_COLUMNS = [
  "date_saved",
  "scenario",
  "status",
  "objective",
  "total_cost",
  "input_hash",
  "explanation",
  "read_seconds",
  "build_seconds",
  "solve_seconds",
];
export const OPTION_COLUMNS = ["name", "value"];
export const VERSION_COLUMNS = ["component", "version"];
export const SOLVE_COLUMNS = [
  "name",
  "status",
  "objective",
  "gap",
  "row_count",
  "column_count",
  "nonzero_count",
];
export const DIAGNOSTIC_COLUMNS = ["severity", "code", "message", "place", "hint"];
