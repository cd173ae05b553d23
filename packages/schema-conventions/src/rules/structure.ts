import { findColumn } from "../catalogue";
import type { AttributeKind } from "../schema";
import type { Findings } from "./findings";
import { checkColumnNames, type NamedTable } from "./names";

/** The columns that tie a group's rows to an element and order them. They are not attributes. */
export function structuralColumns(table: NamedTable): string[] {
  if (table.kind === "vector") return ["id", "vector_index"];
  if (table.kind === "series") return ["id", "date_time", ...extraDimensions(table)];
  return table.kind === "scalar" ? [] : ["id"];
}

export function extraDimensions({ kind, columns }: NamedTable): string[] {
  if (kind !== "series") return [];
  return columns
    .filter(({ name, keyPosition }) => keyPosition > 0 && name !== "id" && name !== "date_time")
    .map(({ name }) => name);
}

function requireColumn(table: NamedTable, column: string, definition: string, findings: Findings): boolean {
  if (findColumn(table, column)) return true;
  findings.error("missing-column", {
    table: table.name,
    column,
    message: `${table.name}.${column} is missing; this kind of table needs it.`,
    hint: `Add "${column} ${definition}".`,
  });
  return false;
}

function requireKey(table: NamedTable, order: string, definition: string, findings: Findings): void {
  for (const column of ["id", order]) {
    const isThere = requireColumn(table, column, column === "id" ? "INTEGER" : definition, findings);
    if (!isThere || findColumn(table, column)?.keyPosition !== 0) continue;
    findings.error("group-key", {
      table: table.name,
      column,
      message: `${table.name}.${column} is not in the primary key.`,
      hint: `Declare PRIMARY KEY (${["id", order, ...extraDimensions(table)].join(", ")}).`,
    });
  }
}

function checkCollection(table: NamedTable, findings: Findings): void {
  requireColumn(table, "id", "INTEGER PRIMARY KEY AUTOINCREMENT", findings);
  checkColumnNames(table, findings);
  const label = findColumn(table, "label");
  if (!label) return;
  const isUnique = table.indexes.some(
    ({ isUnique, columns }) => isUnique && columns.length === 1 && columns[0] === "label",
  );
  const lacking = [
    label.declaredType !== "TEXT" && "TEXT",
    !isUnique && "UNIQUE",
    !label.notNull && "NOT NULL",
  ];
  if (!lacking.some(Boolean)) return;
  findings.error("label-constraint", {
    table: table.name,
    column: "label",
    message: `${table.name}.label must be ${lacking.filter(Boolean).join(" and ")}.`,
    hint: 'Declare it "label TEXT UNIQUE NOT NULL".',
  });
}

function checkVector(table: NamedTable, findings: Findings): void {
  requireKey(table, "vector_index", "INTEGER NOT NULL", findings);
}

function checkSeries(table: NamedTable, findings: Findings): void {
  requireKey(table, "date_time", "TEXT NOT NULL", findings);
  for (const column of extraDimensions(table)) {
    if (findColumn(table, column)?.declaredType === "INTEGER") continue;
    findings.error("dimension-type", {
      table: table.name,
      column,
      message: `${table.name}.${column} is a dimension of the series, so it must be INTEGER.`,
      hint: "Change its type, or take it out of the primary key.",
    });
  }
}

function checkSet(table: NamedTable, findings: Findings): void {
  requireColumn(table, "id", "INTEGER", findings);
  const names = table.columns.map(({ name }) => name);
  const spanAll = table.indexes.every(({ columns }) => names.every((name) => columns.includes(name)));
  if (spanAll && table.indexes.some(({ isUnique }) => isUnique)) return;
  findings.error("set-not-unique", {
    table: table.name,
    message: `${table.name} must be unique over all its columns, and have no index on fewer.`,
    hint: `Declare UNIQUE (${names.join(", ")}).`,
  });
}

function checkFiles(table: NamedTable, findings: Findings): void {
  checkColumnNames(table, findings);
  if (!findColumn(table, "id")) return;
  findings.error("files-with-id", {
    table: table.name,
    column: "id",
    message: `${table.name}.id is not allowed: series files belong to the whole collection.`,
    hint: "Remove the column.",
  });
}

const CHECKS: Record<AttributeKind, (table: NamedTable, findings: Findings) => void> = {
  scalar: checkCollection,
  vector: checkVector,
  series: checkSeries,
  set: checkSet,
  file: checkFiles,
};

/** Checks the columns and keys that each kind of table must have. */
export function checkStructure(table: NamedTable, findings: Findings): void {
  CHECKS[table.kind](table, findings);
}
