import { InputError } from "@gridloom/diagnostics";
import type { Attribute } from "@gridloom/schema-conventions";
import { quoteName } from "../session";
import type { CollectionStore } from "./collection-store";
import { type Owner, updateGroupRows } from "./group-rows";
import { sortValues } from "./sort-values";

export interface UpdateOptions {
  /**
   * Let lists change the length of their group. Its other attributes are then cut short, or padded
   * with no value. An empty list removes the element's rows.
   */
  readonly resize?: boolean;
}

export function updateScalars(
  store: CollectionStore,
  { id, entity }: Owner,
  scalars: ReadonlyMap<Attribute, unknown>,
): void {
  const names: string[] = [];
  const cells: unknown[] = [];
  for (const [attribute, value] of scalars) {
    const cell = store.encode(attribute, value, id, entity);
    if (attribute.name !== "id") {
      names.push(`${quoteName(attribute.name)} = ?`);
      cells.push(cell);
    } else if (String(cell) !== String(id)) {
      throw new InputError("fixed-id", `The id is ${id}, and cannot be changed.`, {
        place: { entity, column: "id" },
      });
    }
  }
  if (names.length > 0) store.session.run(`UPDATE ${store.table} SET ${names} WHERE id = ?`, [...cells, id]);
}

export function updateElement(
  store: CollectionStore,
  element: unknown,
  values: object,
  options: UpdateOptions,
): void {
  const owner = { id: store.requireId(element), entity: store.describe(element) };
  const { scalars, lists, series } = sortValues(store, values, owner.entity);
  for (const { name } of series.keys()) {
    throw new InputError("wrong-kind", `${name} is a series group, which update does not write.`, {
      hint: "Use insertSeries, setSeriesValue or deleteSeries.",
    });
  }
  store.session.guard(
    () => {
      updateScalars(store, owner, scalars);
      for (const [group, given] of lists)
        updateGroupRows(store, group, owner, given, options.resize ?? false);
    },
    { entity: owner.entity },
  );
}
