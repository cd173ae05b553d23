import type { Diagnostic } from "@gridloom/diagnostics";
import type { GrafCalendar, GrafQuery, GrafTable, GrafTableOptions } from "@gridloom/graf-io";
import type { StudyCursor } from "./cursor";
import type { ElementAddress } from "./document";
import type { DurationMode, Stage } from "./durations";
import type { CreateElementOptions, ElementValues } from "./elements";
import type { GrafLink } from "./graf-links";
import type { PlainJson } from "./json/value";
import type { SliceOptions, ValueOptions } from "./read";
import type { RelationDefinition, RelationKind } from "./relations/known";
import type { ElementRelation } from "./relations/links";
import type { AttributeDefinition } from "./schema";
import type { SeriesInput, SeriesOptions, SeriesTable } from "./series";
import type { InputValue, ValueOf, ValueType } from "./values";

type Asked = ValueType | undefined;

/** An attribute's name or a kind. It may be left out for the one `1_TO_1` or `1_TO_N` relation of a pair. */
export type RelationChoice = RelationKind | (string & {});

export interface StudyElements {
  /** The collections that the file has, in its order. */
  collections(): string[];
  count(collection: string): number;
  /** A copy of everything that an element stores. */
  getElement(collection: string, position: number): Record<string, PlainJson>;
  /** The position of the first element with this `code`. */
  findByCode(collection: string, code: number): number | null;
  findById(referenceId: number): ElementAddress | null;
  /** Adds an element with the next `reference_id`, and gives its position. */
  createElement(collection: string, values?: ElementValues, options?: CreateElementOptions): number;
  /** Later elements move up. It is refused while the element has relations. */
  deleteElement(collection: string, position: number): void;
}

export interface StudyAttributes {
  /** What is declared or inferred about each attribute. */
  attributes(collection: string): AttributeDefinition[];
  getScalar<T extends Asked = undefined>(
    collection: string,
    attribute: string,
    position: number,
    options?: ValueOptions<T> & SliceOptions,
  ): ValueOf<T>;
  /** One for each element. */
  getScalars<T extends Asked = undefined>(
    collection: string,
    attribute: string,
    options?: ValueOptions<T> & SliceOptions,
  ): ValueOf<T>[];
  getVector<T extends Asked = undefined>(
    collection: string,
    attribute: string,
    position: number,
    options?: ValueOptions<T> & SliceOptions,
  ): ValueOf<T>[];
  /** One for each element. */
  getVectors<T extends Asked = undefined>(
    collection: string,
    attribute: string,
    options?: ValueOptions<T> & SliceOptions,
  ): ValueOf<T>[][];
  /** Every slice of a dimensioned scalar, with the last index varying fastest. */
  getScalarSlices<T extends Asked = undefined>(
    collection: string,
    attribute: string,
    position: number,
    options?: ValueOptions<T>,
  ): { slice: number[]; value: ValueOf<T> }[];
  /** Every slice of a dimensioned vector, with the last index varying fastest. */
  getVectorSlices<T extends Asked = undefined>(
    collection: string,
    attribute: string,
    position: number,
    options?: ValueOptions<T>,
  ): { slice: number[]; values: ValueOf<T>[] }[];
  /** For each element, whether a vector or its first slice is other than absent, `[]` or `[null]`. */
  hasValues(collection: string, attribute: string): boolean[];
  setScalar(
    collection: string,
    attribute: string,
    position: number,
    value: InputValue,
    options?: SliceOptions,
  ): void;
  /** A vector that has entries keeps its length. `setSeries` can change it. */
  setVector(
    collection: string,
    attribute: string,
    position: number,
    values: ArrayLike<InputValue>,
    options?: SliceOptions,
  ): void;
  /** One element's date vector `index`, and every vector that follows it. */
  getSeries(collection: string, index: string, position: number, options?: SeriesOptions): SeriesTable;
  /**
   * Replaces a series, or starts one. It needs all the present columns except slices, which otherwise
   * keep the value that they had at each date.
   *
   * @example
   * study.setSeries("PSRFuel", "Data", 1, { Data: ["2030-01-01", "2031-01-01"], Custo: [8, 9.5] });
   */
  setSeries(
    collection: string,
    index: string,
    position: number,
    series: SeriesInput,
    options?: SeriesOptions,
  ): void;
}

