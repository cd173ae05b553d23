import { type DiagnosticList, didYouMean, quote } from "@gridloom/diagnostics";
import type { Keyed } from "@gridloom/model-core/network";
import { CellReader, type Header, nameKey, parseDate, type Sheet, type TextOptions } from "@gridloom/tabular";
import { type Series, type Source, toDated } from "./source";

/** The headings of columns that say what each row is for. */
const DATE_HEADINGS = ["date_time", "timestamp", "date"];
const STEP_HEADINGS = ["time", "step", "timestep", "hour"];

/** The rows under one header. Its key columns are read once, and shared by all series. */
export class SeriesTable {
  readonly #cells: CellReader;
  readonly #length: number;
  readonly #texts = new Map<number, string[]>();
  readonly #dates = new Map<number, Float64Array | undefined>();

  constructor(
    private readonly sheet: Sheet,
    private readonly header: Header,
    options: TextOptions,
    private readonly faults: DiagnosticList,
  ) {
    const { names: columnNames, firstRow } = header;
    this.#cells = new CellReader(sheet, { ...options, columnNames, firstRow, diagnostics: faults });
    this.#length = sheet.rowCount - firstRow;
  }

  read(name: string, source: Source): Series | undefined {
    const before = this.faults.errorCount;
    const column = this.#columnOf(name, "column", source);
    const index = source.get("index", (reading, node) => reading.named(node)) ?? [];
    const keys = index.map(({ key }) => this.#columnOf(key, "index", source));
    const dates = source.text("dates");
    const dateColumn = dates === undefined ? undefined : this.#columnOf(dates, "dates", source);
    if (keys.length > 0 && dates !== undefined)
      source.error("dates", "no-effect", "Give index or dates, not both.");
    if (keys.length > 3) source.error("index", "invalid-shape", "A series has at most three levels of keys.");
    if (this.#length === 0) source.error("file", "empty-series", "The table has no rows.");
    if (this.faults.errorCount > before) return undefined;
    const values = this.#each((row) => this.#cells.number(row, column));
    if (this.faults.errorCount > before) return undefined;
    if (dateColumn !== undefined) return this.#byDate(dateColumn, values, source);
    return keys.length > 0 ? this.#byName(keys, values) : this.#byOwnKeys(column, values, source);
  }

  #columnOf(name: string, key: string, source: Source): number {
    const { names } = this.header;
    const column = this.header.indexOf(name);
    const alike = names.filter((other) => nameKey(other) === nameKey(name));
    if (column < 0)
      source.error(key, "unknown-column", `There is no column ${quote(name)}.`, didYouMean(name, names));
    else if (alike.length > 1 && alike.filter((other) => other === name).length !== 1) {
      source.error(key, "duplicate-column", `The table has ${alike.length} columns named ${quote(name)}.`);
    }
    return column;
  }

  #each(read: (row: number) => number): Float64Array {
    const values = new Float64Array(this.#length);
    for (let i = 0; i < values.length; i++) values[i] = read(this.header.firstRow + i);
    return values;
  }

  #textsOf(column: number): string[] {
    const texts =
      this.#texts.get(column) ??
      Array.from({ length: this.#length }, (_, i) => this.sheet.text(this.header.firstRow + i, column));
    this.#texts.set(column, texts);
    return texts;
  }

  /** Goes by a column of dates, steps or periods if the table has one, and else by the order of its rows. */
  #byOwnKeys(valueColumn: number, values: Float64Array, source: Source): Series | undefined {
    const { steps } = source;
    const others = [...this.header.names.keys()].filter((at) => at !== valueColumn);
    const headed = (headings: readonly string[]): number[] =>
      headings.map((name) => this.header.indexOf(name)).filter((at) => at >= 0 && at !== valueColumn);
    const [dates, times] = [headed(DATE_HEADINGS), headed(STEP_HEADINGS)];
    const dated = [...dates, ...times, ...others].find((at) => this.#startsWithDate(at));
    // The series that gives a timeline its steps has none to be matched with.
    const naming = steps.isEmpty ? (dated ?? times.at(0)) : undefined;
    if (naming !== undefined) return this.#byName([naming], values);
    if (dated !== undefined) return this.#byDate(dated, values, source);
    const ofSteps = [...times, ...others.slice(0, 1)].find((at) =>
      this.#textsOf(at).some((name) => steps.has(name)),
    );
    const named = ofSteps ?? (times.length === 0 ? headed(["period"]).at(0) : undefined);
    if (named !== undefined) return this.#byName([named], values);
    if (dates.length > 0) return this.#byDate(dates[0], values, source);
    const ordered = this.#inOrder(valueColumn, values);
    return ordered && times.length > 0 ? this.#byCount(times[0], ordered) : ordered;
  }

  #startsWithDate(column: number): boolean {
    const text = this.sheet.text(this.header.firstRow, column);
    return Number.isNaN(Number(text)) && (parseDate(text, "dmy") ?? parseDate(text, "mdy")) !== null;
  }

  #byDate(column: number, values: Float64Array, source: Source): Series | undefined {
    if (!this.#dates.has(column)) {
      const before = this.faults.errorCount;
      const times = this.#each((row) => this.#cells.date(row, column));
      const unread = this.faults.errorCount > before ? -1 : times.findIndex(Number.isNaN);
      if (unread >= 0) this.#report(unread, column, "missing-value", "The date is missing.");
      this.#dates.set(column, this.faults.errorCount > before ? undefined : times);
    }
    const times = this.#dates.get(column);
    return times && toDated(source, times, values);
  }

  #inOrder(column: number, values: Float64Array): Float64Array | undefined {
    const empty = values.findIndex(Number.isNaN);
    return empty < 0 ? values : this.#report(empty, column, "missing-value", "The value is missing.");
  }

  /** Rows numbered through the series may stand in any order. Numbers that repeat, as hours of the day do, say nothing. */
  #byCount(column: number, values: Float64Array): Float64Array {
    const counts = this.#textsOf(column).map(Number);
    if (counts.some(Number.isNaN) || new Set(counts).size < counts.length) return values;
    const rows = [...counts.keys()].sort((a, b) => counts[a] - counts[b]);
    return Float64Array.from(rows, (row) => values[row]);
  }

  #byName(columns: readonly number[], values: Float64Array): Keyed<unknown> {
    const levels = columns.map((column) => this.#textsOf(column));
    if (levels.length === 1 && !values.some(Number.isNaN)) return { keys: levels[0], values };
    const rows = [...values.keys()].filter((row) => !Number.isNaN(values[row]));
    return nest(levels, rows, values);
  }

  #report(index: number, column: number, code: string, message: string): undefined {
    this.#cells.report(this.header.firstRow + index, column, code, message);
  }
}

function nest(
  [names, ...deeper]: readonly string[][],
  rows: readonly number[],
  values: Float64Array,
): Keyed<unknown> {
  if (deeper.length === 0) {
    return { keys: rows.map((row) => names[row]), values: Float64Array.from(rows, (row) => values[row]) };
  }
  const groups = new Map<string, number[]>();
  for (const row of rows) {
    const group = groups.get(names[row]);
    if (group) group.push(row);
    else groups.set(names[row], [row]);
  }
  return {
    keys: [...groups.keys()],
    values: [...groups.values()].map((group) => nest(deeper, group, values)),
  };
}
