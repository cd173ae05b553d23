import type { Parameter } from "@gridloom/model-core";
import { type GraphParameter, type GraphTable, graphParameters } from "@gridloom/model-core/graph";
import {
  type NetworkClass,
  type NetworkParameter,
  type NetworkShape,
  networkParameters,
} from "@gridloom/model-core/network";
import { code, codeList, page, prose, table, words } from "./markdown";

const FORMS: Readonly<Record<NetworkShape, string>> = {
  constant: "One value.",
  period: "A value for each period.",
  time: "A value for each step.",
  stochastic: "A value for each branch, time of analysis and step.",
  constraint: "A value for each named constraint.",
  delay: "A value for each delay.",
  runs: "A value for the first step of each run of steps.",
  list: "A list of values.",
  lists: "A list of values for each solve.",
  branches: "A weight for each period, branch, time of analysis and whether it is realised.",
};

const TYPES = {
  number: "number",
  integer: "whole number",
  boolean: "true or false",
  text: "text",
  choice: "choice",
};

function rangeOf({ minimum, maximum }: Parameter): string {
  if (minimum === undefined) return maximum === undefined ? "" : `≤\u00a0${maximum}`;
  return maximum === undefined ? `≥\u00a0${minimum}` : `${minimum} to ${maximum}`;
}

function defaultOf(parameter: Parameter): string {
  if (parameter.default === undefined) return "required";
  if (parameter.default === null) return "no default";
  return `default ${code(parameter.default === "" ? '""' : parameter.default)}`;
}

function kindOf({ choices, refersTo, type, unit }: GraphParameter | NetworkParameter): string {
  if (choices) return codeList(choices);
  if (refersTo) return `name of ${code(refersTo)}`;
  if (!unit) return TYPES[type];
  return prose(type === "integer" ? `whole ${unit}` : unit);
}

/** Two columns, because names and choices are too long for more to fit a page. */
function rowOf(
  name: string,
  parameter: GraphParameter | NetworkParameter,
  notes: readonly string[],
): string[] {
  const facts = [kindOf(parameter), rangeOf(parameter), defaultOf(parameter), ...notes].filter(Boolean);
  return [code(name), `${prose(parameter.meaning)}<br><small>${facts.join(" · ")}</small>`];
}

function networkSection([name, { meaning, dimensions, parameters }]: [string, NetworkClass]): string[] {
  const ends = dimensions.map((end) =>
    words(code(end.field), end.field !== end.class && `(${code(end.class)})`),
  );
  const rows = Object.entries(parameters).map(([key, parameter]) => {
    const forms = parameter.shapes.join(", ");
    return rowOf(key, parameter, forms === "constant" ? [] : [`forms: ${forms}`]);
  });
  return [
    `## ${code(name)}`,
    words(prose(meaning), ends.length > 0 && `It links ${ends.join(", ")}.`),
    table(["Parameter", "Meaning"], rows),
  ];
}

export function networkParametersPage(): string {
  return page("Network parameters", [
    "The classes and parameters of a [YAML model](../formats/yaml-model.md) or a [FlexTool database](../formats/flextool.md). [The equations](../equations/network.md) show how they act.",
    "A parameter takes one value, unless its row lists forms:",
    table(["Form", "Holds"], Object.entries(FORMS)),
    ...Object.entries<NetworkClass>(networkParameters).flatMap(networkSection),
  ]);
}

function graphSection([name, { meaning, keys, columns, refines, series }]: [string, GraphTable]): string[] {
  const rows = Object.entries(columns).map(([key, column]) => {
    const { appliesTo, formerly } = column;
    return rowOf(key, column, [
      appliesTo ? `for ${appliesTo.join(", ")} assets` : "",
      formerly ? `before v0.22 ${code(formerly)}` : "",
    ]);
  });
  return [
    `## ${code(name)}`,
    words(
      prose(meaning),
      keys.length > 0 && `Rows are told apart by ${codeList(keys)}.`,
      refines && `They override the values in [${code(refines)}](#${refines}).`,
      series && `Each also holds ${code("values")}, one number for each ${series}.`,
    ),
    table(["Column", "Meaning"], rows),
  ];
}

export function graphParametersPage(): string {
  return page("Graph parameters", [
    "The tables and columns of a graph model, which a [Tulipa folder](../formats/tulipa.md) of any layout is read into. [The equations](../equations/graph.md) show how they act.",
    ...Object.entries<GraphTable>(graphParameters).flatMap(graphSection),
  ]);
}
