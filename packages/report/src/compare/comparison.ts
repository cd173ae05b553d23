import { type Cell, type Table, tableFromRows } from "@gridloom/tabular";
import { NEGLIGIBLE } from "../page/bars";
import { meanOverPeriods, type RunTotals } from "../run/totals";

export interface ComparedRun {
  readonly name: string;
  /** Null for a run that failed before it had a result. */
  readonly totals: RunTotals | null;
}

/**
 * What differs between runs. The first run with a result is the baseline. Apart from `runs`, each table has
 * its key columns, a column for each run, and for two runs `difference`; it holds only the rows that differ.
 */
export interface Comparison {
  /** `run, status, total_cost, cost_change, unserved_energy, emissions`. The last two are a year, as a mean over periods. */
  readonly runs: Table;
  /** By `category` and `entity`. */
  readonly costs: Table;
  /** By `period`, `entity` and `unit`. */
  readonly capacity: Table;
  /** By `period` and `entity`, in MWh a year. */
  readonly generation: Table;
  /** By `period` and `entity`, in tonnes of CO2 a year. */
  readonly emissions: Table;
}

export type SolvedRun = ComparedRun & { readonly totals: RunTotals };

/** The totals of a run that stopped part-way cover less time, and would look like a saving. */
export function isSolved(run: ComparedRun): run is SolvedRun {
  return run.totals?.status === "optimal" || run.totals?.status === "feasible";
}

export function differs(a: number, b: number): boolean {
  if (a === b) return false;
  return !Number.isFinite(a - b) || Math.abs(a - b) > NEGLIGIBLE * Math.max(1, Math.abs(a), Math.abs(b));
}

/** Runs may share a name, or have that of a key column. */
function distinct(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let free = name;
    for (let copy = 2; taken.has(free); copy++) free = `${name} (${copy})`;
    taken.add(free);
    return free;
  });
}

export function withDistinctNames(runs: readonly ComparedRun[]): ComparedRun[] {
  return distinct(runs.map(({ name }) => name)).map((name, at) => ({ ...runs[at], name }));
}

function differences<Name extends "costs" | "capacity" | "generation" | "emissions">(
  name: Name,
  runs: readonly ComparedRun[],
  keys: readonly (keyof RunTotals[Name][number] & string)[],
): Table {
  const rows = new Map<string, { labels: Cell[]; values: (number | null)[] }>();
  for (const [at, run] of runs.entries()) {
    const amounts: readonly RunTotals[Name][number][] = isSolved(run) ? run.totals[name] : [];
    for (const amount of amounts) {
      const labels = keys.map((key) => String(amount[key]) || null);
      const id = JSON.stringify(labels);
      const row = rows.get(id) ?? { labels, values: runs.map((other) => (isSolved(other) ? 0 : null)) };
      row.values[at] = (row.values[at] ?? 0) + amount.value;
      rows.set(id, row);
    }
  }
  const pair = runs.length === 2;
  const differing = [...rows.values()].flatMap(({ labels, values }) => {
    const known = values.filter((value) => value !== null);
    if (!known.some((value) => differs(value, known[0]))) return [];
    return [[...labels, ...values, ...(pair ? [known[1] - known[0]] : [])]];
  });
  return tableFromRows(
    name,
    distinct([...keys, ...runs.map((run) => run.name), ...(pair ? ["difference"] : [])]),
    differing,
  );
}

function overview(runs: readonly ComparedRun[]): Table {
  const baseline = runs.find(isSolved)?.totals.totalCost ?? null;
  const rows = runs.map((run): Cell[] => {
    if (!isSolved(run)) return [run.name, run.totals?.status ?? "failed"];
    const { status, totalCost, unservedEnergy, emissions } = run.totals;
    const change = totalCost === null || baseline === null ? null : totalCost - baseline;
    return [
      run.name,
      status,
      totalCost,
      change,
      meanOverPeriods(unservedEnergy, run.totals),
      meanOverPeriods(emissions, run.totals),
    ];
  });
  return tableFromRows(
    "runs",
    ["run", "status", "total_cost", "cost_change", "unserved_energy", "emissions"],
    rows,
  );
}

/**
 * @example
 * const { capacity } = compareRuns([{ name: "base", totals: totalsOf(base) }, { name: "dry", totals: totalsOf(dry) }]);
 */
export function compareRuns(compared: readonly ComparedRun[]): Comparison {
  const runs = withDistinctNames(compared);
  return {
    runs: overview(runs),
    costs: differences("costs", runs, ["category", "entity"]),
    capacity: differences("capacity", runs, ["period", "entity", "unit"]),
    generation: differences("generation", runs, ["period", "entity"]),
    emissions: differences("emissions", runs, ["period", "entity"]),
  };
}
