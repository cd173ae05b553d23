import type { RunResult, RunStatus, Summary } from "@gridloom/model-core";
import { toRecords } from "@gridloom/tabular";
import { type KeyedSeries, splitSeries } from "./series-table";
import { Timeline } from "./timeline";

export interface Amount {
  readonly period: string;
  readonly entity: string;
  readonly value: number;
}

/** A run without its time series: small, plain data, so that hundreds can be held and compared. */
export interface RunTotals {
  readonly status: RunStatus;
  readonly totalCost: number | null;
  /** Empty if nothing was solved. */
  readonly periods: readonly string[];
  /** Discounted. The period or entity is `""` for a cost that belongs to none. */
  readonly costs: readonly (Amount & { readonly category: string })[];
  /** The total in each period, and what was built in it. */
  readonly capacity: readonly (Amount & {
    readonly kind: string;
    readonly unit: string;
    readonly invested: number;
  })[];
  /** MWh a year that producers and conversion units deliver to nodes. */
  readonly generation: readonly Amount[];
  /** MWh a year. The entity is the node. */
  readonly unservedEnergy: readonly Amount[];
  /** Tonnes of CO2 a year. */
  readonly emissions: readonly Amount[];
}

export type Solved = Pick<RunResult, "status" | "totalCost" | "summary">;

/** A summary's series, split once for all who need them. */
export interface Operation {
  readonly summary: Summary;
  readonly timeline: Timeline;
  /** Keyed by node, entity and kind. */
  readonly dispatch: readonly KeyedSeries[];
  /** Whatever has a balance, consumers included. */
  readonly nodes: ReadonlySet<string>;
}

export function operationOf(summary: Summary): Operation {
  const timeline = new Timeline(summary.steps);
  const dispatch = splitSeries(summary.dispatch, ["node", "entity", "kind"], "power", timeline.index, 0);
  return { summary, timeline, dispatch, nodes: new Set(dispatch.map(({ keys }) => keys[0])) };
}

function amount(row: Record<string, unknown>, column: string): Amount {
  return { period: String(row.period ?? ""), entity: String(row.entity ?? ""), value: Number(row[column]) };
}

export function totalsOfOperation(
  { status, totalCost }: Solved,
  { summary, timeline, dispatch }: Operation,
): RunTotals {
  const yearly = (entity: string, power: Float64Array): Amount[] =>
    timeline.yearlyEnergy(power).map((energy) => ({ ...energy, entity }));
  return {
    status,
    totalCost,
    periods: timeline.periods,
    costs: toRecords(summary.costs).map((row) => ({
      ...amount(row, "cost"),
      category: String(row.category),
    })),
    capacity: toRecords(summary.capacity).map((row) => ({
      ...amount(row, "total"),
      kind: String(row.kind),
      unit: String(row.unit),
      invested: Number(row.invested),
    })),
    generation: dispatch.flatMap(({ keys: [, entity, kind], values }) =>
      kind === "producer" || kind === "conversion" ? yearly(entity, values) : [],
    ),
    unservedEnergy: splitSeries(summary.unservedEnergy, ["node"], "energy", timeline.index, 0).flatMap(
      ({ keys: [node], values }) =>
        yearly(
          node,
          values.map((energy, at) => energy / timeline.hours[at]),
        ),
    ),
    emissions: toRecords(summary.emissions).map((row) => amount(row, "emissions")),
  };
}

/** Reduces a run to what `compareRuns` and `renderComparisonReport` need. */
export function totalsOf(run: Pick<RunResult, "status" | "totalCost" | "summary">): RunTotals {
  if (run.summary) return totalsOfOperation(run, operationOf(run.summary));
  const { status, totalCost } = run;
  return {
    status,
    totalCost,
    periods: [],
    costs: [],
    capacity: [],
    generation: [],
    unservedEnergy: [],
    emissions: [],
  };
}

/** The mean over a run's periods of a yearly quantity. */
export function meanOverPeriods(
  amounts: readonly { readonly value: number }[],
  { periods }: RunTotals,
): number {
  return amounts.reduce((sum, { value }) => sum + value, 0) / Math.max(1, periods.length);
}
