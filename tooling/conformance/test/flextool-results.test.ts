import { readdirSync } from "node:fs";
import { readFlexTool } from "@gridloom/flextool-db";
import type { RunOptions, RunResult } from "@gridloom/model-core";
import { type NetworkModel, runNetwork } from "@gridloom/model-core/network";
import type { Problem } from "@gridloom/solver";
import { toRecords } from "@gridloom/tabular";
import { beforeAll, describe, expect, it } from "vitest";
import { corpusPath, describeCorpus, readCorpusJson } from "../src/corpus";
import {
  type Difference,
  differences,
  type Grid,
  JOIN,
  readCells,
  readGrid,
  toGrid,
} from "../src/flextool-tables";

interface Output {
  folder: string;
  database: string;
  scenario: string;
  model_parameters_changed: Record<string, string>;
  left_out_for_size: string[];
}

/** One of FlexTool's result folders beside our run of the same scenario. */
interface Pair {
  model: NetworkModel;
  result: RunResult;
  ours(table: string): Grid;
  theirs(table: string): Grid;
  /** A figure of FlexTool's summary for the period of a row. */
  factor(item: "Time in use in years" | "Operational discount factor", row: string): number;
}

const cell = (grid: Grid, column: string, row: string) =>
  grid.columns.get(column)?.[grid.rows.indexOf(row)] ?? Number.NaN;
const sum = (values: readonly number[] = []) => values.reduce((total, value) => total + value, 0);
const yearShare = (pair: Pair, { row }: Difference) => pair.factor("Time in use in years", row);

function yearsOf({ model }: Pair): number {
  const { values } = (model.solve?.find(({ name }) => name === model.model?.[0].solves?.[0])
    ?.years_represented ?? {}) as { values?: number[] };
  // Every period of these scenarios has the same length.
  expect(new Set(values).size).toBeLessThanOrEqual(1);
  return values?.[0] ?? 0;
}

function unitSize({ model }: Pair, name: string): number {
  const entity = [...(model.unit ?? []), ...(model.connection ?? []), ...(model.node ?? [])].find(
    (other) => other.name === name,
  );
  return entity?.virtual_unitsize || Number(entity?.existing) || 1000;
}

/** The branches of the one stochastic scenario are equally likely. */
const probability = (pair: Pair) =>
  pair.model.model?.[0].output_horizon ? 1 / pair.theirs("annualized_costs__period").rows.length : 1;

const marginal = (pair: Pair, { ours, column }: Difference) => (ours * unitSize(pair, column)) / 1e6;

/** A table's total of one cost over all its rows, discounted as operating costs are. */
function discounted(pair: Pair, column: string): number {
  const yearly = pair.ours("annualized_costs__period");
  return sum(
    yearly.rows.map((row) => cell(yearly, column, row) * pair.factor("Operational discount factor", row)),
  );
}

/**
 * The cells that FlexTool gets wrong are not skipped. Each function applies FlexTool's fault to our
 * value, and must so arrive at FlexTool's.
 */
const FAULTS: Record<string, (pair: Pair, cell: Difference) => number> = {
  // Prices still hold the weight of the step in the objective.
  node_prices__period__t: (pair, cell) => (cell.ours * probability(pair)) / yearShare(pair, cell),
  // These are in millions, and the marginals for a whole unit.
  reserve_price__upDown__group__period__t: (_, { ours }) => ours / 1e6,
  unit_invest_marginal__period: marginal,
  connection_invest_marginal__period: marginal,
  node_invest_marginal__period: marginal,
  // It is not annualised.
  group_flows__period: (pair, cell) => cell.ours * yearShare(pair, cell),
  // Shares divide the energy of the timeset by the inflow of a year.
  group_node__period: (pair, cell) => cell.ours * (cell.column.startsWith("sum") ? 1 : yearShare(pair, cell)),
  // The years are counted again, and are 0 where they are not given.
  costs_discounted: (pair, { ours }) => ours * yearsOf(pair),
  co2: (pair, { ours }) => (yearsOf(pair) === 0 ? 0 : ours),
  // The investment factor is a copy of the operations factor.
  discount_factors__period: (pair, { row }) =>
    cell(pair.ours("discount_factors__period"), "operations discount factor", row),
  // Every forecast is added to the realised cost.
  costs_discounted__solve: (pair, { ours, column }) =>
    probability(pair) < 1 ? discounted(pair, column) : ours,
  annualized_costs__period: (pair, cell) =>
    cell.column.endsWith("investment/retirement") ? lumpedInvestment(pair, cell) : cell.ours,
};

