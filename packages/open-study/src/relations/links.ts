import { InputError, quote } from "@gridloom/diagnostics";
import { type Element, type ElementAddress, idOf } from "../document";
import { type Json, numberOf } from "../json/value";
import type { Schema } from "../schema";
import { entriesOf } from "./catalogue";
import type { RelationDefinition } from "./known";

/** One element's reference to another. */
export interface ElementRelation {
  readonly source: ElementAddress;
  readonly target: ElementAddress;
  readonly attribute: string;
}

/** The positions, in the relation's target collection, that an element points to. */
export function targetsOf(
  { document }: Schema,
  { target, attribute }: RelationDefinition,
  { keys }: Element,
): number[] {
  return entriesOf(keys.get(attribute)).flatMap((id) => {
    const found = document.byId(numberOf(id));
    return found?.collection === target ? [found.position] : [];
  });
}

/** For each target, the positions of the elements that point to it. */
export function sourcesByTarget(schema: Schema, relation: RelationDefinition): number[][] {
  const sources = schema.document.list(relation.target).map((): number[] => []);
  for (const element of schema.elements(relation.source)) {
    for (const target of new Set(targetsOf(schema, relation, element)))
      sources[target - 1].push(element.position);
  }
  return sources;
}

export function soleSources(schema: Schema, relation: RelationDefinition): (number | null)[] {
  return sourcesByTarget(schema, relation).map((sources, index) => {
    if (sources.length <= 1) return sources[0] ?? null;
    throw new InputError(
      "several-sources",
      `${sources.length} elements of ${relation.source} point to it by ${quote(relation.attribute)}.`,
      {
        place: schema.document.placeOf(schema.element(relation.target, index + 1)),
        hint: "Use getReverseVectorMap to get them all.",
      },
    );
  });
}

export function requiredTargets(schema: Schema, relation: RelationDefinition, element: Element): number[] {
  const targets = targetsOf(schema, relation, element);
  if (targets.length > 0) return targets;
  throw new InputError("no-target", `It points to no element of ${relation.target}.`, {
    place: schema.document.placeOf(element, relation.attribute),
  });
}

/** The entries of a relation's attribute that do not point into its target collection. */
function otherEntries(
  { document }: Schema,
  { target, attribute }: RelationDefinition,
  { keys }: Element,
): Json[] {
  return entriesOf(keys.get(attribute)).filter((id) => document.byId(numberOf(id))?.collection !== target);
}

function idAt(schema: Schema, collection: string, position: number): number {
  const element = schema.element(collection, position);
  const id = idOf(element.keys);
  if (id !== null && schema.document.byId(id)?.keys === element.keys) return id;
  throw new InputError("bad-reference-id", "Nothing can point to it, as it has no reference_id of its own.", {
    place: schema.document.placeOf(element),
  });
}

export function setTargets(
  schema: Schema,
  relation: RelationDefinition,
  element: Element,
  targets: readonly number[],
): void {
  const ids = targets.map((position) => idAt(schema, relation.target, position));
  schema.set(
    element,
    relation.attribute,
    relation.vector ? [...otherEntries(schema, relation, element), ...ids] : ids[0],
  );
}

export function removeTargets(schema: Schema, relation: RelationDefinition, element: Element): void {
  requiredTargets(schema, relation, element);
  const others = otherEntries(schema, relation, element);
  if (others.length > 0) schema.set(element, relation.attribute, others);
  else element.keys.delete(relation.attribute);
}

/** Every reference from or to an element, whichever collection an attribute is meant to point into. */
export function relationsOf({ document, relations }: Schema, element: Element): ElementRelation[] {
  const address = ({ collection, position }: Element): ElementAddress => ({ collection, position });
  return document.collections().flatMap((collection) => {
    const attributes = [...new Set(relations.from(collection).map(({ attribute }) => attribute))];
    return document.elements(collection).flatMap((source) =>
      attributes.flatMap((attribute) =>
        entriesOf(source.keys.get(attribute)).flatMap((id) => {
          const target = document.byId(numberOf(id));
          const isInvolved =
            target !== null && (source.keys === element.keys || target.keys === element.keys);
          return isInvolved ? [{ source: address(source), target: address(target), attribute }] : [];
        }),
      ),
    );
  });
}
