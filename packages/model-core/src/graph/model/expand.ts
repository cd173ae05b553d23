import { assetConstants } from "./asset-parameters";
import { flowConstants } from "./flow-parameters";
import {
  type AnyRow,
  ascending,
  type ExpandedGraph,
  type GraphModel,
  groupBy,
  keyOf,
  rowKey,
  rowsOf,
} from "./model";
import { declarationOf, type GraphTableName, TABLE_NAMES } from "./parameters";

/** Result files need a year, so a model that names none takes the one in Tulipa's own examples. */
export const ASSUMED_YEAR = 2030;

/** For each expanded row, the rows it was made from, the one that takes precedence first. */
export type Origins = Map<object, readonly AnyRow[]>;

class Expansion {
  readonly tables: Partial<Record<GraphTableName, AnyRow[]>> = {};
  readonly years: number[];

  constructor(
    private readonly model: GraphModel,
    private readonly origins: Origins | undefined,
  ) {
    this.years = ascending(model.rep_periods_data.map((row) => row.milestone_year ?? ASSUMED_YEAR));
  }

  /** Each column from `given`, else from the first source that has it, else its default. */
  fill(table: GraphTableName, sources: readonly AnyRow[], given: AnyRow = {}): AnyRow {
    const { columns, series } = declarationOf(table);
    const names = Object.keys(
      table === "asset" ? assetConstants : table === "flow" ? flowConstants : columns,
    );
    const row: AnyRow = {};
    for (const name of names) {
      row[name] = given[name] ?? sources[0]?.[name] ?? sources[1]?.[name] ?? columns[name].default;
    }
    if (series) row.values = sources[0].values;
    this.origins?.set(row, sources);
    return row;
  }

  /** The `_milestone`, `_commission` and `_both` rows of every asset or flow. */
  refine(base: "asset" | "flow"): void {
    const { keys } = declarationOf(base);
    const [milestone, commission, both] = (["milestone", "commission", "both"] as const).map((suffix) => {
      const table = `${base}_${suffix}` as const;
      const given = groupBy(rowsOf(this.model, table), (row) => rowKey(row, keys));
      const rows: AnyRow[] = [];
      this.tables[table] = rows;
      const add = (entity: AnyRow, row: AnyRow | undefined, years: AnyRow): void => {
        rows.push(this.fill(table, row ? [row, entity] : [entity], years));
      };
      return { table, add, of: (entity: AnyRow): AnyRow[] => given.get(rowKey(entity, keys)) ?? [] };
    });
    const yearly = Object.keys(declarationOf(milestone.table).columns).filter((name) => !keys.includes(name));
    for (const entity of rowsOf(this.model, base)) {
      const everyYear = milestone.of(entity).length === 0 || yearly.some((name) => entity[name] != null);
      const compact = (entity.vintage_method ?? "aggregated") !== "aggregated" && both.of(entity).length > 0;
      const [milestones, commissions, stock] = [milestone.of(entity), commission.of(entity), both.of(entity)];
      for (const year of this.years) {
        const row = milestones.find(({ milestone_year }) => milestone_year === year);
        if (row || everyYear) milestone.add(entity, row, { milestone_year: year });
        const vintages = stock.filter(({ milestone_year }) => milestone_year === year);
        for (const vintage of vintages) both.add(entity, vintage, {});
        if (vintages.length === 0 && !compact && (base === "asset" || entity.is_transport)) {
          both.add(entity, undefined, { milestone_year: year, commission_year: year });
        }
      }
      const built = [...commissions, ...stock].map((row) => Number(row.commission_year));
      for (const year of ascending([...this.years, ...built])) {
        const row = commissions.find(({ commission_year }) => commission_year === year);
        commission.add(entity, row, { commission_year: year });
      }
    }
  }

  /** Repeats each row for the keys that it leaves open. Where two rows meet, the more specific wins. */
  spread(table: GraphTableName, choices: (row: AnyRow) => AnyRow[]): void {
    const { keys } = declarationOf(table);
    const open = (row: AnyRow): number => keys.filter((key) => row[key] == null).length;
    const rows = new Map<unknown, AnyRow>();
    for (const source of rowsOf(this.model, table).toSorted((a, b) => open(b) - open(a))) {
      for (const choice of choices(source)) {
        const row = this.fill(table, [source], choice);
        rows.set(keys.length > 0 ? rowKey(row, keys) : row, row);
      }
    }
    this.tables[table] = [...rows.values()];
  }

