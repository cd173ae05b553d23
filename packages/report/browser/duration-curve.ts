import uPlot from "uplot";
import { formatNumber } from "../src/page/numbers";
import { addCard } from "./card";
import { legendEntry } from "./dom";
import { axisStyle, plotHost, plotSize, STEPPED, tooltipHook } from "./plot";
import type { TimeAxis } from "./time-axis";
import { exported, type Trace } from "./traces";
import { scaleForSpikes } from "./value-scale";

/** Percent of the time. */
const SHARES = Array.from({ length: 1001 }, (_, at) => at / 10);

/** The value that is reached or passed for each share of the time in view, with each step at its weight. */
function durationOf({ values }: Trace, axis: TimeAxis): (number | null)[] {
  const weightOf = (at: number): number => axis.hours[at] * axis.weights[at];
  const order = Array.from({ length: axis.end - axis.start }, (_, at) => axis.start + at)
    .filter((at) => Number.isFinite(values[at]) && weightOf(at) > 0)
    .sort((a, b) => values[b] - values[a]);
  if (order.length === 0) return SHARES.map(() => null);
  const whole = order.reduce((sum, at) => sum + weightOf(at), 0);
  let [rank, passed] = [0, weightOf(order[0])];
  return SHARES.map((share) => {
    while (rank + 1 < order.length && passed <= (whole * share) / 100) passed += weightOf(order[++rank]);
    return values[order[rank]];
  });
}

/** Adds a duration curve of whatever `shown` gives, and returns the function that draws it. */
export function addDurationCurve(
  slot: HTMLElement,
  { title, unit }: { title: string; unit: string },
  axis: TimeAxis,
  shown: () => readonly Trace[],
): () => void {
  let curves: (number | null)[][] = [];
  const card = addCard(slot, title, "time", () => ({
    view: "",
    rows: [
      ["share of time (%)", ...shown().map(({ name }) => `${name} (${unit})`)],
      ...SHARES.map((share, at) => [share, ...curves.map((curve) => exported(curve[at] ?? Number.NaN))]),
    ],
  }));
  return plotHost(card.body, () => {
    const traces = shown();
    curves = traces.map((trace) => durationOf(trace, axis));
    card.unit.textContent = axis.end - axis.start < axis.length ? "for the time in view" : "";
    card.legend.replaceChildren(...traces.map(({ name, colour }) => legendEntry(name, colour, "line")));
    const hook = tooltipHook(
      (at) => ({
        heading: `Reached ${SHARES[at]}% of the time`,
        lines: traces.map((trace, index) => ({
          ...trace,
          value: `${formatNumber(curves[index][at] ?? Number.NaN, 4)} ${unit}`,
        })),
      }),
      true,
    );
    const vertical = scaleForSpikes(unit, traces);
    const options: uPlot.Options = {
      ...plotSize(card.body, 260),
      padding: [18, 22, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
      scales: { x: { time: false }, y: vertical.scale },
      axes: [{ ...axisStyle("Share of the time (%)"), size: 26, grid: { show: false } }, vertical.axis],
      series: [
        {},
        ...traces.map(({ colour }) => ({ stroke: colour, width: 1.75, paths: STEPPED })).reverse(),
      ],
      hooks: { setCursor: [hook] },
    };
    return new uPlot(options, [SHARES, ...[...curves].reverse()], card.body);
  });
}
