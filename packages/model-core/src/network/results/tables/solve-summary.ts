import { type Column, tableFromRows } from "@gridloom/tabular";
import type { SolvedWindow } from "../../solved-run";
import { type Account, isKept } from "../accounts";
import { emissionRate } from "../flows";
import { type CostCategory, marginSlack } from "../ledger";
import { NEGLIGIBLE } from "../series";
import type { View } from "../view";
import { discountedSum, MILLION } from "./costs";
import { TONNES_A_MEGATONNE } from "./emissions";
import type { ResultTable } from "./layout";

type Row = [solve: string, item: string, entity: string | null, period: string | null, value: number];

const COST_LINES: readonly (readonly [string, readonly CostCategory[]])[] = [
  [
    "Operational costs for realized periods",
    ["commodity", "co2", "variable", "startup", "ramp", "storageValue"],
  ],
  ["Investment costs for realized periods", ["annuity"]],
  ["Retirement costs (negative salvage value) for realized periods", ["salvage"]],
  ["Fixed costs for existing units", ["fixed"]],
  [
    "Penalty (slack) costs for realized periods",
    [
      "slackUp",
      "slackDown",
      "inertiaSlack",
      "nonSynchronousSlack",
      "reserveSlackUp",
      "reserveSlackDown",
      "marginSlack",
    ],
  ],
];

function* windowRows({ name, objective, constant }: SolvedWindow): Generator<Row> {
  yield [name, "Total cost obj. function (M CUR)", null, null, objective / MILLION];
  yield [name, "Constant left out of the obj. function (M CUR)", null, null, constant / MILLION];
}

function* costRows(view: View, solve: string): Generator<Row> {
  // The fixed cost that a decision adds or saves goes with the decision.
  const bookings = view.bookings
    .filter(({ account }) => account.solve === solve)
    .map((booking) => {
      if (booking.category !== "upkeep") return booking;
      return { ...booking, category: booking.discounted > 0 ? "annuity" : "salvage" } as const;
    });
  yield [solve, "Total cost (calculated) realized periods (M CUR)", null, null, discountedSum(bookings)];
  for (const [item, categories] of COST_LINES) {
    const cost = discountedSum(bookings.filter(({ category }) => categories.includes(category)));
    yield [solve, `${item} (M CUR)`, null, null, cost];
  }
}

function* slackUses(view: View, account: Account): Generator<[item: string, entity: string, amount: number]> {
  const { nodes, groups, requirements } = view.system;
  for (const node of nodes) {
    yield ["Created", node.name, view.total(view.series("slackUp", node), account)];
    yield ["Removed", node.name, view.total(view.series("slackDown", node), account)];
  }
  for (const group of groups) {
    yield ["Inertia", group.name, view.energy(view.series("inertiaSlack", group), account)];
    yield ["NonSync", group.name, view.total(view.series("nonSynchronousSlack", group), account)];
    yield ["CapMargin", group.name, marginSlack(account, group).slack];
  }
  for (const requirement of requirements) {
    yield ["Reserve", requirement.name, view.energy(view.series("reserveSlack", requirement), account)];
  }
}

function* periodRows(view: View, account: Account, co2: Float64Array): Generator<Row> {
  const { solve, name, period, operation } = account;
  yield [solve, "Time in use in years", null, name, period.timeset.yearShare];
  yield [solve, "Operational discount factor", null, name, period.operationsFactor];
  yield [solve, "Investment discount factor", null, name, period.investmentFactor];
  if (operation) yield [solve, "CO2 [Mt]", null, name, view.yearly(co2, account) / TONNES_A_MEGATONNE];
  for (const [item, entity, amount] of slackUses(view, account)) {
    if (amount > NEGLIGIBLE) yield [solve, item, entity, name, amount];
  }
}

function solveSummary(view: View): Column[] {
  const { windows } = view.run;
  const co2 = emissionRate(view, view.system.processes);
  const rows = [...new Set(windows.map(({ solve }) => solve))].flatMap((solve) => [
    ...windows.filter((window) => window.solve === solve).flatMap((window) => [...windowRows(window)]),
    ...costRows(view, solve),
    ...view.accounts
      .filter((account) => account.solve === solve && isKept(account))
      .flatMap((account) => [...periodRows(view, account, co2)]),
  ]);
  return [...tableFromRows("", ["solve", "item", "entity", "period", "value"], rows).columns];
}

export const solveSummaryTable: ResultTable = { name: "summary_solve", columns: solveSummary };
