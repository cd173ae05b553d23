import { didYouMean, quote, type Severity } from "@gridloom/diagnostics";
import { ASSUMED_YEAR } from "../model/expand";
import { type AnyRow, type GraphModel, keyOf, rowsOf } from "../model/model";
import { declarationOf, type GraphTableName, TABLE_NAMES } from "../model/parameters";
import { flowLabel } from "../system/system";
import type { Checker, Finding } from "./checker";

/** Suggestions are slow, and only the first faults of a kind are shown. */
const MOST_SUGGESTIONS = 200;

/** The names that a model defines, counting the rows that are faulty in some other way. */
class Names {
  readonly #assets: Set<unknown>;
  readonly #flows: Map<string, string>;
  readonly #years: Set<unknown>;
  readonly #periods: Set<string>;
  #suggestions = 0;

  constructor(model: GraphModel) {
    const rows = (table: GraphTableName): AnyRow[] => {
      const all = model && rowsOf(model, table);
      return Array.isArray(all) ? all.filter(Boolean) : [];
    };
    this.#assets = new Set(rows("asset").map(({ asset }) => asset));
    this.#flows = new Map(
      rows("flow").map(({ from_asset: from, to_asset: to }) => [keyOf(from, to), flowLabel(from, to)]),
    );
    const periods = rows("rep_periods_data").map((row) => [
      row.milestone_year ?? ASSUMED_YEAR,
      row.rep_period,
    ]);
    this.#years = new Set(periods.map(([year]) => year));
    this.#periods = new Set(periods.flatMap(([year, id]) => [keyOf(year, id), keyOf(null, id)]));
  }

  #suggest(name: string, candidates: Iterable<unknown>): string | undefined {
    return this.#suggestions++ < MOST_SUGGESTIONS ? didYouMean(name, [...candidates].map(String)) : undefined;
  }

  /** What a row refers to that does not exist. */
  unknownIn(table: GraphTableName, row: AnyRow): Finding[] {
    const { columns } = declarationOf(table);
    const assets = Object.keys(row).filter(
      (column) => Object.hasOwn(columns, column) && columns[column].refersTo,
    );
    const strangers = assets.filter((column) => !this.#assets.has(row[column]));
    if (strangers.length === 0) return [...this.#unknownFlows(assets, row), ...this.#unknownTime(row)];
    return strangers.map((column) => ({
      code: "unknown-asset",
      column,
      message: `${quote(String(row[column]))} is not an asset.`,
      hint: this.#suggest(String(row[column]), this.#assets),
    }));
  }

  #unknownFlows(assetColumns: readonly string[], row: AnyRow): Finding[] {
    return assetColumns
      .filter((column) => column.endsWith("from_asset"))
      .flatMap((column) => {
        const ends = [row[column], row[column.replace("from_asset", "to_asset")]] as const;
        if (this.#flows.has(keyOf(...ends))) return [];
        const label = flowLabel(...ends);
        const hint = this.#suggest(this.#flows.get(keyOf(ends[1], ends[0])) ?? label, this.#flows.values());
        return [{ code: "unknown-flow", column, message: `${quote(label)} is not a flow.`, hint }];
      });
  }

  #unknownTime({ milestone_year: year, rep_period: id }: AnyRow): Finding[] {
    if (this.#years.size === 0) return [];
    if (year != null && !this.#years.has(year)) {
      const hint = `The representative periods are in ${[...this.#years].slice(0, 10).join(", ")}.`;
      return [
        { code: "unknown-year", column: "milestone_year", message: `${year} is not a milestone year.`, hint },
      ];
    }
    if (id == null || this.#periods.has(keyOf(year ?? null, id))) return [];
    const message = `There is no representative period ${id}${year == null ? "" : ` in ${year}`}.`;
    return [{ code: "unknown-rep-period", column: "rep_period", message }];
  }
}

/** Tulipa passes over a stray partition, and data for other times, so these do not stop a run. */
function severityOf(table: GraphTableName, { code }: Finding): Severity {
  if (table.endsWith("_partitions") || code === "unknown-year") return "warning";
  return code === "unknown-rep-period" && table !== "rep_periods_mapping" ? "warning" : "error";
}

/** Reports the rows of `sound` that refer to something that `given` lacks, and returns it without them. */
export function checkReferences(checker: Checker, given: GraphModel, sound: GraphModel): GraphModel {
  const names = new Names(given);
  const tables = TABLE_NAMES.map((table) => [
    table,
    rowsOf(sound, table).filter((row) => {
      const findings = names.unknownIn(table, row);
      for (const finding of findings) {
        const severity = severityOf(table, finding);
        const message = severity === "error" ? finding.message : `${finding.message} The row has no effect.`;
        checker.report(severity, row, { ...finding, message });
      }
      return findings.length === 0;
    }),
  ]);
  return { layout: sound.layout, ...Object.fromEntries(tables) };
}
