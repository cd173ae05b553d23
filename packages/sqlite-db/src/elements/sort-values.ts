import { InputError } from "@gridloom/diagnostics";
import type { Attribute, Group } from "@gridloom/schema-conventions";
import type { SeriesInput } from "@gridloom/timeseries";
import { findAttribute, groupOf } from "../names";
import type { CollectionStore } from "./collection-store";

export type Lists = Map<Attribute, ArrayLike<unknown>>;

/** The values of one call, by the table that they go to. */
export interface SortedValues {
  readonly scalars: Map<Attribute, unknown>;
  readonly lists: Map<Group, Lists>;
  readonly series: Map<Group, SeriesInput>;
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function isTable(value: unknown): value is SeriesInput {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function sortValues(store: CollectionStore, values: object, entity: string): SortedValues {
  const { collection } = store;
  const sorted: SortedValues = { scalars: new Map(), lists: new Map(), series: new Map() };
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue;
    if (isTable(value)) {
      sorted.series.set(store.seriesGroup(name), value);
      continue;
    }
    const attribute = findAttribute(collection, name, ["scalar", "vector", "set"]);
    const wantsList = attribute.kind !== "scalar";
    if (wantsList !== isList(value) && (wantsList || attribute.type !== "blob")) {
      const message = `This ${attribute.kind} attribute takes ${wantsList ? "a list" : "one value, not a list"}.`;
      throw new InputError("wrong-kind", message, { place: { entity, column: name } });
    }
    if (!wantsList) sorted.scalars.set(attribute, value);
    else {
      const group = groupOf(collection, attribute);
      sorted.lists.set(group, (sorted.lists.get(group) ?? new Map()).set(attribute, value));
    }
  }
  return sorted;
}
