import type { Parameter, ParameterValue } from "../../parameter";
import type { assetConstants } from "./asset-parameters";
import type { GraphLayout } from "./declaration";
import type { flowConstants } from "./flow-parameters";
import type { GraphTableName, graphParameters } from "./parameters";

type Tables = typeof graphParameters;
type Value<P> = P extends Parameter ? ParameterValue<P> : never;
type Values<T extends GraphTableName> = Tables[T] extends { series: string } ? { values: number[] } : unknown;

type Given<C> = { -readonly [K in keyof C as C[K] extends { default: unknown } ? never : K]: Value<C[K]> } & {
  -readonly [K in keyof C as C[K] extends { default: unknown } ? K : never]?: Value<C[K]> | null;
};

/** One row of a table. A value that is absent or null takes the default. */
export type GraphRow<T extends GraphTableName> = Given<Tables[T]["columns"]> & Values<T>;

type RequiredTable = "asset" | "flow" | "rep_periods_data";

/**
 * Assets joined by flows, as plain data: a list of rows for each table of `graphParameters`.
 * A row of `asset` or `flow` holds in every year, unless a `_milestone`, `_commission` or `_both` row
 * gives another value, so a one-year model mentions no year.
 *
 * @example
 * const model: GraphModel = {
 *   asset: [
 *     { asset: "gas", type: "producer", capacity: 100, initial_units: 2 },
 *     { asset: "town", type: "consumer", peak_demand: 140 },
 *   ],
 *   flow: [{ from_asset: "gas", to_asset: "town", operational_cost: 70 }],
 *   rep_periods_data: [{ rep_period: 1, num_timesteps: 24 }],
 * };
 */
export type GraphModel = {
  /** The Tulipa layout whose conventions and result files it follows; `v0.22` if absent. */
  layout?: GraphLayout;
} & { [T in RequiredTable]: GraphRow<T>[] } & {
  [T in Exclude<GraphTableName, RequiredTable>]?: GraphRow<T>[];
};

type AlwaysKnown = "milestone_year" | "commission_year" | "rep_period" | "discount_year";

type Filled<C> = {
  -readonly [K in keyof C]:
    | Value<C[K]>
    | (K extends AlwaysKnown ? never : C[K] extends { default: null } ? null : never);
};

/** A row of an `ExpandedGraph`, with every value present. */
export type ExpandedRow<T extends GraphTableName> = T extends "asset"
  ? Filled<typeof assetConstants>
  : T extends "flow"
    ? Filled<typeof flowConstants>
    : Filled<Tables[T]["columns"]> & Values<T>;

/** A model with every table, year and default written out. It is itself a `GraphModel`. */
export type ExpandedGraph = { layout: GraphLayout } & { [T in GraphTableName]: ExpandedRow<T>[] };

/** A row of any table, for code that goes by the declarations. */
export type AnyRow = Record<string, unknown>;

export function rowsOf(model: GraphModel, table: GraphTableName): AnyRow[] {
  return model[table] ?? [];
}

/** Joins values into one key for a `Map`. */
export function keyOf(...values: unknown[]): string {
  return JSON.stringify(values);
}

export function rowKey(row: AnyRow, columns: readonly string[]): string {
  return keyOf(...columns.map((column) => row[column]));
}

export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const name = key(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}

export function ascending(values: Iterable<number>): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}
