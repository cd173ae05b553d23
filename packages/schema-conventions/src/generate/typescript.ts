import { InputError, quote } from "@gridloom/diagnostics";
import { isRequired, writableAttributes } from "../input-rules";
import type { Attribute, AttributeKind, Collection, Group, Schema, ValueType } from "../schema";

export interface TypeScriptOptions {
  /** The name of the generated interface. The default is `Schema`. */
  readonly name?: string;
}

type Member = readonly [key: string, type: string | readonly Member[], isOptional?: boolean];

const INTEGER = "number | bigint";
const SERIES_DATE = "string | Date | number";
const READ_TYPES: Record<ValueType, string> = {
  integer: INTEGER,
  real: "number",
  text: "string",
  date: "string",
  blob: "Uint8Array",
};

function printMembers(members: readonly Member[], indent: string): string {
  if (members.length === 0) return "Record<never, never>";
  const lines = members.map(([name, type, isOptional]) => {
    const key = /^[A-Za-z_]\w*$/.test(name) ? name : JSON.stringify(name);
    const printed = typeof type === "string" ? type : printMembers(type, `${indent}  `);
    return `${indent}  ${key}${isOptional ? "?" : ""}: ${printed};\n`;
  });
  return `{\n${lines.join("")}${indent}}`;
}

function nameUnion(attributes: readonly Attribute[]): string {
  return attributes.map(({ name }) => JSON.stringify(name)).join(" | ") || "never";
}

function orNull(type: string, { nullable }: Attribute): string {
  return nullable ? `${type} | null` : type;
}

function readType(attribute: Attribute, schema: Schema): string {
  const target = schema.collections.find(({ name }) => name === attribute.relation?.target);
  return orNull(target?.hasLabel ? "string" : READ_TYPES[attribute.type], attribute);
}

function entryType(attribute: Attribute): string {
  if (attribute.relation) return `string | ${INTEGER} | null`;
  return orNull(attribute.type === "date" ? "string | Date" : READ_TYPES[attribute.type], attribute);
}

function inputMember(attribute: Attribute): Member {
  const type =
    attribute.kind === "scalar" ? entryType(attribute) : `ArrayLike<${entryType(attribute)}> & object`;
  return [attribute.name, type, !isRequired(attribute)];
}

function seriesMember(attribute: Attribute, { dimensions }: Group): Member {
  const key: Member[] = [["date_time", SERIES_DATE], ...dimensions.map((name): Member => [name, "number"])];
  return [
    attribute.name,
    [
      ["value", READ_TYPES[attribute.type]],
      ["input", entryType(attribute)],
      ["key", key],
    ],
  ];
}

function groupMember({ name, dimensions, attributes }: Group): Member {
  const columns: Member[] = [
    ["date_time", `ArrayLike<${SERIES_DATE}> & object`],
    ...dimensions.map((dimension): Member => [dimension, "ArrayLike<number>"]),
    ...attributes.map(inputMember),
  ];
  return [name, columns];
}

function collectionMember(collection: Collection, schema: Schema): Member {
  const ofKind = (kind: AttributeKind): Attribute[] =>
    collection.attributes.filter((one) => one.kind === kind);
  const read = (kind: AttributeKind): Member[] =>
    ofKind(kind).map((one) => [one.name, readType(one, schema)]);
  const seriesGroups = collection.groups.filter(({ kind }) => kind === "series");
  const members: Member[] = [
    ["scalars", read("scalar")],
    ["vectors", read("vector")],
    ["sets", read("set")],
    ["series", seriesGroups.flatMap((group) => group.attributes.map((one) => seriesMember(one, group)))],
    ["relations", nameUnion(collection.attributes.filter(({ relation }) => relation))],
    ["files", nameUnion(ofKind("file"))],
    ["input", writableAttributes(collection).map(inputMember)],
    ["seriesGroups", seriesGroups.map(groupMember)],
  ];
  return [collection.name, members];
}

/**
 * The source of a module that imports nothing and exports one interface. Given to `@gridloom/sqlite-db`,
 * as in `openDatabase<Schema>(path)`, it makes a wrong name or value type a compile error.
 */
export function toTypeScript(schema: Schema, { name = "Schema" }: TypeScriptOptions = {}): string {
  if (!/^[A-Z]\w*$/.test(name)) {
    throw new InputError("invalid-name", `${quote(name)} cannot name a type.`, {
      hint: "Use a capital, then letters, digits or underscores.",
    });
  }
  const members = schema.collections.map((collection) => collectionMember(collection, schema));
  const heading = `// Generated from version ${schema.version} of the schema. Generate it again when that changes.`;
  return `${heading}\n\nexport interface ${name} ${printMembers(members, "")}\n`;
}
