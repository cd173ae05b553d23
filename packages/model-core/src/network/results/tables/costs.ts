import type { Column } from "@gridloom/tabular";
import type { StepCostCategory } from "../../solved-run";
import type { Entity } from "../../system/system";
import { isKept } from "../accounts";
import { type Booking, type CostCategory, stepCosts } from "../ledger";
import { sumBy } from "../series";
import type { View } from "../view";
import { accountKeys, type ResultTable, stepKeys } from "./layout";

export const MILLION = 1e6;
const UNIT = "million currency";

/** A column of the cost tables: all that follows from deciding on a class of entity, or else a category. */
type Item = Entity["kind"] | CostCategory;

const CAPACITY_ITEMS = [
  ["unit", "unit investment/retirement"],
  ["connection", "connection investment/retirement"],
  ["node", "storage investment/retirement"],
  ["fixed", "fixed cost of existing assets"],
] as const;

const MARGIN_ITEM = ["marginSlack", "capacity margin penalty"] as const;

/** Each with its heading by period and its heading by step. */
const OPERATING_ITEMS = [
  ["commodity", "commodity", "commodity"],
  ["co2", "CO2", "CO2"],
  ["variable", "variable cost", "other_operational"],
  ["startup", "starts", "starts"],
  ["slackUp", "upward penalty", "upward slack penalty"],
  ["slackDown", "downward penalty", "downward slack penalty"],
  ["inertiaSlack", "inertia penalty", "inertia slack penalty"],
  ["nonSynchronousSlack", "non-synchronous penalty", "non-synchronous slack penalty"],
] as const;

const RESERVE_ITEMS = [
  ["reserveSlackUp", "upward reserve penalty", "upward reserve slack penalty"],
  ["reserveSlackDown", "downward reserve penalty", "downward reserves slack penalty"],
] as const;

/** Terms of the objective that FlexTool's tables lack. They come last, and only in a model that has them. */
const EXTRA_ITEMS = [
  ["ramp", "ramp cost", "ramp cost"],
  ["storageValue", "storage value", "storage value"],
] as const;

type Heading = readonly [Item, string, ...string[]];

function lastItems({ run }: View): (readonly [StepCostCategory, string, string])[] {
  const extras = EXTRA_ITEMS.filter(([item]) => run.costs.some(({ category }) => category === item));
  return [...RESERVE_ITEMS, ...extras];
}

function discountedItems(view: View): Heading[] {
  return [...CAPACITY_ITEMS, ...OPERATING_ITEMS, MARGIN_ITEM, ...lastItems(view)];
}

function bookingsFor({ bookings }: View, item: Item): Booking[] {
  return bookings.filter(({ decidedFor, category }) => (decidedFor ?? category) === item);
}

/** In millions, over the time that really happens. */
export function discountedSum(bookings: readonly Booking[]): number {
  return sumBy(bookings, ({ account, discounted }) => (isKept(account) ? discounted : 0)) / MILLION;
}

function costsByStep(view: View): Column[] {
  const costs = stepCosts(view.run);
  const columns = [...OPERATING_ITEMS, ...lastItems(view)].map(([item, , name]) => {
    const terms = costs.filter(({ category }) => category === item);
    return { name, unit: "currency", values: view.sum(terms, ({ values }) => values) };
  });
  return [...stepKeys(view), ...columns];
}

function yearlyCosts(view: View): Column[] {
  const items: Heading[] = [...CAPACITY_ITEMS, MARGIN_ITEM, ...OPERATING_ITEMS, ...lastItems(view)];
  const rows = new Map(view.accounts.map((account, row) => [account, row]));
  const columns = items.map(([item, name]) => {
    const values = new Float64Array(rows.size);
    for (const { account, yearly } of bookingsFor(view, item))
      values[Number(rows.get(account))] += yearly / MILLION;
    return { name, unit: `${UNIT}/year`, values };
  });
  return [...accountKeys(view.accounts), ...columns];
}

function costsBySolve(view: View): Column[] {
  const solves = [...new Set(view.run.windows.map(({ solve }) => solve))];
  const columns = discountedItems(view).map(([item, name]) => {
    const bookings = bookingsFor(view, item);
    const values = Float64Array.from(solves, (solve) =>
      discountedSum(bookings.filter(({ account }) => account.solve === solve)),
    );
    return { name, unit: UNIT, values };
  });
  return [{ name: "solve", values: solves }, ...columns];
}

function totalCosts(view: View): Column[] {
  const items = discountedItems(view);
  const values = Float64Array.from(items, ([item]) => discountedSum(bookingsFor(view, item)));
  return [
    { name: "param_costs", values: items.map(([, name]) => name) },
    { name: "costs_discounted", unit: UNIT, values },
  ];
}

function discountFactors({ invested }: View): Column[] {
  const factors = (name: string, factor: "operationsFactor" | "investmentFactor"): Column => ({
    name,
    unit: "years",
    values: Float64Array.from(invested, ({ period }) => period[factor]),
  });
  return [
    ...accountKeys(invested),
    factors("operations discount factor", "operationsFactor"),
    factors("investments discount factor", "investmentFactor"),
  ];
}

export const costTables: ResultTable[] = [
  { name: "costs__period__t", columns: costsByStep },
  { name: "annualized_costs__period", columns: yearlyCosts },
  { name: "costs_discounted__solve", columns: costsBySolve },
  { name: "costs_discounted", columns: totalCosts },
  { name: "discount_factors__period", columns: discountFactors },
];
