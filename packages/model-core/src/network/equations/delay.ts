import { entriesOf } from "../input/keyed";
import type { History } from "../sequence/handover";
import type { Unit } from "../system/system";
import type { Steps } from "../time/steps";
import { TIME_TOLERANCE } from "../time/timeset";
import type { Build } from "./build";
import { StepSum } from "./step-sum";

export function delaysOf({ delay }: Unit): { hours: number; share: number }[] {
  if (!delay) return [];
  if (typeof delay === "number") return [{ hours: delay, share: 1 }];
  return entriesOf(delay).map(([hours, share]) => ({ hours: Number(hours), share }));
}

/** The hours that two spans share. Spans are given in hours before some moment. */
function overlap(nearA: number, farA: number, nearB: number, farB: number): number {
  const hours = Math.min(farA, farB) - Math.max(nearA, nearB);
  return hours > TIME_TOLERANCE ? hours : 0;
}

/** The energy that entered between `near` and `far` hours before the window. */
function enteredEarlier({ values, hours }: History, near: number, far: number): number {
  let energy = 0;
  let back = 0;
  for (let i = values.length - 1; i >= 0; i--) {
    energy += values[i] * overlap(back, back + hours[i], near, far);
    back += hours[i];
  }
  return energy;
}

/** At each step, the hours that the window has of its period. */
function periodHours({ count, hours, paths }: Steps): Float64Array {
  const lengths = new Float64Array(count);
  for (const { steps } of paths) {
    const length = steps.reduce((sum, step) => sum + hours[step], 0);
    for (const step of steps) lengths[step] = length;
  }
  return lengths;
}

/** At each step, the mean of `input` over a span of the same length that lies `delay` hours earlier. */
function shifted(build: Build, input: StepSum, delay: number, history: History | null): StepSum {
  const { count, hours, opening, withinPeriod, withinWindow } = build.steps;
  const cycleHours = history ? null : periodHours(build.steps);
  const { previous } = history ? withinWindow : withinPeriod;
  // A span overlaps several steps where their lengths differ; layer n holds the nth of them.
  const layers: { source: Int32Array; share: Float64Array }[] = [];
  const carried = new Float64Array(count);
  for (let step = 0; step < count; step++) {
    const near = cycleHours ? delay % cycleHours[step] : delay;
    const far = near + hours[step];
    let layer = 0;
    for (let source = step, back = 0; back < far - TIME_TOLERANCE; source = previous[source]) {
      const shared = overlap(back, back + hours[source], near, far);
      if (shared > 0) {
        layers[layer] ??= { source: new Int32Array(count).fill(-1), share: new Float64Array(count) };
        layers[layer].source[step] = source;
        layers[layer++].share[step] = shared / hours[step];
      }
      back += hours[source];
      if (history && opening.includes(source)) {
        carried[step] = enteredEarlier(history, near - back, far - back) / hours[step];
        break;
      }
    }
  }
  return StepSum.total(layers.map(({ source, share }) => input.from(source).times(share))).plus(carried);
}

/** The input that arrives at each step. It wraps round each period, unless a roll before has left some under way. */
export function delayed(build: Build, unit: Unit, input: StepSum): StepSum {
  const delays = delaysOf(unit);
  if (delays.length === 0) return input;
  build.carry("input", unit, input, Math.max(...delays.map(({ hours }) => hours)));
  const history = build.history("input", unit);
  return StepSum.total(delays.map(({ hours, share }) => shifted(build, input, hours, history).times(share)));
}
