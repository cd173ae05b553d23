import { InputError, nearestName, quote } from "@gridloom/diagnostics";
import type { Attribute, AttributeKind, Collection, Group, Schema } from "@gridloom/schema-conventions";

const MOST_LISTED = 40;

const USES: Record<AttributeKind, string> = {
  scalar: "Read it with readScalar and write it with update.",
  vector: "Read it with readVector and write it with update.",
  set: "Read it with readSet and write it with update.",
  series: "Read it with readSeries, and write it with setSeriesValue or as a column of its group.",
  file: "Read it with readSeriesFile and write it with setSeriesFiles.",
};

function unknownName(
  owner: string,
  what: string,
  name: string,
  known: readonly { name: string }[],
): InputError {
  const names = known.map((one) => one.name);
  const nearest = nearestName(String(name), names);
  const list = `${names.slice(0, MOST_LISTED).join(", ")}${names.length > MOST_LISTED ? "…" : "."}`;
  return new InputError(`unknown-${what}`, `${owner} has no ${what} ${quote(String(name))}.`, {
    hint: `${nearest === null ? "" : `Did you mean ${quote(nearest)}? `}It has ${names.length > 0 ? list : "none."}`,
  });
}

export function findCollection({ collections }: Schema, name: string): Collection {
  const collection = collections.find((candidate) => candidate.name === name);
  if (!collection) throw unknownName("The database", "collection", name, collections);
  return collection;
}

/** Throws if there is none, or if `kinds` are given and it is of another. */
export function findAttribute(
  collection: Collection,
  name: string,
  kinds?: readonly AttributeKind[],
): Attribute {
  const attribute = collection.attributes.find((candidate) => candidate.name === name);
  if (!attribute) throw unknownName(collection.name, "attribute", name, collection.attributes);
  if (!kinds || kinds.includes(attribute.kind)) return attribute;
  const message = `${collection.name}.${name} is a ${attribute.kind} attribute, not a ${kinds.join(" or ")}.`;
  throw new InputError("wrong-kind", message, { hint: USES[attribute.kind] });
}

/** By name or, where groups of two kinds share one, by what follows the collection in its table's name. */
export function findGroup(
  collection: Collection,
  name: string,
  among: readonly Group[] = collection.groups,
): Group {
  const named = among.filter((group) => group.name === name);
  const found =
    named.length > 0 ? named : among.filter(({ table }) => table === `${collection.name}_${name}`);
  if (found.length === 0) throw unknownName(collection.name, "group", name, among);
  if (found.length === 1) return found[0];
  throw new InputError("ambiguous-group", `${collection.name} has several groups named ${quote(name)}.`, {
    hint: `Say ${found.map(({ table }) => table.slice(collection.name.length + 1)).join(" or ")}.`,
  });
}

export function groupOf({ groups }: Collection, attribute: Attribute): Group {
  return groups.filter(({ table }) => table === attribute.table)[0];
}
