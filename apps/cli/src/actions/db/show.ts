import { type Collection, type ConventionDatabase, type ElementRef, openDatabase } from "@gridloom/sqlite-db";
import { tableFromRows, toRecords } from "@gridloom/tabular";
import type { Outcome } from "../../outcome";
import { counted } from "../../output/numbers";
import { formatPairs, formatTable } from "../../output/text-table";
import { collectionNamed, parseElement } from "./arguments";
import { toCell, toJson } from "./values";

function showDatabase(database: ConventionDatabase): Outcome {
  const { version, collections } = database.schema;
  const table = tableFromRows(
    "collections",
    ["collection", "elements", "groups"],
    collections.map(({ name, groups }) => [
      name,
      database.count(name),
      groups.map((group) => group.name).join(", "),
    ]),
  );
  return {
    text: `Version ${version}\n${formatTable(table)}`,
    json: { version, collections: toRecords(table) },
  };
}

function showCollection(database: ConventionDatabase, { name, attributes }: Collection): Outcome {
  const namesOf = (kind: string): string[] =>
    attributes.filter((one) => one.kind === kind).map((one) => one.name);
  const elements = database.readElements(name);
  const scalars = namesOf("scalar");
  const table = tableFromRows(
    name,
    scalars,
    elements.map((element) => scalars.map((one) => toCell(element[one]))),
  );
  const files = namesOf("file").map((one) => [one, database.readSeriesFile(name, one)] as const);
  const fileLines = files.map(([attribute, file]) => `\nSeries file ${attribute}: ${file ?? "none"}`);
  return {
    text: formatTable(table, { exact: true }) + fileLines.join(""),
    json: { collection: name, elements: elements.map(toJson), seriesFiles: Object.fromEntries(files) },
  };
}

function showElement(
  database: ConventionDatabase,
  { name, groups }: Collection,
  element: ElementRef,
): Outcome {
  const values = toJson(database.readElement(name, element));
  const seriesRows = groups
    .filter(({ kind }) => kind === "series")
    .map(
      (group) => [group.name, database.readSeriesGroup(name, group.name, element).date_time.length] as const,
    );
  const lines = formatPairs([
    ...Object.entries(values).map(
      ([attribute, value]) =>
        [
          attribute,
          Array.isArray(value) ? value.map((entry) => entry ?? "-").join(", ") : String(value ?? ""),
        ] as const,
    ),
    ...seriesRows.map(([group, rows]) => [`${group} (series)`, counted(rows, "row")] as const),
  ]);
  return {
    text: lines.replace(/ +$/gm, ""),
    json: { collection: name, element: values, seriesRows: Object.fromEntries(seriesRows) },
  };
}

export function showAction(file: string, name?: string, element?: string): Outcome {
  using database = openDatabase(file, { readOnly: true });
  return database.snapshot(() => {
    if (name === undefined) return showDatabase(database);
    const collection = collectionNamed(database, name);
    if (element === undefined) return showCollection(database, collection);
    return showElement(database, collection, parseElement(collection, element));
  });
}
