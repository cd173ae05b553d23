import type { TableFacts } from "../catalogue";
import type { AttributeKind } from "../schema";
import type { Findings } from "./findings";

/** A table with the meaning that its name gives it. */
export interface NamedTable extends TableFacts {
  readonly collection: string;
  readonly kind: AttributeKind;
  readonly group: string | null;
}

const SNAKE_CASE = /^[a-z][a-z0-9]*(_[a-z0-9]+)*$/;
const TABLE_NAME =
  /^([A-Z][A-Za-z]*)(?:_(time_series_files|timeseriesfiles)|_(vector|set|time_series)_(\w+))?$/;

function words(name: string): string[] {
  return name
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "")
    .replace(/([a-z0-9])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
}

function snakeCase(name: string): string {
  const joined = words(name).join("_");
  return SNAKE_CASE.test(joined) ? joined : "some_name";
}

function pascalCase(name: string): string {
  const parts = words(name.replace(/\d/g, "")).map((word) => word[0].toUpperCase() + word.slice(1));
  return parts.join("") || "Plant";
}

/** Null, with an error, if the name fits no kind of table. */
export function readTableName(table: TableFacts, findings: Findings): NamedTable | null {
  const [, collection, files, infix, group] = TABLE_NAME.exec(table.name) ?? [];
  if (collection === undefined || (group !== undefined && !SNAKE_CASE.test(group.toLowerCase()))) {
    findings.error("table-name", {
      table: table.name,
      message: `The table name ${table.name} is neither a collection's nor a group's.`,
      hint: `Name a collection in Pascal case with letters only, such as ${pascalCase(table.name)}, and its other tables <Collection>_vector_<group>, _set_<group>, _time_series_<group> or _time_series_files.`,
    });
    return null;
  }
  if (files === "timeseriesfiles") {
    findings.refusedByPsr("old-files-table", {
      table: table.name,
      message: `${table.name} is the former name of a table of series files.`,
      hint: `Rename it ${collection}_time_series_files.`,
    });
  }
  if (group === undefined) return { ...table, collection, kind: files ? "file" : "scalar", group: null };
  if (!SNAKE_CASE.test(group)) {
    findings.refusedByPsr("group-name", {
      table: table.name,
      message: `The group name ${group} has capitals.`,
      hint: `Rename the table ${collection}_${infix}_${snakeCase(group)}.`,
    });
  }
  return { ...table, collection, kind: infix === "vector" || infix === "set" ? infix : "series", group };
}

export function checkColumnNames(table: TableFacts, findings: Findings): void {
  for (const { name } of table.columns.filter((column) => !SNAKE_CASE.test(column.name))) {
    findings.error("column-name", {
      table: table.name,
      column: name,
      message: `${table.name}.${name} is not in snake case.`,
      hint: `Rename it ${snakeCase(name)}.`,
    });
  }
}
