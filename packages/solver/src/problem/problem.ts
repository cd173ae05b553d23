import { Sum } from "./expression";
import { type Description, type Dimension, type FamilyOptions, KeyIndex } from "./family";
import { areValidBounds, invalidNumber, nameOf } from "./invalid-number";
import type { ProblemArrays } from "./problem-arrays";
import { boundId, type Row, RowWriter } from "./row";
import { Storage } from "./storage";

export interface ColumnOptions {
  /** 0 if absent; `-Infinity` for a free variable. */
  readonly lower?: number;
  readonly upper?: number;
  readonly cost?: number;
  readonly integer?: boolean;
}

export interface ColumnFamily {
  /** Adds a variable with one key for each dimension, and returns its index. Indices count up from 0. */
  column(options: ColumnOptions, a?: number, b?: number, c?: number, d?: number, e?: number): number;
}

export interface RowFamily {
  /** Starts a row with one key for each dimension. */
  row(a?: number, b?: number, c?: number, d?: number, e?: number): Row;
}

type Dimensions = readonly (string | Dimension)[];

class Objective extends Sum {
  constructor(private readonly storage: Storage) {
    super();
  }

  protected addColumn(column: number, coefficient: number): void {
    const { cost, columnCount, families, columnFamily } = this.storage;
    if (!(column >= 0 && column < columnCount)) {
      throw new RangeError(`The objective uses column ${column}, which does not exist.`);
    }
    if (!Number.isFinite(coefficient)) {
      const name = nameOf(families[columnFamily[column]].describe(column, 0, 0));
      throw invalidNumber("the objective", `the cost of ${name}`, coefficient);
    }
    cost[column] += coefficient;
  }

  constant(value: number): this {
    if (!Number.isFinite(value)) throw invalidNumber("the objective", "a constant", value);
    this.storage.offset += value;
    return this;
  }
}

/**
 * A sparse linear or mixed-integer problem to minimise.
 *
 * @example
 * const problem = new Problem();
 * const output = problem.columnFamily("output", ["plant"], { unit: "MW" });
 * const wind = output.column({ upper: 40 }, 0);
 * const gas = output.column({ cost: 70 }, 1);
 * problem.rowFamily("balance", []).row().plus(wind).plus(gas).equals(100);
 * const { objective } = await solve(problem); // 4200
 */
export class Problem {
  readonly #storage = new Storage();
  readonly #writer = new RowWriter(this.#storage);
  readonly objective: Sum = new Objective(this.#storage);

  get columnCount(): number {
    return this.#storage.columnCount;
  }

  get rowCount(): number {
    return this.#storage.rowCount;
  }

  get nonzeroCount(): number {
    return this.#storage.rowStarts[this.rowCount];
  }

  columnFamily(name: string, dimensions: Dimensions, options: FamilyOptions = {}): ColumnFamily {
    const storage = this.#storage;
    const keys = new KeyIndex(name, dimensions, options);
    const family = storage.register(keys);
    return {
      column({ lower = 0, upper = Infinity, cost = 0, integer = false }, a = 0, b = 0, c = 0, d = 0, e = 0) {
        const column = storage.columnCount;
        keys.add(column, a, b, c, d, e);
        if (!Number.isFinite(cost))
          throw invalidNumber(nameOf(keys.describe(column, 0, 0)), "the cost", cost);
        if (!areValidBounds(lower, upper)) {
          throw invalidNumber(
            nameOf(keys.describe(column, 0, 0)),
            "a bound",
            lower < Infinity ? upper : lower,
          );
        }
        return storage.addColumn(family, lower, upper, cost, integer);
      },
    };
  }

  /** Constraints that always become rows, and so have duals. */
  rowFamily(name: string, dimensions: Dimensions, options: FamilyOptions = {}): RowFamily {
    return this.#constraints(new KeyIndex(name, dimensions, options), false);
  }

  /**
   * Constraints written like rows. One on a single variable becomes a bound that keeps the limit's
   * name, and one that holds whatever the variables are is dropped; both return `NO_ROW`.
   */
  limitFamily(name: string, dimensions: Dimensions, options: FamilyOptions = {}): RowFamily {
    return this.#constraints(new KeyIndex(name, dimensions, options), true);
  }

  #constraints(keys: KeyIndex, mayBecomeBound: boolean): RowFamily {
    const family = this.#storage.register(keys);
    const writer = this.#writer;
    return { row: (a = 0, b = 0, c = 0, d = 0, e = 0) => writer.open(family, mayBecomeBound, a, b, c, d, e) };
  }

  describeRow(row: number): Description {
    const { families, rowFamily, rowLower, rowUpper, rowCount } = this.#storage;
    if (!(row >= 0 && row < rowCount)) throw new RangeError(`There is no row ${row}.`);
    return families[rowFamily[row]].describe(row, rowLower[row], rowUpper[row]);
  }

  describeColumn(column: number): Description {
    const { families, columnFamily, columnLower, columnUpper, columnCount } = this.#storage;
    if (!(column >= 0 && column < columnCount)) throw new RangeError(`There is no column ${column}.`);
    return families[columnFamily[column]].describe(column, columnLower[column], columnUpper[column]);
  }

  /** One bound of a column, under the name of the limit that set it, else of the column. */
  describeBound(column: number, side: "lower" | "upper"): Description {
    const { families, columnFamily, lowerFamily, upperFamily, columnLower, columnUpper, columnCount } =
      this.#storage;
    if (!(column >= 0 && column < columnCount)) throw new RangeError(`There is no column ${column}.`);
    const lower = side === "lower" ? columnLower[column] : -Infinity;
    const upper = side === "upper" ? columnUpper[column] : Infinity;
    const limit = (side === "lower" ? lowerFamily : upperFamily)[column];
    return limit === 0
      ? families[columnFamily[column]].describe(column, lower, upper)
      : families[limit].describe(boundId(column, side), lower, upper);
  }

  /** Views of the problem as it stands, not copies. */
  arrays(): ProblemArrays {
    this.#writer.assertFinished();
    const { columnCount, rowCount, nonzeroCount } = this;
    const storage = this.#storage;
    return {
      offset: storage.offset,
      cost: storage.cost.subarray(0, columnCount),
      columnLower: storage.columnLower.subarray(0, columnCount),
      columnUpper: storage.columnUpper.subarray(0, columnCount),
      integer: storage.integer.subarray(0, columnCount),
      rowLower: storage.rowLower.subarray(0, rowCount),
      rowUpper: storage.rowUpper.subarray(0, rowCount),
      rowStarts: storage.rowStarts.subarray(0, rowCount + 1),
      columns: storage.columns.subarray(0, nonzeroCount),
      coefficients: storage.coefficients.subarray(0, nonzeroCount),
    };
  }
}
