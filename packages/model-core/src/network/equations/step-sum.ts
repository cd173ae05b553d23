import { NO_COLUMN, type Sum, type Term } from "@gridloom/solver";

/** A number for each step, or one for all. */
export type PerStep = number | Float64Array;

export function valueAt(values: PerStep, step: number): number {
  return typeof values === "number" ? values : values[step];
}

export function product(a: PerStep, b: PerStep): PerStep {
  if (a === 1 || b === 0) return b;
  if (b === 1 || a === 0) return a;
  if (typeof a === "number") return typeof b === "number" ? a * b : product(b, a);
  const result = new Float64Array(a.length);
  for (let step = 0; step < a.length; step++) result[step] = a[step] * valueAt(b, step);
  return result;
}

export function total(a: PerStep, b: PerStep): PerStep {
  if (a === 0 || b === 0) return a === 0 ? b : a;
  if (typeof a === "number") return typeof b === "number" ? a + b : total(b, a);
  const result = new Float64Array(a.length);
  for (let step = 0; step < a.length; step++) result[step] = a[step] + valueAt(b, step);
  return result;
}

/** At each step, `scale × factors × column`. The scale is kept apart so that a change of sign copies nothing. */
interface Part {
  readonly columns: Int32Array;
  readonly factors: PerStep;
  readonly scale: number;
}

/** At each step, `lower ≤ sum ≤ upper`. */
export interface Relation {
  readonly sum: StepSum;
  readonly lower: PerStep;
  readonly upper: PerStep;
}

/**
 * A linear sum at each step of a window, such as a flow or a capacity. It never changes, so that
 * equations can be written for all steps at once and share their parts.
 *
 * @example
 * output.plus(reserve).atMost(capacity.times(availability));
 */
export class StepSum {
  static readonly ZERO = new StepSum([], 0);

  private constructor(
    private readonly parts: readonly Part[],
    private readonly constant: PerStep,
  ) {}

  /** One variable, or `NO_COLUMN`, for each step. */
  static ofColumns(columns: Int32Array): StepSum {
    return new StepSum([{ columns, factors: 1, scale: 1 }], 0);
  }

  static of(constant: PerStep): StepSum {
    return new StepSum([], constant);
  }

  static total(sums: readonly StepSum[]): StepSum {
    const constant = sums.reduce<PerStep>((sum, next) => total(sum, next.constant), 0);
    return new StepSum(
      sums.flatMap(({ parts }) => parts),
      constant,
    );
  }

  get isZero(): boolean {
    return this.parts.length === 0 && this.constant === 0;
  }

  plus(other: StepSum | PerStep): StepSum {
    const { parts, constant } = asSum(other);
    return new StepSum([...this.parts, ...parts], total(this.constant, constant));
  }

  minus(other: StepSum | PerStep): StepSum {
    return this.plus(asSum(other).times(-1));
  }

  times(factor: PerStep): StepSum {
    if (factor === 0) return StepSum.ZERO;
    const parts = this.parts.map(({ columns, factors, scale }) =>
      typeof factor === "number"
        ? { columns, factors, scale: scale * factor }
        : { columns, factors: product(factors, factor), scale },
    );
    return new StepSum(parts, product(this.constant, factor));
  }

  /** At each step, the sum at step `source[step]`; nothing where that is negative. */
  from(source: Int32Array): StepSum {
    const moved = (values: PerStep): PerStep =>
      Float64Array.from(source, (step) => (step < 0 ? 0 : valueAt(values, step)));
    const parts = this.parts.map(({ columns, factors, scale }) => ({
      columns: source.map((step) => (step < 0 ? NO_COLUMN : columns[step])),
      factors: typeof factors === "number" ? factors : moved(factors),
      scale,
    }));
    return new StepSum(parts, this.constant === 0 ? 0 : moved(this.constant));
  }

  equals(other: StepSum | PerStep): Relation {
    return this.minus(other).between(0, 0);
  }

  atMost(other: StepSum | PerStep): Relation {
    return this.minus(other).between(-Infinity, 0);
  }

  atLeast(other: StepSum | PerStep): Relation {
    return this.minus(other).between(0, Infinity);
  }

  between(lower: PerStep, upper: PerStep): Relation {
    return { sum: this, lower, upper };
  }

  addTo(sum: Sum, step: number, factor: number): void {
    this.addVariablesTo(sum, step, factor);
    if (this.constant !== 0) sum.constant(valueAt(this.constant, step) * factor);
  }

  addVariablesTo(sum: Sum, step: number, factor: number): void {
    for (const { columns, factors, scale } of this.parts) {
      const coefficient = valueAt(factors, step) * scale * factor;
      if (coefficient !== 0) sum.plus(columns[step], coefficient);
    }
  }

  at(step: number): Term {
    return { addTo: (sum, factor) => this.addTo(sum, step, factor) };
  }

  /** The sum over some steps, each with its weight. */
  over(steps: ArrayLike<number>, weights: PerStep = 1): Term {
    return {
      addTo: (sum, factor) => {
        for (let i = 0; i < steps.length; i++) this.addTo(sum, steps[i], factor * valueAt(weights, steps[i]));
      },
    };
  }

  /** Whether it is 0 at the step whatever the variables are. */
  isZeroAt(step: number): boolean {
    if (valueAt(this.constant, step) !== 0) return false;
    for (const { columns, factors } of this.parts) {
      if (columns[step] !== NO_COLUMN && valueAt(factors, step) !== 0) return false;
    }
    return true;
  }

  get isConstant(): boolean {
    return this.parts.length === 0;
  }

  /** Its value at a solution's `values`. */
  valueAt(step: number, values: Float64Array): number {
    let value = valueAt(this.constant, step);
    for (const { columns, factors, scale } of this.parts) {
      if (columns[step] !== NO_COLUMN) value += values[columns[step]] * valueAt(factors, step) * scale;
    }
    return value;
  }
}

function asSum(value: StepSum | PerStep): StepSum {
  return value instanceof StepSum ? value : StepSum.of(value);
}
