import { TIME_TOLERANCE } from "../time/timeset";
import type { Period, Stretch } from "./window";

export type Span = Pick<Stretch, "period" | "start" | "end" | "committed">;

export interface Rolling {
  readonly jump: number;
  readonly horizon: number;
  readonly duration: number;
}

export function wholeSpans(periods: readonly Period[]): Span[] {
  return periods.map((period) => ({
    period,
    start: 0,
    end: period.timeset.length,
    committed: period.timeset.length,
  }));
}

/** The spans of each roll, from `firstStep` of the first period on. The jump is no shorter than any step. */
export function rollsOver(periods: readonly Period[], firstStep: number, rolling: Rolling): Span[][] {
  const { jump, horizon, duration } = rolling;
  // The hours that pass before each step begins, with the periods joined.
  const elapsed: number[] = [];
  const joined: { period: Period; first: number; end: number; shift: number }[] = [];
  let hours = 0;
  for (const period of periods) {
    const first = elapsed.length;
    const start = joined.length === 0 ? firstStep : 0;
    for (let step = start; step < period.timeset.length && hours < duration - TIME_TOLERANCE; step++) {
      elapsed.push(hours);
      hours += period.timeset.hours[step];
    }
    joined.push({ period, first, end: elapsed.length, shift: start - first });
  }

  function firstFrom(time: number, from: number): number {
    let index = from;
    while (index < elapsed.length && elapsed[index] < time - TIME_TOLERANCE) index++;
    return index;
  }

  const rolls: Span[][] = [];
  let activeEnd = 0;
  for (let first = 0; first < elapsed.length; ) {
    const begins = rolls.length * jump;
    const committedEnd = firstFrom(begins + jump, first);
    activeEnd = firstFrom(begins + horizon, Math.max(activeEnd, committedEnd));
    rolls.push(
      joined.flatMap(({ period, shift, ...range }) => {
        const start = Math.max(first, range.first);
        const end = Math.min(activeEnd, range.end);
        const committed = Math.max(0, Math.min(committedEnd, end) - start);
        return start < end ? [{ period, start: start + shift, end: end + shift, committed }] : [];
      }),
    );
    first = committedEnd;
  }
  return rolls;
}
