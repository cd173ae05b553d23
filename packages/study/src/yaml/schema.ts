import {
  type NetworkClass,
  type NetworkClassName,
  type NetworkParameter,
  type NetworkShape,
  networkParameters,
} from "@gridloom/model-core/network";
import {
  DIRECTIONS,
  declarationOf,
  FORMAT_VERSION,
  RESERVE_SECTIONS,
  SECTIONS,
  type Section,
  takesSeries,
} from "./layout";
import { SOURCE_KEYS } from "./series/source";

type Schema = Readonly<Record<string, unknown>>;

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const anyOf = (...choices: Schema[]): Schema => ({ anyOf: choices });
const listOf = (items: Schema): Schema => ({ type: "array", items });
const mapOf = (values: Schema): Schema => ({ type: "object", additionalProperties: values });
const said = (description: string, schema: Schema): Schema => ({
  description,
  ...(schema.$ref ? anyOf(schema) : schema),
});
const NOTHING = { type: "null" };
const NUMBER = { type: "number" };
const COUNT = { type: "integer", minimum: 1 };

function keys(properties: Record<string, Schema>): Schema {
  return { type: ["object", "null"], properties: { ...properties, "<<": {} }, additionalProperties: false };
}

const SOURCE_PROPERTIES: Record<(typeof SOURCE_KEYS)[keyof typeof SOURCE_KEYS][number], Schema> = {
  file: said("The file, from the folder that the model is in.", { type: "string" }),
  scale: said("Multiplies every value; -1 turns a load into an inflow.", NUMBER),
  quantity: said("What the dated values of an inflow are: MW, or MWh until the next date.", {
    enum: ["power", "energy"],
  }),
  column: said("The column of a CSV file or workbook.", ref("name")),
  sheet: said("The sheet, if the workbook has several.", ref("name")),
  index: said("The columns that name each row's step or period.", ref("names")),
  dates: said("The column of dates.", ref("name")),
  encoding: said("The file's encoding, such as windows-1250.", { type: "string" }),
  decimal: said("The file's decimal mark.", { enum: [".", ","] }),
  date_order: said("How to read 03/04/2030.", { enum: ["dmy", "mdy"] }),
  agent: said("The agent of a Graf file.", ref("name")),
  scenario: said("The scenario, if the Graf file has several.", COUNT),
  block: said("The block, if the Graf file has several that are not hours.", COUNT),
  attribute: said("The series attribute of a convention database.", ref("name")),
  collection: said("The collection that has the attribute.", ref("name")),
  element: said("The element's label.", ref("name")),
  dimensions: said("The value of each further dimension, such as block.", mapOf({ type: "integer" })),
};

function sourceSchema(names: readonly (keyof typeof SOURCE_PROPERTIES)[]): Schema {
  const properties = Object.fromEntries(names.map((name) => [name, SOURCE_PROPERTIES[name]]));
  return {
    ...keys(properties),
    type: "object",
    anyOf: [{ required: ["file", names[0]] }, { required: ["<<"] }],
  };
}

function scalarSchema({ type, minimum, maximum }: NetworkParameter): Schema {
  if (type === "boolean") return ref("flag");
  return type === "text" ? ref("name") : { type, minimum, maximum };
}

function shapeSchema(shape: NetworkShape, value: Schema): Schema[] {
  if (shape === "constant") return [value];
  if (shape === "list") return [ref("names")];
  if (shape === "lists") return [mapOf(ref("names"))];
  if (shape === "time") return [listOf(value), mapOf(value), ref("indexed")];
  if (shape === "stochastic") return [ref("forecasts")];
  return [shape === "branches" ? mapOf(mapOf(mapOf(mapOf(value)))) : mapOf(value)];
}

function valueSchema(parameter: NetworkParameter): Schema {
  const forms = parameter.shapes.flatMap((shape) => shapeSchema(shape, scalarSchema(parameter)));
  const distinct = [...new Map(forms.map((form) => [JSON.stringify(form), form])).values()];
  return anyOf(...distinct, ...(takesSeries(parameter) ? [ref("series")] : []), NOTHING);
}

/** Parameters whose values have the same form share one definition. */
function valueName({ type, shapes, minimum, maximum }: NetworkParameter): string {
  return [type, ...shapes, `${minimum ?? ""}..${maximum ?? ""}`].join("-").replace("-..", "");
}

function valueDefinitions(): Record<string, Schema> {
  const classes: NetworkClass[] = Object.values(networkParameters);
  const shared = classes
    .flatMap(({ parameters }) => Object.values(parameters))
    .filter(({ choices }) => !choices);
  return Object.fromEntries(shared.map((parameter) => [valueName(parameter), valueSchema(parameter)]));
}

