import { type DiagnosticList, quote, type Severity } from "@gridloom/diagnostics";
import type { GraphTableName } from "@gridloom/model-core/graph";
import { ASSET, declarationOf, FLOW, grouped, keyIn, type Row } from "../layouts/layout";
import type { Tables } from "./classic-model";
import { placeOf } from "./places";

const YEARS = ["milestone_year", "commission_year"];

function yearsIn(rows: readonly Row[] = [], column: string): unknown[] {
  return [...new Set(rows.map((row) => row[column]).filter(Number.isInteger))];
}

/** The model would fill a missing row with defaults, but in a folder it is a slip, as Tulipa holds too. */
export function checkRowsForEveryYear(tables: Tables, faults: DiagnosticList): void {
  const milestones = yearsIn(tables.rep_periods_data, "milestone_year");
  const stock = grouped(tables.asset_both ?? [], ASSET);
  const assets = grouped(tables.asset ?? [], ASSET);
  const vintagesOf = (asset: unknown): unknown[] =>
    yearsIn(stock.get(keyIn({ asset }, ASSET)), "commission_year");
  const need = (
    severity: Severity,
    table: GraphTableName,
    column: string,
    years: (entity: Row) => unknown[],
  ): void => {
    const rows = tables[table];
    if (!rows) return;
    const [base, keys] = table.startsWith("asset") ? (["asset", ASSET] as const) : (["flow", FLOW] as const);
    const given = grouped(rows, keys);
    for (const entity of tables[base] ?? []) {
      const own = given.get(keyIn(entity, keys))?.map((row) => row[column]) ?? [];
      const missing = years(entity).filter((year) => !own.includes(year));
      if (missing.length === 0 || own.some(Number.isNaN)) continue;
      const name = quote(keys.map((key) => entity[key]).join(" → "));
      const effect = severity === "error" ? "" : ", so the defaults apply";
      faults[severity]("missing-row", `${name} has no row in ${table} for ${missing.join(", ")}${effect}.`, {
        place: placeOf(entity, keys[0]),
      });
    }
  };
  const method = (asset: unknown): unknown =>
    assets.get(keyIn({ asset }, ASSET))?.[0].vintage_method ?? "aggregated";
  const isUnknown = ({ from_asset, to_asset }: Row): boolean =>
    [from_asset, to_asset].some((asset) => !assets.has(keyIn({ asset }, ASSET)));
  need("warning", "asset_milestone", "milestone_year", () => milestones);
  need("error", "asset_both", "milestone_year", ({ asset }) =>
    method(asset) === "aggregated" || vintagesOf(asset).length === 0 ? milestones : [],
  );
  need("error", "asset_commission", "commission_year", ({ asset }) => vintagesOf(asset));
  need("warning", "flow_milestone", "milestone_year", (flow) => (isUnknown(flow) ? [] : milestones));
  need("error", "flow_both", "milestone_year", (flow) =>
    flow.is_transport === true && !isUnknown(flow) ? milestones : [],
  );
  need("error", "flow_commission", "commission_year", (flow) => {
    if (isUnknown(flow)) return [];
    return method(flow.from_asset) === "aggregated" ? milestones : vintagesOf(flow.from_asset);
  });
}

/** A model that mentions one year only needs it once, and then has one row for each asset and flow. */
export function foldSingleYear(tables: Tables): void {
  const all = Object.entries(tables) as [GraphTableName, Row[]][];
  const years = new Set(all.flatMap(([, rows]) => YEARS.flatMap((column) => yearsIn(rows, column))));
  if (years.size !== 1) return;
  for (const [table, rows] of all.filter(([name]) => name !== "rep_periods_data")) {
    for (const row of rows) for (const column of YEARS) delete row[column];
    const { refines } = declarationOf(table);
    if (!refines) continue;
    const { keys } = declarationOf(refines);
    const entities = grouped(tables[refines] ?? [], keys);
    for (const row of rows) Object.assign(entities.get(keyIn(row, keys))?.[0] ?? {}, row);
    delete tables[table];
  }
}
