import {
  type NetworkClass,
  type NetworkClassName,
  type NetworkParameter,
  networkParameters,
} from "@gridloom/model-core/network";
import { columnOf, NETWORK_COLLECTIONS } from "../collections";

export type Entity = Record<string, unknown>;

/** How one class of the network formulation is stored. */
export interface StoredClass {
  readonly name: NetworkClassName;
  readonly table: string;
  readonly isLink: boolean;
  /** The fields that say which entity a row is about. */
  readonly identity: readonly string[];
  readonly parameters: ReadonlyMap<string, NetworkParameter>;
  /** `active`, and each parameter that can be a single value. */
  readonly scalars: readonly { field: string; column: string; type: NetworkParameter["type"] }[];
  /** Every column but `id` and `label`. */
  readonly columns: readonly string[];
  /** The vector group for lists and maps; null for a class with no parameters. */
  readonly valuesTable: string | null;
}

function describe(name: NetworkClassName): StoredClass {
  const { dimensions, parameters }: NetworkClass = networkParameters[name];
  const table = NETWORK_COLLECTIONS[name];
  const identity = dimensions.length > 0 ? dimensions.map(({ field }) => field) : ["name"];
  const scalars = [
    { field: "active", column: "active", type: "boolean" as const },
    ...Object.entries(parameters)
      .filter(([, { shapes }]) => shapes.includes("constant"))
      .map(([field, { type }]) => ({ field, column: columnOf(field), type })),
  ];
  return {
    name,
    table,
    isLink: dimensions.length > 0,
    identity,
    parameters: new Map(Object.entries(parameters)),
    scalars,
    columns: ["alternative_id", ...identity.map(columnOf), ...scalars.map(({ column }) => column)],
    valuesTable: Object.keys(parameters).length > 0 ? `${table}_vector_values` : null,
  };
}

export const STORED_CLASSES = (Object.keys(networkParameters) as NetworkClassName[]).map(describe);

export function entityKey({ identity }: StoredClass, entity: Entity): string {
  return JSON.stringify(identity.map((field) => entity[field]));
}

/** The columns of a `_vector_values` table: the keys outermost first, and a number or a text. */
export const VALUE_COLUMNS = ["parameter", "kind", "value", "item", "key", "key_2", "key_3", "key_4"];
export const FIRST_KEY = VALUE_COLUMNS.indexOf("key");
export const MOST_KEYS = VALUE_COLUMNS.length - FIRST_KEY;