function parameterSchema(parameter: NetworkParameter): Schema {
  const { meaning, unit, choices, default: standard } = parameter;
  const value = choices ? { enum: [...choices, null] } : ref(valueName(parameter));
  return { ...said(unit ? `${meaning} Unit: ${unit}.` : meaning, value), default: standard ?? undefined };
}

function ownProperties(className: NetworkClassName): Record<string, Schema> {
  if (className === "connection") {
    return {
      from: said("The node that positive flow leaves.", ref("name")),
      to: said("The node that it enters.", ref("name")),
    };
  }
  if (className === "reserve")
    return Object.fromEntries(DIRECTIONS.map((name) => [name, keys(sectionProperties(RESERVE_SECTIONS))]));
  if (className !== "timeline") return {};
  return {
    steps: said("The number of steps.", anyOf(COUNT, NOTHING)),
    start: said("The date and time at which the first step starts.", { type: ["string", "null"] }),
    timestep_duration: said(
      "The hours in a step, 1 if absent: one number, a list, or a map that also names the steps.",
      anyOf(NUMBER, listOf(NUMBER), mapOf(NUMBER), ref("series"), NOTHING),
    ),
  };
}

function entityProperties(className: NetworkClassName, sections: readonly Section[]): Record<string, Schema> {
  const parameters = Object.entries(declarationOf(className).parameters);
  return {
    ...Object.fromEntries(parameters.map(([name, parameter]) => [name, parameterSchema(parameter)])),
    ...ownProperties(className),
    ...sectionProperties(sections),
    active: said(
      "Whether it takes part; it does unless a layer of the scenario says otherwise.",
      ref("flag"),
    ),
  };
}

function sectionSchema({ className, sections, inner, shorthand }: Section): Schema {
  if (className === null) return anyOf(mapOf(inner ? sectionSchema(inner) : {}), NOTHING);
  const properties = entityProperties(className, sections);
  const entity = shorthand ? anyOf(keys(properties), properties[shorthand]) : keys(properties);
  return anyOf(mapOf(entity), ref("names"), NOTHING);
}

function sectionProperties(sections: readonly Section[]): Record<string, Schema> {
  const entries = sections.flatMap((section) => {
    const { className } = section.inner ?? section;
    if (className === null) return [];
    const { meaning } = declarationOf(className);
    const named = [section.key, said(meaning, sectionSchema(section))];
    if (!section.single) return [named];
    return [
      [section.single, said(meaning, keys({ name: ref("name"), ...entityProperties(className, []) }))],
      named,
    ];
  });
  return Object.fromEntries(entries);
}

/**
 * The JSON Schema (draft 7) of a YAML model, which gives editors completion and help. The package
 * also holds it as `@gridloom/study/model.schema.json`.
 */
export function yamlModelSchema(): Record<string, unknown> {
  const sections = sectionProperties(SECTIONS);
  const layer = Object.fromEntries(Object.keys(sections).map((key) => [key, ref(key)]));
  const description = { type: ["string", "null"] };
  const scenario = anyOf(ref("names"), keys({ description, alternatives: anyOf(ref("names"), NOTHING) }));
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Gridloom model",
    ...keys({
      $schema: { type: "string" },
      format_version: said("The version of the file format; 1 if absent.", {
        ...COUNT,
        maximum: FORMAT_VERSION,
      }),
      behaviour: said("Whether the faults of FlexTool are kept.", {
        enum: ["corrected", "flextool"],
        default: "corrected",
      }),
      flextool_version: said("The FlexTool data version that the model was written for.", {
        type: "integer",
        minimum: 0,
      }),
      ...layer,
      alternatives: said(
        "Named sets of changes.",
        anyOf(mapOf(keys({ description, ...layer })), ref("names"), NOTHING),
      ),
      scenarios: said(
        "The cases to solve, each a list of alternatives; a later one overrides an earlier one.",
        anyOf(mapOf(scenario), ref("names"), NOTHING),
      ),
    }),
    type: "object",
    patternProperties: { "^x-": {} },
    definitions: {
      name: { type: ["string", "number"] },
      names: anyOf(listOf(ref("name")), ref("name")),
      flag: anyOf({ type: "boolean" }, { enum: ["yes", "no", "on", "off"] }),
      series: anyOf(...Object.values(SOURCE_KEYS).map(sourceSchema)),
      indexed: {
        ...keys({ by_period: mapOf(NUMBER), by_step: mapOf(NUMBER) }),
        type: "object",
        maxProperties: 1,
      },
      forecasts: mapOf(mapOf(anyOf(listOf(NUMBER), mapOf(NUMBER), ref("series")))),
      ...valueDefinitions(),
      ...sections,
    },
  };
  // Drops the keys that have no value.
  return JSON.parse(JSON.stringify(schema));
}
