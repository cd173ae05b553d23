import { InputError, quote } from "@gridloom/diagnostics";
import {
  type GrafCalendar,
  type GrafHeader,
  inspectGraf,
  openGraf,
  stageAt,
  stageDate,
} from "@gridloom/graf-io";
import { toInstant } from "@gridloom/timeseries";
import { agentsOfElements, type GrafLink } from "./graf-links";
import { AttributeReader, checkDimensions, storedVector } from "./read";
import type { Schema } from "./schema";
import { datedRows, rowAt, unequalLengths } from "./series";
import type { Settings } from "./settings";
import { isNumeric } from "./values";

export interface MappedVectorOptions {
  /** The type that is expected. */
  readonly type?: "integer" | "real";
  /** A name for each dimension of the attribute, such as `["segment", "block"]`. */
  readonly dimensions?: readonly string[];
  /** Tags by which `updateVectors` can refresh this vector without the others. */
  readonly filters?: readonly string[];
  /** Stands for null. By default 0. */
  readonly default?: number;
  /** The date vector that the attribute follows, in place of the declared or inferred one. */
  readonly index?: string;
}

export interface Position {
  readonly stage: number;
  readonly scenario: number;
  readonly block: number;
  /** A dimension that is not here stands at 1. */
  readonly dimensions: ReadonlyMap<string, number>;
}

/** One value for each element, from the study or from a Graf file. */
export interface Mapping {
  readonly values: Float64Array;
  readonly isHourly: boolean;
  refresh(position: Position): void;
  close(): void;
}

function noElements(): Mapping {
  return { values: new Float64Array(0), isHourly: false, refresh(): void {}, close(): void {} };
}

function indexOf(schema: Schema, collection: string, attribute: string): string {
  const { index, candidates } = schema.indexing(collection, attribute);
  if (index !== null) return index;
  const fault =
    candidates && candidates.length > 1
      ? `could follow any of ${candidates.map(quote).join(", ")}`
      : "follows no dates";
  throw new InputError("no-index", `${quote(attribute)} of ${collection} ${fault}.`, {
    hint: "Name its date vector with the option `index`.",
  });
}

export function storedMapping(
  schema: Schema,
  settings: Settings,
  collection: string,
  attribute: string,
  options: MappedVectorOptions,
): Mapping {
  const { dimensions = [] } = options;
  const elements = schema.elements(collection);
  const reader = new AttributeReader(schema, collection, attribute, true, {
    ...options,
    default: options.default ?? 0,
    slice: dimensions.map(() => 1),
  });
  checkDimensions(reader.attribute, collection, dimensions.length);
  if (reader.type !== null && !isNumeric(reader.type)) {
    throw new InputError(
      "wrong-type",
      `Only numbers can be mapped, but ${quote(attribute)} of ${collection} has the type ${reader.type}.`,
    );
  }
  const values = new Float64Array(elements.length);
  if (elements.length === 0) return noElements();
  if (!schema.attribute(collection, attribute)) throw schema.unknownAttribute(collection, attribute);
  const index = options.index ?? indexOf(schema, collection, attribute);
  if (!schema.attribute(collection, index)) throw schema.unknownAttribute(collection, index);

  function refresh(position: Position): void {
    const date = toInstant(stageDate(settings.requireCalendar(), position.stage));
    const key = reader.key(dimensions.map((name) => position.dimensions.get(name) ?? 1));
    elements.forEach((element, at) => {
      const rows = datedRows(schema, element, index);
      const entries = storedVector(schema, element, key);
      if (rows.times.length === 0 || entries.length === 0) {
        const place = schema.document.placeOf(element, rows.times.length === 0 ? index : key);
        throw new InputError("no-values", "It is absent or empty, so there is nothing to map.", { place });
      }
      if (entries.length !== rows.times.length) throw unequalLengths(schema, element, key, index);
      values[at] = Number(reader.value(entries[rowAt(rows, date)], element, key));
    });
  }
  return { values, isHourly: false, refresh, close(): void {} };
}

/** What to add to a stage of the study to get the file's. Without two calendars, stages match by number. */
export function stageOffset(calendar: GrafCalendar | null, header: GrafHeader, file: string): number {
  if (calendar === null || header.stageType === "unknown") return 0;
  const refuse = (message: string): never => {
    throw new InputError("graf-off-calendar", message, { place: { file } });
  };
  if (header.stageType !== calendar.stageType)
    refuse(`Its stage type is ${header.stageType}, but the study's is ${calendar.stageType}.`);
  const start = stageDate(calendar, 1);
  const stage = stageAt(header, start);
  if (stage < header.firstStage)
    refuse(
      `It starts on ${stageDate(header, header.firstStage).slice(0, 10)}, after the study's ${start.slice(0, 10)}.`,
    );
  return stage - 1;
}

export function grafMapping(
  schema: Schema,
  settings: Settings,
  link: GrafLink,
  { filters = [] }: MappedVectorOptions,
): Mapping {
  const { header } = inspectGraf(link.path);
  const agents = agentsOfElements(schema, link, header.agents);
  const offset = stageOffset(settings.calendar, header, link.path);
  if (header.hourly && filters.length === 0) {
    throw new InputError("hourly-needs-filter", "An hourly file is not updated with the other vectors.", {
      place: { file: link.path },
      hint: "Give it a filter, and update it by that.",
    });
  }
  if (agents.length === 0) return noElements();
  const reader = openGraf(link.path, { agents });
  const cursor = reader.cursor();
  return {
    values: cursor.values,
    isHourly: header.hourly,
    refresh: ({ stage, scenario, block }) => cursor.goTo(stage + offset, scenario, block),
    close: () => reader.close(),
  };
}