/** `source` and `target` are collections. A query sees only the members of `target`. */
export interface StudyRelations {
  /** The relations that are known, declared or inferred. */
  relations(): RelationDefinition[];
  /** For each source, its target's position. With `required`, a source that has none is an error. */
  getMap(
    source: string,
    target: string,
    relation?: RelationChoice,
    options?: { readonly required?: boolean },
  ): (number | null)[];
  getVectorMap(source: string, target: string, relation?: RelationChoice): number[][];
  /** For each target, the position of its one source. Two sources are an error. */
  getReverseMap(source: string, target: string, relation?: RelationChoice): (number | null)[];
  getReverseVectorMap(source: string, target: string, relation?: RelationChoice): number[][];
  /** It is an error if there is none. */
  getRelated(source: string, target: string, position: number, relation?: RelationChoice): number;
  /** It is an error if there are none. */
  getVectorRelated(source: string, target: string, position: number, relation?: RelationChoice): number[];
  /** The target is given by its position or by its `code`. */
  setRelated(
    source: string,
    target: string,
    position: number,
    to: number | { readonly code: number },
    relation?: RelationChoice,
  ): void;
  /** Replaces the members of `target`, and keeps those of other collections. */
  setVectorRelated(
    source: string,
    target: string,
    position: number,
    to: readonly number[],
    relation?: RelationChoice,
  ): void;
  /** Removes an element's references into `target`, whether one or a list. */
  deleteRelation(source: string, target: string, position: number, relation?: RelationChoice): void;
  /** Every reference from or to an element. */
  relationsOf(collection: string, position: number): ElementRelation[];
}

export interface StudySettings {
  /** Null until the study has a first year and stage. */
  calendar(): GrafCalendar | null;
  /** Looks in the overrides, the option sub-models and the study element. The default gives the type. */
  getSetting(name: string, fallback: number): number;
  getSetting(name: string, fallback: string): string;
  getSetting(name: string, fallback: boolean): boolean;
  getSetting(name: string, fallback: readonly number[]): readonly number[];
  getSetting(name: string, fallback: readonly string[]): readonly string[];
  setSetting(name: string, value: InputValue | boolean | readonly InputValue[]): void;
  durationMode(): DurationMode;
  /** In hours. */
  stageDuration(stage: Stage): number;
  /** In hours. */
  blockDuration(stage: Stage, block: number): number;
  /** Only for a study with an hour-block map. Hours count from 1. */
  blockOfHour(stage: Stage, hour: number): number;
}

export interface StudyGrafLinks {
  grafLinks(): GrafLink[];
  /** Without `attribute`, whether the collection has any link. */
  hasGrafFile(collection: string, attribute?: string): boolean;
  /**
   * Moves an attribute of all elements to a `.hdr` and `.bin` pair, whose agents are named by each
   * element's `agentAttribute`. The study's own values for it are removed, and the study is saved.
   */
  linkSeriesToFile(collection: string, attribute: string, agentAttribute: string, path: string): void;
  /** The linked file as a table, with a column for each agent. */
  getGrafSeries(collection: string, attribute: string, query?: GrafQuery & GrafTableOptions): GrafTable;
}

/** A study in memory. Elements are addressed by their position in their collection, counted from 1. */
export interface PsrStudy
  extends StudyElements,
    StudyAttributes,
    StudyRelations,
    StudySettings,
    StudyGrafLinks {
  /** The path of its JSON file. */
  readonly path: string;
  /** Warnings from loading. */
  readonly diagnostics: readonly Diagnostic[];
  /** A new cursor, for mapped vectors. */
  cursor(): StudyCursor;
  /** All faults of the study and its Graf links, and the warnings from loading. */
  check(): readonly Diagnostic[];
  /** Saves over its own file, or to another file or folder, where only `force` replaces a file. */
  save(path?: string, options?: { readonly force?: boolean }): void;
}
