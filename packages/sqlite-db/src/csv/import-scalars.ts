import type { Attribute } from "@gridloom/schema-conventions";
import type { InputValue } from "@gridloom/timeseries";
import { attempt, checkElements, type ImportJob, isEmpty, reportEmpty, reportRepeat } from "./import-job";

function checkRows(job: ImportJob): void {
  const { layout, rows } = job;
  const firstRows = new Map<unknown, number>();
  rows.elements.forEach((element, row) => {
    const earlier = firstRows.get(element);
    if (earlier === undefined) firstRows.set(element, row);
    else if (element !== null) reportRepeat(job, row, earlier, [layout.element]);
  });
  for (const [{ name, relation }, cells] of rows.values) {
    if (!relation) continue;
    const coming = relation.target === layout.collection.name ? new Set(firstRows.keys()) : undefined;
    checkElements(job, name, cells, relation.target, coming);
  }
}

/** An empty cell means no value. Where that is not allowed, a new element takes the default. */
function valuesOf(
  job: ImportJob,
  row: number,
  attributes: readonly Attribute[],
  isNew: boolean,
): Record<string, InputValue> | null {
  const cells = attributes.map((attribute) => ({
    attribute,
    value: job.rows.values.get(attribute)?.[row] ?? null,
  }));
  const isKept = ({ attribute, value }: (typeof cells)[number]): boolean =>
    attribute.nullable || !isEmpty(value);
  const lacking = cells.filter((cell) => !isKept(cell) && (!isNew || cell.attribute.defaultSql === null));
  for (const { attribute } of lacking) reportEmpty(job, row, attribute);
  if (lacking.length > 0) return null;
  return Object.fromEntries(cells.filter(isKept).map(({ attribute, value }) => [attribute.name, value]));
}

/** Updates the elements that exist and creates the others. Gives how many were created. */
export function importScalars(job: ImportJob): number {
  const { database, layout, rows, faults } = job;
  const collection = layout.collection.name;
  checkRows(job);
  faults.throwIfErrors();
  const given = [...rows.values.keys()];
  // A row may point at a later one, so these relations wait until every element is there.
  const inward = given.filter(({ relation }) => relation?.target === collection);
  const others = given.filter((attribute) => !inward.includes(attribute));
  const before = database.count(collection);
  rows.elements.forEach((element, row) => {
    const isNew = database.findId(collection, element) === null;
    const values = valuesOf(job, row, others, isNew);
    if (values === null) return;
    attempt(job, row, () =>
      isNew
        ? database.create(collection, { ...values, [layout.element]: element })
        : database.update(collection, element, values),
    );
  });
  faults.throwIfErrors();
  if (inward.length > 0) {
    rows.elements.forEach((element, row) => {
      attempt(job, row, () => database.update(collection, element, valuesOf(job, row, inward, false) ?? {}));
    });
  }
  return database.count(collection) - before;
}
