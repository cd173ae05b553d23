import type { Table } from "@gridloom/tabular";
import { groupBy, NEGLIGIBLE } from "../page/bars";
import { ALARM, INK, NEUTRAL, type Palette } from "../page/colours";
import type { Series, TimeFigure } from "../page/figure";
import { packNumbers } from "../page/packing";
import { type KeyedSeries, type StepIndex, splitSeries } from "./series-table";
import type { Operation } from "./totals";

interface Measured extends KeyedSeries {
  /** The mean absolute value. */
  readonly size: number;
  /** The mean over the peak: near 1 for base load. */
  readonly steadiness: number;
}

const MOST_LINES = 8;
/** From the axis outwards. */
const STACKING = [
  "inflow",
  "producer",
  "conversion",
  "consumer",
  "connection",
  "node",
  "storage",
  "spill",
  "unserved",
];
const FIXED_COLOURS = new Map(
  Object.entries({ demand: INK, unserved: ALARM, spill: NEUTRAL, inflow: "#8fb8c9" }),
);

function measure(series: KeyedSeries): Measured {
  let sum = 0;
  let peak = 0;
  for (let at = 0; at < series.values.length; at++) {
    const size = Math.abs(series.values[at]) || 0;
    sum += size;
    if (size > peak) peak = size;
  }
  const size = peak > NEGLIGIBLE ? sum / series.values.length : 0;
  return { ...series, size, steadiness: size / (peak || 1) };
}

function largestFirst(series: readonly KeyedSeries[]): Measured[] {
  return series.map(measure).sort((a, b) => b.size - a.size);
}

function dispatchName([node, entity, kind]: readonly string[], nodes: ReadonlySet<string>): string {
  if (FIXED_COLOURS.has(kind))
    return entity === node || entity === kind || !entity ? kind : `${entity} (${kind})`;
  return kind === "connection" && nodes.has(entity) ? `to or from ${entity}` : entity;
}

function dispatchSeries(
  { keys: [, entity, kind], values }: KeyedSeries,
  name: string,
  palette: Palette,
): Series {
  const colour = FIXED_COLOURS.get(kind) ?? palette.of(entity);
  if (kind === "demand")
    return { name, colour, style: "line", values: packNumbers(values.map((power) => 0 - power)) };
  return { name, colour, style: "area", values: packNumbers(values) };
}

/** Nodes with the most demand come first, then the busiest. */
export function dispatchFigure({ dispatch, nodes }: Operation, palette: Palette): TimeFigure {
  const rank = ({ keys }: Measured): number =>
    keys[2] === "demand" ? STACKING.length : STACKING.indexOf(keys[2]);
  const active = dispatch
    .map(measure)
    .filter(({ size }) => size > 0)
    .sort((a, b) => rank(a) - rank(b) || b.steadiness - a.steadiness);
  const sizeOf = (positions: number[], kind?: string): number =>
    positions.reduce((sum, at) => sum + (kind && active[at].keys[2] !== kind ? 0 : active[at].size), 0);
  const views = [...groupBy(active.keys(), (at) => active[at].keys[0])]
    .map(([label, series]) => ({ label, series }))
    .sort(
      (a, b) =>
        sizeOf(b.series, "demand") - sizeOf(a.series, "demand") || sizeOf(b.series) - sizeOf(a.series),
    );
  // Colours are handed out node by node, so that those seen together differ.
  for (const view of views) {
    const largest = view.series.map((at) => active[at]).sort((a, b) => b.size - a.size);
    for (const { keys } of largest) if (!FIXED_COLOURS.has(keys[2])) palette.of(keys[1]);
  }
  const series = active.map((one) => dispatchSeries(one, dispatchName(one.keys, nodes), palette));
  return {
    type: "time",
    title: "Supply and demand",
    unit: "MW",
    choice: "Node",
    axis: 0,
    shape: "step",
    series,
    views,
  };
}

function styled(series: readonly KeyedSeries[], style: Series["style"], palette: Palette): Series[] {
  return series.map(({ keys: [name], values }) => ({
    name,
    colour: palette.of(name),
    style,
    values: packNumbers(values),
  }));
}

/** Several lines together, and each on its own. */
function lineViews(series: readonly Series[], several: string): TimeFigure["views"] {
  const each = series.map(({ name }, at) => ({ label: name, series: [at] }));
  if (series.length < 2) return each;
  const label = series.length > MOST_LINES ? `${MOST_LINES} ${several}` : "All";
  return [{ label, series: [...series.keys()].slice(0, MOST_LINES) }, ...each];
}

export function levelFigure(
  title: string,
  levels: Table,
  index: StepIndex,
  axis: number,
  palette: Palette,
): TimeFigure {
  const found = index.steps.length > 0 ? splitSeries(levels, ["entity"], "level", index, Number.NaN) : [];
  const series = styled(largestFirst(found), "line", palette);
  const views = lineViews(series, "largest");
  return { type: "time", title, unit: "MWh", choice: "Storage", axis, shape: "line", series, views };
}

/** Nodes come in the order of the dispatch's views, so that the main ones are shown first. */
export function priceFigure(
  { summary, timeline }: Operation,
  dispatch: TimeFigure,
  palette: Palette,
): TimeFigure {
  const order = new Map(dispatch.views.map(({ label }, at) => [label, at]));
  const rank = ({ keys }: KeyedSeries): number => order.get(keys[0]) ?? order.size;
  const prices = splitSeries(summary.price, ["node"], "price", timeline.index, Number.NaN).sort(
    (a, b) => rank(a) - rank(b),
  );
  const series = styled(prices, "line", palette);
  return {
    type: "time",
    title: "Price over time",
    duration: "Price duration curve",
    unit: "currency/MWh",
    choice: "Node",
    axis: 0,
    shape: "step",
    series,
    views: lineViews(series, "main nodes"),
  };
}

export function curtailedPowerFigure(curtailed: readonly KeyedSeries[], palette: Palette): TimeFigure {
  const series = styled(largestFirst(curtailed), "area", palette);
  const views = series.length > 0 ? [{ label: "", series: [...series.keys()] }] : [];
  return { type: "time", title: "Curtailed power", unit: "MW", axis: 0, shape: "step", series, views };
}
