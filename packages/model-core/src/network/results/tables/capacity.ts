import type { Column } from "@gridloom/tabular";
import type { Decision } from "../../solved-run";
import type { Entity } from "../../system/system";
import type { Account } from "../accounts";
import { capacityUnit, type PeriodCapacity, periodCapacities } from "../capacities";
import type { View } from "../view";
import { accountKeys, over, type ResultTable, wide } from "./layout";

function entitiesOf({ system }: View, kind: Entity["kind"]): Entity[] {
  return system.entities.filter((entity) => entity.kind === kind);
}

function capacities(view: View, kind: Entity["kind"]): Column[] {
  const rows = periodCapacities(view, entitiesOf(view, kind));
  const amounts = (name: string, amountOf: (row: PeriodCapacity) => number): Column => ({
    name,
    unit: capacityUnit(kind),
    values: Float64Array.from(rows, amountOf),
  });
  return [
    { name: kind, values: rows.map(({ entity }) => entity.name) },
    ...accountKeys(rows.map(({ account }) => account)),
    amounts("existing", ({ existing }) => existing),
    amounts("invested", ({ invested }) => invested),
    amounts("divested", ({ retired }) => retired),
    amounts("total", ({ total }) => total),
  ];
}

function building({ investments }: Account, entity: Entity): Decision | null {
  return investments[0].capacities.get(entity)?.building ?? null;
}

/** A column for each entity that can be built in some period, with 0 where it cannot. */
function buildingTerms(
  { invested }: View,
  entities: readonly Entity[],
  unit: string,
  termOf: (decision: Decision, built: number) => number,
): Column[] {
  const lines = entities
    .filter((entity) => invested.some((account) => building(account, entity)))
    .map((entity) =>
      over(invested, [entity.name], (account) => {
        const decision = building(account, entity);
        return decision ? termOf(decision, account.investments[0].capacities.get(entity)?.built ?? 0) : 0;
      }),
    );
  return wide(accountKeys(invested), unit, lines);
}

/**
 * How much cheaper capacity would have to be for any to be built. The worth of a binding limit is left
 * out, as the solver shows it here only for those limits that happen to be bounds.
 */
function marginalCost({ marginal }: Decision, built: number): number {
  return built > 0 ? 0 : Math.max(marginal, 0);
}

export const capacityTables: ResultTable[] = [
  ...(["unit", "connection", "node"] as const).flatMap((kind): ResultTable[] => [
    { name: `${kind}_capacity__period`, isByEntity: true, columns: (view) => capacities(view, kind) },
    {
      name: `${kind}_invest_marginal__period`,
      isByEntity: true,
      columns: (view) =>
        buildingTerms(view, entitiesOf(view, kind), `currency/${capacityUnit(kind)}`, marginalCost),
    },
  ]),
  {
    name: "entity_annuity",
    columns: (view) =>
      buildingTerms(
        view,
        view.system.entities,
        "currency/year per MW or MWh",
        (terms) => terms.annuity + terms.fixedCost,
      ),
  },
];
