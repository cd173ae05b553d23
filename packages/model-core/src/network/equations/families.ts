import {
  type ColumnFamily,
  type ColumnOptions,
  type Dimension,
  NO_COLUMN,
  NO_ROW,
  type Problem,
  type Row,
  type RowFamily,
} from "@gridloom/solver";
import type { Named } from "../system/system";
import type { Steps } from "../time/steps";
import type { Run } from "../time/timeset";
import { type PerStep, type Relation, StepSum, valueAt } from "./step-sum";

export type StepTest = (step: number) => boolean;

/** What a member of a family is for: one step, one period (given by any of its steps), or the whole window. */
type Scope = "step" | "period" | "window";

export interface VariableOptions {
  readonly lower?: PerStep;
  readonly upper?: PerStep;
  readonly integer?: boolean;
  /** The steps that have a variable; all if absent. */
  readonly where?: StepTest;
}

/** Numbers the owners of one family's members, and registers it with the problem when it is first used. */
abstract class Family<Registered> {
  /** The columns or rows that each call of `atEachStep` added, from `start` up to but not including `end`. */
  readonly runs: Run[] = [];
  readonly #owners: Named[] = [];
  readonly #registered: Partial<Record<Scope, Registered>> = {};

  constructor(
    protected readonly problem: Problem,
    protected readonly steps: Steps,
    private readonly register: (dimensions: Dimension[]) => Registered,
  ) {}

  protected keyOf(owner: Named): number {
    if (this.#owners.at(-1) !== owner) this.#owners.push(owner);
    return this.#owners.length - 1;
  }

  protected in(scope: Scope): Registered {
    this.#registered[scope] ??= this.register(this.#dimensions(scope));
    return this.#registered[scope];
  }

  #dimensions(scope: Scope): Dimension[] {
    const entity: Dimension = { name: "entity", label: (key) => this.#owners[key].name };
    const period: Dimension = {
      name: "period",
      time: true,
      label: (step) => this.steps.stretchAt(step).name,
    };
    const step: Dimension = { name: "step", time: true, label: (step) => this.steps.name(step) };
    return { window: [entity], period: [entity, period], step: [entity, period, step] }[scope];
  }
}

export class Variables extends Family<ColumnFamily> {
  constructor(problem: Problem, steps: Steps, name: string, unit: string) {
    super(problem, steps, (dimensions) => problem.columnFamily(name, dimensions, { unit }));
  }

  /** A variable that could only be 0 is left out. */
  atEachStep(
    owner: Named,
    { lower = 0, upper = Infinity, integer = false, where }: VariableOptions = {},
  ): StepSum {
    const family = this.in("step");
    const key = this.keyOf(owner);
    const columns = new Int32Array(this.steps.count).fill(NO_COLUMN);
    const options = { lower: 0, upper: 0, integer };
    const start = this.problem.columnCount;
    for (let step = 0; step < columns.length; step++) {
      options.lower = valueAt(lower, step);
      options.upper = valueAt(upper, step);
      if ((options.lower === 0 && options.upper === 0) || (where && !where(step))) continue;
      columns[step] = family.column(options, key, step, step);
    }
    const end = this.problem.columnCount;
    this.runs.push({ start, end });
    return start === end ? StepSum.ZERO : StepSum.ofColumns(columns);
  }

  /** One variable for the period that `step` is in. */
  inPeriodOf(owner: Named, step: number, options: ColumnOptions): number {
    return this.in("period").column(options, this.keyOf(owner), step);
  }
}

export class Rows extends Family<RowFamily> {
  constructor(
    problem: Problem,
    steps: Steps,
    kind: "rowFamily" | "limitFamily",
    name: string,
    unit?: string,
  ) {
    super(problem, steps, (dimensions) => problem[kind](name, dimensions, { unit }));
  }

  /** Returns the row of each step, or `NO_ROW`. */
  atEachStep(owner: Named, { sum, lower, upper }: Relation, where?: StepTest): Int32Array {
    const family = this.in("step");
    const key = this.keyOf(owner);
    const rows = new Int32Array(this.steps.count).fill(NO_ROW);
    const start = this.problem.rowCount;
    for (let step = 0; step < rows.length; step++) {
      if (where && !where(step)) continue;
      const row = family.row(key, step, step);
      sum.addTo(row, step, 1);
      rows[step] = row.between(valueAt(lower, step), valueAt(upper, step));
    }
    this.runs.push({ start, end: this.problem.rowCount });
    return rows;
  }

  atStep(owner: Named, step: number): Row {
    return this.in("step").row(this.keyOf(owner), step, step);
  }

  inPeriodOf(owner: Named, step: number): Row {
    return this.in("period").row(this.keyOf(owner), step);
  }

  once(owner: Named): Row {
    return this.in("window").row(this.keyOf(owner));
  }
}
