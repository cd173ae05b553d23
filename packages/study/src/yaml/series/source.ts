import type { Keyed } from "@gridloom/model-core/network";
import { datedStep } from "../layout";
import type { Reading } from "../read/reading";
import type { Entry, YamlNode } from "../syntax/tree";
import type { Steps } from "./steps";

const COMMON_KEYS = ["file", "scale", "quantity"];

/** The keys of each kind of source. The first is the one that tells the kind. */
export const SOURCE_KEYS = {
  table: ["column", "sheet", "index", "dates", "encoding", "decimal", "date_order", ...COMMON_KEYS],
  graf: ["agent", "scenario", "block", "encoding", "decimal", ...COMMON_KEYS],
  database: ["attribute", "collection", "element", "dimensions", ...COMMON_KEYS],
} as const;

/** Values that each hold from their date until the next. */
export interface Dated {
  /** Rising, and not empty. */
  readonly times: ArrayLike<number>;
  readonly values: ArrayLike<number>;
  /** When the last value ends, if the file says. */
  readonly end?: number;
  /** Whether only changes are stored, so that a gap is no fault and the last value holds for ever. */
  readonly isSparse?: boolean;
}

/** Numbers in the order of the steps, by name, or by date. */
export type Series = Float64Array | Keyed<unknown> | Dated;

/** One `{file: …}` of a model. */
export class Source {
  constructor(
    readonly path: string,
    readonly steps: Steps,
    readonly reading: Reading,
    readonly fields: ReadonlyMap<string, Entry>,
    readonly at: number,
  ) {}

  /** The value of an optional key, as `read` takes it. */
  get<Value>(key: string, read: (reading: Reading, node: YamlNode) => Value): Value | undefined {
    const entry = this.fields.get(key);
    return entry && read(this.reading, entry.value);
  }

  text(key: string): string | undefined {
    return this.get(key, (reading, node) => reading.text(node));
  }

  choice<const Choice extends string>(key: string, choices: readonly Choice[]): Choice | undefined {
    return this.get(key, (reading, node) => reading.choice(node, choices));
  }

  requiredText(key: string): string | undefined {
    return this.fields.has(key) ? this.text(key) : this.error(key, "missing-key", `The series needs ${key}.`);
  }

  /** Reports at the value of this key, or at the whole source if it lacks the key. */
  error(key: string, code: string, message: string, hint?: string): undefined {
    return this.reading.error(this.fields.get(key)?.value ?? this, code, message, hint);
  }
}

/** Puts rows in order of date, without those that have no value. */
export function toDated(
  source: Source,
  times: ArrayLike<number>,
  values: ArrayLike<number>,
): Dated | undefined {
  const rows = Array.from(times, (_, row) => row)
    .filter((row) => !Number.isNaN(values[row]))
    .sort((a, b) => times[a] - times[b]);
  if (rows.length === 0) return source.error("file", "empty-series", "The series has no values.");
  const repeat = rows.find((row, i) => i > 0 && times[row] === times[rows[i - 1]]);
  if (repeat === undefined) {
    return {
      times: Float64Array.from(rows, (row) => times[row]),
      values: Float64Array.from(rows, (row) => values[row]),
    };
  }
  const message = `The series has two values for ${datedStep(times[repeat])}.`;
  return source.error(
    "file",
    "duplicate-date",
    message,
    "Dates have no zone, so use a clock without summer time.",
  );
}
