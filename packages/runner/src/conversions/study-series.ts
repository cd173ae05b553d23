import { type Diagnostic, didYouMean, InputError, quote } from "@gridloom/diagnostics";
import type { PsrStudy, SeriesTable } from "@gridloom/open-study";
import { rowCount, type Table, tableFromRows } from "@gridloom/tabular";
import type { Converter } from "../convert";
import { openStudy } from "../formats/open-study";
import { GRAF_OPTIONS, refuseOptions } from "./own-options";
import { writeTables } from "./write-tables";

const SERIES_HINT =
  "Give --series COLLECTION.ATTRIBUTE, such as PSRThermalPlant.Data; `gridloom info` lists them.";

function splitSeries(study: PsrStudy, series = ""): { collection: string; attribute: string } {
  const [, collection, attribute] = /^([^.]+)\.(.+)$/.exec(series) ?? [];
  if (collection === undefined)
    throw new InputError("no-series", "A study is converted one series at a time.", { hint: SERIES_HINT });
  if (study.collections().includes(collection)) return { collection, attribute };
  throw new InputError("unknown-collection", `${quote(collection)} is not a collection of this study.`, {
    hint: didYouMean(collection, study.collections()),
  });
}

/** The positions of the element with this name or, failing that, at this position; or of all elements. */
function positionsOf(names: readonly string[], collection: string, element: string | undefined): number[] {
  const all = names.map((_, index) => index + 1);
  if (element === undefined) return all;
  const named = all.filter((position) => names[position - 1].trim() === element.trim());
  const found = named.length > 0 ? named : all.filter((position) => String(position) === element);
  if (found.length > 0) return found;
  throw new InputError(
    "no-such-element",
    `${quote(element)} is neither a name nor a position in ${collection}.`,
    { hint: didYouMean(element, names) },
  );
}

/** A date vector gives its whole series; any other vector gives itself and its dates. */
function seriesReader(
  study: PsrStudy,
  collection: string,
  attribute: string,
): (position: number) => SeriesTable {
  const definition = study.attributes(collection).find(({ name }) => name === attribute);
  const index = definition?.index ?? null;
  if (index !== null)
    return (position) => study.getSeries(collection, index, position, { attributes: [attribute] });
  if (definition && definition.type !== "date" && definition.type !== null) {
    throw new InputError(
      "no-index",
      `${quote(attribute)} of ${collection} is not known to follow any dates.`,
      { hint: SERIES_HINT },
    );
  }
  return (position) => study.getSeries(collection, attribute, position);
}

/** Elements may have different slices, so the table has every column that any of them has. */
function stacked(tables: readonly SeriesTable[], labels: readonly (readonly [number, string])[]): Table {
  const names = [...new Set(tables.flatMap(({ columns }) => columns.map(({ name }) => name)))];
  const rows = tables.flatMap((table, index) => {
    const columns = names.map((name) => table.columns.find((column) => column.name === name)?.values);
    return Array.from({ length: rowCount(table) }, (_, row) => [
      ...labels[index],
      ...columns.map((values) => values?.[row] ?? null),
    ]);
  });
  return tableFromRows("series", ["position", "name", ...names], rows);
}

function guessNotice(tables: readonly SeriesTable[]): Diagnostic[] {
  const guessed = new Set(tables.flatMap((table) => table.guessed));
  if (guessed.size === 0) return [];
  const message = "Which vectors follow these dates was inferred from their lengths and names.";
  return [
    {
      severity: "notice",
      code: "inferred-series",
      message,
      hint: "Give the PMD files with --definitions to be sure.",
    },
  ];
}

export const convert: Converter = async (request, options) => {
  const study = openStudy(request.from, options);
  const { collection, attribute } = splitSeries(study, options.series);
  const link = study
    .grafLinks()
    .findLast((found) => found.collection === collection && found.attribute === attribute);
  if (link) {
    refuseOptions(options, ["element"], "a series in a Graf file, whose columns --agents selects");
    const target = request.target === "csv" ? "table" : request.target;
    return (await import("./graf")).convert({ ...request, from: link.path, target }, options);
  }
  refuseOptions(options, GRAF_OPTIONS, "a series that the study holds itself");
  const names = study.getScalars(collection, "name", { type: "string" });
  const positions = positionsOf(names, collection, options.element);
  const tables = positions.map(seriesReader(study, collection, attribute));
  const isOne = options.element !== undefined && tables.length === 1;
  const table = isOne
    ? tables[0]
    : stacked(
        tables,
        positions.map((position) => [position, names[position - 1]]),
      );
  return {
    ...(await writeTables([table], request, { force: options.force })),
    diagnostics: [...study.diagnostics, ...guessNotice(tables)],
  };
};