/**
 * FlexTool shows all of a decision's discounted cost in the period that takes it, divided by that
 * period's operations factor. Its cells are held to our discounted total through their sum.
 */
function lumpedInvestment(pair: Pair, { column, row }: Difference): number {
  const theirs = pair.theirs("annualized_costs__period");
  const lump = (at: string) => cell(theirs, column, at) * pair.factor("Operational discount factor", at);
  const others = sum(theirs.rows.filter((other) => other !== row).map(lump));
  const total = sum(pair.ours("costs_discounted__solve").columns.get(column));
  return (total - others) / pair.factor("Operational discount factor", row);
}

/** FlexTool prints six digits of prices and CO2, six decimals of shares, and eight digits of most else. */
function isNear(table: string, value: number, printed: number): boolean {
  const relative = /price|^co2$/.test(table) ? 1e-5 : 1e-6;
  const absolute = table.startsWith("reserve_price") ? 1e-12 : 1e-6;
  return Math.abs(value - printed) <= relative * Math.abs(printed) + absolute;
}

function disagreements(pair: Pair, table: string): Difference[] {
  const asFlexTool = FAULTS[table] ?? ((_, { ours }) => ours);
  return differences(pair.ours(table), pair.theirs(table), (cell) =>
    isNear(table, asFlexTool(pair, cell), cell.theirs),
  );
}

/**
 * Scenarios with several optima, where ours is another than FlexTool's. The tests show that: held to
 * FlexTool's outputs and states, our problem has the same objective and then gives FlexTool's tables.
 */
const TIED = ["non_sync_and_curtailment__curtailment", "stochastics__2_day_stochastic_dispatch"];

/** Holds each unit output and storage state at FlexTool's value. */
function steerTo({ theirs }: Pair): RunOptions["onProblem"] {
  const targets = new Map<string, number>();
  for (const [family, table] of [
    ["output", "unit__outputNode__period__t"],
    ["storage state", "node_state__period__t"],
  ]) {
    const { columns, rows } = theirs(table);
    for (const [column, values] of columns) {
      for (const [index, row] of rows.entries()) {
        targets.set(
          [family, column.replace(JOIN, " to "), ...row.split(JOIN).slice(1)].join(JOIN),
          values[index],
        );
      }
    }
  }
  return (problem: Problem) => {
    const { columnLower, columnUpper } = problem.arrays();
    for (let column = 0; column < problem.columnCount; column++) {
      const { family, keys } = problem.describeColumn(column);
      const target = targets.get([family, keys.entity, keys.period, keys.step].join(JOIN));
      if (target === undefined) continue;
      // Within the eight digits that FlexTool prints.
      columnLower[column] = Math.max(columnLower[column], target * (1 - 1e-7) - 1e-9);
      columnUpper[column] = Math.min(columnUpper[column], target * (1 + 1e-7) + 1e-9);
    }
  };
}

/** The scenario with several optimal sets of prices, where ours is another than FlexTool's. */
const TIED_PRICES = "examples__wind_battery_invest";

/**
 * The objective if each node may also trade at FlexTool's prices times `factor`, with a margin for their
 * rounding. Prices are optimal duals if and only if such trade gains nothing.
 */
async function objectiveWithTrade(pair: Pair, factor: number): Promise<number> {
  const { model } = pair;
  const { rows, columns } = pair.theirs("node_prices__period__t");
  const period = rows[0].split(JOIN)[1];
  const trades = (side: "buy" | "sell") =>
    [...columns].map(([node, printed]) => {
      const values = printed.map((value) => {
        const price = value * factor * pair.factor("Time in use in years", rows[0]);
        return (side === "buy" ? price : -price) + 1e-5 * Math.abs(price);
      });
      const keys = rows.map((row) => row.split(JOIN)[2]);
      return { unit: `${side} ${node}`, node, other_operational_cost: { keys, values } };
    });
  const [buying, selling] = [trades("buy"), trades("sell")];
  const traders = [...buying, ...selling].map(({ unit }) => ({ name: unit, existing: { [period]: 1000 } }));
  const { objective } = await runNetwork({
    ...model,
    unit: [...(model.unit ?? []), ...traders],
    unit__outputNode: [...(model.unit__outputNode ?? []), ...buying],
    unit__inputNode: [...(model.unit__inputNode ?? []), ...selling],
  });
  return Number(objective);
}

