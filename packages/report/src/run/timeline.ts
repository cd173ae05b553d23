import type { Table } from "@gridloom/tabular";
import type { Axis, Mark } from "../page/figure";
import { packNumbers } from "../page/packing";
import { indexSteps, numbers, type StepIndex } from "./series-table";

/** The steps of a run, with what each counts for. */
export class Timeline {
  readonly index: StepIndex;
  readonly periods: readonly string[];
  readonly hours: ArrayLike<number>;
  readonly weights: ArrayLike<number>;

  constructor(steps: Table) {
    this.index = indexSteps(steps);
    this.periods = [...new Set(this.index.periods)];
    this.hours = numbers(steps, "hours");
    this.weights = numbers(steps, "weight");
  }

  /** MWh a year in each period, of the part of a power that is above zero, or with `sign` -1 below. */
  yearlyEnergy(power: Float64Array, sign: 1 | -1 = 1): { period: string; value: number }[] {
    const { hours, weights } = this;
    const sums = new Map(this.periods.map((period) => [period, { period, value: 0 }]));
    let sum = sums.get(this.periods[0]);
    for (let at = 0; at < power.length; at++) {
      if (sum?.period !== this.index.periods[at]) sum = sums.get(this.index.periods[at]);
      if (sum && sign * power[at] > 0) sum.value += sign * power[at] * hours[at] * weights[at];
    }
    return [...sums.values()];
  }

  axis(): Axis {
    const packed = { hours: packNumbers(this.hours), weights: packNumbers(this.weights) };
    return { ...untimedAxis(this.index, "Modelled time (h)"), ...packed };
  }
}

function changes(length: number, labelAt: (at: number) => string): Mark[] {
  const marks: Mark[] = [];
  for (let at = 0; at < length; at++) {
    const label = labelAt(at);
    if (label !== marks.at(-1)?.label) marks.push({ at, label });
  }
  return marks;
}

export function untimedAxis({ periods, steps }: StepIndex, title: string): Axis {
  const starts = changes(steps.length, (at) => periods[at]);
  // A step of a representative period is named like `rp1-t18`.
  const representative = (at: number): string => /^rp\d+(?=-)/.exec(steps[at])?.[0] ?? "";
  const breaks = changes(steps.length, (at) =>
    `${starts.length > 1 ? periods[at] : ""} ${representative(at)}`.trim(),
  );
  return { title, stepName: "step", steps, periods: starts, breaks, hours: null, weights: null };
}
