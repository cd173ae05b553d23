import uPlot from "uplot";
import { formatNumber } from "../src/page/numbers";
import { hideTooltip, showTooltip, type TooltipLine } from "./tooltip";

export const FONT = '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Liberation Sans", sans-serif';
export const MUTED = "#5d6b77";

export const STEPPED = uPlot.paths.stepped?.({ align: 1 });

export function axisStyle(label: string): uPlot.Axis {
  return {
    label,
    labelSize: 20,
    stroke: MUTED,
    font: `12px ${FONT}`,
    labelFont: `12px ${FONT}`,
    grid: { stroke: "#e9edf0", width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map((tick) => formatNumber(tick, 6)),
  };
}

export function plotSize(container: HTMLElement, height: number): { width: number; height: number } {
  const width = container.clientWidth;
  return { width, height: width < 500 ? Math.min(height, 260) : height };
}

/** Shows a tooltip for the point at or before the pointer, or with `nearest` for the closest. */
export function tooltipHook(
  describe: (index: number) => { heading: string; lines: TooltipLine[] },
  nearest: boolean,
): (plot: uPlot) => void {
  return (plot) => {
    const { left = -1, top = 0, idx } = plot.cursor;
    if (left < 0 || idx === null || idx === undefined) {
      hideTooltip();
      return;
    }
    const before = plot.data[0][idx] > plot.posToVal(left, "x") ? idx - 1 : idx;
    const { heading, lines } = describe(
      nearest ? idx : Math.max(0, Math.min(before, plot.data[0].length - 2)),
    );
    const box = plot.over.getBoundingClientRect();
    showTooltip(box.left + left, box.top + top, heading, lines);
  };
}

/** Holds one plot at a time, and draws it again whenever its width changes. */
export function plotHost(container: HTMLElement, create: () => uPlot): () => void {
  let plot: uPlot | undefined;
  let width = 0;
  const redraw = (): void => {
    width = container.clientWidth;
    // Holding the height keeps the page from jumping while the plot is away.
    container.style.minHeight = `${container.offsetHeight}px`;
    plot?.destroy();
    plot = create();
    container.style.minHeight = "";
  };
  new ResizeObserver(() => {
    if (container.clientWidth !== width) requestAnimationFrame(redraw);
  }).observe(container);
  return redraw;
}
