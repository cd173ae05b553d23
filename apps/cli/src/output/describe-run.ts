import { join } from "node:path";
import type { Summary } from "@gridloom/model-core";
import type { Run } from "@gridloom/runner";
import { type Cell, tableFromRows, toRecords } from "@gridloom/tabular";
import { counted, formatDuration, formatNumber } from "./numbers";
import { formatPairs, formatTable } from "./text-table";

const MOST_ROWS = 20;
/** MW or MWh below which a decision is the solver's noise. */
const NEGLIGIBLE = 1e-6;

function statusText({ status, solves }: Run): string {
  const gap = solves.reduce((widest, solve) => Math.max(widest, solve.gap ?? 0), 0);
  const within = gap > 1e-9 ? ` (gap ${formatNumber(Number((gap * 100).toPrecision(2)))}%)` : "";
  const where = solves.length > 1 ? ` in ${solves.at(-1)?.name}` : "";
  if (status === "optimal") return `optimal${within}`;
  if (status === "built") return "built, not solved";
  if (status === "feasible") return `a limit was reached; this is the best solution found${within}`;
  return (status === "limit" ? "a limit was reached with no solution" : status) + where;
}

function headline(run: Run): string {
  const { scenario, objective, totalCost, solves, seconds } = run;
  const largest = solves.reduce((most, solve) => (solve.columns > most.columns ? solve : most), {
    rows: 0,
    columns: 0,
  });
  const size = `${counted(largest.rows, "row")}, ${counted(largest.columns, "column")}`;
  const times = Object.entries(seconds).filter(([, time]) => time > 0);
  const pairs: [string, string | null][] = [
    ["Scenario", scenario],
    ["Status", statusText(run)],
    ["Total cost", totalCost === null ? null : formatNumber(totalCost)],
    [
      "Objective",
      objective === null || formatNumber(objective) === formatNumber(totalCost ?? Number.NaN)
        ? null
        : formatNumber(objective),
    ],
    ["Size", solves.length > 1 ? `${counted(solves.length, "solve")}, the largest of ${size}` : size],
    ["Saved as", run.savedRun === undefined ? null : `run ${run.savedRun}`],
    ["Time", times.map(([stage, time]) => `${stage} ${formatDuration(time)}`).join(", ")],
  ];
  return formatPairs(pairs.filter((pair): pair is [string, string] => pair[1] !== null));
}

function section(title: string, header: readonly string[], rows: readonly Cell[][]): string[] {
  return rows.length === 0
    ? []
    : [`${title}\n${formatTable(tableFromRows(title, header, rows), { mostRows: MOST_ROWS })}`];
}

function costs(summary: Summary): string[] {
  const byCategory = new Map<Cell, number>();
  for (const { category, cost } of toRecords(summary.costs))
    byCategory.set(category, (byCategory.get(category) ?? 0) + Number(cost));
  return section(
    "Costs",
    ["category", "cost"],
    [...byCategory].filter(([, cost]) => Math.abs(cost) > NEGLIGIBLE),
  );
}

function decisions(summary: Summary, title: string, change: "invested" | "retired"): string[] {
  const rows = toRecords(summary.capacity)
    .filter((row) => Number(row[change]) > NEGLIGIBLE)
    .map((row) => [row.period, row.entity, row[change], row.total, row.unit]);
  return section(title, ["period", "entity", change, "total", "unit"], rows);
}

/** The answer at a glance: status, cost and investments. */
export function describeRun(run: Run, out: string | undefined): string {
  const { summary, explanation } = run;
  return [
    headline(run),
    ...(summary
      ? [
          ...costs(summary),
          ...decisions(summary, "Investments", "invested"),
          ...decisions(summary, "Retirements", "retired"),
        ]
      : []),
    ...(explanation ? [explanation.text] : []),
    ...(out === undefined
      ? []
      : [
          formatPairs([
            ["Results", out],
            ["Report", join(out, "report.html")],
          ]),
        ]),
  ].join("\n\n");
}
