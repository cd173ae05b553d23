import type { ColumnFacts, ForeignKeyFacts } from "../catalogue";
import type { Relation } from "../schema";
import type { Findings } from "./findings";
import type { NamedTable } from "./names";

/** Collections by their name in lower case, since SQL may spell a table's name in any case. */
export type CollectionNames = ReadonlyMap<string, string>;

const RELATION_ACTIONS = "Declare ON UPDATE CASCADE ON DELETE SET NULL.";

function pointsAtId({ targetColumn }: ForeignKeyFacts): boolean {
  return (targetColumn ?? "id").toLowerCase() === "id";
}

/** Checks the key that ties a group to its collection, and says whether deletions cascade along it. */
export function readOwnerKey(table: NamedTable, findings: Findings): boolean {
  const key = table.foreignKeys.find(({ column }) => column === "id");
  const where = {
    table: table.name,
    column: "id",
    hint: `Declare FOREIGN KEY (id) REFERENCES ${table.collection}(id) ON UPDATE CASCADE ON DELETE CASCADE.`,
  };
  if (!key) {
    const message = `${table.name}.id has no foreign key, so other programs leave its rows behind when they delete an element.`;
    findings.acceptedByPsr("group-without-key", { ...where, message });
    return false;
  }
  const cascades = key.target.toLowerCase() === table.collection.toLowerCase() && key.onDelete === "CASCADE";
  if (table.kind !== "series" && !(cascades && key.onUpdate === "CASCADE")) {
    const message = `${table.name}.id must refer to ${table.collection} and cascade on update and delete.`;
    findings.error("owner-key", { ...where, message });
  }
  return cascades;
}

function checkActions(table: string, key: ForeignKeyFacts, findings: Findings): void {
  const where = { table, column: key.column, hint: RELATION_ACTIONS };
  if (key.onUpdate !== "CASCADE" || (key.onDelete !== "SET NULL" && key.onDelete !== "CASCADE")) {
    const message = `The relation ${table}.${key.column} has ON UPDATE ${key.onUpdate} ON DELETE ${key.onDelete}.`;
    findings.error("relation-action", { ...where, message });
  } else if (key.onDelete === "CASCADE") {
    const message = `${table}.${key.column} has ON DELETE CASCADE: deleting from ${key.target} deletes the rows that point at it.`;
    findings.refusedByPsr("relation-cascades", { ...where, message });
  }
}

function checkDeclaration(table: string, column: ColumnFacts, target: string, findings: Findings): void {
  const where = { table, column: column.name };
  const subject = `The relation ${table}.${column.name}`;
  const prefix = target.toLowerCase();
  if (column.name.split("_")[0] !== prefix) {
    const type = column.name.split("_").filter((word) => word.toLowerCase() !== prefix);
    findings.error("relation-name", {
      ...where,
      message: `${subject} points at ${target}, so its name must begin with "${prefix}_".`,
      hint: `Rename it ${prefix}_${type.join("_") || "id"}.`,
    });
  }
  if (column.notNull) {
    const message = `${subject} must be nullable, since its target may be deleted.`;
    findings.error("relation-not-null", { ...where, message, hint: "Remove NOT NULL." });
  }
  if (column.defaultSql !== null) {
    findings.error("relation-default", {
      ...where,
      message: `${subject} has a default.`,
      hint: "Remove it.",
    });
  }
}

/** The relation that a column's foreign key makes, or null for a parameter. */
export function readRelation(
  table: NamedTable,
  column: ColumnFacts,
  collections: CollectionNames,
  findings: Findings,
): Relation | null {
  const key = table.foreignKeys.find((candidate) => candidate.column === column.name);
  if (!key || table.kind === "series" || table.kind === "file") return null;
  checkActions(table.name, key, findings);
  checkDeclaration(table.name, column, key.target, findings);
  const target = collections.get(key.target.toLowerCase());
  if (target === undefined || !pointsAtId(key)) {
    findings.acceptedByPsr("unknown-relation-target", {
      table: table.name,
      column: column.name,
      message: `${table.name}.${column.name} refers to ${key.target}(${key.targetColumn ?? "id"}), which is not the id of a collection, so it is read as a parameter.`,
      hint: "Create that collection, or correct the foreign key.",
    });
    return null;
  }
  return {
    target,
    type: column.name.slice(target.length + 1),
    onDelete: key.onDelete === "CASCADE" ? "cascade" : "set-null",
  };
}
