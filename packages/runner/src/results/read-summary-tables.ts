import { join } from "node:path";
import { DiagnosticList } from "@gridloom/diagnostics";
import type { Summary } from "@gridloom/model-core";
import { type ColumnDeclaration, readColumns, type Table, type TextOptions } from "@gridloom/tabular";
import { readCsvFile } from "@gridloom/tabular/files";

const key = { type: "text", exact: true, required: true } as const;
const keyOrNone = { ...key, default: "" } as const;
const number = { type: "number", required: true } as const;
const numberOrNone = { ...number, default: Number.NaN } as const;
const time = { period: key, step: key };

const LAYOUTS: Record<keyof Summary, readonly [name: string, columns: Record<string, ColumnDeclaration>]> = {
  steps: ["summary_steps", { ...time, hours: number, weight: number }],
  topology: ["summary_topology", { from: key, from_kind: key, to: key, to_kind: key }],
  costs: ["summary_costs", { period: keyOrNone, category: key, entity: keyOrNone, cost: number }],
  capacity: [
    "summary_capacity",
    {
      period: key,
      entity: key,
      kind: key,
      unit: key,
      existing: numberOrNone,
      invested: numberOrNone,
      retired: numberOrNone,
      total: numberOrNone,
    },
  ],
  dispatch: ["summary_dispatch", { ...time, node: key, entity: key, kind: key, power: number }],
  storageLevel: ["summary_storage_level", { ...time, entity: key, level: numberOrNone }],
  price: ["summary_price", { ...time, node: key, price: numberOrNone }],
  unservedEnergy: ["summary_unserved_energy", { ...time, node: key, energy: number }],
  curtailment: ["summary_curtailment", { ...time, entity: key, power: number }],
  emissions: ["summary_emissions", { period: key, entity: key, emissions: number }],
};

/** Just under the longest string that Node can hold. */
const LARGEST_TABLE = 500 * 2 ** 20;

/** Reads the summary tables that a run wrote, or gives null if it wrote none. */
export function readSummaryTables(
  folder: string,
  files: readonly string[],
  options: TextOptions,
): Summary | null {
  if (!files.includes(`${LAYOUTS.steps[0]}.csv`)) return null;
  const diagnostics = new DiagnosticList();
  const tables = Object.entries(LAYOUTS).map(([field, [name, declared]]): [string, Table] => {
    const sheet = readCsvFile(join(folder, `${name}.csv`), {
      ...options,
      guardFormulas: true,
      maxBytes: LARGEST_TABLE,
    });
    const { columns } = readColumns(sheet, declared, { ...options, diagnostics });
    const named = Object.entries(columns as Record<string, Float64Array | (string | null)[]>);
    return [field, { name, columns: named.map(([column, values]) => ({ name: column, values })) }];
  });
  diagnostics.throwIfErrors();
  return Object.fromEntries(tables) as Record<keyof Summary, Table>;
}
