import type { Series } from "../src/page/figure";
import { unpackNumbers } from "../src/page/packing";

export interface Trace extends Omit<Series, "values"> {
  readonly values: Float32Array;
}

const MOST_AREAS = 14;
const OTHERS = "#c3cbd2";

export function unpackTrace(series: Series, length: number): Trace {
  return { ...series, values: unpackNumbers(series.values, length) };
}

function sizeOf({ values }: Trace): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += Math.abs(values[at]);
  return sum;
}

/** No one can tell a hundred colours apart, so the smallest areas are drawn as one. Unserved energy never is. */
export function mergeSmallAreas(traces: readonly Trace[]): readonly Trace[] {
  const areas = traces.filter(({ style, name }) => style === "area" && name !== "unserved");
  if (areas.length <= MOST_AREAS + 1) return traces;
  const small = areas
    .map((trace) => ({ trace, size: sizeOf(trace) }))
    .sort((a, b) => b.size - a.size)
    .slice(MOST_AREAS)
    .map(({ trace }) => trace);
  const merged = [1, -1].map((sign): Trace => {
    const values = new Float32Array(small[0].values.length);
    for (const trace of small) {
      for (let at = 0; at < values.length; at++)
        if (sign * trace.values[at] > 0) values[at] += trace.values[at];
    }
    return {
      name: `${small.length} others${sign > 0 ? "" : " (use)"}`,
      colour: OTHERS,
      style: "area",
      values,
    };
  });
  const kept = traces.filter((trace) => !small.includes(trace));
  const last = kept.filter((trace) => !areas.includes(trace));
  return [
    ...kept.filter((trace) => areas.includes(trace)),
    ...merged.filter((trace) => sizeOf(trace) > 0),
    ...last,
  ];
}

/** A single-precision value with the seven digits that it has, and not the noise after them. */
export function exported(value: number): number {
  return Number(value.toPrecision(7));
}
