import { h, type VNode } from "vue";
import type { NodeDispatch } from "./messages";

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [480, 300, 44, 22, 22];
const COLOURS = ["#e8a020", "#3a86c8", "#14958a", "#a56cc1", "#8c6d46", "#7fb241", "#e377a8", "#5b6bbf"];
const OWN_COLOURS = new Map([
  ["demand", "#9aa3ad"],
  ["unserved", "#d6453d"],
]);

interface Bar {
  readonly series: number;
  readonly step: number;
  readonly from: number;
  readonly to: number;
}

const formatNumber = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 }).format;

/** Supply is stacked upwards from zero, and use downwards. */
function stack({ series }: NodeDispatch, steps: number): Bar[] {
  const [above, below] = [new Float64Array(steps), new Float64Array(steps)];
  return series.flatMap(({ power }, index) =>
    power.flatMap((value, step) => {
      const side = value > 0 ? above : below;
      const from = side[step];
      side[step] += value;
      return value === 0 ? [] : { series: index, step, from, to: side[step] };
    }),
  );
}

/** Round values from `-reach` to `reach` or just beyond. A node's dispatch adds up to zero. */
function ticksFor(reach: number): number[] {
  const power = 10 ** Math.floor(Math.log10(reach / 3));
  const gap = ([1, 2, 5].find((factor) => factor * power * 4 >= reach) ?? 10) * power;
  const count = Math.ceil(reach / gap - 1e-9);
  return Array.from({ length: 2 * count + 1 }, (_, index) => (index - count) * gap);
}

export function dispatchChart(dispatch: NodeDispatch, steps: readonly string[]): VNode {
  const { node, series } = dispatch;
  const bars = stack(dispatch, steps.length);
  const ticks = ticksFor(bars.reduce((most, { to }) => Math.max(most, Math.abs(to)), 0));
  const y = (value: number): number => TOP + ((HEIGHT - TOP - BOTTOM) * (1 + value / ticks[0])) / 2;
  const width = (WIDTH - LEFT) / steps.length;
  const colours = series.map(({ name }, index) => OWN_COLOURS.get(name) ?? COLOURS[index % COLOURS.length]);
  const label = (x: number, at: number, anchor: string, text: string): VNode =>
    h("text", { x, y: at, "text-anchor": anchor }, text);
  const rectangle = ({ series: index, step, from, to }: Bar): VNode =>
    h(
      "rect",
      {
        x: LEFT + (step + 0.06) * width,
        y: y(Math.max(from, to)),
        width: 0.88 * width,
        height: Math.abs(y(from) - y(to)),
        fill: colours[index],
      },
      h("title", `${series[index].name}, ${steps[step]}: ${formatNumber(to - from)} MW`),
    );
  return h("figure", [
    h("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `Dispatch at ${node}` }, [
      label(LEFT - 6, 10, "end", "MW"),
      ...ticks.map((tick) => h("line", { x1: LEFT, x2: WIDTH, y1: y(tick), y2: y(tick) })),
      ...ticks.map((tick) => label(LEFT - 6, y(tick) + 4, "end", formatNumber(tick))),
      ...bars.map(rectangle),
      h("line", { class: "zero", x1: LEFT, x2: WIDTH, y1: y(0), y2: y(0) }),
      label(LEFT, HEIGHT - 4, "start", steps[0]),
      label(WIDTH, HEIGHT - 4, "end", steps[steps.length - 1]),
    ]),
    h(
      "figcaption",
      series.map(({ name }, index) => h("span", [h("i", { style: { background: colours[index] } }), name])),
    ),
  ]);
}
