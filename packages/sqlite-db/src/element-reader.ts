import type { Schema } from "@gridloom/schema-conventions";
import type { ElementId, Value } from "@gridloom/timeseries";
import type { Database } from "better-sqlite3";
import { type CollectionStore, Stores } from "./elements/collection-store";
import { readAll, readOne, readPositions, readRecords } from "./elements/read";
import { readSeriesFile } from "./series-files";
import { Session } from "./session";
import type {
  ConfigurationTypes,
  ElementRef,
  ElementValues,
  Filled,
  MissingOptions,
  Name,
  SchemaTypes,
} from "./typing";

type NoOptions = Record<never, never>;
type Scalar<S extends SchemaTypes<S>, C extends keyof S, A> = S[C]["scalars"][A & keyof S[C]["scalars"]];
type VectorEntry<S extends SchemaTypes<S>, C extends keyof S, A> = S[C]["vectors"][A & keyof S[C]["vectors"]];
type SetEntry<S extends SchemaTypes<S>, C extends keyof S, A> = S[C]["sets"][A & keyof S[C]["sets"]];
type Position<Options> = Options extends { sentinels: true }
  ? number | bigint
  : Filled<number | null, Options>;

/**
 * The calls of a `ConventionDatabase` that read elements. Results for all elements are in order of
 * id. A relation reads as its target's label, or as its id if the target's collection has no labels.
 */
export class ElementReader<S extends SchemaTypes<S>> {
  /** The collections and their attributes, and any warnings about them. */
  readonly schema: Schema;
  /** The better-sqlite3 connection, for SQL of your own. */
  readonly connection: Database;
  /** @internal */
  protected readonly stores: Stores;

  /** @internal */
  constructor(connection: Database, schema: Schema, file: string | undefined) {
    this.schema = schema;
    this.connection = connection;
    this.stores = new Stores(new Session(connection, schema, file));
  }

  /** Runs `work` so that all its reads see the same state, whatever other connections do. It takes no write lock. */
  snapshot<T>(work: () => T): T {
    return this.stores.session.read(work);
  }

  count(collection: Name<S>): number {
    return this.reading(collection, ({ session, table }) =>
      Number(session.value(`SELECT count(*) FROM ${table}`)),
    );
  }

  /** The id of an element, or null if there is none. */
  findId(collection: Name<S>, element: ElementRef): ElementId | null {
    return this.reading(collection, (store) => store.findId(element));
  }

  /** An element's scalars, vectors and sets. */
  readElement<C extends Name<S>>(collection: C, element: ElementRef): ElementValues<S[C]> {
    return this.reading(collection, (store) => readRecords(store, store.requireId(element))[0]);
  }

  readElements<C extends Name<S>>(collection: C): ElementValues<S[C]>[] {
    return this.reading(collection, (store) => readRecords(store, null));
  }

  /** The first element of `Configuration`, or null if it has none. */
  readConfiguration(): ElementValues<ConfigurationTypes<S>> | null {
    return this.reading("Configuration", (store) => readRecords(store, null)[0] ?? null);
  }

  readScalar<
    C extends Name<S>,
    A extends Name<S[C]["scalars"]>,
    O extends MissingOptions<Scalar<S, C, A>> = NoOptions,
  >(collection: C, attribute: A, element: ElementRef, options?: O): Filled<Scalar<S, C, A>, O> {
    return this.reading(collection, (store) =>
      readOne(store, "scalar", attribute, element, options as MissingOptions),
    );
  }

  readScalars<
    C extends Name<S>,
    A extends Name<S[C]["scalars"]>,
    O extends MissingOptions<Scalar<S, C, A>> = NoOptions,
  >(collection: C, attribute: A, options?: O): Filled<Scalar<S, C, A>, O>[] {
    return this.reading(collection, (store) =>
      readAll(store, "scalar", attribute, options as MissingOptions),
    );
  }

  /** Empty if the element has no rows in the attribute's group. */
  readVector<
    C extends Name<S>,
    A extends Name<S[C]["vectors"]>,
    O extends MissingOptions<VectorEntry<S, C, A>> = NoOptions,
  >(collection: C, attribute: A, element: ElementRef, options?: O): Filled<VectorEntry<S, C, A>, O>[] {
    return this.reading(collection, (store) =>
      readOne(store, "vector", attribute, element, options as MissingOptions),
    );
  }

  readVectors<
    C extends Name<S>,
    A extends Name<S[C]["vectors"]>,
    O extends MissingOptions<VectorEntry<S, C, A>> = NoOptions,
  >(collection: C, attribute: A, options?: O): Filled<VectorEntry<S, C, A>, O>[][] {
    return this.reading(collection, (store) =>
      readAll(store, "vector", attribute, options as MissingOptions),
    );
  }

  /** In the order in which the values were written. */
  readSet<
    C extends Name<S>,
    A extends Name<S[C]["sets"]>,
    O extends MissingOptions<SetEntry<S, C, A>> = NoOptions,
  >(collection: C, attribute: A, element: ElementRef, options?: O): Filled<SetEntry<S, C, A>, O>[] {
    return this.reading(collection, (store) =>
      readOne(store, "set", attribute, element, options as MissingOptions),
    );
  }

  readSets<
    C extends Name<S>,
    A extends Name<S[C]["sets"]>,
    O extends MissingOptions<SetEntry<S, C, A>> = NoOptions,
  >(collection: C, attribute: A, options?: O): Filled<SetEntry<S, C, A>, O>[][] {
    return this.reading(collection, (store) => readAll(store, "set", attribute, options as MissingOptions));
  }

  /** For each element, the position of its target among the elements of that collection, counted from 1. */
  readMap<C extends Name<S>, O extends MissingOptions<number> = NoOptions>(
    collection: C,
    relation: S[C]["relations"] & Name<S[C]["scalars"]>,
    options?: O,
  ): Position<O>[] {
    return this.reading(collection, (store) => readPositions(store, ["scalar"], relation, options));
  }

  /** The same for a vector or set relation. */
  readVectorMap<C extends Name<S>, O extends MissingOptions<number> = NoOptions>(
    collection: C,
    relation: S[C]["relations"] & (Name<S[C]["vectors"]> | Name<S[C]["sets"]>),
    options?: O,
  ): Position<O>[][] {
    return this.reading(collection, (store) => readPositions(store, ["vector", "set"], relation, options));
  }

  /** The name of a collection's series file. */
  readSeriesFile<C extends Name<S>, O extends MissingOptions<string> = NoOptions>(
    collection: C,
    attribute: S[C]["files"],
    options?: O,
  ): Filled<string | null, O> {
    const filler: Value | null = options?.default ?? (options?.sentinels ? "" : null);
    return this.reading(collection, (store) => readSeriesFile(store, attribute) ?? filler);
  }

  /** @internal The schema that the database really has decides the result, so its type is taken on trust. */
  protected reading<T>(collection: string, work: (store: CollectionStore) => unknown): T {
    return this.stores.session.read(() => work(this.stores.get(collection))) as T;
  }
}
