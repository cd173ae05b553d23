import { InputError } from "@gridloom/diagnostics";
import { createElement, deleteElement, findByCode } from "../elements";
import { type PlainJson, toPlain } from "../json/value";
import type { Schema } from "../schema";
import type { Settings } from "../settings";
import type { StudyElements } from "../study";

export function elementMethods(schema: Schema, settings: Settings): StudyElements {
  const { document } = schema;
  return {
    collections: () => document.collections(),
    count(collection): number {
      schema.checkCollection(collection);
      return document.list(collection).length;
    },
    getElement: (collection, position) =>
      toPlain(schema.element(collection, position).keys) as Record<string, PlainJson>,
    findByCode: (collection, code) => findByCode(schema, collection, code),
    findById(id) {
      const element = document.byId(id);
      return element && { collection: element.collection, position: element.position };
    },
    createElement: (collection, values = {}, options = {}) =>
      createElement(schema, collection, values, options),
    deleteElement(collection, position): void {
      const element = schema.element(collection, position);
      if (element.keys === settings.element.keys)
        throw new InputError(
          "study-element",
          "The element that holds the study's settings cannot be deleted.",
        );
      deleteElement(schema, element);
    },
  };
}
