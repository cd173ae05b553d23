/** Stands for a variable that does not exist, and so is zero. Sums ignore it. */
export const NO_COLUMN = -1;

/** Anything that can write its terms into a sum, such as "the power into this node". */
export interface LinearForm {
  addTo(sum: Sum, factor: number): void;
}

/** The index of a column, or a linear form. A number here is never a constant. */
export type Term = number | LinearForm;

/** A linear sum under construction: a row, the objective or an `Expression`. */
export abstract class Sum {
  protected abstract addColumn(column: number, coefficient: number): void;

  /** Adds a number to the sum. */
  abstract constant(value: number): this;

  /** Adds `factor × term`. Repeated columns add up. */
  plus(term: Term, factor = 1): this {
    if (typeof term === "object") term.addTo(this, factor);
    else if (term !== NO_COLUMN) this.addColumn(term, factor);
    return this;
  }

  minus(term: Term, factor = 1): this {
    return this.plus(term, -factor);
  }
}

/**
 * A sum that is kept, to be used in many rows and evaluated at a solution.
 *
 * @example
 * const capacity = new Expression().constant(100).plus(unitsBuilt, 50);
 * limits.row(step).plus(output).minus(capacity, availability).atMost(0);
 */
export class Expression extends Sum implements LinearForm {
  readonly #columns: number[] = [];
  readonly #coefficients: number[] = [];
  #offset = 0;

  get isConstant(): boolean {
    return this.#columns.length === 0;
  }

  protected addColumn(column: number, coefficient: number): void {
    if (coefficient === 0) return;
    this.#columns.push(column);
    this.#coefficients.push(coefficient);
  }

  constant(value: number): this {
    this.#offset += value;
    return this;
  }

  addTo(sum: Sum, factor: number): void {
    if (this.#offset !== 0) sum.constant(this.#offset * factor);
    for (let i = 0; i < this.#columns.length; i++) sum.plus(this.#columns[i], this.#coefficients[i] * factor);
  }
}

class Evaluation extends Sum {
  total = 0;

  constructor(private readonly values: ArrayLike<number>) {
    super();
  }

  protected addColumn(column: number, coefficient: number): void {
    this.total += this.values[column] * coefficient;
  }

  constant(value: number): this {
    this.total += value;
    return this;
  }
}

/** The value of a column or linear form at a solution's `values`. */
export function valueOfTerm(term: Term, values: ArrayLike<number>): number {
  if (typeof term === "number") return term === NO_COLUMN ? 0 : values[term];
  return new Evaluation(values).plus(term).total;
}
