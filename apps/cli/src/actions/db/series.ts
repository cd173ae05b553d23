import { InputError } from "@gridloom/diagnostics";
import { type Collection, type ConventionDatabase, type ElementRef, openDatabase } from "@gridloom/sqlite-db";
import { type Table, tableFromRows, toRecords } from "@gridloom/tabular";
import { formatDateTime } from "@gridloom/timeseries";
import type { Outcome } from "../../outcome";
import { formatTable } from "../../output/text-table";
import { attributeNamed, collectionNamed, parseDimensions, parseElement, parseInstant } from "./arguments";
import { toCell } from "./values";

interface Names {
  readonly collection: string;
  readonly attribute: string;
  readonly element?: string;
}

interface Options {
  readonly at?: string;
  readonly dimension?: readonly string[];
}

interface Query {
  readonly collection: Collection;
  readonly attribute: string;
  readonly element: ElementRef | undefined;
}

function storedRows(
  database: ConventionDatabase,
  { collection, attribute }: Query,
  element: ElementRef,
): Table {
  const { date_time: times, ...others } = database.readSeries(collection.name, attribute, element);
  const columns = Object.entries(others).map(([name, values]) => ({
    name,
    values: Array.from<unknown>(values).map(toCell),
  }));
  return {
    name: attribute,
    columns: [{ name: "date_time", values: Array.from(times, formatDateTime) }, ...columns],
  };
}

function valuesAt(
  database: ConventionDatabase,
  { collection, attribute, element }: Query,
  at: string,
  dimension?: readonly string[],
): Table {
  const key = collection.hasLabel ? "label" : "id";
  const only = element === undefined ? undefined : database.readScalar(collection.name, key, element);
  const values = database.readSeriesAt(collection.name, attribute, parseInstant(at), {
    dimensions: parseDimensions(dimension),
  });
  const rows = database.readScalars(collection.name, key).map((name, index) => [name, values[index]]);
  const wanted = rows.filter(([name]) => only === undefined || name === only);
  return tableFromRows(
    attribute,
    [key, attribute],
    wanted.map((row) => row.map(toCell)),
  );
}

export function seriesAction(file: string, names: Names, { at, dimension }: Options): Outcome {
  using database = openDatabase(file, { readOnly: true });
  const collection = collectionNamed(database, names.collection);
  const { name: attribute, kind } = attributeNamed(collection, names.attribute);
  if (kind !== "series") {
    throw new InputError("wrong-kind", `${attribute} is a ${kind} attribute, not a series.`, {
      hint: "gridloom db show gives it.",
    });
  }
  const element = names.element === undefined ? undefined : parseElement(collection, names.element);
  const query = { collection, attribute, element };
  const table = database.snapshot(() => {
    if (at !== undefined) return valuesAt(database, query, at, dimension);
    if (dimension !== undefined) throw new InputError("usage", "--dimension goes with --at.");
    if (element === undefined) throw new InputError("usage", "Name an element, or give a date with --at.");
    return storedRows(database, query, element);
  });
  return { text: formatTable(table, { exact: true }), json: { rows: toRecords(table) } };
}
