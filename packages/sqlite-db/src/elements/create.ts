import type { Attribute } from "@gridloom/schema-conventions";
import type { ElementId } from "@gridloom/timeseries";
import { quoteName } from "../session";
import { type CollectionStore, toId } from "./collection-store";
import { createGroupRows, type Owner } from "./group-rows";
import { sortValues } from "./sort-values";
import { updateScalars } from "./update";

function insertRow(
  store: CollectionStore,
  scalars: ReadonlyMap<Attribute, unknown>,
  entity: string,
): ElementId {
  const { session, table } = store;
  const cells = new Map<string, unknown>();
  for (const [attribute, value] of scalars)
    cells.set(attribute.name, store.encode(attribute, value, null, entity));
  if (!store.generatesIds && (cells.get("id") ?? null) === null) {
    cells.set("id", session.value(`SELECT coalesce(max(id), 0) + 1 FROM ${table}`));
  }
  const names = [...cells.keys()].map(quoteName);
  const values = names.length === 0 ? "DEFAULT VALUES" : `(${names}) VALUES (${names.map(() => "?")})`;
  const { lastInsertRowid } = session.run(`INSERT OR ABORT INTO ${table} ${values}`, [...cells.values()]);
  return toId(store.generatesIds ? lastInsertRowid : BigInt(String(cells.get("id"))));
}

/** Creates an element, leaving in `later` whatever may refer to one that is not there yet. */
function createElement(store: CollectionStore, values: object, later: (() => void)[]): ElementId {
  const { session } = store;
  const entity = store.describe("label" in values ? values.label : "id" in values ? values.id : undefined);
  const isInward = (attribute: Attribute): boolean => attribute.relation?.target === store.collection.name;
  const postpone = (work: () => void): void => void later.push(() => session.guard(work, { entity }));
  const { scalars, lists, series } = sortValues(store, values, entity);
  const ahead = new Map([...scalars].filter(([one, value]) => isInward(one) && isAhead(store, value)));
  for (const attribute of ahead.keys()) scalars.delete(attribute);
  return session.guard(
    () => {
      const owner: Owner = { id: insertRow(store, scalars, entity), entity };
      if (ahead.size > 0) postpone(() => updateScalars(store, owner, ahead));
      for (const [group, given] of lists) {
        if (group.attributes.some(isInward)) postpone(() => createGroupRows(store, group, owner, given));
        else createGroupRows(store, group, owner, given);
      }
      for (const [group, columns] of series) store.seriesTable(group).insert(owner.id, columns);
      return owner.id;
    },
    { entity },
  );
}

function isAhead(store: CollectionStore, target: unknown): boolean {
  return target !== null && !Number.isNaN(target) && store.findId(target) === null;
}

/** The elements may refer to one another, in any order. */
export function createElements(store: CollectionStore, elements: Iterable<object>): ElementId[] {
  const later: (() => void)[] = [];
  const ids = Array.from(elements, (values) => createElement(store, values, later));
  for (const finish of later) finish();
  return ids;
}
