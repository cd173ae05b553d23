import { type Table, toRecords } from "@gridloom/tabular";
import fc from "fast-check";
import { expect, it } from "vitest";
import { type NetworkModel, runNetwork } from "../../../src/network";
import { randomNetwork } from "./random-network";

type Row = ReturnType<typeof toRecords>[number];
type Rows = (table: string) => Row[];

const sum = (values: unknown[]) => values.reduce<number>((total, value) => total + Number(value), 0);
const numbersOf = (row: Row) => Object.values(row).filter((value) => typeof value === "number");
const expectZero = (value: number, what: string) => expect(Math.abs(value), what).toBeLessThan(1e-5);

/** What a row of a node's balance leaves unexplained. */
function imbalance(row: Row): number {
  return sum(numbersOf(row)) - 2 * (Number(row["state change"]) + Number(row["self discharge"]));
}

function expectBalances(model: NetworkModel, rows: Rows) {
  const node = (name: unknown) => model.node?.find((other) => other.name === name);
  for (const row of rows("node__period__t"))
    if (node(row.node)?.has_balance) expectZero(imbalance(row), "node by step");
  for (const row of rows("node__period"))
    if (row.node !== "coal") expectZero(imbalance(row), "node by period");

  const members = model.group__node?.filter(({ group }) => group === "part") ?? [];
  const isBalancedByStep = members.every((member) => node(member.node)?.has_balance);
  for (const row of isBalancedByStep ? rows("group_flows__period__t") : [])
    expectZero(sum(numbersOf(row)), "group by step");
  for (const row of rows("group_flows__period")) expectZero(sum(numbersOf(row)) / 8760, "group by period");

  const dispatch = new Map<string, number>();
  for (const { period, step, node, power } of rows("summary_dispatch")) {
    const key = `${node} ${period} ${step}`;
    dispatch.set(key, (dispatch.get(key) ?? 0) + Number(power));
  }
  for (const [key, power] of dispatch) expectZero(power, `dispatch of ${key}`);
}

/** The tables of units tell the same flows as that of nodes. */
function expectSameFlows(rows: Rows) {
  for (const [table, column] of [
    ["unit__outputNode__period__t", "from units"],
    ["unit__inputNode__period__t", "to units"],
  ]) {
    for (const balance of rows("node__period__t")) {
      const flows =
        rows(table).find(({ period, time }) => period === balance.period && time === balance.time) ?? {};
      const atNode = Object.entries(flows).filter(([name]) => name.endsWith(`__${balance.node}`));
      expectZero(sum(atNode.map(([, flow]) => flow)) - Number(balance[column]), column);
    }
  }
}

/** The fixed cost of existing capacity, from the input alone. */
function constantOf(model: NetworkModel, rows: Rows): number {
  const { values: years } = (model.solve?.[0].years_represented ?? {}) as { values: number[] };
  const entities = [...(model.unit ?? []), ...(model.connection ?? []), ...(model.node ?? [])];
  return sum(
    rows("discount_factors__period").flatMap((row, period) =>
      entities.map(({ existing = 0, fixed_cost = 0, lifetime, lifetime_method }) => {
        const hasLapsed =
          lifetime_method === "reinvest_choice" && sum(years.slice(0, period)) >= Number(lifetime);
        return hasLapsed
          ? 0
          : 1000 * Number(existing) * Number(fixed_cost) * Number(row["operations discount factor"]);
      }),
    ),
  );
}

/** Each way in which the tables give the total cost. */
function totalsOf(model: NetworkModel, rows: Rows): Record<string, number> {
  const yearShare = sum(model.timeline?.[0].timestep_duration as number[]) / 8760;
  const factor = (kind: string, { period }: Row) =>
    Number(
      rows("discount_factors__period").find((row) => row.period === period)?.[`${kind} discount factor`],
    );
  const yearly = (columns: RegExp, kind: string) =>
    1e6 *
    sum(
      rows("annualized_costs__period").flatMap((row) =>
        Object.keys(row)
          .filter((name) => columns.test(name))
          .map((name) => Number(row[name]) * factor(kind, row)),
      ),
    );
  const investment = yearly(/investment/, "investments");
  const byStep = sum(
    rows("costs__period__t").map((row) => (sum(numbersOf(row)) * factor("operations", row)) / yearShare),
  );
  const parts = rows("summary_solve").filter(({ item }) => / costs .*\(M CUR\)/.test(String(item)));
  return {
    summary_costs: sum(rows("summary_costs").map(({ cost }) => cost)),
    costs_discounted: 1e6 * sum(rows("costs_discounted").flatMap(numbersOf)),
    costs_discounted__solve: 1e6 * sum(rows("costs_discounted__solve").flatMap(numbersOf)),
    annualized_costs__period: investment + yearly(/^(?!solve$|period$|.*investment)/, "operations"),
    costs__period__t: investment + yearly(/^fixed|margin/, "operations") + byStep,
    summary_solve: 1e6 * sum(parts.map(({ value }) => value)),
  };
}

function expectWellFormed({ name, columns }: Table) {
  expect(new Set(columns.map(({ values }) => values.length)).size, name).toBe(1);
  expect(new Set(columns.map((column) => column.name)).size, name).toBe(columns.length);
  const numbers = columns.flatMap(({ values }) => [...values].filter((value) => typeof value === "number"));
  expect(
    numbers.filter((value) => !Number.isFinite(value) || Object.is(value, -0)),
    name,
  ).toEqual([]);
}

it("balances every node and step of random networks, and accounts for the whole objective", {
  timeout: 300_000,
}, async () => {
  const costsSeen = new Set<unknown>();
  const property = fc.asyncProperty(randomNetwork, async (model) => {
    const result = await runNetwork(model);
    expect(result.status).toBe("optimal");
    const tables = [...Object.values(result.summary ?? {}), ...result.tables()];
    const records = new Map(tables.map((table) => [table.name, toRecords(table)]));
    const rows = (name: string) => records.get(name) as Row[];

    tables.forEach(expectWellFormed);
    expectBalances(model, rows);
    expectSameFlows(rows);
    const expected = Number(result.objective) + constantOf(model, rows);
    for (const [table, total] of Object.entries({
      totalCost: Number(result.totalCost),
      ...totalsOf(model, rows),
    })) {
      expect(Math.abs(total - expected), table).toBeLessThan(1e-8 * Math.abs(expected) + 0.01);
    }
    for (const row of rows("costs_discounted"))
      if (row.costs_discounted !== 0) costsSeen.add(row.param_costs);
  });
  await fc.assert(property, { seed: 5, numRuns: 80, endOnFailure: true });
  // All 17 items but the downward reserve penalty, so the sums above were of something.
  expect(costsSeen.size).toBe(16);
});
