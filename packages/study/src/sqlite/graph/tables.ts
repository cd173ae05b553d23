import { type GraphTable, type GraphTableName, graphParameters } from "@gridloom/model-core/graph";
import { GRAPH_COLLECTIONS } from "../collections";

export type Row = Record<string, unknown>;

/** How one table of the graph formulation is stored. */
export interface StoredTable extends GraphTable {
  readonly name: GraphTableName;
  readonly table: string;
  /** The fields that have a column of their name: all but an asset's name, which is its label. */
  readonly fields: readonly string[];
}

export const STORED_TABLES = (Object.keys(graphParameters) as GraphTableName[]).map((name): StoredTable => {
  const declared: GraphTable = graphParameters[name];
  const fields = Object.keys(declared.columns).filter((field) => name !== "asset" || field !== "asset");
  return { ...declared, name, table: GRAPH_COLLECTIONS[name], fields };
});

/** A table whose rows give an asset's or flow's values by year. */
export interface Refinement {
  readonly stored: StoredTable;
  readonly base: "asset" | "flow";
  /** The keys that name the asset or flow. */
  readonly owner: readonly string[];
  readonly years: readonly string[];
  readonly parameters: readonly string[];
}

export const REFINEMENTS = STORED_TABLES.flatMap((stored): Refinement[] => {
  const { refines: base, keys, fields } = stored;
  if (!base) return [];
  const owner: readonly string[] = graphParameters[base].keys;
  const years = keys.filter((key) => !owner.includes(key));
  return [{ stored, base, owner, years, parameters: fields.filter((field) => !keys.includes(field)) }];
});

export function ownerKey({ owner }: Refinement, row: Row): string {
  return JSON.stringify(owner.map((key) => row[key]));
}

export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}