  spreadOverTime(): void {
    const inYears = (row: AnyRow): AnyRow[] =>
      this.years
        .filter((year) => (row.milestone_year ?? year) === year)
        .map((year) => ({ milestone_year: year }));
    this.spread("rep_periods_data", inYears);
    const periods = this.tables.rep_periods_data ?? [];
    const periodsById = groupBy(periods, (row) => row.rep_period);
    const inRepPeriods = (row: AnyRow): AnyRow[] =>
      (row.rep_period == null ? periods : (periodsById.get(row.rep_period) ?? []))
        .filter(({ milestone_year }) => (row.milestone_year ?? milestone_year) === milestone_year)
        .map(({ milestone_year, rep_period }) => ({ milestone_year, rep_period }));
    const vintages = groupBy(this.tables.asset_commission ?? [], (row) => row.asset);
    const inVintages = (row: AnyRow): AnyRow[] =>
      row.commission_year == null
        ? (vintages.get(row.asset) ?? []).map(({ commission_year }) => ({ commission_year }))
        : [{}];
    for (const table of TABLE_NAMES.filter((name) => !this.tables[name])) {
      const { columns } = declarationOf(table);
      if ("rep_period" in columns) this.spread(table, inRepPeriods);
      else if ("milestone_year" in columns) this.spread(table, inYears);
      else this.spread(table, "commission_year" in columns ? inVintages : () => [{}]);
    }
  }
}

function addDefaultMapping(graph: ExpandedGraph): void {
  for (const [milestone_year, periods] of groupBy(graph.rep_periods_data, (row) => row.milestone_year)) {
    for (const [index, rep_period] of ascending(periods.map((row) => row.rep_period)).entries()) {
      graph.rep_periods_mapping.push({
        milestone_year,
        scenario: 1,
        period: index + 1,
        rep_period,
        weight: 1,
      });
    }
  }
}

function addDefaultScenarios(graph: ExpandedGraph): void {
  const scenarios = ascending(graph.rep_periods_mapping.map((row) => row.scenario));
  for (const scenario of scenarios) {
    graph.stochastic_scenario.push({ scenario, probability: 1 / scenarios.length, description: null });
  }
}

function addMissingPeriodLengths(graph: ExpandedGraph): void {
  const lengths = new Map(
    graph.rep_periods_data.map((row) => [keyOf(row.milestone_year, row.rep_period), row.num_timesteps]),
  );
  const periods = groupBy(graph.rep_periods_mapping, (row) => keyOf(row.milestone_year, row.period));
  for (const row of graph.timeframe_data) periods.delete(keyOf(row.milestone_year, row.period));
  for (const rows of periods.values()) {
    const { milestone_year, period, rep_period } = rows.reduce((a, b) => (b.weight > a.weight ? b : a));
    const num_timesteps = lengths.get(keyOf(milestone_year, rep_period)) ?? 1;
    graph.timeframe_data.push({ milestone_year, period, num_timesteps });
  }
}

const ENERGY_LIMITS = ["max_energy_timeframe_partition", "min_energy_timeframe_partition"] as const;

/** Tulipa reads energy limits for seasonal assets only, so files fill the others' cells with 0. */
function dropFillerLimits({ asset, asset_milestone }: ExpandedGraph): void {
  const seasonal = new Set(asset.filter((row) => row.is_seasonal).map((row) => row.asset));
  for (const row of asset_milestone.filter((year) => !seasonal.has(year.asset))) {
    for (const limit of ENERGY_LIMITS) row[limit] ||= null;
  }
}

export function expand(model: GraphModel, origins?: Origins): ExpandedGraph {
  const expansion = new Expansion(model, origins);
  for (const base of ["asset", "flow"] as const) {
    expansion.tables[base] = rowsOf(model, base).map((row) => expansion.fill(base, [row]));
    expansion.refine(base);
  }
  const settings = rowsOf(model, "model_parameters").slice(0, 1);
  const discount_year = settings[0]?.discount_year ?? expansion.years[0];
  expansion.tables.model_parameters = [expansion.fill("model_parameters", settings, { discount_year })];
  expansion.spreadOverTime();
  const graph = { layout: model.layout ?? "v0.22", ...expansion.tables } as ExpandedGraph;
  if (!model.rep_periods_mapping?.length) addDefaultMapping(graph);
  if (graph.stochastic_scenario.length === 0) addDefaultScenarios(graph);
  addMissingPeriodLengths(graph);
  dropFillerLimits(graph);
  return graph;
}

/**
 * The same model with every table, year and default written out, as Tulipa's current layout has it.
 * The model must be free of errors. Profile values are shared with it, not copied.
 */
export function expandGraph(model: GraphModel): ExpandedGraph {
  return expand(model);
}
