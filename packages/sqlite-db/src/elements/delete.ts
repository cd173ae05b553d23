import { quoteName, type Session } from "../session";
import type { CollectionStore } from "./collection-store";

/** A relation that cascades may have deleted elements of any collection, whose groups SQLite may not tidy. */
function deleteOrphans(session: Session): void {
  const { collections } = session.schema;
  if (
    !collections.some(({ attributes }) => attributes.some(({ relation }) => relation?.onDelete === "cascade"))
  )
    return;
  for (const { name, groups } of collections) {
    for (const { table } of groups.filter(({ cascades }) => !cascades)) {
      session.run(`DELETE FROM ${quoteName(table)} WHERE id NOT IN (SELECT id FROM ${quoteName(name)})`);
    }
  }
}

export function deleteElement(store: CollectionStore, element: unknown): boolean {
  const { session } = store;
  const id = typeof element === "string" ? store.requireId(element) : store.findId(element);
  if (id === null) return false;
  for (const { table } of store.collection.groups.filter(({ cascades }) => !cascades)) {
    session.run(`DELETE FROM ${quoteName(table)} WHERE id = ?`, [id]);
  }
  session.run(`DELETE FROM ${store.table} WHERE id = ?`, [id]);
  deleteOrphans(session);
  return true;
}
