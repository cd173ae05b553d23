import { quote } from "@gridloom/diagnostics";
import type { Attribute, Collection } from "@gridloom/schema-conventions";
import { type ElementId, formatDateTime, type SeriesColumns } from "@gridloom/timeseries";
import { type ConventionDatabase, untyped } from "./database";
import type { SchemaTypes } from "./typing";

export interface Difference {
  readonly collection: string;
  /** The element's label, or its id if it has none. Null where the whole collection is concerned. */
  readonly element: string | null;
  readonly attribute: string | null;
  readonly message: string;
}

type Pair<T> = readonly [first: T, second: T];
type Found = Omit<Difference, "collection">;
type Element = Readonly<Record<string, unknown>>;

const SIDES = ["first", "second"] as const;

function both<T, U>([first, second]: Pair<T>, map: (one: T, side: 0 | 1) => U): Pair<U> {
  return [map(first, 0), map(second, 1)];
}

/** Equal values, and only they, have equal text. */
function exactText(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return "no value";
  if (value instanceof Uint8Array) return `0x${Buffer.from(value).toString("hex")}`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

function contrast(texts: Pair<string>): string {
  const [first, second] = both(texts, (text) => (text.length > 80 ? `${text.slice(0, 80)}…` : text));
  return `${first} in the first, ${second} in the second`;
}

/** The members that both maps have. `onlyIn` hears of the others. */
function match<T>(
  maps: Pair<ReadonlyMap<string, T>>,
  onlyIn: (key: string, message: string) => void,
): [string, Pair<T>][] {
  return [...new Set([...maps[0].keys(), ...maps[1].keys()])].flatMap((key): [string, Pair<T>][] => {
    const [first, second] = both(maps, (map) => map.get(key));
    if (first !== undefined && second !== undefined) return [[key, [first, second]]];
    onlyIn(key, `It is only in the ${SIDES[first === undefined ? 1 : 0]}.`);
    return [];
  });
}

function byName<T extends { name: string }>(list: readonly T[]): Map<string, T> {
  return new Map(list.map((one) => [one.name, one]));
}

/** The first entry that differs, and how many more do. */
function compareEntries(entries: Pair<ReadonlyMap<string, string>>): string | null {
  const keys = [...new Set([...entries[0].keys(), ...entries[1].keys()])];
  const differing = keys.filter((key) => entries[0].get(key) !== entries[1].get(key));
  if (differing.length === 0) return null;
  const more = differing.length > 1 ? ` ${differing.length} entries differ in all.` : "";
  return `${differing[0]}: ${contrast(both(entries, (map) => map.get(differing[0]) ?? "no row"))}.${more}`;
}

function compareValues(values: Pair<unknown>): string | null {
  if (values.every(Array.isArray)) {
    const entries = (list: unknown): [string, string][] =>
      (list as unknown[]).map((value, index) => [`Entry ${index + 1}`, exactText(value)]);
    return compareEntries(both(values, (list) => new Map(entries(list))));
  }
  const texts = both(values, exactText);
  return texts[0] === texts[1] ? null : `It is ${contrast(texts)}.`;
}

/** A set has no order, so its rows are put in one before they are compared. */
function sortSets(element: Element, collection: Collection, shared: ReadonlySet<string>): Element {
  const sorted = collection.groups
    .filter(({ kind }) => kind === "set")
    .flatMap(({ attributes }) => {
      const names = attributes
        .map(({ name }) => name)
        .filter((name) => shared.has(name))
        .sort();
      const columns = names.map((name) => element[name] as unknown[]);
      const texts = (columns[0] ?? []).map((_, row) =>
        columns.map((column) => exactText(column[row])).join(),
      );
      const order = [...texts.keys()].sort(
        (a, b) => Number(texts[a] > texts[b]) - Number(texts[a] < texts[b]),
      );
      return names.map((name, index) => [name, order.map((row) => columns[index][row])]);
    });
  return { ...element, ...Object.fromEntries(sorted) };
}

function seriesEntries(columns: SeriesColumns, attribute: string): Map<string, string> {
  const dimensions = Object.keys(columns)
    .filter((name) => name !== "date_time" && name !== attribute)
    .sort();
  return new Map(
    Array.from(columns.date_time, (time, row) => [
      [`At ${formatDateTime(time)}`, ...dimensions.map((name) => `${name} ${columns[name][row]}`)].join(", "),
      exactText(columns[attribute][row]),
    ]),
  );
}

function signature({ kind, type, relation }: Attribute): string {
  return `a ${kind} ${relation ? `relation to ${relation.target}` : type}`;
}

function sharedAttributes(collections: Pair<Collection>, found: Found[]): Attribute[] {
  const report = (attribute: string, message: string): void =>
    void found.push({ element: null, attribute, message });
  return match(
    both(collections, ({ attributes }) => byName(attributes)),
    report,
  ).flatMap(([name, attributes]) => {
    const signatures = both(attributes, signature);
    if (signatures[0] === signatures[1]) return name === "id" ? [] : attributes[0];
    report(name, `It is ${contrast(signatures)}.`);
    return [];
  });
}

/** Labels pair elements, failing that ids. The label of `Configuration` is only one more setting. */
function pairElements(
  databases: Pair<ConventionDatabase>,
  collections: Pair<Collection>,
  found: Found[],
): [string, Pair<Element>][] {
  const { name } = collections[0];
  const key = collections.every(({ hasLabel }) => hasLabel) ? "label" : "id";
  const lists = both(databases, (database) => database.readElements(name));
  if (name === "Configuration" && lists.every(({ length }) => length === 1)) {
    return [[String(lists[0][0][key]), both(lists, ([only]) => only)]];
  }
  const maps = both(lists, (list) => new Map(list.map((element) => [String(element[key]), element])));
  const pairs = match(maps, (element, message) => found.push({ element, attribute: null, message }));
  const secondOrder = [...maps[1].keys()].filter((label) => maps[0].has(label));
  const moved = pairs.find(([label], index) => label !== secondOrder[index]);
  if (moved)
    found.push({ element: null, attribute: null, message: `The order differs, from ${quote(moved[0])} on.` });
  return pairs;
}

function compareCollection(databases: Pair<ConventionDatabase>, collections: Pair<Collection>): Found[] {
  const { name: collection } = collections[0];
  const found: Found[] = [];
  const report = (element: string | null, attribute: string, message: string | null): void => {
    if (message !== null) found.push({ element, attribute, message });
  };
  const attributes = sharedAttributes(collections, found);
  const shared = new Set(attributes.map(({ name }) => name));
  for (const [label, pair] of pairElements(databases, collections, found)) {
    const elements = both(pair, (element, side) => sortSets(element, collections[side], shared));
    for (const { name, kind } of attributes) {
      if (kind === "series") {
        const series = both(databases, (database, side) =>
          database.readSeries(collection, name, pair[side].id as ElementId),
        );
        report(label, name, compareEntries(both(series, (columns) => seriesEntries(columns, name))));
      } else if (kind !== "file")
        report(label, name, compareValues(both(elements, (element) => element[name])));
    }
  }
  for (const { name } of attributes.filter(({ kind }) => kind === "file")) {
    report(
      null,
      name,
      compareValues(both(databases, (database) => database.readSeriesFile(collection, name))),
    );
  }
  return found;
}

/**
 * Lists how two databases differ in collections, attributes, elements and values; empty if they do
 * not. Elements are paired by label, so their ids may differ. Numbers are compared exactly.
 */
export function compareDatabases<A extends SchemaTypes<A>, B extends SchemaTypes<B>>(
  first: ConventionDatabase<A>,
  second: ConventionDatabase<B>,
): Difference[] {
  const databases: Pair<ConventionDatabase> = [untyped(first), untyped(second)];
  const unmatched: Difference[] = [];
  const collections = match(
    both(databases, ({ schema }) => byName(schema.collections)),
    (collection, message) => unmatched.push({ collection, element: null, attribute: null, message }),
  );
  const compare = (): Difference[] =>
    collections.flatMap(([collection, pair]) =>
      compareCollection(databases, pair).map((found) => ({ collection, ...found })),
    );
  return [...unmatched, ...first.snapshot(() => second.snapshot(compare))];
}
