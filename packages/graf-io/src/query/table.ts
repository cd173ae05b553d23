import type { Column, Table } from "@gridloom/tabular";
import { recordDate } from "../calendar";
import { checkFitsInMemory } from "../limits";
import { type LongWork, pacer } from "../steps";
import { countRows, runsOf, type View } from "./view";

/**
 * One row a record. The key columns `stage`, `scenario` and `block` come first, then a `Float64Array` for
 * each agent. A key that a summary has used up is left out, and totals by year have `year` for `stage`.
 */
export interface GrafTable extends Table {
  readonly unit: string;
  /** The names of the agents' columns. A name that is already taken gets a suffix: `North (2)`. */
  readonly agents: readonly string[];
}

export interface GrafTableOptions {
  /** Adds a `date` column after the keys, with each row's start as `2030-01-01T00:00:00`. */
  readonly dates?: boolean;
}

/** About 8 MB. */
const VALUES_IN_A_PART = 1 << 20;

function distinctNames(names: readonly string[], reserved: readonly string[]): string[] {
  const uses = new Map(reserved.map((name) => [name, 1]));
  return names.map((name) => {
    let distinct = name;
    for (let count = uses.get(name) ?? 0; uses.has(distinct); uses.set(name, count)) {
      distinct = `${name} (${++count})`;
    }
    uses.set(distinct, 1);
    return distinct;
  });
}

class TableBuilder {
  readonly table: GrafTable;
  readonly #view: View;
  readonly #keys: Record<View["keys"][number], Int32Array>;
  readonly #dates: string[] | null;
  readonly #values: Float64Array[];
  #filled = 0;

  constructor(view: View, agents: readonly string[], rows: number, dated: boolean) {
    const { unit } = view.origin;
    const key = (): Int32Array => new Int32Array(rows);
    this.#view = view;
    this.#keys = { year: key(), stage: key(), scenario: key(), block: key() };
    this.#dates = dated ? [] : null;
    this.#values = agents.map(() => new Float64Array(rows));
    const columns: Column[] = [
      ...view.keys.map((name) => ({ name, values: this.#keys[name] })),
      ...(this.#dates ? [{ name: "date", values: this.#dates }] : []),
      ...agents.map((name, index) => ({ name, values: this.#values[index], ...(unit && { unit }) })),
    ];
    const name = view.file?.replace(/^.*[\\/]/, "").replace(/\.[^.]*$/, "") || "graf";
    this.table = { name, unit, agents, columns };
  }

  get isFull(): boolean {
    return this.#filled === this.#keys.stage.length;
  }

  add(stage: number, scenario: number, block: number, values: Float64Array, start: number): void {
    const row = this.#filled++;
    this.#keys.year[row] = this.#view.origin.initialYear + stage - 1;
    this.#keys.stage[row] = stage;
    this.#keys.scenario[row] = scenario;
    this.#keys.block[row] = block;
    this.#dates?.push(recordDate(this.#view.origin, stage, block));
    for (let agent = 0; agent < this.#values.length; agent++)
      this.#values[agent][row] = values[start + agent];
  }
}

function rowWeight(view: View, { dates }: GrafTableOptions): number {
  return view.agents.length + (dates ? 16 : 2);
}

/** Gives tables of `rowsInPart` rows, and between them the share that is done. */
function* buildParts(
  view: View,
  options: GrafTableOptions,
  rowsInPart: number,
): Generator<GrafTable | number> {
  const dated = options.dates ?? false;
  const agents = distinctNames(view.agents, dated ? [...view.keys, "date"] : view.keys);
  let left = countRows(view);
  const nextPart = (): TableBuilder => new TableBuilder(view, agents, Math.min(left, rowsInPart), dated);
  let part = nextPart();
  if (left === 0) yield part.table;
  for (const { stage, scenario, first, values, progress } of runsOf(view)) {
    const blocks = view.blocksOf(stage);
    for (let row = 0; row * agents.length < values.length; row++) {
      part.add(stage, scenario, blocks[first + row], values, row * agents.length);
      left--;
      if (!part.isFull) continue;
      yield part.table;
      part = nextPart();
    }
    if (progress !== null) yield progress;
  }
}

export async function* tableParts(
  view: View,
  options: GrafTableOptions & LongWork,
): AsyncIterableIterator<GrafTable> {
  const pause = pacer(options);
  for (const part of buildParts(view, options, Math.ceil(VALUES_IN_A_PART / rowWeight(view, options)))) {
    if (typeof part === "number") await pause(part);
    else yield part;
  }
}

export function wholeTable(view: View, options: GrafTableOptions): GrafTable {
  const rows = countRows(view);
  checkFitsInMemory(
    8 * rows * rowWeight(view, options),
    view.file,
    "Select less, or read it in parts with tables().",
  );
  const [table] = [...buildParts(view, options, rows)].filter((part) => typeof part !== "number");
  return table;
}