async function pairOf(output: Output, options: RunOptions = {}): Promise<Pair> {
  const read = await readFlexTool(corpusPath("flextool", output.database), { scenario: output.scenario });
  const switches = Object.fromEntries(
    Object.keys(output.model_parameters_changed).map((name) => [name, true]),
  );
  const model = { ...read.model, model: read.model.model?.map((settings) => ({ ...settings, ...switches })) };
  const result = await runNetwork(model, { mipGap: 0, ...options });
  const ours = new Map([...result.tables()].map((table) => [table.name, toGrid(table)]));
  const path = (table: string) => corpusPath("flextool", "outputs", output.folder, `${table}.csv`);
  const theirs = new Map(tablesIn(output).map((table) => [table, readGrid(path(table))]));
  const summary = readCells(path("summary_solve"));
  const line = (item: string) => summary.find(([first]) => first === item) ?? [];
  return {
    model,
    result,
    ours: (table) => ours.get(table),
    theirs: (table) => theirs.get(table),
    factor(item, row) {
      const keys = row.split(JOIN);
      return Number(line(item)[line("Period").findIndex((period) => keys.includes(period))]);
    },
  };
}

/** FlexTool's summary is free text, and has a test of its own. */
function tablesIn({ folder }: Output): string[] {
  const files = readdirSync(corpusPath("flextool", "outputs", folder));
  return files.map((file) => file.replace(/\.csv$/, "")).filter((table) => table !== "summary_solve");
}

describeCorpus("FlexTool's result tables", () => {
  for (const output of readCorpusJson<{ runs: Output[] }>("flextool", "outputs", "index.json").runs) {
    describe(output.folder, () => {
      const tables = tablesIn(output);
      let pair: Pair;
      beforeAll(async () => {
        pair = await pairOf(output);
      }, 120_000);
      const wrongCells = (of: (table: string) => Pair) =>
        tables.flatMap((table) =>
          disagreements(of(table), table)
            .slice(0, 3)
            .map((cell) => ({ table, ...cell })),
        );

      it("has the same tables, headings and rows", () => {
        const files = [...pair.result.tables()].map(({ name }) => `${name}.csv`);
        const expected = [
          ...tables.map((table) => `${table}.csv`),
          ...output.left_out_for_size,
          "summary_solve.csv",
        ];
        expect(files.sort()).toEqual(expected.sort());
        const layout = ({ keyHeadings, rows, columns }: Grid) => [
          keyHeadings,
          rows.toSorted(),
          [...columns.keys()].sort(),
        ];
        for (const table of tables)
          expect(layout(pair.ours(table)), table).toEqual(layout(pair.theirs(table)));
      });

      if (TIED.includes(output.folder)) {
        it("has the same values at FlexTool's choice among equal optima", async () => {
          expect(wrongCells(() => pair)).not.toEqual([]);
          const steered = await pairOf(output, { onProblem: steerTo(pair) });
          expect(Number(steered.result.objective) / Number(pair.result.objective)).toBeCloseTo(1, 6);
          // The added bounds take over the duals, so prices come from the free run.
          expect(wrongCells((table) => (table.includes("price") ? pair : steered))).toEqual([]);
        });
      } else if (output.folder === TIED_PRICES) {
        it("has the same values, but for prices that are just as optimal", async () => {
          expect(new Set(wrongCells(() => pair).map(({ table }) => table))).toEqual(
            new Set(["node_prices__period__t"]),
          );
          const objective = Number(pair.result.objective);
          expect((await objectiveWithTrade(pair, 1)) / objective).toBeCloseTo(1, 7);
          expect((await objectiveWithTrade(pair, 0.99)) / objective).toBeLessThan(0.999);
        });
      } else {
        it("has the same values", () => expect(wrongCells(() => pair)).toEqual([]));
      }

      it("has the same objective and slack in its summary", () => {
        const theirs = readCells(corpusPath("flextool", "outputs", output.folder, "summary_solve.csv"));
        const [ours] = [...pair.result.tables()]
          .filter(({ name }) => name === "summary_solve")
          .map(toRecords);
        const find = (item: string, entity: string | null = null, period: string | null = null) =>
          Number(
            ours.find((row) => row.item === item && row.entity === entity && row.period === period)?.value,
          );
        const objective = "Total cost obj. function (M CUR)";
        expect(find(objective) / Number(theirs.find(([item]) => item === objective)?.[1])).toBeCloseTo(1, 6);
        // It prints five digits.
        for (const [item, entity, period, amount] of theirs.filter(([item]) => item === "Created")) {
          expect(find(item, entity, period) / Number(amount)).toBeCloseTo(1, 4);
        }
      });
    });
  }
});
