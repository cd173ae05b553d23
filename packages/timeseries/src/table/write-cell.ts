import { InputError } from "@gridloom/diagnostics";
import { formatDateTime, parseDateTime, toInstant } from "../date-time";
import { encodeValue, type InputValue } from "../values";
import { quoteName, type Statements } from "./connection";
import {
  dimensionValue,
  type ElementId,
  findAttribute,
  keyNames,
  knownMembers,
  requireDimension,
  type SeriesKey,
  type SeriesLayout,
} from "./layout";
import { describeKey } from "./row-keys";

export interface CellWrite {
  readonly id: ElementId;
  readonly attribute: string;
  readonly key: SeriesKey;
  readonly value: InputValue;
  /** Whether to add the row if it is not there. */
  readonly mayAdd: boolean;
}

/** The instant, then the other dimensions. */
function readKey(layout: SeriesLayout, key: SeriesKey): number[] {
  const given = knownMembers(layout, "dimension", key, keyNames(layout));
  return [
    toInstant(requireDimension(layout, given, "date_time")),
    ...layout.dimensions.map((name) => dimensionValue(layout, name, requireDimension(layout, given, name))),
  ];
}

function sameDimensions({ dimensions }: SeriesLayout): string {
  return dimensions.map((name) => ` AND ${quoteName(name)} = ?`).join("");
}

/** The texts under which a row is stored. Any spelling is cut short before the hour, or begins with it. */
function storedSpellings(
  statements: Statements,
  layout: SeriesLayout,
  id: ElementId,
  key: number[],
): unknown[] {
  const [instant, ...others] = key;
  const hour = formatDateTime(instant).slice(0, 13);
  const spaced = hour.replace("T", " ");
  const select = `SELECT date_time FROM ${quoteName(layout.table)} WHERE id = ?${sameDimensions(layout)} AND date_time`;
  const found = [
    ...statements
      .get(`${select} IN (?, ?, ?)`)
      .pluck()
      .all(id, ...others, ...[4, 7, 10].map((end) => hour.slice(0, end))),
    ...[hour, spaced].flatMap((start) =>
      statements
        .get(`${select} BETWEEN ? AND ?`)
        .pluck()
        .all(id, ...others, start, `${start}~`),
    ),
  ];
  return found.filter((text) => parseDateTime(String(text)) === instant);
}

/** Writes one cell and leaves the rest of its row. It must run in a transaction. */
export function writeCell(statements: Statements, layout: SeriesLayout, write: CellWrite): void {
  const { name, type } = findAttribute(layout, write.attribute);
  const place = { table: layout.table, column: name };
  const value = encodeValue(type, write.value, place);
  const key = readKey(layout, write.key);
  const [instant, ...others] = key;
  const table = quoteName(layout.table);
  const spellings = storedSpellings(statements, layout, write.id, key);
  for (const spelling of spellings) {
    statements
      .get(
        `UPDATE ${table} SET ${quoteName(name)} = ? WHERE id = ? AND date_time = ?${sameDimensions(layout)}`,
      )
      .run(value, write.id, spelling, ...others);
  }
  if (spellings.length > 0) return;
  if (!write.mayAdd)
    throw new InputError("unknown-row", `There is no row at ${describeKey(layout, key)}.`, { place });
  const names = ["id", ...keyNames(layout), name].map(quoteName);
  statements
    .get(`INSERT INTO ${table} (${names}) VALUES (${names.map(() => "?")})`)
    .run(write.id, formatDateTime(instant), ...others, value);
}
