import {
  type GraphParameter,
  type GraphTable,
  type GraphTableName,
  graphParameters,
} from "@gridloom/model-core/graph";

/** A row of any table, for code that goes by the declarations. */
export type Row = Record<string, unknown>;

export interface FileColumn {
  /** Its name in the model. */
  readonly name: string;
  /** Its name in the file. */
  readonly heading: string;
  readonly parameter: GraphParameter;
  /** Whether the file must have it, and whether every cell must have a value too. */
  readonly needs: "nothing" | "column" | "values";
}

/** One file of a layout, and the table of the model that it holds. */
export interface TableFile {
  /** Without `.csv`. */
  readonly name: string;
  readonly table: GraphTableName;
  readonly required: boolean;
  /** A file of profile values has the columns `step` and `value` after its keys. */
  readonly columns: readonly FileColumn[];
  /** Set where each type of profile has a file of its own. */
  readonly profileType?: string;
}

export function declarationOf(table: GraphTableName): GraphTable {
  return graphParameters[table];
}

export function seriesColumns(heading: string): FileColumn[] {
  return [
    {
      name: "step",
      heading,
      parameter: { type: "integer", meaning: "The timestep or period." },
      needs: "values",
    },
    {
      name: "value",
      heading: "value",
      parameter: { type: "number", unit: "p.u.", meaning: "The value." },
      needs: "values",
    },
  ];
}

/** Joins a row's values in some columns into one key for a `Map`. */
export function keyIn(row: object, columns: readonly string[]): string {
  return JSON.stringify(columns.map((column) => (row as Row)[column]));
}

export function grouped<T extends object>(rows: readonly T[], columns: readonly string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const row of rows) {
    const key = keyIn(row, columns);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return groups;
}

export const ASSET = ["asset"] as const;
export const FLOW = ["from_asset", "to_asset"] as const;
