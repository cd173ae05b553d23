import { InputError } from "@gridloom/diagnostics";
import { findByCode } from "../elements";
import {
  relationsOf,
  removeTargets,
  requiredTargets,
  setTargets,
  soleSources,
  sourcesByTarget,
  targetsOf,
} from "../relations/links";
import type { Schema } from "../schema";
import type { StudyRelations } from "../study";

function positionOf(schema: Schema, collection: string, to: number | { readonly code: number }): number {
  if (typeof to === "number") return to;
  const position = findByCode(schema, collection, to.code);
  if (position !== null) return position;
  throw new InputError("no-such-element", `No element of ${collection} has the code ${to.code}.`);
}

export function relationMethods(schema: Schema): StudyRelations {
  const { relations } = schema;
  return {
    relations: () => relations.all().map((relation) => ({ ...relation })),
    getMap(source, target, choice, { required = false } = {}) {
      const relation = relations.find(source, target, choice, false);
      return schema
        .elements(source)
        .map((element) => (required ? requiredTargets : targetsOf)(schema, relation, element)[0] ?? null);
    },
    getVectorMap(source, target, choice) {
      const relation = relations.find(source, target, choice, true);
      return schema.elements(source).map((element) => targetsOf(schema, relation, element));
    },
    getReverseMap: (source, target, choice) =>
      soleSources(schema, relations.find(source, target, choice, null)),
    getReverseVectorMap: (source, target, choice) =>
      sourcesByTarget(schema, relations.find(source, target, choice, null)),
    getRelated: (source, target, position, choice) =>
      requiredTargets(
        schema,
        relations.find(source, target, choice, false),
        schema.element(source, position),
      )[0],
    getVectorRelated: (source, target, position, choice) =>
      requiredTargets(schema, relations.find(source, target, choice, true), schema.element(source, position)),
    setRelated: (source, target, position, to, choice) =>
      setTargets(schema, relations.find(source, target, choice, false), schema.element(source, position), [
        positionOf(schema, target, to),
      ]),
    setVectorRelated: (source, target, position, to, choice) =>
      setTargets(schema, relations.find(source, target, choice, true), schema.element(source, position), to),
    deleteRelation: (source, target, position, choice) =>
      removeTargets(schema, relations.find(source, target, choice, null), schema.element(source, position)),
    relationsOf: (collection, position) => relationsOf(schema, schema.element(collection, position)),
  };
}
