import type {
  AsOfOptions,
  DateLike,
  Dimensions,
  ElementId,
  InputValue,
  SeriesColumns,
  SeriesInput,
  SeriesKey,
  SeriesPanel,
  SqlSeriesTable,
} from "@gridloom/timeseries";
import { ElementReader } from "./element-reader";
import type { CollectionStore } from "./elements/collection-store";
import { createElements } from "./elements/create";
import { deleteElement } from "./elements/delete";
import { type UpdateOptions, updateElement } from "./elements/update";
import { findAttribute, groupOf } from "./names";
import { setSeriesFiles } from "./series-files";
import type {
  AnySchema,
  ConfigurationTypes,
  ElementRef,
  Filled,
  Name,
  NewElement,
  SchemaTypes,
  SeriesPart,
} from "./typing";

function tableOf(store: CollectionStore, attribute: string): SqlSeriesTable {
  const { collection } = store;
  return store.seriesTable(groupOf(collection, findAttribute(collection, attribute, ["series"])));
}

/**
 * An open convention database, from `openDatabase` or `createDatabase`. Each call is atomic, and
 * nests in `transaction`. An element is named by its label or its id.
 */
export class ConventionDatabase<S extends SchemaTypes<S> = AnySchema> extends ElementReader<S> {
  /**
   * Runs `work` whole or, if it throws, not at all. Transactions nest, and `work` may not be async.
   *
   * @example
   * db.transaction(() => {
   *   db.delete("Plant", "coal");
   *   db.create("Plant", { label: "wind" });
   * });
   */
  transaction<T>(work: () => T): T {
    return this.stores.session.write(work);
  }

  /**
   * Adds an element and gives its id. A scalar left out takes its SQL default.
   *
   * @example
   * db.create("Plant", {
   *   label: "gas",
   *   bus_id: "north",
   *   segment_cost: [40, 55],
   *   prices: { date_time: ["2030-01-01", "2031-01-01"], fuel_price: [20, 25] },
   * });
   */
  create<C extends Name<S>>(collection: C, values: NewElement<S[C]>): ElementId {
    return this.createMany(collection, [values])[0];
  }

  /** Adds all the elements or none. They may refer to one another, in any order. */
  createMany<C extends Name<S>>(collection: C, elements: Iterable<NewElement<S[C]>>): ElementId[] {
    return this.#writing(collection, (store) => createElements(store, elements));
  }

  /** Writes the scalars, vectors, sets and relations given, and leaves the others. Null clears a value. */
  update<C extends Name<S>>(
    collection: C,
    element: ElementRef,
    values: Partial<S[C]["input"]>,
    options: UpdateOptions = {},
  ): void {
    this.#writing(collection, (store) => updateElement(store, element, values, options));
  }

