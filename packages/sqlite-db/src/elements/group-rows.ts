import { InputError } from "@gridloom/diagnostics";
import type { Group } from "@gridloom/schema-conventions";
import type { ElementId } from "@gridloom/timeseries";
import { quoteName, type Session } from "../session";
import type { CollectionStore } from "./collection-store";
import type { Lists } from "./sort-values";

/** An element that is being written, with its name for messages. */
export interface Owner {
  readonly id: ElementId;
  readonly entity: string;
}

/** The SQL that orders an element's rows. A set keeps the order of insertion, where SQLite records it. */
export function rowOrder(session: Session, group: Group): string {
  if (group.kind === "vector") return "vector_index";
  const hasNoRowid = session.value("SELECT wr FROM pragma_table_list(?)", [group.table]);
  return hasNoRowid ? ["id", ...group.attributes.map(({ name }) => quoteName(name))].join() : "_rowid_";
}

function commonLength(group: Group, lists: Lists, entity: string): number {
  const lengths = [...lists.values()].map(({ length }) => length);
  if (lengths.every((length) => length === lengths[0])) return lengths[0];
  const found = [...lists].map(([{ name }, { length }]) => `${name} has ${length}`).join(", ");
  throw new InputError(
    "unequal-lengths",
    `The lists of the group ${group.name} must have one length, but ${found}.`,
    {
      place: { entity },
    },
  );
}

/** Columns that are not in `lists` take their cells from `kept`, or else get no value. */
function insertRows(
  store: CollectionStore,
  group: Group,
  owner: Owner,
  lists: Lists,
  kept: readonly unknown[][],
): void {
  const isVector = group.kind === "vector";
  const names = [
    "id",
    ...(isVector ? ["vector_index"] : []),
    ...group.attributes.map(({ name }) => quoteName(name)),
  ];
  const sql = `INSERT INTO ${quoteName(group.table)} (${names}) VALUES (${names.map(() => "?")})`;
  const length = commonLength(group, lists, owner.entity);
  for (let row = 0; row < length; row++) {
    const cells = group.attributes.map((attribute, column) => {
      const list = lists.get(attribute);
      return list
        ? store.encode(attribute, list[row], owner.id, owner.entity)
        : (kept[row]?.[column] ?? null);
    });
    store.session.run(sql, isVector ? [owner.id, row + 1, ...cells] : [owner.id, ...cells]);
  }
}

function refuseEmpty(group: Group, lists: Lists, entity: string, hint: string): void {
  if (commonLength(group, lists, entity) > 0) return;
  const [{ name }] = lists.keys();
  throw new InputError("empty-list", "The list is empty.", { place: { entity, column: name }, hint });
}

export function createGroupRows(store: CollectionStore, group: Group, owner: Owner, lists: Lists): void {
  refuseEmpty(group, lists, owner.entity, "Leave the attribute out.");
  insertRows(store, group, owner, lists, []);
}

/** Rows are written afresh, since changing them one by one could break a set's uniqueness on the way. */
export function updateGroupRows(
  store: CollectionStore,
  group: Group,
  owner: Owner,
  lists: Lists,
  resize: boolean,
): void {
  const { session } = store;
  const source = `FROM ${quoteName(group.table)} WHERE id = ?`;
  const columns = group.attributes.map(({ name }) => quoteName(name));
  const stored = session.rows(`SELECT ${columns} ${source} ORDER BY ${rowOrder(session, group)}`, [owner.id]);
  const length = commonLength(group, lists, owner.entity);
  if (!resize && stored.length > 0 && length !== stored.length) {
    throw new InputError(
      "unequal-lengths",
      `The group ${group.name} has the length ${stored.length}, not ${length}.`,
      {
        place: { entity: owner.entity },
        hint: "To change the length of all its attributes, use --resize (the option `resize`).",
      },
    );
  }
  session.run(`DELETE ${source}`, [owner.id]);
  insertRows(store, group, owner, lists, stored);
}
