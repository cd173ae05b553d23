import { type CompareOptions, compare } from "@gridloom/runner";
import { rowCount, type Table, toRecords } from "@gridloom/tabular";
import type { Outcome } from "../outcome";
import { formatTable } from "../output/text-table";

const MOST_ROWS = 20;
/** A column for each of more runs than this does not fit a terminal. */
const MOST_RUNS = 6;

const TITLES = {
  costs: "Costs",
  capacity: "Capacity",
  generation: "Generation (MWh a year)",
  emissions: "Emissions (t CO2 a year)",
} as const;

function section(title: string, table: Table, runCount: number): string {
  const count = rowCount(table);
  if (count === 0) return `${title}: no difference`;
  if (runCount > MOST_RUNS) return `${title}: ${count} differ; see them with --out or --json`;
  return `${title}\n${formatTable(table, { mostRows: MOST_ROWS })}`;
}

export async function compareAction(paths: readonly string[], options: CompareOptions): Promise<Outcome> {
  const { diagnostics, ...tables } = await compare(paths, options);
  const solved = toRecords(tables.runs).filter((run) => run.total_cost !== null).length;
  const names = solved < 2 ? [] : (Object.keys(TITLES) as (keyof typeof TITLES)[]);
  const files = options.out === undefined ? [] : [options.out];
  return {
    text: [
      `Runs\n${formatTable(tables.runs)}`,
      ...names.map((name) => section(TITLES[name], tables[name], paths.length)),
      ...files.map((file) => `Wrote ${file}`),
    ].join("\n\n"),
    json: {
      ...Object.fromEntries(Object.entries(tables).map(([name, table]) => [name, toRecords(table)])),
      files,
    },
    diagnostics,
  };
}
