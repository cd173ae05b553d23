import { isSequence, type Keyed, toKeyed } from "./keyed";
import type { NetworkModel } from "./network-model";

/**
 * The steps and hours of each timeline, in the model's order. Steps given as a plain list are named
 * `t0001`, `t0002`…, counting on from one timeline to the next.
 */
export function timelineSteps({ timeline = [] }: NetworkModel): Keyed<number>[] {
  let count = 0;
  return timeline.map(({ timestep_duration: hours = [] }) => {
    const first = count + 1;
    const steps = isSequence(hours)
      ? { keys: Array.from(hours, (_, i) => `t${String(first + i).padStart(4, "0")}`), values: hours }
      : toKeyed(hours);
    count += steps.keys.length;
    return steps;
  });
}
