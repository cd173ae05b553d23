import { DiagnosticList, type Place, quote } from "@gridloom/diagnostics";
import { openGraf } from "@gridloom/graf-io";
import { parseDate } from "@gridloom/tabular";
import { type Element, idOf } from "./document";
import type { Durations } from "./durations";
import { collecting } from "./elements";
import { agentsOfElements, type GrafLink, grafLinks } from "./graf-links";
import { describeJson, type Json, numberOf } from "./json/value";
import { splitKey } from "./keys";
import { stageOffset } from "./mappings";
import { checkDimensions, checkShape, decode, storedVector } from "./read";
import { entriesOf } from "./relations/catalogue";
import type { Schema } from "./schema";
import { datedRows, unequalLengths } from "./series";
import type { Settings } from "./settings";
import { typeShownBy } from "./values";

/** Bounds the work on a study whose counts are absurd. */
const MOST_STAGES_CHECKED = 10_000;

function checkId({ document }: Schema, element: Element, faults: DiagnosticList): void {
  const id = idOf(element.keys);
  const owner = document.byId(id);
  const place = document.placeOf(element, "reference_id");
  if (!Number.isSafeInteger(id))
    faults.error(
      "bad-reference-id",
      `Expected an integer, but found ${describeJson(element.keys.get("reference_id"))}.`,
      { place },
    );
  else if (owner && owner.keys !== element.keys)
    faults.error("bad-reference-id", `${id} is also the id of ${owner.collection} ${owner.position}.`, {
      place,
    });
}

function checkRelation({ document }: Schema, element: Element, key: string, faults: DiagnosticList): void {
  for (const id of entriesOf(element.keys.get(key))) {
    if (numberOf(id) === 0 || document.byId(numberOf(id))) continue;
    faults.warning(
      "dangling-relation",
      `${describeJson(id)} is the id of no element, so it counts as none.`,
      { place: document.placeOf(element, key) },
    );
  }
}

/** Dates in another spelling pass for text, and the series that follow them for plain vectors. */
function checkDateSpelling(dates: readonly Json[], place: Place, faults: DiagnosticList): void {
  const odd = dates.find(
    (text) =>
      typeof text === "string" &&
      typeShownBy(text) !== "date" &&
      (parseDate(text, "dmy") ?? parseDate(text, "mdy")) !== null,
  );
  if (odd === undefined) return;
  faults.warning("date-as-text", `${describeJson(odd)} is read as text, so no series follows these dates.`, {
    place,
    hint: "Write a date as 2030-04-23.",
  });
}

function checkValue(
  schema: Schema,
  element: Element,
  key: string,
  value: Json,
  faults: DiagnosticList,
): void {
  const { collection } = element;
  const { name, slice } = splitKey(key);
  const attribute = schema.attribute(collection, name);
  if (!attribute || value === null) return;
  const place = schema.document.placeOf(element, key);
  if (schema.strict && !attribute.declared)
    faults.warning("undeclared-attribute", `No definition declares ${quote(name)}.`, { place });
  if (!attribute.declared && /^Dat[ae]/.test(name) && Array.isArray(value))
    checkDateSpelling(value, place, faults);
  const found = new DiagnosticList();
  collecting(found, () => {
    checkShape(attribute, collection, Array.isArray(value));
    checkDimensions(attribute, collection, slice.length);
    for (const entry of entriesOf(value)) decode(entry, attribute.type ?? "string", () => place);
    if (!Array.isArray(value) || entriesOf(value).length === 0) return;
    const { index } = schema.indexing(collection, name);
    if (index === null || schema.attribute(collection, index)?.type !== "date") return;
    if (storedVector(schema, element, index).length === value.length) datedRows(schema, element, index);
    // PSR's own definitions name the wrong dates for a few vectors.
    else found.add({ ...unequalLengths(schema, element, key, index).diagnostics[0], severity: "warning" });
  });
  for (const fault of found.toArray()) faults.add({ place, ...fault });
}

function checkElement(schema: Schema, element: Element, faults: DiagnosticList): void {
  checkId(schema, element, faults);
  const found = new DiagnosticList();
  for (const [key, value] of element.keys) {
    if (schema.relations.isRelation(element.collection, key)) checkRelation(schema, element, key, found);
    else checkValue(schema, element, key, value, found);
  }
  // Every vector of a series finds the same fault in its dates.
  faults.addAll(new Map(found.toArray().map((fault) => [JSON.stringify(fault), fault])).values());
}

function checkLink(schema: Schema, settings: Settings, link: GrafLink, faults: DiagnosticList): void {
  using reader = openGraf(link.path);
  const { header } = reader;
  faults.addAll(reader.diagnostics);
  collecting(faults, () => agentsOfElements(schema, link, header.agents));
  const covered = header.firstStage + header.stages - 1 - stageOffset(settings.calendar, header, link.path);
  const stages = settings.count("NumeroEtapas");
  if (covered < stages)
    faults.warning("short-graf-file", `It covers ${Math.max(0, covered)} of the study's ${stages} stages.`, {
      place: { file: link.path },
    });
}

function checkTime(schema: Schema, settings: Settings, durations: Durations, faults: DiagnosticList): void {
  const place = schema.document.placeOf(settings.element);
  const stages = Math.min(settings.count("NumeroEtapas"), MOST_STAGES_CHECKED);
  if (stages < 1) return;
  settings.requireCalendar();
  const type = settings.count("Tipo_Etapa");
  if (type !== 1 && type !== 2)
    faults.warning(
      "unknown-stage-type",
      `Tipo_Etapa is ${type}, neither 1 nor 2, so stages count as weeks.`,
      { place },
    );
  for (let stage = 1; stage <= (durations.mode === "fixed" ? 1 : stages); stage++) {
    let hours = 0;
    for (let block = 1; block <= settings.blocks; block++) hours += durations.ofBlock(stage, block);
    const expected = durations.ofStage(stage);
    // Percentages are stored rounded.
    if (Math.abs(hours - expected) > 0.001 * expected) {
      faults.warning(
        "blocks-do-not-add-up",
        `The blocks of stage ${stage} last ${Number(hours.toFixed(3))} hours, but the stage lasts ${expected}.`,
        { place },
      );
    }
  }
}

export function checkStudy(
  schema: Schema,
  settings: Settings,
  durations: Durations,
  faults: DiagnosticList,
): void {
  const { document } = schema;
  for (const collection of document.collections()) {
    for (const element of document.elements(collection)) checkElement(schema, element, faults);
  }
  collecting(faults, () => checkTime(schema, settings, durations, faults));
  collecting(faults, () => {
    for (const link of grafLinks(document))
      collecting(faults, () => checkLink(schema, settings, link, faults));
  });
}
