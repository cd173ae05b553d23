import { join } from "node:path";
import { writeGraf } from "@gridloom/graf-io";
import type { Summary } from "@gridloom/model-core";
import { columnValues, rowCount, type Table } from "@gridloom/tabular";

/** One Graf file, made from some rows of a summary table. */
interface Series {
  readonly name: string;
  readonly table: Table;
  readonly rows: readonly number[];
  readonly value: string;
  readonly unit: string;
  /** The columns that tell one agent from another. */
  readonly agent: readonly string[];
  /** What stands where the table has no row. */
  readonly absent: number;
  readonly axis: Axis;
}

/** The position of each step in its period. A period is a stage, and a step a block. */
type Axis = ReadonlyMap<unknown, ReadonlyMap<unknown, number>>;

const USUAL_NAME_BYTES = 24;
/** At four bytes a character, this leaves room for a number in the 1,024 bytes that a name may have. */
const MOST_NAME_CHARACTERS = 250;

function allRows(table: Table): number[] {
  return Array.from({ length: rowCount(table) }, (_, row) => row);
}

/** Empty for a table by period, which gets one block a stage. */
function stepsOf(table: Table): ArrayLike<unknown> {
  return table.columns.find(({ name }) => name === "step")?.values ?? [];
}

function axisOf(table: Table, rows: readonly number[]): Axis {
  const [periods, steps] = [columnValues(table, "period"), stepsOf(table)];
  const axis = new Map<unknown, Map<unknown, number>>();
  for (const row of rows) {
    const blocks = axis.get(periods[row]) ?? new Map<unknown, number>();
    axis.set(periods[row], blocks);
    if (!blocks.has(steps[row])) blocks.set(steps[row], blocks.size);
  }
  return axis;
}

/** The agents' names, and the agent of each row. */
function agentsOf({ table, rows, agent }: Series): { names: string[]; ofRow: number[] } {
  const columns = agent.map((name) => columnValues(table, name));
  const positions = new Map<string, number>();
  const names = new Set<string>();
  const ofRow = rows.map((row) => {
    const parts = columns.map((values) => values[row]);
    const key = parts.join("\0");
    const known = positions.get(key);
    if (known !== undefined) return known;
    const wanted = [...parts.join(".").replace(/\p{Cc}/gu, " ")]
      .slice(0, MOST_NAME_CHARACTERS)
      .join("")
      .trim();
    let name = wanted;
    for (let count = 2; names.has(name); count++) name = `${wanted} (${count})`;
    positions.set(key, names.size);
    return names.add(name).size - 1;
  });
  return { names: [...names], ofRow };
}

function writeSeries(folder: string, series: Series): string[] {
  const { name, table, rows, axis, unit } = series;
  const { names: agents, ofRow } = agentsOf(series);
  const starts = new Map<unknown, number>();
  let records = 0;
  for (const [period, blocks] of axis) {
    starts.set(period, records);
    records += blocks.size;
  }
  const [periods, steps, numbers] = [
    columnValues(table, "period"),
    stepsOf(table),
    columnValues(table, series.value),
  ];
  const values = new Float64Array(records * agents.length).fill(series.absent);
  for (const [at, row] of rows.entries()) {
    const record =
      (starts.get(periods[row]) ?? Number.NaN) + (axis.get(periods[row])?.get(steps[row]) ?? Number.NaN);
    const cell = record * agents.length + ofRow[at];
    // Two flows between the same pair are one agent. Prices and levels do not add up.
    const earlier = series.absent === 0 ? values[cell] : 0;
    values[cell] = earlier + Number(numbers[row] ?? Number.NaN);
  }
  const blocks = [...axis.values()].map(({ size }) => size);
  const nameLength = agents.reduce(
    (most, agent) => Math.max(most, Buffer.byteLength(agent)),
    USUAL_NAME_BYTES,
  );
  const layout = { agents, unit, stages: blocks.length, blocks, stageType: "unknown" } as const;
  writeGraf(join(folder, `${name}.hdr`), values, layout, { nameLength, encoding: "utf-8" });
  return [`${name}.hdr`, `${name}.bin`];
}

function* seriesOf(summary: Summary): Generator<Series> {
  const axis = axisOf(summary.steps, allRows(summary.steps));
  const byStep = (table: Table, value: string, unit: string, agent: string[], absent: number): Series => {
    return { name: table.name, table, rows: allRows(table), value, unit, agent, absent, axis };
  };
  const onOwnAxis = (series: Series, name: string, rows: number[]): Series => {
    return { ...series, name, rows, axis: axisOf(series.table, rows) };
  };
  yield byStep(summary.dispatch, "power", "MW", ["node", "entity", "kind"], 0);
  yield byStep(summary.price, "price", "/MWh", ["node"], Number.NaN);
  yield byStep(summary.unservedEnergy, "energy", "MWh", ["node"], 0);
  yield byStep(summary.curtailment, "power", "MW", ["entity"], 0);

  const levels = byStep(summary.storageLevel, "level", "MWh", ["entity"], Number.NaN);
  const [periods, steps] = [columnValues(levels.table, "period"), stepsOf(levels.table)];
  const isSeasonal = (row: number): boolean => !axis.get(periods[row])?.has(steps[row]);
  yield { ...levels, rows: levels.rows.filter((row) => !isSeasonal(row)) };
  yield onOwnAxis(levels, "summary_seasonal_level", levels.rows.filter(isSeasonal));

  const units = columnValues(summary.capacity, "unit");
  for (const [name, unit] of [
    ["summary_capacity", "MW"],
    ["summary_storage_capacity", "MWh"],
  ]) {
    const capacity = byStep(summary.capacity, "total", unit, ["entity"], 0);
    yield onOwnAxis(
      capacity,
      name,
      capacity.rows.filter((row) => units[row] === unit),
    );
  }
}

/** Writes a `.hdr` and `.bin` pair for each summary series that has any rows, and gives the files' names. */
export function writeGrafResults(folder: string, summary: Summary): string[] {
  return [...seriesOf(summary)]
    .filter(({ rows }) => rows.length > 0)
    .flatMap((series) => writeSeries(folder, series));
}
