import { tableFromRows } from "@gridloom/tabular";
import { writeWorkbookFile } from "@gridloom/tabular/xlsx";
import { scratchFile } from "./spine-file";

/** The small system in the layout of FlexTool's template. The first row of each sheet is its notes. */
export const SMALL_SHEETS = {
  scenario: [
    ["navigate", "Scenario names"],
    [null, "today", "plan"],
    ["base_alternative", "Base", "Base"],
    ["alternative_1", null, "Large"],
  ],
  solve_period: [
    ["navigate"],
    [
      "alternative",
      "solve",
      "period",
      "period_timeset",
      "years_represented",
      "realize_dispatch",
      "can_invest",
    ],
    ["Base", "run", 2040, "day", 5, "yes"],
    ["Base", "run", 2030, "day", 5, "no"],
  ],
  solve_sequence: [
    ["navigate"],
    ["alternative", "solve", "solver", "solver_argument_1", "solver_argument_2"],
    ["Base", "run", "highs"],
  ],
  timeline: [
    ["navigate"],
    ["alternative", "timeline", "timestep_name", "timestep_duration"],
    ["Base", "hours", "t1", 1],
    ["Base", "hours", "t2", 1],
  ],
  timeset_timeline: [["navigate"], ["alternative", "timeset", "timeline"], ["Base", "day", "hours"]],
  timeset_blocks: [
    ["navigate"],
    ["alternative", "timeset", "timestep", "block_duration"],
    ["Base", "day", "t1", 2],
  ],
  node_c: [
    ["navigate"],
    ["alternative", "node", "has_balance", "Entity Alternative"],
    ["Base", "town", "yes", 1],
  ],
  node_t: [
    ["navigate"],
    [null, "alternative", "Base"],
    [null, "parameter", "inflow"],
    ["time", "node", "town"],
    ["t1", null, -80],
    ["t2", null, -120],
  ],
  unit_c: [
    ["navigate"],
    ["alternative", "unit", "Entity Alternative", "existing"],
    ["Base", "gas", 1, 150],
    ["Large", "gas", null, 300],
  ],
  unit_node_c: [
    ["navigate"],
    ["alternative", "unit", "node", "input_output", "other_operational_cost"],
    ["Base", "gas", "town", "output", 50],
  ],
};

/** Writes sheets cell for cell, and returns the path. */
export function writeSheets(sheets) {
  const path = scratchFile("xlsx");
  const tables = Object.entries(sheets).map(([name, [first, ...rows]]) => {
    const width = Math.max(first.length, ...rows.map((row) => row.length));
    return tableFromRows(
      name,
      Array.from({ length: width }, (_, column) => String(first[column] ?? "")),
      rows,
    );
  });
  writeWorkbookFile(path, tables);
  return path;
}
