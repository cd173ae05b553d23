import { DiagnosticList, type Place, quote, type Severity } from "@gridloom/diagnostics";
import { checkParameter } from "../../check-parameter";
import type { Parameter } from "../../parameter";
import type { Origins } from "../model/expand";
import { type AnyRow, keyOf } from "../model/model";
import { declarationOf, type GraphTableName } from "../model/parameters";
import { flowLabel } from "../system/system";

/** Says where in a file a row of the model, or one of its values, came from. */
export type Locate = (row: object, column: string | undefined) => Place | undefined;

export interface Finding {
  readonly code: string;
  readonly column?: string;
  readonly message: string;
  readonly hint?: string;
}

function entityOf(table: GraphTableName, row: AnyRow): string | undefined {
  if (typeof row.asset === "string") return `asset ${quote(row.asset)}`;
  if (typeof row.from_asset === "string") return `flow ${quote(flowLabel(row.from_asset, row.to_asset))}`;
  const keys = declarationOf(table).keys.filter((key) => row[key] != null);
  const show = (value: unknown): string => (typeof value === "string" ? quote(value) : String(value));
  return keys.map((key) => `${key} ${show(row[key])}`).join(", ") || undefined;
}

const MOST_NAMED = 3;

/** `"a", "b", "c" and 4 more` */
export function listNames(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const more = all.length - MOST_NAMED;
  return `${all.slice(0, MOST_NAMED).map(quote).join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}

/** Collects the faults of a model, each at the row that the user wrote. */
export class Checker {
  readonly faults = new DiagnosticList();
  readonly origins: Origins = new Map();
  readonly #unplaced = new DiagnosticList();
  readonly #tables = new Map<object, GraphTableName>();
  /** A row that holds in every year and period is checked for each, and reported once. */
  readonly #reported = new Set<string>();

  constructor(private readonly locate?: Locate) {}

  /** Notes that the user wrote this row. */
  adopt(row: AnyRow, table: GraphTableName): void {
    this.#tables.set(row, table);
  }

  place(row: object | undefined, column?: string): Place | undefined {
    if (!row) return undefined;
    const table = this.#tables.get(row);
    if (table) return this.locate?.(row, column) ?? { table, entity: entityOf(table, row as AnyRow), column };
    const sources = this.origins.get(row) ?? [];
    return this.place(sources.find((source) => column && source[column] != null) ?? sources[0], column);
  }

  /** Checks one value against its declaration. Its place is slow to work out, so that waits for a fault. */
  accepts(parameter: Parameter, row: AnyRow, column: string): boolean {
    return (
      checkParameter(parameter, row[column], {}, this.#unplaced) ||
      checkParameter(parameter, row[column], this.place(row, column) ?? {}, this.faults)
    );
  }

  report(severity: Severity, row: object | undefined, { code, column, message, hint }: Finding): void {
    const place = this.place(row, column);
    const key = keyOf(code, message, place);
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    this.faults[severity](code, message, { place, hint });
  }

  error(row: object | undefined, finding: Finding): void {
    this.report("error", row, finding);
  }

  warning(row: object | undefined, finding: Finding): void {
    this.report("warning", row, finding);
  }
}
