import { quote } from "@gridloom/diagnostics";
import { openDatabase, type SeriesColumns } from "@gridloom/sqlite-db";
import { type Series, type Source, toDated } from "./source";

/** One element's series attribute in a convention database. */
export function readDatabaseSeries(source: Source): Series | undefined {
  const [collection, element, attribute] = ["collection", "element", "attribute"].map((key) =>
    source.requiredText(key),
  );
  if (collection === undefined || element === undefined || attribute === undefined) return undefined;
  using database = openDatabase(source.path, { readOnly: true });
  const hasLabels = database.schema.collections.find(({ name }) => name === collection)?.hasLabel ?? true;
  const columns = database.readSeries(collection, attribute, hasLabels ? element : Number(element));
  const rows = chooseRows(columns, attribute, source);
  if (!rows) return undefined;
  const values = rows.map((row) => columns[attribute][row] ?? Number.NaN);
  if (!values.every((value) => typeof value === "number")) {
    return source.error("attribute", "invalid-type", `${quote(attribute)} does not hold numbers.`);
  }
  const series = toDated(
    source,
    rows.map((row) => columns.date_time[row]),
    values,
  );
  return series && { ...series, isSparse: true };
}

/** The rows at the chosen value of each dimension. One that does not vary need not be chosen. */
function chooseRows(columns: SeriesColumns, attribute: string, source: Source): number[] | undefined {
  const { reading } = source;
  const before = reading.faults.errorCount;
  const dimensions = Object.keys(columns).filter((name) => name !== "date_time" && name !== attribute);
  const given = source.get("dimensions", (_, node) => reading.fields(node, dimensions));
  let rows = [...columns.date_time.keys()];
  for (const name of dimensions) {
    const entry = given?.get(name);
    const wanted = entry && reading.integer(entry.value, Number.MIN_SAFE_INTEGER);
    if (entry) rows = rows.filter((row) => columns[name][row] === wanted);
  }
  for (const name of dimensions.filter((other) =>
    rows.some((row) => columns[other][row] !== columns[other][rows[0]]),
  )) {
    const hint = `Choose one, as in dimensions: {${name}: ${columns[name][rows[0]]}}.`;
    source.error("dimensions", "missing-key", `The series varies by ${name}.`, hint);
  }
  return reading.faults.errorCount > before ? undefined : rows;
}
