import { type GraphTableName, graphParameters } from "@gridloom/model-core/graph";
import { declarationOf, type FileColumn, seriesColumns, type TableFile } from "./layout";

const TABLES = Object.keys(graphParameters) as GraphTableName[];

const REQUIRED = /^(asset|flow)(_milestone|_commission|_both)?$|^rep_periods_|^timeframe_data$/;

/** What the model has for the older layouts alone. */
const CLASSIC_ONLY = /^(active|efficiency|initial_(\w+_)?capacity)$/;

/** The model lets these be left out, but the files do not. */
const ALWAYS_GIVEN = ["milestone_year", "commission_year", "rep_period", "invest_method"];

function columnsOf(table: GraphTableName): FileColumn[] {
  const { columns, keys, series } = declarationOf(table);
  const refinements = TABLES.map(declarationOf).filter(({ refines }) => refines === table);
  const own = Object.entries(columns)
    .filter(([name]) => keys.includes(name) || !refinements.some((other) => name in other.columns))
    .filter(([name]) => !CLASSIC_ONLY.test(name))
    .map(([name, parameter]): FileColumn => {
      const given = parameter.default === undefined || ALWAYS_GIVEN.includes(name);
      return { name, heading: name, parameter, needs: given ? "values" : "nothing" };
    });
  return series ? [...own, ...seriesColumns(series)] : own;
}

/** The v0.22 layout has one file for each table of the model. */
export function currentFiles(): TableFile[] {
  return TABLES.map((table) => ({
    name: table.replaceAll("_", "-"),
    table,
    required: REQUIRED.test(table),
    columns: columnsOf(table),
  }));
}
