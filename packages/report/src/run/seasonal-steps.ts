import type { Table } from "@gridloom/tabular";
import { StepIndex, texts } from "./series-table";

/** Each storage has levels only at the ends of its own blocks, so `p7` and `p30` stand for `p1` to `p30`. */
function withoutGaps(steps: readonly string[]): readonly string[] {
  if (!steps.every((step) => /^p[1-9]\d{0,4}$/.test(step))) return steps;
  const length = steps.reduce((last, step) => Math.max(last, Number(step.slice(1))), 0);
  return Array.from({ length }, (_, at) => `p${at + 1}`);
}

/** The steps of storage levels that are not steps of the run, as seasonal storage has them. */
export function seasonalSteps(levels: Table, known: StepIndex): StepIndex {
  const periods = texts(levels, "period");
  const steps = texts(levels, "step");
  const found = new Map<string, Set<string>>();
  for (let row = 0, at = -1; row < steps.length; row++) {
    at = known.find(periods[row], steps[row], at + 1);
    if (at < 0) found.set(periods[row], (found.get(periods[row]) ?? new Set<string>()).add(steps[row]));
  }
  const seasonal = new StepIndex();
  for (const [period, names] of found) for (const step of withoutGaps([...names])) seasonal.add(period, step);
  return seasonal;
}
