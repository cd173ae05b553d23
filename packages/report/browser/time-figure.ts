import type { TimeFigure } from "../src/page/figure";
import { formatNumber, scaleFor } from "../src/page/numbers";
import { addCard, type Download } from "./card";
import { button, choice, element, legendEntry, swatch } from "./dom";
import { addDurationCurve } from "./duration-curve";
import { plotHost } from "./plot";
import type { TimeAxis } from "./time-axis";
import { createTimePlot } from "./time-plot";
import { exported, mergeSmallAreas, type Trace, unpackTrace } from "./traces";
import { linearScale, scaleForSpikes } from "./value-scale";

/** Narrower steps blur into noise, so they are drawn as means. */
const PIXELS_A_STEP = 1.2;
const PIXELS_A_MEAN = 2.5;

function dataOf({ unit }: TimeFigure, axis: TimeAxis, view: string, traces: readonly Trace[]): Download {
  const { steps, stepName, periods, hours } = axis.source;
  const keys = [
    ...(periods.length > 0 ? ["period"] : []),
    stepName,
    ...(hours === null ? [] : ["hours", "weight"]),
  ];
  const rows = steps.map((step, at) => [
    ...(periods.length > 0 ? [axis.periodAt(at)] : []),
    step,
    ...(hours === null ? [] : [exported(axis.hours[at]), exported(axis.weights[at])]),
    ...traces.map(({ values }) => exported(values[at])),
  ]);
  return {
    view,
    rows: [[...keys, ...traces.map(({ name }) => (unit ? `${name} (${unit})` : name))], ...rows],
  };
}

function zoomButtons(axis: TimeAxis): HTMLElement {
  const buttons = [
    button("‹", "Earlier", () => axis.move(1, -0.5)),
    button("−", "Zoom out", () => axis.move(2, 0)),
    button("+", "Zoom in", () => axis.move(0.5, 0)),
    button("›", "Later", () => axis.move(1, 0.5)),
    button("All", "Show all the time", () => axis.show(0, axis.length)),
  ];
  const [earlier, out, , later, all] = buttons;
  const update = (): void => {
    earlier.disabled = axis.start === 0;
    later.disabled = axis.end === axis.length;
    out.disabled = earlier.disabled && later.disabled;
    all.disabled = out.disabled;
  };
  axis.onChange(update);
  update();
  return element("div", "zoom", ...buttons);
}

function periodChoice(axis: TimeAxis): HTMLElement {
  const { periods } = axis.source;
  const made = choice("Period", ["All", ...periods.map(({ label }) => label)], (index) =>
    index === 0 ? axis.show(0, axis.length) : axis.show(...axis.periodRange(index - 1)),
  );
  axis.onChange(() => {
    const within = periods.findIndex((_, index) => {
      const [start, end] = axis.periodRange(index);
      return start <= axis.start && axis.end <= end;
    });
    (made.control as HTMLSelectElement).selectedIndex = within + 1;
  });
  return made;
}

function peakOf(traces: readonly Trace[]): number {
  let peak = 0;
  for (const { values } of traces)
    for (let at = 0; at < values.length; at++) peak = Math.max(peak, Math.abs(values[at]) || 0);
  return peak;
}

/** An entry for each trace, which hides and shows it. A band has one plain entry. */
function legendOf(traces: readonly Trace[], hidden: Set<Trace>, redraw: () => void): HTMLElement[] {
  return traces.flatMap((trace, at) => {
    const { name, colour, style } = trace;
    if (style === "low") return [];
    if (style === "high")
      return legendEntry(`${traces[at - 1].name} to ${name}`, `${colour}${at < 2 ? "2e" : "55"}`);
    const entry = button(name, name, () => {
      if (!hidden.delete(trace)) hidden.add(trace);
      entry.setAttribute("aria-pressed", String(!hidden.has(trace)));
      redraw();
    });
    entry.setAttribute("aria-pressed", "true");
    entry.prepend(swatch(colour, style));
    return entry;
  });
}

export function drawTimeFigure(slot: HTMLElement, figure: TimeFigure, axis: TimeAxis): void {
  let view = figure.views[0];
  let all: readonly Trace[] = [];
  let drawn: readonly Trace[] = [];
  let scale = scaleFor(0, figure.unit);
  const hidden = new Set<Trace>();
  const shown = (): Trace[] => drawn.filter((trace) => !hidden.has(trace));
  const card = addCard(slot, figure.title, "time", () => dataOf(figure, axis, view.label, all));
  const range = element("p", "range");
  card.root.append(range);

  const drawPlot = plotHost(card.body, () => {
    const count = axis.end - axis.start;
    const width = card.body.clientWidth;
    const { starts, size } = axis.groups(
      count * PIXELS_A_STEP <= width ? count : Math.max(100, width / PIXELS_A_MEAN),
    );
    const part =
      count < axis.length ? `Showing ${formatNumber(count)} of ${formatNumber(axis.length)} steps. ` : "";
    range.textContent = part + (size > 1 ? `Drawn as means of ${size} steps: zoom in to see each.` : "");
    const height = figure.series.some(({ style }) => style !== "line") && figure.choice ? 380 : 260;
    const traces = shown();
    const vertical = figure.duration ? scaleForSpikes(scale.unit, traces) : linearScale(scale.unit);
    return createTimePlot(card.body, { axis, shape: figure.shape, traces, starts, scale, vertical }, height);
  });
  const drawDuration = figure.duration
    ? addDurationCurve(slot, { title: figure.duration, unit: figure.unit }, axis, shown)
    : null;
  const redraw = (): void => {
    drawPlot();
    drawDuration?.();
  };

  function showView(index: number): void {
    view = figure.views[index];
    all = view.series.map((at) => unpackTrace(figure.series[at], axis.length));
    drawn = mergeSmallAreas(all);
    hidden.clear();
    scale = scaleFor(figure.unit ? peakOf(all) : 0, figure.unit);
    card.legend.replaceChildren(...legendOf(drawn, hidden, redraw));
    redraw();
  }

  if (figure.views.length > 1)
    card.controls.append(
      choice(
        figure.choice ?? "Show",
        figure.views.map(({ label }) => label),
        showView,
      ),
    );
  else card.unit.textContent = view.label;
  if (axis.source.periods.length > 1) card.controls.append(periodChoice(axis));
  card.controls.append(zoomButtons(axis));
  axis.onChange(redraw);
  showView(0);
}
