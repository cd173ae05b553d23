import { didYouMean, InputError, quote } from "@gridloom/diagnostics";
import type { Attribute, Collection, ConventionDatabase, ElementRef, InputValue } from "@gridloom/sqlite-db";
import { parseBoolean, parseCsv, parseDate } from "@gridloom/tabular";
import { formatDateTime, toInstant } from "@gridloom/timeseries";

const INTEGER = /^[+-]?\d+$/;
const NUMBER = /^[+-]?((\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|Infinity)$/;

function named<T extends { name: string }>(list: readonly T[], name: string, what: string, owner: string): T {
  const found = list.find((candidate) => candidate.name === name);
  if (found) return found;
  const names = list.map((one) => one.name);
  throw new InputError(`unknown-${what}`, `${owner} has no ${what} ${quote(name)}.`, {
    hint: didYouMean(name, names) ?? "gridloom info lists them.",
  });
}

export function collectionNamed({ schema }: ConventionDatabase, name: string): Collection {
  return named(schema.collections, name, "collection", "The database");
}

export function attributeNamed(collection: Collection, name: string): Attribute {
  return named(collection.attributes, name, "attribute", collection.name);
}

/** A label, even one made of digits; an id only where the collection has no labels. */
export function parseElement({ hasLabel }: Collection, text: string): ElementRef {
  return !hasLabel && INTEGER.test(text) ? BigInt(text) : text;
}

export function parseInstant(text: string): number {
  return parseDate(text) ?? toInstant(text);
}

export function splitAssignment(text: string): [name: string, value: string] {
  const at = text.indexOf("=");
  if (at < 1) throw new InputError("usage", `${quote(text)} is not of the form NAME=VALUE.`);
  return [text.slice(0, at), text.slice(at + 1)];
}

export function parseDimensions(texts: readonly string[] = []): Record<string, number> {
  return Object.fromEntries(
    texts.map(splitAssignment).map(([name, value]) => {
      if (INTEGER.test(value)) return [name, Number(value)];
      throw new InputError("wrong-type", `The dimension ${name} takes a whole number, not ${quote(value)}.`);
    }),
  );
}

/** Text that is not of the attribute's type is passed on, for the database to refuse with its reason. */
function parseEntry(database: ConventionDatabase, { type, relation }: Attribute, text: string): InputValue {
  if (text === "") return null;
  if (relation) return parseElement(collectionNamed(database, relation.target), text);
  const bare = text.trim();
  if (type === "real" && NUMBER.test(bare)) return Number(bare);
  if (type === "date") return formatDateTime(parseInstant(bare));
  if (type === "blob" && /^0x([\da-f]{2})*$/i.test(bare)) return Buffer.from(bare.slice(2), "hex");
  if (type !== "integer") return text;
  if (INTEGER.test(bare)) return BigInt(bare);
  const flag = parseBoolean(bare);
  return flag === null ? text : Number(flag);
}

/** A list is one row of CSV, so an entry with a comma goes in double quotes. */
export function parseValue(
  database: ConventionDatabase,
  attribute: Attribute,
  text: string,
): InputValue | InputValue[] {
  if (attribute.kind !== "vector" && attribute.kind !== "set") return parseEntry(database, attribute, text);
  if (text === "") return [];
  // The first cell keeps a row of empty entries from being dropped as blank.
  const sheet = parseCsv(`list,${text}`, { delimiter: "," });
  if (sheet.rowCount > 1)
    throw new InputError("usage", "Put an entry that holds a line break in double quotes.");
  return Array.from({ length: sheet.width(0) - 1 }, (_, index) =>
    parseEntry(database, attribute, sheet.text(0, index + 1)),
  );
}
