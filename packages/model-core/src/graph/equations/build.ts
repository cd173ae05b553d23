import { type ColumnOptions, type Expression, Problem, type Row, type Term } from "@gridloom/solver";
import type { KeptFaults } from "../kept-faults";
import { entryOf } from "../system/resolve";
import type { Asset, Flow, Link, RepPeriod, Site, Subject, System, Vintage } from "../system/system";
import type { Block, Partition, TimeBlock } from "../time/partition";
import type { ConstraintName, VariableName } from "./names";
import { type Scope, ScopeKeys } from "./scope";
import { FlowSum, Series } from "./series";

/** The units of an asset, vintage or line in one year. */
export interface Capacity {
  /** MW, or MWh for energy. */
  readonly existing: number;
  readonly invested: Expression;
  readonly retired: Expression;
  readonly total: Expression;
  readonly units: Expression;
}

export type CostComponent =
  | "investment"
  | "fixed"
  | "energy investment"
  | "energy fixed"
  | "transport investment"
  | "transport fixed"
  | "operation"
  | "fuel"
  | "commitment"
  | "risk";

/** One part of the objective: `factor × term`, and for an operating cost × the weight of its period. */
export interface Cost {
  readonly component: CostComponent;
  readonly owner: Asset | Flow | null;
  readonly term: Term;
  readonly factor: number;
  readonly period?: RepPeriod;
}

export interface BuildOptions {
  readonly faults: KeptFaults;
  /** The levels, by position in `System.sites`, that an earlier rolling window left. */
  readonly carriedLevels?: ReadonlyMap<number, number>;
  /** Sees each constraint as it is written, and may wrap its row. */
  readonly observe?: (name: ConstraintName, subject: Subject, block: Block | undefined, row: Row) => Row;
}

export interface Wording<S> {
  readonly unit?: string;
  /** Rewords a limit such as `at most 12 MW`. */
  readonly explain?: (limit: string, subject: S, block: TimeBlock) => string;
}

export interface Constraints<S> {
  row(subject: S, block?: Block): Row;
}

export interface Variables {
  single(subject: Subject, options?: ColumnOptions): number;
  series(subject: Subject, partition: Partition, options?: ColumnOptions): Series;
}

/** A problem under construction, with what the equations share and the results read. */
export class Build {
  readonly problem = new Problem();
  /** Each family's variables by their subject: a column, or one for each block. */
  readonly singles = new Map<VariableName, Map<Subject, number>>();
  readonly series = new Map<VariableName, Map<Subject, Series>>();
  readonly vintageFlows = new Map<Link, Map<Vintage, Series>>();
  readonly power = new Map<Vintage, Capacity>();
  readonly energy = new Map<Asset, Capacity>();
  readonly transport = new Map<Flow, { readonly forward: Capacity; readonly backward: Capacity }>();
  /** The rows, not columns, of each node's balance. */
  readonly balances = new Map<Site, Series>();
  /** The row of each scenario's excess cost, if risk counts. */
  readonly riskRows: number[] = [];
  readonly costs: Cost[] = [];

  constructor(
    readonly system: System,
    readonly options: BuildOptions,
  ) {}

  variables(name: VariableName, scope: Scope, unit?: string): Variables {
    const keys = this.#keys(scope);
    const family = this.problem.columnFamily(name, keys.dimensions, { unit });
    const [singles, all] = [new Map<Subject, number>(), new Map<Subject, Series>()];
    this.singles.set(name, singles);
    this.series.set(name, all);
    return {
      single(subject, options = {}) {
        const column = family.column(options, keys.run(subject, undefined));
        singles.set(subject, column);
        return column;
      },
      series: (subject, partition, options = {}) => {
        const series = new Series(subject, partition, this.problem.columnCount);
        const run = keys.run(subject, partition);
        for (let index = 0; index < partition.blocks.length; index++)
          family.column(options, run, index, index);
        all.set(subject, series);
        return series;
      },
    };
  }

  /** Constraints that always become rows. */
  balanceFamily<S extends Subject>(
    name: ConstraintName,
    scope: Scope,
    wording: Wording<S> = {},
  ): Constraints<S> {
    return this.#constraints("rowFamily", name, scope, wording);
  }

  /** Constraints that become bounds where they hold one variable. */
  limitFamily<S extends Subject>(
    name: ConstraintName,
    scope: Scope,
    wording: Wording<S> = {},
  ): Constraints<S> {
    return this.#constraints("limitFamily", name, scope, wording);
  }

  seriesOf(name: VariableName, subject: Subject): Series {
    return entryOf(entryOf(this.series, name), subject);
  }

  flows(links: readonly Link[], weight: (flow: Flow) => number = () => 1): FlowSum {
    return new FlowSum(
      links.map((link) => this.seriesOf("flow", link)),
      links.map((link) => weight(link.flow)),
    );
  }

  /** Flows as they count against an asset's capacity. */
  load(links: readonly Link[]): FlowSum {
    return this.flows(links, (flow) => flow.capacity_coefficient);
  }

  #keys<S extends Subject>(scope: Scope): ScopeKeys<S> {
    return new ScopeKeys(scope, this.system.years.length > 1, this.system.window?.offset ?? 0);
  }

  #constraints<S extends Subject>(
    kind: "rowFamily" | "limitFamily",
    name: ConstraintName,
    scope: Scope,
    { unit, explain }: Wording<S>,
  ): Constraints<S> {
    const keys = this.#keys<S>(scope);
    const family = this.problem[kind](name, keys.dimensions, {
      unit,
      explain: explain && ((at, limit) => explain(limit, keys.subject(at), keys.block(at))),
    });
    const { observe } = this.options;
    return {
      row(subject, block) {
        const row = family.row(keys.run(subject, block?.partition), block?.index, block?.index);
        return observe ? observe(name, subject, block, row) : row;
      },
    };
  }
}

/** Finishes a row with the comparison that the user chose. */
export function compare(row: Row, sense: "==" | ">=" | "<=", value: number): number {
  if (sense === "==") return row.equals(value);
  return sense === ">=" ? row.atLeast(value) : row.atMost(value);
}

/** A number as a message shows it. */
export function rounded(value: number): number {
  return Number(value.toPrecision(7));
}
