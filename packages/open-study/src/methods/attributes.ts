import { InputError } from "@gridloom/diagnostics";
import { fromPlain } from "../json/value";
import { joinKey } from "../keys";
import { type AnyValueOptions, AttributeReader, checkSlice, hasValues, type SliceOptions } from "../read";
import type { Schema } from "../schema";
import { getSeries, setSeries } from "../series";
import type { StudyAttributes } from "../study";
import { encodeValue, setVector } from "../write";

/** Every combination of indices, the last varying fastest. */
function slicesOf(sizes: readonly number[]): number[][] {
  return sizes.reduce<number[][]>(
    (slices, size) =>
      slices.flatMap((slice) => Array.from({ length: size }, (_, index) => [...slice, index + 1])),
    [[]],
  );
}

export function attributeMethods(schema: Schema): StudyAttributes {
  const scalars = (
    collection: string,
    name: string,
    options: AnyValueOptions & SliceOptions = {},
  ): AttributeReader => new AttributeReader(schema, collection, name, false, options);
  const vectors = (
    collection: string,
    name: string,
    options: AnyValueOptions & SliceOptions = {},
  ): AttributeReader => new AttributeReader(schema, collection, name, true, options);
  // A reader checks the asked type as it runs, which the compiler cannot follow; hence the casts.
  return {
    attributes(collection) {
      schema.checkCollection(collection);
      return schema
        .attributes(collection)
        .map((attribute) => ({ ...attribute, ...schema.indexing(collection, attribute.name) }));
    },
    getScalar: (collection, name, position, options) =>
      scalars(collection, name, options).scalar(
        schema.element(collection, position),
        options?.slice,
      ) as never,
    getVector: (collection, name, position, options) =>
      vectors(collection, name, options).vector(
        schema.element(collection, position),
        options?.slice,
      ) as never,
    getScalars(collection, name, options) {
      const reader = scalars(collection, name, options);
      return schema.elements(collection).map((element) => reader.scalar(element, options?.slice) as never);
    },
    getVectors(collection, name, options) {
      const reader = vectors(collection, name, options);
      return schema.elements(collection).map((element) => reader.vector(element, options?.slice) as never);
    },
    getScalarSlices(collection, name, position, options) {
      const [reader, element] = [scalars(collection, name, options), schema.element(collection, position)];
      return slicesOf(reader.sizes(element)).map((slice) => ({
        slice,
        value: reader.scalar(element, slice) as never,
      }));
    },
    getVectorSlices(collection, name, position, options) {
      const [reader, element] = [vectors(collection, name, options), schema.element(collection, position)];
      return slicesOf(reader.sizes(element)).map((slice) => ({
        slice,
        values: reader.vector(element, slice) as never,
      }));
    },
    hasValues(collection, name) {
      const reader = vectors(collection, name, { default: 0 });
      return schema.elements(collection).map((element) => hasValues(reader, element));
    },
    setScalar(collection, name, position, value, { slice = [] } = {}): void {
      const [element, key, json] = [
        schema.element(collection, position),
        joinKey(name, checkSlice(slice)),
        fromPlain(value),
      ];
      if (Array.isArray(json))
        throw new InputError("wrong-shape", "A scalar cannot hold a list.", { hint: "Use setVector." });
      schema.set(element, key, encodeValue(schema, element, key, json));
    },
    setVector(collection, name, position, values, { slice = [] } = {}): void {
      const json = fromPlain(values);
      if (!Array.isArray(json))
        throw new InputError("wrong-shape", "A vector needs a list.", { hint: "Use setScalar." });
      setVector(schema, schema.element(collection, position), joinKey(name, checkSlice(slice)), json);
    },
    getSeries: (collection, index, position, options = {}) =>
      getSeries(schema, schema.element(collection, position), index, options),
    setSeries: (collection, index, position, series, options = {}) =>
      setSeries(schema, schema.element(collection, position), index, series, options),
  };
}
