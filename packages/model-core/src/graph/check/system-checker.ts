import type { Severity } from "@gridloom/diagnostics";
import type { AnyRow } from "../model/model";
import { declarationOf } from "../model/parameters";
import type { Lookup } from "../system/lookup";
import type { Asset, Flow, System } from "../system/system";
import { type Checker, type Finding, listNames } from "./checker";

/** Reports on assets and flows, at the row that gave the value in question. */
export class SystemChecker {
  constructor(
    readonly rows: Checker,
    readonly lookup: Lookup,
    readonly system: System,
  ) {}

  #rowOf(entity: Asset | Flow, column = ""): object | undefined {
    const base = "asset" in entity ? "asset" : "flow";
    const cells: AnyRow = { ...entity.keys, commission_year: entity.year };
    const find = (table: Parameters<Lookup["find"]>[0]): object | undefined =>
      this.lookup.find(table, ...declarationOf(table).keys.map((key) => cells[key]));
    const refined = (["milestone", "commission", "both"] as const)
      .map((suffix) => `${base}_${suffix}` as const)
      .find((table) => column in declarationOf(table).columns && !declarationOf(table).keys.includes(column));
    return (refined && find(refined)) ?? find(base);
  }

  error(entity: Asset | Flow, finding: Finding): void {
    this.rows.error(this.#rowOf(entity, finding.column), finding);
  }

  /** One diagnostic for all that it concerns, if there are any. */
  about(severity: Severity, entities: readonly (Asset | Flow)[], finding: Finding): void {
    if (entities.length === 0) return;
    const message = `${finding.message} This concerns ${listNames(entities.map(({ label }) => label))}.`;
    this.rows.report(severity, this.#rowOf(entities[0], finding.column), { ...finding, message });
  }
}
