import type { Attribute, Collection } from "./schema";

/** What a new element may be given by attribute name. Series come by group, and files by collection. */
export function writableAttributes({ attributes }: Collection): Attribute[] {
  return attributes.filter(({ kind }) => kind !== "series" && kind !== "file");
}

/** Whether a new element, or a new row of a series, cannot do without this attribute. */
export function isRequired({ name, kind, nullable, defaultSql }: Attribute): boolean {
  if (nullable) return false;
  return kind === "series" || (kind === "scalar" && name !== "id" && defaultSql === null);
}
