import { quote } from "@gridloom/diagnostics";
import { grown } from "./growing-array";

/** One index of a family. Keys are whole numbers, and become words only when someone asks. */
export interface Dimension {
  /** Such as `asset` or `timestep`. */
  readonly name: string;
  /** The user's name for a key; the key itself if absent. `keys` are all the keys of that row or column. */
  readonly label?: (key: number, keys: readonly number[]) => string;
  /** True if it says when (`period 1`) and not what (`"gas"`). */
  readonly time?: boolean;
}

export interface FamilyOptions {
  /** The unit of the bounds or right-hand side, such as `MW`. */
  readonly unit?: string;
  /** Words a member's limit for a planner. `limit` is the plain wording, such as `at most 12 MW`. */
  readonly explain?: (keys: readonly number[], limit: string) => string;
}

/** A row, column or bound in the model's own words. */
export interface Description {
  readonly family: string;
  /** The label in each dimension, by the dimension's name. */
  readonly keys: Readonly<Record<string, string>>;
  /** `capacity of "gas"` */
  readonly subject: string;
  /** `period 1, timestep 18`, or null if it holds at no particular time. */
  readonly when: string | null;
  /** `at most 100 MW` */
  readonly limit: string;
}

const MOST_DIMENSIONS = 5;

function wordLimit(lower: number, upper: number, unit: string | undefined): string {
  const amount = (value: number): string => `${Number(value.toPrecision(7))}${unit ? ` ${unit}` : ""}`;
  if (lower === upper) return `exactly ${amount(lower)}`;
  if (lower === -Infinity) return upper === Infinity ? "no limit" : `at most ${amount(upper)}`;
  return upper === Infinity ? `at least ${amount(lower)}` : `from ${amount(lower)} to ${amount(upper)}`;
}

/** The keys of a family's members, packed in one array: each record is a member's id, then its keys. */
export class KeyIndex {
  readonly #dimensions: readonly Dimension[];
  #records = new Int32Array(64);
  #length = 0;

  constructor(
    readonly name: string,
    dimensions: readonly (string | Dimension)[],
    private readonly options: FamilyOptions,
  ) {
    if (dimensions.length > MOST_DIMENSIONS) {
      throw new RangeError(`The family "${name}" has more than ${MOST_DIMENSIONS} dimensions.`);
    }
    this.#dimensions = dimensions.map((dimension) =>
      typeof dimension === "string" ? { name: dimension } : dimension,
    );
  }

  add(id: number, a: number, b: number, c: number, d: number, e: number): void {
    const at = this.#length;
    if (at + 1 + MOST_DIMENSIONS > this.#records.length) this.#records = grown(this.#records, at + 64);
    // All five are written without a loop; the next record overwrites those that are not dimensions.
    const records = this.#records;
    records[at] = id;
    records[at + 1] = a;
    records[at + 2] = b;
    records[at + 3] = c;
    records[at + 4] = d;
    records[at + 5] = e;
    this.#length = at + 1 + this.#dimensions.length;
  }

  /** Describes the latest member with this id. */
  describe(id: number, lower: number, upper: number): Description {
    const stride = 1 + this.#dimensions.length;
    let at = this.#length - stride;
    while (at > 0 && this.#records[at] !== id) at -= stride;
    const keys = [...this.#records.subarray(at + 1, at + stride)];
    const labelled = this.#dimensions.map(({ name, time, label }, i) => ({
      name,
      time,
      label: label?.(keys[i], keys) ?? String(keys[i]),
    }));
    const what = labelled.filter(({ time }) => !time).map(({ label }) => quote(label));
    const when = labelled.filter(({ time }) => time).map(({ name, label }) => `${name} ${label}`);
    const limit = wordLimit(lower, upper, this.options.unit);
    return {
      family: this.name,
      keys: Object.fromEntries(labelled.map(({ name, label }) => [name, label])),
      subject: what.length > 0 ? `${this.name} of ${what.join(", ")}` : this.name,
      when: when.length > 0 ? when.join(", ") : null,
      limit: this.options.explain?.(keys, limit) ?? limit,
    };
  }
}
