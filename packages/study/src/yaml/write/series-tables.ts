import { type Keyed, type Mapping, toKeyed } from "@gridloom/model-core/network";
import { type Column, nameKey, type Table } from "@gridloom/tabular";
import { type Block, formatInline, formatList, formatText } from "./format";

/** A series of more values than this, two days of hours, goes to a CSV file. */
const LONGEST_INLINE = 48;

const KEY_NAMES = [[], ["step"], [], ["branch", "analysis_time", "step"]];

interface Flat {
  /** The keys of each level, one for each value. Empty for a plain list. */
  readonly levels: readonly (readonly string[])[];
  readonly values: ArrayLike<unknown>;
}

interface SeriesFile extends Pick<Flat, "levels"> {
  readonly name: string;
  readonly length: number;
  readonly columns: Map<string, Column>;
}

export function isSequence(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

export function isMapping(value: unknown): value is Mapping<unknown> {
  return typeof value === "object" && value !== null && !isSequence(value);
}

/** Null if the maps are empty or nested unevenly, which rows cannot say. */
function flatten({ keys, values }: Keyed<unknown>): Flat | null {
  if (!isMapping(values[0])) return keys.length > 0 ? { levels: [keys], values } : null;
  const parts = Array.from(values, (value) => (isMapping(value) ? flatten(toKeyed(value)) : null));
  const depth = parts[0]?.levels.length;
  if (!parts.every((part): part is Flat => part !== null && part.levels.length === depth)) return null;
  const outer = parts.flatMap((part, i) => Array.from(part.values, () => keys[i]));
  const inner = parts[0].levels.map((_, level) => parts.flatMap((part) => part.levels[level]));
  return { levels: [outer, ...inner], values: parts.flatMap((part) => Array.from(part.values)) };
}

function fitsRows({ levels, values }: Flat): boolean {
  return (
    values.length > LONGEST_INLINE &&
    KEY_NAMES[levels.length]?.length === levels.length &&
    Array.prototype.every.call(values, Number.isFinite) &&
    levels.every((keys) => keys.every((key) => key === key.trim() && /^[^=+@\-\p{C}]\P{C}*$/u.test(key)))
  );
}

/** Collects long series into tables, one for each set of keys. */
export class SeriesTables {
  readonly #files: SeriesFile[] = [];

  constructor(private readonly stem: string) {}

  /** The source that reads the series back, or null if it is to be written inline. */
  add(label: string, value: ArrayLike<unknown> | Mapping<unknown>): string | null {
    const flat = isSequence(value) ? { levels: [], values: value } : flatten(toKeyed(value));
    if (!flat || !fitsRows(flat)) return null;
    const file = this.#fileFor(flat);
    const plain = label.replace(/[^\p{L}\p{N}_.@-]+/gu, "_");
    let name = plain;
    for (let count = 2; file.columns.has(nameKey(name)); count++) name = `${plain}.${count}`;
    file.columns.set(nameKey(name), { name, values: Float64Array.from(flat.values as ArrayLike<number>) });
    const source: Block = new Map([
      ["file", formatText(file.name)],
      ["column", formatText(name)],
    ]);
    const index = KEY_NAMES[flat.levels.length];
    if (index.length > 0) source.set("index", index.length === 1 ? index[0] : formatList(index));
    return formatInline(source);
  }

  /** Each is named for its file. */
  tables(): Table[] {
    return this.#files.map(({ name, levels, columns }) => ({
      name,
      columns: [
        ...levels.map((values, i) => ({ name: KEY_NAMES[levels.length][i], values })),
        ...columns.values(),
      ],
    }));
  }

  #fileFor({ levels, values: { length } }: Flat): SeriesFile {
    const isSame = (a: readonly string[], b: readonly string[]): boolean =>
      a === b || a.every((key, i) => key === b[i]);
    const known = this.#files.find(
      (file) =>
        file.length === length &&
        file.levels.length === levels.length &&
        levels.every((keys, level) => isSame(keys, file.levels[level])),
    );
    if (known) return known;
    const suffix = this.#files.length === 0 ? "" : `-${this.#files.length + 1}`;
    const file = { name: `${this.stem}-series${suffix}.csv`, levels, length, columns: new Map() };
    this.#files.push(file);
    return file;
  }
}
