import { columnValues, rowCount, type Table } from "@gridloom/tabular";

export function texts(table: Table, column: string): readonly string[] {
  return columnValues(table, column) as readonly string[];
}

export function numbers(table: Table, column: string): ArrayLike<number> {
  return columnValues(table, column) as ArrayLike<number>;
}

/** Steps in order, each found by its period and name. */
export class StepIndex {
  readonly periods: string[] = [];
  readonly steps: string[] = [];
  readonly #positions = new Map<string, Map<string, number>>();

  add(period: string, step: string): void {
    const inPeriod = this.#positions.get(period) ?? new Map<string, number>();
    this.#positions.set(period, inPeriod);
    if (!inPeriod.has(step)) inPeriod.set(step, this.steps.length);
    this.periods.push(period);
    this.steps.push(step);
  }

  /** -1 if there is no such step. Rows mostly follow the steps, so `likely` is tried first. */
  find(period: string, step: string, likely = 0): number {
    if (this.steps[likely] === step && this.periods[likely] === period) return likely;
    return this.#positions.get(period)?.get(step) ?? -1;
  }
}

export function indexSteps(steps: Table): StepIndex {
  const index = new StepIndex();
  const periods = texts(steps, "period");
  for (const [row, step] of texts(steps, "step").entries()) index.add(periods[row], step);
  return index;
}

export interface KeyedSeries {
  readonly keys: readonly string[];
  readonly values: Float64Array;
}

/** Turns a long table into a series for each combination of `keyColumns`. Rows at other steps are left out. */
export function splitSeries(
  table: Table,
  keyColumns: readonly string[],
  valueColumn: string,
  index: StepIndex,
  absent: number,
): KeyedSeries[] {
  const [periods, steps, ...keys] = ["period", "step", ...keyColumns].map((name) => texts(table, name));
  const source = numbers(table, valueColumn);
  const found = new Map<string, KeyedSeries>();
  let current: KeyedSeries | undefined;
  let at = -1;
  for (let row = 0, rows = rowCount(table); row < rows; row++) {
    at = index.find(periods[row], steps[row], at + 1);
    if (at < 0) continue;
    for (let key = 0; current && key < keys.length; key++)
      if (keys[key][row] !== current.keys[key]) current = undefined;
    if (!current) {
      const labels = keys.map((column) => column[row]);
      const id = JSON.stringify(labels);
      current = found.get(id) ?? { keys: labels, values: new Float64Array(index.steps.length).fill(absent) };
      found.set(id, current);
    }
    current.values[at] = (current.values[at] || 0) + source[row];
  }
  return [...found.values()];
}
