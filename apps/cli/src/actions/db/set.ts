import { InputError } from "@gridloom/diagnostics";
import type { Attribute, Collection, ConventionDatabase, ElementRef, InputValue } from "@gridloom/sqlite-db";
import type { Outcome } from "../../outcome";
import {
  attributeNamed,
  collectionNamed,
  parseDimensions,
  parseElement,
  parseInstant,
  parseValue,
  splitAssignment,
} from "./arguments";
import { openForWriting } from "./open";

interface Options {
  readonly create?: boolean;
  readonly resize?: boolean;
  readonly at?: string;
  readonly dimension?: readonly string[];
}

type Assignments = ReadonlyMap<Attribute, InputValue | InputValue[]>;

function ofKinds(assignments: Assignments, ...kinds: string[]): [string, InputValue | InputValue[]][] {
  return [...assignments]
    .filter(([{ kind }]) => kinds.includes(kind))
    .map(([{ name }, value]) => [name, value]);
}

/** `Configuration` and series files belong to no element, so the first word may be an assignment. */
function splitElement(
  database: ConventionDatabase,
  collection: Collection,
  words: readonly string[],
): [ElementRef | undefined, readonly string[]] {
  const [first, ...rest] = words;
  const isAssignment = first.includes("=") && database.findId(collection.name, first) === null;
  const namesAttribute = collection.attributes.some(({ name }) => first.startsWith(`${name}=`));
  const needsNoElement = rest.length === 0 || collection.name === "Configuration";
  return isAssignment && (namesAttribute || needsNoElement)
    ? [undefined, words]
    : [parseElement(collection, first), rest];
}

function parseAssignments(
  database: ConventionDatabase,
  collection: Collection,
  words: readonly string[],
): Assignments {
  const assignments = new Map<Attribute, InputValue | InputValue[]>();
  for (const [name, text] of words.map(splitAssignment)) {
    const attribute = attributeNamed(collection, name);
    if (assignments.has(attribute)) throw new InputError("usage", `${name} is given twice.`);
    assignments.set(attribute, parseValue(database, attribute, text));
  }
  return assignments;
}

/** Writes scalars, vectors and sets. Says whether the element is new. */
function writeElement(
  database: ConventionDatabase,
  { name, hasLabel }: Collection,
  element: ElementRef,
  assignments: Assignments,
  options: Options,
): boolean {
  const values = Object.fromEntries(ofKinds(assignments, "scalar", "vector", "set"));
  if (database.findId(name, element) === null && options.create) {
    database.create(name, { ...values, [hasLabel ? "label" : "id"]: element });
    return true;
  }
  try {
    database.update(name, element, values, options);
    return false;
  } catch (error) {
    if (!(error instanceof InputError) || database.findId(name, element) !== null) throw error;
    const [fault] = error.diagnostics;
    throw new InputError([{ ...fault, hint: `${fault.hint ?? ""} --create makes a new one.`.trim() }]);
  }
}

function writeSeries(
  database: ConventionDatabase,
  collection: string,
  element: ElementRef,
  assignments: Assignments,
  { at, dimension }: Options,
): void {
  for (const [attribute, value] of ofKinds(assignments, "series")) {
    if (at === undefined)
      throw new InputError("usage", `${attribute} is a series, so its value needs a date: give --at.`);
    const key = { ...parseDimensions(dimension), date_time: parseInstant(at) };
    database.setSeriesValue(collection, attribute, element, key, value as InputValue);
  }
}

function write(
  database: ConventionDatabase,
  collection: Collection,
  element: ElementRef | undefined,
  assignments: Assignments,
  options: Options,
): boolean {
  const files = ofKinds(assignments, "file");
  database.setSeriesFiles(collection.name, Object.fromEntries(files) as Record<string, string | null>);
  if (element !== undefined) {
    // The id stays the same if the label is one of the values.
    const id = database.findId(collection.name, element);
    const isNew = writeElement(database, collection, element, assignments, options);
    writeSeries(database, collection.name, id ?? element, assignments, options);
    return isNew;
  }
  if (files.length === assignments.size) return false;
  if (collection.name !== "Configuration")
    throw new InputError("usage", `Name an element of ${collection.name} before the values.`);
  database.setConfiguration(Object.fromEntries(ofKinds(assignments, "scalar", "vector", "set")), options);
  writeSeries(
    database,
    collection.name,
    database.readScalars(collection.name, "id")[0] as ElementRef,
    assignments,
    options,
  );
  return false;
}

export function setAction(file: string, name: string, words: readonly string[], options: Options): Outcome {
  using database = openForWriting(file);
  const collection = collectionNamed(database, name);
  const [element, rest] = splitElement(database, collection, words);
  const assignments = parseAssignments(database, collection, rest);
  if (assignments.size === 0 && !options.create)
    throw new InputError("usage", "Give at least one ATTRIBUTE=VALUE.");
  if ((options.at ?? options.dimension) !== undefined && ofKinds(assignments, "series").length === 0) {
    throw new InputError("usage", "--at and --dimension are for series, and none of the attributes is one.");
  }
  const created = database.transaction(() => write(database, collection, element, assignments, options));
  const attributes = [...assignments.keys()].map((attribute) => attribute.name);
  const subject =
    element === undefined
      ? name
      : `${name} ${typeof element === "string" ? JSON.stringify(element) : element}`;
  return {
    text: created ? `Created ${subject}.` : `Set ${attributes.join(", ") || "nothing"} of ${subject}.`,
    json: { created, attributes },
  };
}
