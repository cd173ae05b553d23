import { DiagnosticList, InputError } from "@gridloom/diagnostics";
import { checkParameter } from "../check-parameter";
import type { Overrides, OverrideValue } from "../overrides/overrides";
import {
  findEntity,
  forEachOverride,
  type Path,
  spellNames,
  unknownKind,
  unknownParameter,
} from "../overrides/path";
import { readScalar } from "../overrides/read-value";
import type { GraphParameter } from "./model/declaration";
import { type AnyRow, type GraphModel, groupBy, rowKey, rowsOf } from "./model/model";
import { declarationOf, type GraphTableName, TABLE_NAMES } from "./model/parameters";

const EXAMPLE = "asset.gas.capacity";

/**
 * A copy of the model with some values replaced. A value of an `asset` or a `flow` then holds in every
 * year; `asset_milestone.gas.2040.investable` sets one. Throws an `InputError` for every path or value at fault.
 *
 * @example
 * overrideGraph(model, { "asset.gas.capacity": 600, "flow.gas.town.operational_cost": 80 });
 */
export function overrideGraph(model: GraphModel, overrides: Overrides): GraphModel {
  const tables = TABLE_NAMES.filter((table) => model[table]).map((table) => [
    table,
    rowsOf(model, table).map((row) => ({ ...row })),
  ]);
  const copy: GraphModel = { ...model, ...Object.fromEntries(tables) };
  forEachOverride(overrides, EXAMPLE, (path, given) => {
    const table = TABLE_NAMES.find((name) => name === path.kind);
    if (!table) throw unknownKind(path, "table", TABLE_NAMES, EXAMPLE);
    const [column, parameter] = columnAt(table, path);
    if (table === "model_parameters" && !copy.model_parameters?.length) copy.model_parameters = [{}];
    const row = findEntity(path, rowsOf(copy, table), (candidate) => namesOf(table, candidate));
    const value = readValue(parameter, given);
    for (const target of rowsHolding(copy, table, row, column)) target[column] = value;
  });
  return copy;
}

/** A table without keys is told apart by the assets that its rows name. */
function identityOf(table: GraphTableName): readonly string[] {
  const { keys, columns } = declarationOf(table);
  return keys.length > 0 ? keys : Object.keys(columns).filter((name) => columns[name].refersTo);
}

function namesOf(table: GraphTableName, row: AnyRow): string[] {
  return identityOf(table).flatMap((key) => (row[key] == null ? [] : String(row[key])));
}

function settable(table: GraphTableName): [string, GraphParameter][] {
  return Object.entries(declarationOf(table).columns).filter(([name]) => !identityOf(table).includes(name));
}

function columnAt(table: GraphTableName, path: Path): [string, GraphParameter] {
  const find = (within: GraphTableName): [string, GraphParameter] | undefined =>
    settable(within).find(([name]) => name === path.parameter) ??
    settable(within).find(([, { formerly }]) => formerly === path.parameter);
  const found = find(table);
  if (found) return found;
  const forms = TABLE_NAMES.filter((other) => find(other) && !declarationOf(other).refines).map((other) =>
    [other, ...identityOf(other).map((key) => key.toUpperCase()), path.parameter].join("."),
  );
  throw unknownParameter(
    path,
    settable(table).map(([name]) => name),
    forms,
  );
}

function readValue(parameter: GraphParameter, given: OverrideValue): unknown {
  if (given === null && parameter.default !== undefined) return null;
  const value = readScalar(parameter, given);
  const faults = new DiagnosticList();
  checkParameter(parameter, value, {}, faults);
  faults.throwIfErrors();
  return value;
}

/** The row and those that refine it by year, which would otherwise hide the new value. */
function rowsHolding(model: GraphModel, table: GraphTableName, row: AnyRow, column: string): AnyRow[] {
  const { keys } = declarationOf(table);
  const refining = TABLE_NAMES.find((name) => {
    const { refines, columns } = declarationOf(name);
    return refines === table && Object.hasOwn(columns, column);
  });
  if (!refining) return [row];
  const yearly = rowsOf(model, refining).filter((other) => rowKey(other, keys) === rowKey(row, keys));
  if (refining.endsWith("_both") && column.startsWith("initial_")) refuseVintages(refining, yearly, column);
  // An entity with no yearly value of its own exists only in the years of its milestone rows, and must stay so.
  const isListedByYear =
    refining.endsWith("_milestone") &&
    yearly.length > 0 &&
    settable(refining).every(([name]) => row[name] == null);
  return isListedByYear ? yearly : [row, ...yearly];
}

function refuseVintages(table: GraphTableName, rows: readonly AnyRow[], column: string): void {
  const vintages = [...groupBy(rows, (row) => row.milestone_year).values()].find(({ length }) => length > 1);
  if (!vintages) return;
  throw new InputError(
    "ambiguous-name",
    "The units are of several vintages, and each would get this value.",
    {
      hint: `Name one, as in ${table}.${spellNames(namesOf(table, vintages[0]))}.${column}.`,
    },
  );
}