  /** Updates the first element of `Configuration`, or creates it. */
  setConfiguration(values: Partial<ConfigurationTypes<S>["input"]>, options: UpdateOptions = {}): void {
    this.#writing("Configuration", (store) => {
      const [first] = store.ids();
      if (first === undefined) createElements(store, [{ id: 1, ...values }]);
      else updateElement(store, first, values, options);
    });
  }

  /**
   * Removes an element with its groups' rows, and clears the relations that point at it. An unknown
   * label is an error; an unknown id gives false.
   */
  delete(collection: Name<S>, element: ElementRef): boolean {
    return this.#writing(collection, (store) => deleteElement(store, element));
  }

  /** Names series files for the whole collection. A name has no folder, and the file need not exist. */
  setSeriesFiles<C extends Name<S>>(
    collection: C,
    names: Partial<Record<S[C]["files"], string | null>>,
  ): void {
    this.#writing(collection, (store) => setSeriesFiles(store, names));
  }

  /** Adds rows to an element's series. A key that is repeated or already stored is an error. */
  insertSeries<C extends Name<S>, G extends Name<S[C]["seriesGroups"]>>(
    collection: C,
    group: G,
    element: ElementRef,
    columns: S[C]["seriesGroups"][G],
  ): void {
    this.#writing(collection, (store) =>
      store.seriesTable(store.seriesGroup(group)).insert(store.requireId(element), columns as SeriesInput),
    );
  }

  /** Writes one cell of a series, adding its row if need be. */
  setSeriesValue<C extends Name<S>, A extends Name<S[C]["series"]>>(
    collection: C,
    attribute: A,
    element: ElementRef,
    key: SeriesPart<S[C], A, "key">,
    value: SeriesPart<S[C], A, "input">,
  ): void {
    this.#writing(collection, (store) =>
      tableOf(store, attribute).set(
        store.requireId(element),
        attribute,
        key as SeriesKey,
        value as InputValue,
      ),
    );
  }

  /** Writes one cell of a series, in a row that exists. */
  updateSeriesValue<C extends Name<S>, A extends Name<S[C]["series"]>>(
    collection: C,
    attribute: A,
    element: ElementRef,
    key: SeriesPart<S[C], A, "key">,
    value: SeriesPart<S[C], A, "input">,
  ): void {
    this.#writing(collection, (store) =>
      tableOf(store, attribute).update(
        store.requireId(element),
        attribute,
        key as SeriesKey,
        value as InputValue,
      ),
    );
  }

  /** Removes an element's rows from a series group, and says how many there were. */
  deleteSeries<C extends Name<S>>(
    collection: C,
    group: Name<S[C]["seriesGroups"]>,
    element: ElementRef,
  ): number {
    return this.#writing(collection, (store) =>
      store.seriesTable(store.seriesGroup(group)).delete(store.requireId(element)),
    );
  }

  /** An element's rows as stored, gaps included: `date_time`, any other dimensions, and the attribute. */
  readSeries<C extends Name<S>>(
    collection: C,
    attribute: Name<S[C]["series"]>,
    element: ElementRef,
  ): SeriesColumns {
    return this.reading(collection, (store) =>
      tableOf(store, attribute).read(store.requireId(element), [attribute]),
    );
  }

  /** The same with every attribute of a group. */
  readSeriesGroup<C extends Name<S>>(
    collection: C,
    group: Name<S[C]["seriesGroups"]>,
    element: ElementRef,
  ): SeriesColumns {
    return this.reading(collection, (store) =>
      store.seriesTable(store.seriesGroup(group)).read(store.requireId(element)),
    );
  }

  /**
   * For each element, its latest value dated at or before `date`. The attribute is kept in memory
   * until anything changes the database, so a sweep over dates reads it once. Within `snapshot`,
   * a sweep is faster still, as it need not lock the file to look for changes at each date.
   *
   * @example
   * db.readSeriesAt("Plant", "fuel_price", "2030-07-01"); // [20, null]
   */
  readSeriesAt<C extends Name<S>, A extends Name<S[C]["series"]>, O extends AsOfOptions = AsOfOptions>(
    collection: C,
    attribute: A,
    date: DateLike,
    options?: O,
  ): Filled<SeriesPart<S[C], A, "value"> | null, O>[] {
    const read = (): unknown[] =>
      tableOf(this.stores.get(collection), attribute).asOf(attribute, date, options);
    return this.stores.session.guard(read) as Filled<SeriesPart<S[C], A, "value"> | null, O>[];
  }

  /** A copy in memory of a series attribute, one series for each element, to sweep or resample. */
  loadSeries<C extends Name<S>, A extends Name<S[C]["series"]>>(
    collection: C,
    attribute: A,
    dimensions?: Dimensions,
  ): SeriesPanel<SeriesPart<S[C], A, "value">> {
    return this.reading(collection, (store) => tableOf(store, attribute).load(attribute, dimensions));
  }

  close(): void {
    this.connection.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #writing<T>(collection: string, work: (store: CollectionStore) => T): T {
    return this.stores.session.write(() => work(this.stores.get(collection)));
  }
}

/** For code that walks `schema`, and so has only names that are known when it runs. */
export function untyped<S extends SchemaTypes<S>>(database: ConventionDatabase<S>): ConventionDatabase {
  return database as unknown as ConventionDatabase;
}
