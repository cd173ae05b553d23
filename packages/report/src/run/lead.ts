import type { RunResult, SolveRecord } from "@gridloom/model-core";
import { NEGLIGIBLE } from "../page/bars";
import { type Content, type Html, html } from "../page/html";
import { formatNumber } from "../page/numbers";
import { counted, statusBadge, table, tile } from "../page/parts";
import { meanOverPeriods, type Operation, type RunTotals } from "./totals";

export function leadingFigures(totals: RunTotals, { timeline, dispatch }: Operation): Html {
  const { totalCost, periods, status } = totals;
  const yearly = periods.length > 1 ? `a year, mean of ${periods.length} periods` : "a year";
  const demands = dispatch
    .filter(({ keys }) => keys[2] === "demand")
    .flatMap(({ values }) => timeline.yearlyEnergy(values, -1));
  const demand = meanOverPeriods(demands, totals);
  const unserved = meanOverPeriods(totals.unservedEnergy, totals);
  const emissions = totals.emissions.length > 0 ? meanOverPeriods(totals.emissions, totals) : null;
  const share = demand > 0 ? `, ${formatNumber((100 * unserved) / demand, 2)}% of demand` : "";
  const whole = status === "optimal" || status === "feasible";
  return html`<dl class="tiles">${[
    tile(
      whole ? "Total cost" : "Cost before the failure",
      totalCost,
      "",
      `${formatNumber(totalCost ?? Number.NaN, 6)} in the input's currency`,
    ),
    tile("Demand", demand, "MWh", yearly),
    unserved > NEGLIGIBLE
      ? tile("Unserved energy", unserved, "MWh", yearly + share, "bad")
      : tile("Unserved energy", 0, "MWh", "the model's assets meet all demand"),
    tile("Emissions", emissions, "t CO₂", emissions === null ? "none in this model" : yearly),
  ]}</dl>`;
}

const MOST_ITEMS = 500;

const ADVICE = {
  conflict: "Without any one of them, the others can hold. Loosen whichever is wrong, and run again.",
  "partial-conflict": "At least one of them must be loosened.",
  relaxed: "Look first at those that are missed by most.",
  unbounded: "Give one of them a limit, or check the signs of its costs.",
  unknown: "Check the limits and demands that were changed last.",
};

export function explanationCard({ explanation }: Pick<RunResult, "explanation">): Content {
  if (explanation === null) return null;
  const { kind, items, text } = explanation;
  const timed = items.some(({ when }) => when !== null);
  const rows = items
    .slice(0, MOST_ITEMS)
    .map(({ subject, when, limit }) => [subject, limit, ...(timed ? [when] : [])]);
  const header = [kind === "unbounded" ? "Quantity" : "Constraint", "Limit", ...(timed ? ["When"] : [])];
  return html`<div class="card error explanation"><h2>${text.split("\n")[0]}</h2><p class="note">${Object.hasOwn(ADVICE, kind) && ADVICE[kind]}</p>
${rows.length > 0 && table(header, rows, 3)}
${items.length > rows.length && html`<p class="note">And ${formatNumber(items.length - rows.length)} more.</p>`}</div>`;
}

const MOST_SOLVES_OPEN = 8;

export function solvesCard(solves: readonly SolveRecord[]): Content {
  const rows = solves.map(({ name, status, objective, gap, rows, columns }) => [
    name,
    statusBadge(status),
    formatNumber(objective ?? Number.NaN, 8),
    gap === null ? "–" : `${formatNumber(Number((100 * gap).toFixed(4)), 2)}%`,
    formatNumber(rows),
    formatNumber(columns),
  ]);
  const listing = table(["Solve", "Status", "Objective", "Gap", "Rows", "Columns"], rows, 2);
  if (rows.length <= MOST_SOLVES_OPEN) return rows.length > 0 && html`<div class="card">${listing}</div>`;
  return html`<details class="card"><summary>${counted(rows.length, "solve")}</summary>${listing}</details>`;
}
