import { valueOfTerm } from "@gridloom/solver";
import { rowCount, type Table } from "@gridloom/tabular";
import type { ConstraintName } from "../equations/names";
import { objectiveFactor } from "../equations/objective";
import type { Subject } from "../system/system";
import type { Block } from "../time/partition";
import { forEachDual } from "./constraint-duals";
import { COST_NAMES, constraintTable, costName, VARIABLE_TABLES } from "./current-names";
import type { Piece, Solved } from "./solved";
import { countFrom, type Rows, stackedTable } from "./stacked-table";

/** A subject's key columns, with the first and last step of each block if it has any. */
function indexColumns({ keys }: Subject, blocks: readonly Block[] | undefined, offset = 0): Rows {
  if (!blocks) return keys;
  const prefix = "rep_period" in keys ? "time_block" : "period_block";
  return {
    ...keys,
    [`${prefix}_start`]: blocks.map(({ start }) => start + offset),
    [`${prefix}_end`]: blocks.map(({ end }) => end + offset),
  };
}

function numberedTable(name: string, groups: readonly Rows[]): Table {
  const table = stackedTable(name, [...new Set(groups.flatMap((group) => Object.keys(group)))], groups);
  return { name, columns: [{ name: "id", values: countFrom(1, rowCount(table)) }, ...table.columns] };
}

function* variableTables({ build, values }: Solved): Generator<Table> {
  for (const [name, singles] of build.singles) {
    const groups = [
      ...[...singles].map(([subject, column]) => ({ ...subject.keys, solution: values[column] + 0 })),
      ...[...(build.series.get(name)?.values() ?? [])].map(({ subject, partition: { blocks }, first }) => ({
        ...indexColumns(subject, blocks),
        solution: values.subarray(first, first + blocks.length),
      })),
    ];
    if (VARIABLE_TABLES[name] && groups.length > 0)
      yield numberedTable(`var_${VARIABLE_TABLES[name]}`, groups);
  }
}

interface DualRows {
  readonly table: string;
  readonly subject: Subject;
  readonly blocks: readonly Block[] | undefined;
  readonly duals: Record<string, Float64Array>;
}

/** The duals of one solve, with a group of rows for each table and subject. */
function dualRows(piece: Piece, { build }: Solved): DualRows[] {
  const groups = new Map<Subject, DualRows[]>();
  const built = piece.system === build.system ? build.problem.arrays() : null;
  const lists = new Map<string, { subject: Subject; duals: Float64Array | null }>();
  const listFor = (name: ConstraintName, subject: Subject, block?: Block): Float64Array | null => {
    const target = constraintTable(name, subject);
    if (!target) return null;
    const [table, dual = table] = target;
    const own = groups.get(subject) ?? [];
    groups.set(subject, own);
    if (!own.some((group) => group.table === table))
      own.push({ table, subject, blocks: block?.partition.blocks, duals: {} });
    const duals = new Float64Array(block?.partition.blocks.length ?? 1);
    for (const group of own) if (group.table === table) group.duals[`dual_${dual}`] = duals;
    return duals;
  };
  forEachDual(piece, built, (name, subject, block, dual) => {
    let list = lists.get(name);
    if (list?.subject !== subject) {
      list = { subject, duals: listFor(name, subject, block) };
      lists.set(name, list);
    }
    if (list.duals) list.duals[block?.index ?? 0] = dual;
  });
  return [...groups.values()].flat();
}

function* constraintTables(solved: Solved): Generator<Table> {
  const tables = new Map<string, Rows[]>();
  for (const piece of solved.pieces) {
    for (const { table, subject, blocks, duals } of dualRows(piece, solved)) {
      const kept = blocks?.filter(({ end }) => end <= piece.keptSteps);
      const columns = Object.entries(duals).map(([name, values]) => [name, values.subarray(0, kept?.length)]);
      const groups = tables.get(table) ?? [];
      groups.push({
        ...indexColumns(subject, kept, piece.system.window?.offset),
        ...Object.fromEntries(columns),
      });
      tables.set(table, groups);
    }
  }
  for (const [table, groups] of tables) yield numberedTable(`cons_${table}`, groups);
}

function costBreakdown({ build, values }: Solved): Table {
  const totals = new Map(COST_NAMES.map((name) => [name, 0]));
  for (const cost of build.costs) {
    const name = costName(cost);
    totals.set(
      name,
      (totals.get(name) ?? 0) + objectiveFactor(build.system, cost) * valueOfTerm(cost.term, values),
    );
  }
  return stackedTable(
    "obj_breakdown",
    ["name", "value"],
    [...totals].map(([name, value]) => ({ name, value })),
  );
}

/** The result files of the v0.22 layout, with a row for every block. */
export function* currentTables(solved: Solved): Generator<Table> {
  yield* variableTables(solved);
  yield costBreakdown(solved);
  yield* constraintTables(solved);
}
