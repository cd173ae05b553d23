import uPlot from "uplot";
import type { TimeFigure } from "../src/page/figure";
import { formatNumber } from "../src/page/numbers";
import { axisStyle, FONT, MUTED, plotSize, STEPPED, tooltipHook } from "./plot";
import type { TimeAxis } from "./time-axis";
import { hideTooltip, type TooltipLine } from "./tooltip";
import type { Trace } from "./traces";
import type { ValueScale } from "./value-scale";

type Values = (number | null)[];

interface Layer {
  readonly values: Values;
  readonly series: uPlot.Series;
}

export interface Scene {
  readonly axis: TimeAxis;
  readonly shape: TimeFigure["shape"];
  readonly traces: readonly Trace[];
  /** Where each drawn group of steps starts, and then where the last ends. */
  readonly starts: readonly number[];
  readonly scale: { readonly divisor: number; readonly unit: string };
  readonly vertical: ValueScale;
}

const HOUR_TICKS = [
  0.25, 0.5, 1, 2, 3, 6, 12, 24, 48, 96, 168, 336, 500, 1000, 2000, 5000, 1e4, 2e4, 5e4, 1e5, 1e6,
];
const STEP_TICKS = [1, 2, 3, 4, 6, 12, 24, 48, 60, 120, 240, 600, 1200, 6000, 12_000, 1e5, 1e6];

function drawnMeans({ axis, starts, scale }: Scene, values: Float32Array): Values {
  return axis.means(values, starts).map((mean) => (mean === null ? null : mean / scale.divisor));
}

/** Running sums, outermost first, so that each opaque area leaves a strip of the one before it. */
function stack(scene: Scene, sign: 1 | -1): Layer[] {
  const { axis, traces } = scene;
  const sum = new Float32Array(axis.length);
  const layers: Layer[] = [];
  for (const { style, values, colour } of traces) {
    let seen = false;
    for (let at = axis.start; style === "area" && at < axis.end; at++) {
      if (sign * values[at] <= 0) continue;
      sum[at] += values[at];
      seen = true;
    }
    if (seen)
      layers.unshift({ values: drawnMeans(scene, sum), series: { fill: colour, fillTo: 0, width: 0 } });
  }
  return layers;
}

function lineLayer(scene: Scene, { style, values, colour }: Trace): Layer {
  const series = style === "line" ? { stroke: colour, width: 1.75 } : { stroke: "transparent", width: 0.01 };
  // A level is known only at the end of its own block of steps.
  return { values: drawnMeans(scene, values), series: { ...series, spanGaps: scene.shape === "line" } };
}

function drawBreaks(plot: uPlot, { source, edges, start, end, length }: TimeAxis): void {
  const { ctx, bbox } = plot;
  const ratio = devicePixelRatio;
  const shown = source.breaks
    .map(({ at, label }, index) => ({
      label,
      from: Math.max(at, start),
      to: Math.min(source.breaks[index + 1]?.at ?? length, end),
    }))
    .filter(({ from, to }) => from < to);
  if (source.breaks.length < 2 || shown.length > 60) return;
  ctx.save();
  Object.assign(ctx, {
    font: `${11 * ratio}px ${FONT}`,
    fillStyle: MUTED,
    textAlign: "left",
    textBaseline: "bottom",
  });
  for (const { label, from, to } of shown) {
    const [left, right] = [from, to].map((at) => Math.max(bbox.left, plot.valToPos(edges[at], "x", true)));
    if (from > start) ctx.fillRect(Math.round(left), bbox.top - 14 * ratio, 1, bbox.height + 14 * ratio);
    if (ctx.measureText(label).width + 6 * ratio < right - left)
      ctx.fillText(label, left + 4 * ratio, bbox.top - 2 * ratio);
  }
  ctx.restore();
}

function timeScale({ source }: TimeAxis): uPlot.Axis {
  const style = { ...axisStyle(source.title), size: 26, grid: { show: false } };
  if (source.hours !== null) return { ...style, incrs: HOUR_TICKS, space: 60 };
  return {
    ...style,
    space: 30 + 7 * (source.steps[source.steps.length - 1]?.length ?? 0),
    incrs: STEP_TICKS,
    // Step `n` ends at `n + 1`, where its value is drawn.
    splits: (_plot, _axis, min, max, every) =>
      Array.from({ length: Math.floor((max - min) / every) + 1 }, (_, tick) => Math.ceil(min) + tick * every),
    values: (_, ticks) => ticks.map((tick) => source.steps[tick - 1] ?? ""),
  };
}

function describeGroup(scene: Scene, group: number): { heading: string; lines: TooltipLine[] } {
  const { axis, traces, starts, scale } = scene;
  const range = starts.slice(group, group + 2);
  const lines = [...traces].reverse().flatMap(({ name, colour, style, values }) => {
    const [mean] = axis.means(values, range);
    if (mean === null || (style === "area" && Math.abs(mean) < 1e-6)) return [];
    return { name, colour, value: `${formatNumber(mean / scale.divisor, 4)} ${scale.unit}` };
  });
  return { heading: axis.describe(range[0], range[1]), lines };
}

function zoomToSelection(plot: uPlot, axis: TimeAxis): void {
  const { left, width } = plot.select;
  if (width < 4) return;
  const [first, last] = [left, left + width].map((position) => axis.stepAt(plot.posToVal(position, "x")));
  hideTooltip();
  // The plot is replaced, which must wait until it has finished with the event.
  setTimeout(() => axis.show(first, last + 1));
}

export function createTimePlot(container: HTMLElement, scene: Scene, height: number): uPlot {
  const { axis, shape, traces, starts, vertical } = scene;
  const stepped = shape === "step";
  const areas = [...stack(scene, 1), ...stack(scene, -1)];
  // The first line is the main one, so it is drawn last.
  const edges = traces.filter(({ style }) => style === "low" || style === "high");
  const lines = [...edges, ...traces.filter(({ style }) => style === "line").reverse()];
  const layers = [...areas, ...lines.map((trace) => lineLayer(scene, trace))];
  const xs = starts.slice(stepped ? 0 : 1).map((at) => axis.edges[at]);
  const bands = lines.flatMap(({ style, colour }, at): uPlot.Band[] =>
    style === "high" ? [{ series: [areas.length + at + 1, areas.length + at], fill: `${colour}2e` }] : [],
  );
  const plot = new uPlot(
    {
      ...plotSize(container, height),
      padding: [18, 22, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: true, y: false, setScale: false } },
      scales: {
        x: { time: false, range: xs.length > 1 ? undefined : [xs[0] - 1, xs[0] + 1] },
        y: vertical.scale,
      },
      axes: [timeScale(axis), vertical.axis],
      series: [
        {},
        ...layers.map(({ series }) => ({
          ...series,
          points: { show: xs.length < 2 },
          ...(stepped && { paths: STEPPED }),
        })),
      ],
      bands,
      hooks: {
        draw: [(drawn) => drawBreaks(drawn, axis)],
        setCursor: [tooltipHook((group) => describeGroup(scene, group), !stepped)],
        setSelect: [(selected) => zoomToSelection(selected, axis)],
      },
    },
    [xs, ...layers.map(({ values }) => (stepped ? [...values, values[values.length - 1]] : values))],
    container,
  );
  plot.over.addEventListener("dblclick", () => axis.show(0, axis.length));
  return plot;
}
