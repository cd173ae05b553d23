import type { Attribute, Collection, Group, Schema } from "@gridloom/schema-conventions";
import { findCollection, findGroup } from "../names";

export interface CsvTarget<Collection extends string = string> {
  readonly collection: Collection;
  /** A vector, set or series group. Without it, the collection's scalars. */
  readonly group?: string;
}

/** The columns of a CSV file, from left to right: `element`, `order`, then `attributes`. */
export interface CsvLayout {
  readonly collection: Collection;
  readonly group: Group | null;
  readonly element: "label" | "id";
  /** What tells one element's rows apart. */
  readonly order: readonly string[];
  readonly attributes: readonly Attribute[];
}

function orderColumns({ kind, dimensions }: Group): string[] {
  if (kind === "series") return ["date_time", ...dimensions];
  return kind === "vector" ? ["vector_index"] : [];
}

export function csvLayout(schema: Schema, target: CsvTarget): CsvLayout {
  const collection = findCollection(schema, target.collection);
  const element = collection.hasLabel ? "label" : "id";
  if (target.group !== undefined) {
    const group = findGroup(collection, target.group);
    return { collection, group, element, order: orderColumns(group), attributes: group.attributes };
  }
  const attributes = collection.attributes.filter(
    ({ kind, name }) => kind === "scalar" && name !== "id" && name !== "label",
  );
  return { collection, group: null, element, order: [], attributes };
}
