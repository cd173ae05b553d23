import { z } from "zod";
import { isRequired, writableAttributes } from "../input-rules";
import type { Attribute, Collection, Group, Schema, ValueType } from "../schema";

type Shape = Map<string, z.ZodType>;

/** Completes a date that was cut short, such as `2024-03`, so that zod can check the calendar. */
function isDateText(text: string): boolean {
  const bare = text.replace(" ", "T").replace(/(T.+)Z$/, "$1");
  const isCutAtPart = [4, 7, 10, 13, 16, 19].includes(bare.length) || /^.{19}\.\d{1,3}0{0,6}$/.test(bare);
  return isCutAtPart && LOCAL_DATE.safeParse(bare + "0000-01-01T00:00:00".slice(bare.length)).success;
}

const LOCAL_DATE = z.iso.datetime({ local: true });
const INTEGER = z.union([z.int(), z.int64()]);
const DATE = z.union([
  z.string().refine(isDateText, "Expected a date such as 2024-03-01T06:00:00"),
  z.date(),
]);
const VALUES: Record<ValueType, z.ZodType> = {
  integer: INTEGER,
  real: z.union([z.number(), z.literal([Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY])]),
  text: z.string(),
  date: DATE,
  blob: z.instanceof(Uint8Array),
};

function listOf(entry: z.ZodType): z.ZodType {
  const toArray = (list: unknown): unknown =>
    ArrayBuffer.isView(list) && "length" in list
      ? Array.from(list as Float64Array, (value) => (Number.isNaN(value) ? null : value))
      : list;
  return z.preprocess(toArray, z.array(entry).min(1));
}

function attributeSchema(attribute: Attribute): z.ZodType {
  const value = attribute.relation ? z.union([z.string(), INTEGER]) : VALUES[attribute.type];
  const entry = attribute.nullable ? value.nullable() : value;
  const whole = attribute.kind === "scalar" ? entry : listOf(entry);
  return isRequired(attribute) ? whole : whole.optional();
}

/** An object with these members and no others, in which each of the `tied` lists of names has one length. */
function objectOf(shape: Shape, tied: readonly (readonly string[])[]): z.ZodObject {
  return z.strictObject(Object.fromEntries(shape)).superRefine((values, context) => {
    for (const names of tied) {
      const given = names.flatMap((name) => (Array.isArray(values[name]) ? [values[name].length] : []));
      if (new Set(given).size <= 1) continue;
      context.addIssue({ code: "custom", message: `${names.join(", ")} must have the same length` });
    }
  });
}

function seriesSchema({ dimensions, attributes }: Group): z.ZodType {
  const shape: Shape = new Map([["date_time", listOf(z.union([DATE, z.int()]))]]);
  for (const name of dimensions) shape.set(name, listOf(z.int()));
  for (const attribute of attributes) shape.set(attribute.name, attributeSchema(attribute));
  return objectOf(shape, [[...shape.keys()]]).optional();
}

function elementSchema(collection: Collection): z.ZodObject {
  const shape: Shape = new Map(writableAttributes(collection).map((one) => [one.name, attributeSchema(one)]));
  const tied: string[][] = [];
  for (const group of collection.groups) {
    if (group.kind === "series")
      shape.set(group.name, shape.get(group.name)?.or(seriesSchema(group)) ?? seriesSchema(group));
    else tied.push(group.attributes.map(({ name }) => name));
  }
  return objectOf(shape, tied);
}

/**
 * A zod schema for a new element of each collection, by the collection's name.
 *
 * @example
 * const { Plant } = toZod(describeSchema({ file: "schema.sql" }));
 * Plant.parse({ label: "gas", capacity: 100 });
 */
export function toZod(schema: Schema): Record<string, z.ZodObject> {
  return Object.fromEntries(
    schema.collections.map((collection) => [collection.name, elementSchema(collection)]),
  );
}
