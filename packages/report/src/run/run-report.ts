import type { Diagnostic } from "@gridloom/diagnostics";
import type { RunResult } from "@gridloom/model-core";
import { Palette } from "../page/colours";
import type { Axis } from "../page/figure";
import { html } from "../page/html";
import { type PageOptions, renderPage, type Section } from "../page/page";
import { diagnosticList, statusBadge } from "../page/parts";
import { diagramFigure } from "./diagram";
import { explanationCard, leadingFigures, solvesCard } from "./lead";
import { seasonalSteps } from "./seasonal-steps";
import { splitSeries } from "./series-table";
import { curtailedPowerFigure, dispatchFigure, levelFigure, priceFigure } from "./time-figures";
import { untimedAxis } from "./timeline";
import { capacityFigures, costFigures, curtailmentFigure, energyFigures } from "./total-figures";
import { type Operation, operationOf, type RunTotals, totalsOfOperation } from "./totals";

/** The parts of a `RunResult` that its report shows. */
export type ReportedRun = Pick<
  RunResult,
  "status" | "totalCost" | "solves" | "explanation" | "diagnostics" | "summary"
>;

/** What the solution itself gave cause for has no place in a file, and matters most to a reader. */
function resultsFirst(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted(
    (a, b) => Number(a.place?.file !== undefined) - Number(b.place?.file !== undefined),
  );
}

function curtailmentSection({ summary, timeline }: Operation, totals: RunTotals, palette: Palette): Section {
  const power = splitSeries(summary.curtailment, ["entity"], "power", timeline.index, 0);
  if (power.length === 0)
    return { title: "Curtailment", content: html`<p class="card">Nothing is curtailed.</p>` };
  const energy = power.flatMap(({ keys: [entity], values }) =>
    timeline.yearlyEnergy(values).map((sum) => ({ ...sum, entity })),
  );
  return {
    title: "Curtailment",
    note: "What was available and not used.",
    figures: [curtailedPowerFigure(power, palette), curtailmentFigure(energy, totals, palette)],
  };
}

function chartsOf(operation: Operation, totals: RunTotals): { sections: Section[]; axes: Axis[] } {
  const { summary, timeline } = operation;
  const palette = new Palette();
  // Drawn up first, so that what runs gets the most distinct colours.
  const dispatch = dispatchFigure(operation, palette);
  const seasons = seasonalSteps(summary.storageLevel, timeline.index);
  const sections: Section[] = [
    { title: "System", figures: [diagramFigure(operation, palette)] },
    { title: "Capacity", figures: capacityFigures(totals, palette) },
    { title: "Costs", note: "Discounted, in the input's currency.", figures: costFigures(totals, palette) },
    {
      title: "Energy",
      note: "Generation is what producers and conversion units deliver to nodes.",
      figures: energyFigures(totals, palette),
    },
    {
      title: "Dispatch",
      note: "Supply is above zero; charging, export and other use are below. Drag across a chart to zoom.",
      figures: [dispatch],
    },
    {
      title: "Storage",
      figures: [
        levelFigure("Storage level", summary.storageLevel, timeline.index, 0, palette),
        levelFigure("Seasonal storage level", summary.storageLevel, seasons, 1, palette),
      ],
    },
    {
      title: "Prices",
      note: "The cost of one more MWh of demand at a node.",
      figures: [priceFigure(operation, dispatch, palette)],
    },
    curtailmentSection(operation, totals, palette),
  ];
  return { sections, axes: [timeline.axis(), untimedAxis(seasons, "Period of the timeframe")] };
}

/**
 * A run as one HTML page that needs no network.
 *
 * @example
 * writeFileSync("report.html", renderRunReport(result, { title: "Island 2030" }));
 */
export function renderRunReport(run: ReportedRun, options: PageOptions = {}): string {
  const operation = run.summary && operationOf(run.summary);
  const totals = operation && totalsOfOperation(run, operation);
  const { sections, axes } = operation && totals ? chartsOf(operation, totals) : { sections: [], axes: [] };
  return renderPage({
    ...options,
    kicker: "Run report",
    badge: statusBadge(run.status),
    lead: [
      explanationCard(run),
      operation && totals && leadingFigures(totals, operation),
      diagnosticList(run.diagnostics, "error"),
      diagnosticList(resultsFirst(run.diagnostics), "warning"),
    ],
    sections: [
      ...sections,
      { title: "Solves", content: [solvesCard(run.solves), diagnosticList(run.diagnostics, "notice")] },
    ],
    axes,
  });
}
