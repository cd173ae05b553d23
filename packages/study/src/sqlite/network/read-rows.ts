import { didYouMean, quote } from "@gridloom/diagnostics";
import { columnOf } from "../collections";
import { type Element, fromCell, type TableReader } from "../table-reader";
import { type Entity, entityKey, type StoredClass, VALUE_COLUMNS } from "./classes";
import { faultOfRows, groupRows, nestValues } from "./nest-values";
import type { StoredAlternative, Variants } from "./read-variants";

/** What one row says of an entity. */
export interface EntityRow {
  readonly label: string;
  readonly key: string;
  /** Null for the entity's own row. */
  readonly alternative: StoredAlternative | null;
  readonly identity: Entity;
  readonly values: Entity;
}

function readIdentity(reader: TableReader, stored: StoredClass, element: Element): Entity {
  if (stored.isLink)
    return Object.fromEntries(stored.identity.map((field) => [field, element[columnOf(field)]]));
  const { label, name, alternative_id } = element;
  const place = reader.at(stored.table, element, "name");
  if (alternative_id === null && name !== null && name !== label) {
    reader.faults.error(
      "name-mismatch",
      `A row with no alternative must have its label as its name, not ${quote(String(name))}.`,
      {
        place,
        hint: "To rename an entity, change its label, and its name in every row and link.",
      },
    );
  } else if (name === null && label.includes("@") && alternative_id !== null) {
    reader.faults.error("missing-value", "The row does not say which entity it changes.", { place });
  }
  return { name: name ?? label };
}

function readLists(reader: TableReader, stored: StoredClass, element: Element, values: Entity): void {
  const table = stored.valuesTable;
  if (table === null) return;
  for (const [name, rows] of groupRows(reader.vector(table, VALUE_COLUMNS, element.id), 0)) {
    const field = String(name);
    const parameter = stored.parameters.get(field);
    const place = reader.at(table, element, field);
    const fault = parameter && faultOfRows(rows, parameter);
    if (!parameter) {
      reader.faults.error("unknown-parameter", `${quote(field)} is not a parameter of ${stored.table}.`, {
        place,
        hint: didYouMean(field, [...stored.parameters.keys()]),
      });
    } else if (fault) {
      reader.faults.error("invalid-value", fault, { place });
    } else if (field in values) {
      reader.faults.warning(
        "hidden-value",
        `These rows have no effect, as ${stored.table} has a single value.`,
        {
          place,
          hint: "Clear that value to use them again, or delete them.",
        },
      );
    } else {
      values[field] = nestValues(rows, parameter);
    }
  }
}

function readValues(reader: TableReader, stored: StoredClass, element: Element): Entity {
  const values: Entity = {};
  for (const { field, column, type } of stored.scalars)
    if (element[column] !== null) values[field] = fromCell(element[column], type);
  if (values.active !== undefined && typeof values.active !== "boolean")
    reader.faults.error("invalid-type", "Expected 0 or 1.", {
      place: reader.at(stored.table, element, "active"),
    });
  readLists(reader, stored, element, values);
  return values;
}

/** The rows of one class. Those of an alternative that is not wanted come without their values. */
export function readRows(
  reader: TableReader,
  stored: StoredClass,
  { alternatives }: Variants,
  isWanted: (alternative: StoredAlternative) => boolean,
): EntityRow[] {
  const labels = new Map<string, string>();
  return reader.elements(stored.table, stored.columns).flatMap((element) => {
    const alternative = element.alternative_id === null ? null : alternatives.get(element.alternative_id);
    if (alternative === undefined) {
      reader.faults.error(
        "unknown-alternative",
        `There is no alternative with the id ${element.alternative_id}.`,
        {
          place: reader.at(stored.table, element, "alternative_id"),
        },
      );
      return [];
    }
    const identity = readIdentity(reader, stored, element);
    const key = entityKey(stored, identity);
    const twin = labels.get(key + element.alternative_id);
    if (twin !== undefined) {
      reader.faults.error(
        "duplicate-entity",
        `The row ${quote(twin)} is for the same entity and alternative.`,
        {
          place: reader.at(stored.table, element),
        },
      );
    }
    labels.set(key + element.alternative_id, element.label);
    const values = !alternative || isWanted(alternative) ? readValues(reader, stored, element) : {};
    return [{ label: element.label, key, alternative, identity, values }];
  });
}
