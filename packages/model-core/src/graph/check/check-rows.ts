import { didYouMean, quote } from "@gridloom/diagnostics";
import { checkParameter } from "../../check-parameter";
import { type GraphTable, graphLayouts } from "../model/declaration";
import { type AnyRow, type GraphModel, keyOf, rowsOf } from "../model/model";
import { declarationOf, type GraphTableName, TABLE_NAMES } from "../model/parameters";
import type { Checker } from "./checker";

function isRecord(value: unknown): value is AnyRow {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function checkNames(checker: Checker, row: AnyRow, { columns, series }: GraphTable): void {
  for (const column of Object.keys(row)) {
    if (Object.hasOwn(columns, column) || (series && column === "values")) continue;
    const renamed = Object.keys(columns).find((name) => columns[name].formerly === column);
    checker.error(row, {
      code: "unknown-parameter",
      column,
      message: `${quote(column)} is not a parameter of this table.`,
      hint: didYouMean(renamed ?? column, Object.keys(columns)),
    });
  }
}

function hasValidSeries(checker: Checker, row: AnyRow, { series }: GraphTable): boolean {
  if (!series) return true;
  const { values } = row;
  const isList = Array.isArray(values) || values instanceof Float64Array;
  const bad = isList ? (values as number[]).findIndex((value) => !Number.isFinite(value)) : 0;
  if (bad < 0) return true;
  const message = isList
    ? `The value for ${series} ${bad + 1} is not a number.`
    : "Expected a list of numbers.";
  checker.error(row, { code: "invalid-type", column: "values", message });
  return false;
}

/** The row without its faulty values, or null if it makes no sense without them. */
function soundPart(checker: Checker, row: AnyRow, table: GraphTableName): AnyRow | null {
  const declaration = declarationOf(table);
  checkNames(checker, row, declaration);
  let usable = hasValidSeries(checker, row, declaration);
  let sound = row;
  for (const [column, parameter] of Object.entries(declaration.columns)) {
    const value = row[column];
    const required = parameter.default === undefined;
    if (value == null || (required && value === "")) {
      if (required) checker.error(row, { code: "missing-value", column, message: "A value is required." });
      usable &&= !required;
    } else if (!checker.accepts(parameter, row, column)) {
      usable &&= !required && !declaration.keys.includes(column) && table !== "rep_periods_data";
      sound = { ...sound, [column]: null };
    }
  }
  if (sound !== row) checker.origins.set(sound, [row]);
  return usable ? sound : null;
}

function checkTable(checker: Checker, model: GraphModel, table: GraphTableName): AnyRow[] {
  const given: unknown = rowsOf(model, table);
  if (!Array.isArray(given) || given.findIndex((row) => !isRecord(row)) >= 0) {
    checker.faults.error("invalid-type", "Expected a list of rows, each an object.", { place: { table } });
    return [];
  }
  const { keys, columns } = declarationOf(table);
  const seen = new Map<string, AnyRow>();
  return given.flatMap((row: AnyRow) => {
    checker.adopt(row, table);
    const sound = soundPart(checker, row, table);
    if (!sound) return [];
    if (keys.length === 0 && table !== "model_parameters") return [sound];
    const key = keyOf(...keys.map((name) => row[name] ?? columns[name].default));
    const first = seen.get(key);
    if (first) {
      const line = checker.place(first)?.line;
      const same = keys.length > 0 ? `has the same ${keys.join(", ")}` : "holds the settings";
      const message = `${line ? `Line ${line}` : "An earlier row"} ${same}.`;
      checker.error(row, { code: "duplicate-key", column: keys[0], message, hint: "Keep one of them." });
      return [];
    }
    seen.set(key, row);
    return [sound];
  });
}

/** Checks every value against its declaration, and keys for repeats. Returns what is sound of the model. */
export function checkRows(checker: Checker, given: GraphModel): GraphModel {
  const model = isRecord(given) ? given : ({} as GraphModel);
  const names: readonly string[] = ["layout", ...TABLE_NAMES];
  for (const name of Object.keys(model).filter((key) => !names.includes(key))) {
    checker.faults.error("unknown-table", `${quote(name)} is not a table of the model.`, {
      hint: didYouMean(name, names),
    });
  }
  const layout = { type: "choice", choices: graphLayouts, meaning: "The layout." } as const;
  const known =
    model.layout != null && checkParameter(layout, model.layout, { column: "layout" }, checker.faults);
  const tables = TABLE_NAMES.map((table) => [table, checkTable(checker, model, table)]);
  return { layout: known ? model.layout : undefined, ...Object.fromEntries(tables) };
}
