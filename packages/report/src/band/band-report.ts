import { ACCENT } from "../page/colours";
import type { Series, TimeFigure } from "../page/figure";
import { html } from "../page/html";
import { formatNumber } from "../page/numbers";
import { packNumbers } from "../page/packing";
import { type PageOptions, renderPage } from "../page/page";
import { table } from "../page/parts";

/** One value a step in each array. */
export interface BandSeries {
  readonly name: string;
  readonly mean: ArrayLike<number>;
  /** From the widest to the narrowest, such as the range and then the middle 80%. */
  readonly bands: readonly {
    readonly low: { readonly name: string; readonly values: ArrayLike<number> };
    readonly high: { readonly name: string; readonly values: ArrayLike<number> };
  }[];
}

export interface BandChart {
  readonly unit: string;
  /** What a step is, such as `Stage`. */
  readonly stepName: string;
  readonly steps: readonly string[];
  readonly series: readonly BandSeries[];
  /** What the reader must know of how the values were reached. */
  readonly note?: string;
}

function figureOf({ unit, series: all }: BandChart): TimeFigure {
  const series: Series[] = [];
  const add = (name: string, style: Series["style"], values: ArrayLike<number>): number =>
    series.push({ name, colour: ACCENT, style, values: packNumbers(values) }) - 1;
  // The first is what the page opens with, so those that are zero throughout go last.
  const isFlat = ({ mean }: BandSeries): number => Number(!Array.from(mean).some(Boolean));
  const views = all
    .toSorted((a, b) => isFlat(a) - isFlat(b))
    .map(({ name, mean, bands }) => ({
      label: name,
      series: [
        ...bands.flatMap(({ low, high }) => [
          add(low.name, "low", low.values),
          add(high.name, "high", high.values),
        ]),
        add("mean", "line", mean),
      ],
    }));
  return {
    type: "time",
    title: "Mean and spread",
    unit,
    choice: "Series",
    axis: 0,
    shape: "line",
    series,
    views,
  };
}

function overviewRow({ name, mean, bands }: BandSeries): string[] {
  const known = (values: ArrayLike<number>): number[] =>
    Array.from(values).filter((value) => !Number.isNaN(value));
  const means = known(mean);
  const lowest = known(bands[0]?.low.values ?? mean).reduce((a, b) => Math.min(a, b), means[0] ?? Number.NaN);
  const highest = known(bands[0]?.high.values ?? mean).reduce(
    (a, b) => Math.max(a, b),
    means[0] ?? Number.NaN,
  );
  const average = means.reduce((sum, value) => sum + value, 0) / means.length;
  return [name, ...[lowest, average, highest].map((value) => formatNumber(value, 4))];
}

/** Series with their spread across scenarios, as one HTML page that needs no network. */
export function renderBandReport(chart: BandChart, options: PageOptions = {}): string {
  const { unit, stepName, steps, series, note } = chart;
  const header = [
    "Series",
    ...["Lowest", "Mean", "Highest"].map((name) => (unit ? `${name} (${unit})` : name)),
  ];
  return renderPage({
    ...options,
    kicker: "Series report",
    sections: [
      { title: "Over time", note, figures: [figureOf(chart)] },
      {
        title: "Overview",
        content: html`<div class="card">${table(header, series.map(overviewRow), 1)}</div>`,
      },
    ],
    axes: [
      {
        title: stepName,
        stepName: stepName.toLowerCase(),
        steps,
        periods: [],
        breaks: [],
        hours: null,
        weights: null,
      },
    ],
  });
}
