import { InputError } from "@gridloom/diagnostics";
import type { Group } from "@gridloom/schema-conventions";
import type { InputValue, SeriesColumns, SeriesInput } from "@gridloom/timeseries";
import type { ElementRef } from "../typing";
import { attempt, checkElements, type ImportJob, isEmpty, reportEmpty, reportRepeat } from "./import-job";

type Columns = Map<string, InputValue[]>;

/** Each element's rows, in the order of their keys. Reports keys that repeat. */
function rowsByElement(job: ImportJob): Map<ElementRef, number[]> {
  const { layout, rows } = job;
  const grouped = new Map<ElementRef, number[]>();
  rows.elements.forEach((element, row) => {
    const own = grouped.get(element);
    if (own) own.push(row);
    else grouped.set(element, [row]);
  });
  if (rows.order.length === 0) return grouped;
  const compare = (a: number, b: number): number =>
    rows.order.reduce((sign, key) => sign || key[a] - key[b], 0);
  for (const own of grouped.values()) {
    own.sort(compare).forEach((row, index) => {
      if (index > 0 && compare(own[index - 1], row) === 0)
        reportRepeat(job, row, own[index - 1], [layout.element, ...layout.order]);
    });
  }
  return grouped;
}

function checkCells(job: ImportJob): void {
  for (const [attribute, cells] of job.rows.values) {
    if (attribute.nullable) continue;
    for (let row = 0; row < cells.length; row++) if (isEmpty(cells[row])) reportEmpty(job, row, attribute);
  }
}

function checkVectorIndexes({ rows, faults }: ImportJob, own: readonly number[]): void {
  const [indexes] = rows.order;
  const at = own.findIndex((row, index) => indexes[row] !== index + 1);
  if (at < 0) return;
  faults.error("vector-index", `The index is ${indexes[own[at]]} where ${at + 1} is next.`, {
    place: rows.place(own[at], "vector_index"),
    hint: "An element's rows count 1, 2, 3… with no gaps.",
  });
}

/** The stored rows, with the file's cells laid over them and its new rows added. */
function overlay(stored: SeriesColumns, given: Columns, keys: readonly string[]): Columns {
  const merged: Columns = new Map(Object.entries(stored).map(([name, cells]) => [name, [...cells]]));
  const keyOf = (columns: Columns, row: number): string =>
    keys.map((name) => columns.get(name)?.[row]).join();
  const storedRows = new Map(Array.from(stored.date_time, (_, row) => [keyOf(merged, row), row]));
  let length = stored.date_time.length;
  given.get("date_time")?.forEach((_, row) => {
    const target = storedRows.get(keyOf(given, row)) ?? length++;
    for (const [name, cells] of merged) {
      const source = given.get(name);
      cells[target] = source ? source[row] : (cells[target] ?? null);
    }
  });
  return merged;
}

function writeSeries(
  job: ImportJob,
  group: Group,
  element: ElementRef,
  given: Columns,
  replace: boolean,
): void {
  const { database, layout } = job;
  const collection = layout.collection.name;
  const stored = replace ? null : database.readSeriesGroup(collection, group.name, element);
  const columns = stored && stored.date_time.length > 0 ? overlay(stored, given, layout.order) : given;
  database.deleteSeries(collection, group.name, element);
  database.insertSeries(
    collection,
    group.name,
    element,
    Object.fromEntries(columns) as unknown as SeriesInput,
  );
}

function writeLists(
  job: ImportJob,
  group: Group,
  element: ElementRef,
  given: Columns,
  replace: boolean,
): void {
  const { database, layout } = job;
  const [[first, { length }]] = given;
  const absent = group.attributes.map(({ name }) => name).filter((name) => !given.has(name));
  if (absent.length > 0 && !replace) {
    const stored = database[group.kind === "set" ? "readSet" : "readVector"](
      layout.collection.name,
      first,
      element,
    );
    if (stored.length > 0 && stored.length !== length) {
      throw new InputError(
        "unequal-lengths",
        `The number of this element's rows would go from ${stored.length} to ${length}.`,
        {
          hint: `Add ${absent.join(", ")} to the file, or clear them with --replace (the option \`replace\`).`,
        },
      );
    }
  }
  const cleared = replace ? absent.map((name) => [name, Array(length).fill(null)]) : [];
  database.update(layout.collection.name, element, Object.fromEntries([...given, ...cleared]), {
    resize: true,
  });
}

/** Writes the rows of each element that the file names, and leaves the other elements alone. */
export function importGroup(job: ImportJob, group: Group, replace: boolean): void {
  const { layout, rows, faults } = job;
  // A cell that could not be read looks empty from here on, and would be reported twice.
  if (faults.errorCount === 0) checkCells(job);
  checkElements(job, layout.element, rows.elements, layout.collection.name);
  for (const [{ name, relation }, cells] of rows.values)
    if (relation) checkElements(job, name, cells, relation.target);
  const grouped = rowsByElement(job);
  faults.throwIfErrors();
  for (const [element, own] of grouped) {
    const pick = (cells: ArrayLike<InputValue>): InputValue[] => own.map((row) => cells[row]);
    const given: Columns = new Map([...rows.values].map(([{ name }, cells]) => [name, pick(cells)]));
    if (group.kind === "vector") checkVectorIndexes(job, own);
    if (group.kind === "series")
      for (const [index, name] of layout.order.entries()) given.set(name, pick(rows.order[index]));
    attempt(job, own[0], () =>
      (group.kind === "series" ? writeSeries : writeLists)(job, group, element, given, replace),
    );
  }
}
