import { type Diagnostic, DiagnosticList, quote } from "@gridloom/diagnostics";
import type { NetworkScenario } from "@gridloom/model-core/network";
import type { Source } from "../source";

/** Values in an alternative do not make an entity active, which is easy to miss. */
export function findForgottenEntities({ entities, format }: Source, scenario: NetworkScenario): Diagnostic[] {
  const faults = new DiagnosticList();
  const ranked = new Set(scenario.alternatives);
  const hint =
    format === "workbook"
      ? 'Put 1 in its column "Entity Alternative".'
      : "Add it to the entity alternatives in Spine Toolbox.";
  for (const { class: owner, names, activity, values } of entities) {
    // One that only another alternative brings in is simply not part of this scenario.
    if (owner.activeByDefault || activity.length > 0) continue;
    const used = values.filter(({ alternative }) => ranked.has(alternative));
    if (used.length === 0 || values.some(({ parameter }) => parameter === "is_active")) continue;
    faults.warning(
      "never-active",
      `It has values in ${quote(used[0].alternative)}, but is left out: no alternative makes it active.`,
      {
        place: { ...used[0].origin, entity: `${owner.name} ${names.map(quote).join(", ")}` },
        hint,
      },
    );
  }
  return faults.toArray();
}
