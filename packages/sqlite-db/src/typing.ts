import type { ElementId, InputValue, SeriesInput, SeriesKey, Value } from "@gridloom/timeseries";

/** An element's label, or its id. */
export type ElementRef = string | ElementId;

/** What `toTypeScript` of `@gridloom/schema-conventions` generates for a collection. */
interface CollectionTypes {
  scalars: object;
  vectors: object;
  sets: object;
  series: object;
  relations: string;
  files: string;
  input: object;
  seriesGroups: object;
}

export type SchemaTypes<S> = Record<keyof S, CollectionTypes>;

/** Stands in for generated types. Names and values are then checked only when the program runs. */
export type AnySchema = Record<
  string,
  {
    scalars: Record<string, Value | null>;
    vectors: Record<string, Value | null>;
    sets: Record<string, Value | null>;
    series: Record<string, { value: Value; input: InputValue; key: SeriesKey }>;
    relations: string;
    files: string;
    input: Record<string, InputValue | ArrayLike<InputValue> | undefined>;
    seriesGroups: Record<string, SeriesInput>;
  }
>;

export type Name<T> = keyof T & string;

type Member<T, Key> = Key extends keyof T ? T[Key] : never;

/** Values by attribute name, and a table of columns for any series group, by the group's name. */
export type NewElement<T extends CollectionTypes> = Omit<T["input"], keyof T["seriesGroups"]> & {
  [Group in keyof T["seriesGroups"]]?: T["seriesGroups"][Group] | Member<T["input"], Group>;
};

type Lists<T> = { [Attribute in keyof T]: T[Attribute][] };

/** An element's scalars, vectors and sets, by attribute name. */
export type ElementValues<T extends CollectionTypes> = string extends keyof T["scalars"]
  ? Record<string, Value | null | (Value | null)[]>
  : T["scalars"] & Lists<T["vectors"]> & Lists<T["sets"]>;

export type SeriesPart<T extends CollectionTypes, Attribute, Part> = Member<
  Member<T["series"], Attribute>,
  Part
>;

/** What to give in place of null. */
export interface MissingOptions<V = Value> {
  readonly default?: NonNullable<V>;
  /** PSR's sentinel for the type: NaN, -2^63, empty text, or a date before all others. */
  readonly sentinels?: boolean;
}

/** `V` without null, if the options replace it. */
export type Filled<V, Options> = Options extends { default: Value } | { sentinels: true }
  ? NonNullable<V>
  : V;

export type ConfigurationTypes<S extends SchemaTypes<S>> = S["Configuration" & keyof S];
