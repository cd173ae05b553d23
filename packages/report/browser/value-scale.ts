import type uPlot from "uplot";
import { axisStyle } from "./plot";
import type { Trace } from "./traces";

/** The vertical scale and axis of a plot. */
export interface ValueScale {
  readonly scale: uPlot.Scale;
  readonly axis: uPlot.Axis;
}

/** A peak this many times the usual value would flatten everything else. */
const SPIKE = 25;

function valueAxis(label: string): uPlot.Axis {
  return {
    ...axisStyle(label),
    size: (_, labels) => 12 + 7 * Math.max(3, ...(labels ?? []).map((text) => text?.length ?? 0)),
  };
}

/** It includes zero, and has some height even if every value is zero. */
export function linearScale(unit: string): ValueScale {
  const range = (_: uPlot, min: number | null, max: number | null): uPlot.Range.MinMax => {
    const [low, high] = [Math.min(0, min ?? 0), Math.max(0, max ?? 0)];
    const room = (high - low) * 0.08 || 1;
    return [low < -room / 1000 ? low - room / 2 : 0, high + room];
  };
  return { scale: { range }, axis: valueAxis(unit) };
}

/** Logarithmic on both sides of zero, and linear below `unitStep`. */
function logScale(unit: string, unitStep: number): ValueScale {
  const powers = Array.from({ length: 12 }, (_, power) => unitStep * 10 ** power);
  const ticks = [...powers.map((tick) => -tick).reverse(), 0, ...powers];
  return {
    scale: {
      distr: 4,
      asinh: unitStep / 2,
      range: (_, min, max) => [Math.min(0, 1.5 * min), Math.max(unitStep, 1.5 * max)],
    },
    axis: {
      ...valueAxis(`${unit}, log scale`),
      splits: (_plot, _axis, min, max) => ticks.filter((tick) => tick >= min && tick <= max),
      filter: (_, splits) => splits,
    },
  };
}

/** Scarcity prices are often a hundred times the usual ones, and both must be readable. */
export function scaleForSpikes(unit: string, traces: readonly Trace[]): ValueScale {
  const sizes = traces
    .map(({ values }) =>
      values
        .map(Math.abs)
        .filter((size) => size > 1e-3)
        .sort(),
    )
    .filter(({ length }) => length > 0);
  const usual = Math.max(...sizes.map((sorted) => sorted[sorted.length >> 1]));
  const peak = Math.max(...sizes.map((sorted) => sorted[sorted.length - 1]));
  return sizes.length > 0 && peak > SPIKE * usual
    ? logScale(unit, 10 ** Math.floor(Math.log10(usual)))
    : linearScale(unit);
}
