import type { ColumnFacts } from "../catalogue";
import type { Attribute, ValueType } from "../schema";
import type { Findings } from "./findings";
import { type CollectionNames, readRelation } from "./foreign-keys";
import type { NamedTable } from "./names";
import { structuralColumns } from "./structure";

const VALUE_TYPES = new Map<string, ValueType>([
  ["INTEGER", "integer"],
  ["REAL", "real"],
  ["TEXT", "text"],
  ["BLOB", "blob"],
]);

/** The defaults that PSRDatabaseSQLite can parse. It takes any text, and strips only double quotes. */
const PLAIN_DEFAULTS: Partial<Record<ValueType, { pattern: RegExp; example: string }>> = {
  integer: { pattern: /^[+-]?(\d+|0x[\da-f]+)$/i, example: "a bare integer, such as 1" },
  real: { pattern: /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i, example: "a bare number, such as 0.9" },
  date: {
    pattern: /^("?)\d{4}(-\d\d(-\d\d(T\d\d(:\d\d(:\d\d(\.\d{1,3})?)?)?)?)?)?\1$/,
    example: 'a date in double quotes, such as "2030-01-01"',
  },
};

function nearestType(declared: string): string {
  if (/INT|BOOL/i.test(declared)) return "INTEGER";
  return /FLOA|DOUB|NUM|DEC/i.test(declared) ? "REAL" : "TEXT";
}

function readType(table: string, { name, declaredType }: ColumnFacts, findings: Findings): ValueType {
  const where = { table, column: name };
  const type = VALUE_TYPES.get(declaredType);
  if (type === undefined) {
    findings.error("column-type", {
      ...where,
      message: `${table}.${name} has ${declaredType ? `the type ${declaredType}` : "no type"}; it must be INTEGER, REAL, TEXT or BLOB.`,
      hint: `Declare it ${nearestType(declaredType)}.`,
    });
    return "text";
  }
  if (!name.startsWith("date_")) return type;
  if (type === "text") return "date";
  findings.acceptedByPsr("date-not-text", {
    ...where,
    message: `${table}.${name} is named like a date but is ${declaredType}, so it is not read as one.`,
    hint: "Declare it TEXT.",
  });
  return type;
}

function checkDefault({ table, name, type, defaultSql, relation }: Attribute, findings: Findings): void {
  const plain = PLAIN_DEFAULTS[type];
  if (relation || defaultSql === null || !plain || plain.pattern.test(defaultSql)) return;
  findings.refusedByPsr("unportable-default", {
    table,
    column: name,
    message: `The default of ${table}.${name}, ${defaultSql}, is not a plain ${type}.`,
    hint: `Remove it, or write ${plain.example}.`,
  });
}

/** The attributes of one table, in column order. */
export function readAttributes(
  table: NamedTable,
  collections: CollectionNames,
  findings: Findings,
): Attribute[] {
  const structural = structuralColumns(table);
  const attributes = table.columns
    .filter(({ name }) => !structural.includes(name))
    .map((column) => ({
      name: column.name,
      kind: table.kind,
      type: readType(table.name, column, findings),
      table: table.name,
      group: table.group,
      nullable: !column.notNull && !(table.kind === "scalar" && column.name === "id"),
      defaultSql: column.defaultSql,
      relation: readRelation(table, column, collections, findings),
    }));
  for (const attribute of attributes) checkDefault(attribute, findings);
  return attributes;
}

export function checkUniqueNames(attributes: readonly Attribute[], findings: Findings): void {
  const firstTables = new Map<string, string>();
  for (const { name, table } of attributes) {
    const first = firstTables.get(name);
    if (first === undefined) firstTables.set(name, table);
    else {
      findings.error("duplicate-attribute", {
        table,
        column: name,
        message: `${table}.${name} has the same name as ${first}.${name}.`,
        hint: "Rename one: an attribute's name is unique in its collection.",
      });
    }
  }
}
