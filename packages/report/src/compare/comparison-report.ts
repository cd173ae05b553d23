import { rowCount, type Table, toRecords } from "@gridloom/tabular";
import { ALARM, Palette } from "../page/colours";
import { type Content, type Html, html } from "../page/html";
import { formatChange, formatNumber } from "../page/numbers";
import { type PageOptions, renderPage, type Section } from "../page/page";
import { counted, statusBadge, table } from "../page/parts";
import { categoryOf, entityOf, isPlant } from "../run/total-figures";
import { type ComparedRun, compareRuns, differs, isSolved, withDistinctNames } from "./comparison";
import { comparisonFigures } from "./comparison-figures";

/** With more runs than this, a column for each is no longer a table that one reads. */
const MOST_COLUMNS = 10;
const MOST_ROWS_OPEN = 12;

function overviewCard(runs: readonly ComparedRun[], overview: Table): Html {
  const baseline = runs.find(isSolved);
  const base = baseline?.totals.totalCost ?? 0;
  const shown = (cell: unknown): string => (typeof cell === "number" ? formatNumber(cell, 4) : "–");
  const change = (cell: unknown): string => {
    if (typeof cell !== "number") return "–";
    if (!differs(base + cell, base)) return "none";
    return `${formatChange(cell, 4)}${base === 0 ? "" : ` (${formatChange((100 * cell) / Math.abs(base), 2)}%)`}`;
  };
  const rows = toRecords(overview).map((row, at) => [
    runs[at].name,
    statusBadge(runs[at].totals?.status ?? "failed"),
    shown(row.total_cost),
    runs[at] === baseline ? "baseline" : change(row.cost_change),
    shown(row.unserved_energy),
    shown(row.emissions),
  ]);
  const header = [
    "Run",
    "Status",
    "Total cost",
    "Change",
    "Unserved (MWh a year)",
    "Emissions (t CO₂ a year)",
  ];
  return html`<div class="card">${table(header, rows, 2)}</div>`;
}

function differenceCard(differences: Table, runs: readonly ComparedRun[], keyCount: number): Content {
  const count = rowCount(differences);
  if (runs.filter(isSolved).length < 2) return null;
  if (count === 0) return html`<p class="card">No difference between the runs.</p>`;
  if (runs.length > MOST_COLUMNS) return null;
  const { columns } = differences;
  const rows = Array.from({ length: count }, (_, row) =>
    columns.map(({ values }, column) => {
      const cell = values[row];
      if (typeof cell !== "number") return String(cell ?? "–");
      return column === keyCount + runs.length ? formatChange(cell, 4) : formatNumber(cell, 4);
    }),
  );
  const listing = table(
    columns.map(({ name }) => name),
    rows,
    keyCount,
  );
  return html`<details class="card" ${count <= MOST_ROWS_OPEN && "open"}><summary>${counted(count, "difference")}</summary>${listing}</details>`;
}

/** Two or more runs side by side, as one HTML page that needs no network. The first with a result is the baseline. */
export function renderComparisonReport(compared: readonly ComparedRun[], options: PageOptions = {}): string {
  const runs = withDistinctNames(compared);
  const solved = runs.filter(isSolved);
  const comparison = compareRuns(runs);
  const [entities, categories] = [new Palette(), new Palette("categories")];
  const byEntity = {
    part: "entity",
    nameOf: entityOf,
    colourOf: (name: string): string => entities.of(name),
  };
  const sections: Section[] = [
    {
      title: "Costs",
      note: "Discounted, in the input's currency.",
      figures: comparisonFigures(solved, {
        title: "Total cost",
        unit: "",
        part: "category",
        amountsOf: ({ costs }) => costs,
        nameOf: categoryOf,
        colourOf: (name) => (name === "penalty" ? ALARM : categories.of(name)),
        addsUp: true,
      }),
      content: differenceCard(comparison.costs, runs, 2),
    },
    {
      title: "Capacity",
      figures: [
        ...comparisonFigures(solved, {
          ...byEntity,
          title: "Power capacity",
          unit: "MW",
          amountsOf: ({ capacity }) => capacity.filter(isPlant),
        }),
        ...comparisonFigures(solved, {
          ...byEntity,
          title: "Storage capacity",
          unit: "MWh",
          amountsOf: ({ capacity }) => capacity.filter(({ unit }) => unit === "MWh"),
        }),
      ],
      content: differenceCard(comparison.capacity, runs, 3),
    },
    {
      title: "Generation",
      note: "What producers and conversion units deliver to nodes. The table is in MWh a year.",
      figures: comparisonFigures(solved, {
        ...byEntity,
        title: "Generation",
        unit: "MWh a year",
        amountsOf: ({ generation }) => generation,
      }),
      content: differenceCard(comparison.generation, runs, 2),
    },
    {
      title: "Emissions",
      note: "In tonnes of CO₂ a year.",
      figures: comparisonFigures(solved, {
        ...byEntity,
        title: "Emissions",
        unit: "t CO₂ a year",
        amountsOf: ({ emissions }) => emissions,
      }),
      content:
        solved.some(({ totals }) => totals.emissions.length > 0) &&
        differenceCard(comparison.emissions, runs, 2),
    },
  ];
  return renderPage({
    ...options,
    title: options.title ?? `Comparison of ${counted(runs.length, "run")}`,
    kicker: "Comparison",
    lead: overviewCard(runs, comparison.runs),
    sections,
  });
}
