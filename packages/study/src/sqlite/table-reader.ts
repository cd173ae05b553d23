import { DiagnosticList, didYouMean, InputError, type Place, quote } from "@gridloom/diagnostics";
import type { ParameterType } from "@gridloom/model-core";
import type { ConventionDatabase } from "@gridloom/sqlite-db";

const MOST_ELEMENTS = 1_000_000;
const MOST_VALUES = 5_000_000;

export type Element = Readonly<Record<string, unknown>> & { readonly id: number; readonly label: string };

/** A flag that is neither 0 nor 1 is passed on, for the model's check to refuse. */
export function fromCell(cell: unknown, type: ParameterType): unknown {
  return type === "boolean" && (cell === 0 || cell === 1) ? cell === 1 : cell;
}

/** Reads the tables of a study that anyone may have edited, and collects its faults. */
export class TableReader {
  readonly faults = new DiagnosticList();
  readonly #tables: ReadonlySet<string>;
  readonly #vectors = new Map<string, (id: number) => unknown[][]>();

  constructor(
    private readonly database: ConventionDatabase,
    readonly file: string,
  ) {
    const { collections } = database.schema;
    this.#tables = new Set(
      collections.flatMap(({ name, groups }) => [name, ...groups.map(({ table }) => table)]),
    );
  }

  /** The place of an element, or of one of its cells. */
  at(table: string, { label }: Pick<Element, "label">, column?: string): Place {
    return { file: this.file, table, entity: quote(String(label)), ...(column && { column }) };
  }

  /** All rows of a collection, oldest first. A value in any column but `known` gets a warning. */
  elements(table: string, known: readonly string[]): Element[] {
    if (this.count(table) > MOST_ELEMENTS) throw this.#tooLarge(table, `${MOST_ELEMENTS} rows`);
    const statement = this.database.connection.prepare<[], Element>(`SELECT * FROM ${table} ORDER BY id`);
    const elements = statement.all();
    const present = statement.columns().map(({ name }) => name);
    const expected = ["id", "label", ...known];
    for (const column of expected.filter((name) => !present.includes(name)))
      throw this.#damaged(table, `the column ${column}`);
    for (const column of present.filter((name) => !expected.includes(name))) {
      if (elements.every((element) => element[column] === null)) continue;
      this.faults.warning("no-effect", "This column is not a parameter, so it has no effect.", {
        place: { file: this.file, table, column },
        hint: didYouMean(column, known),
      });
    }
    return elements;
  }

  count(table: string): number {
    this.#require(table);
    return Number(this.database.connection.prepare(`SELECT count(*) FROM ${table}`).pluck().get());
  }

  /** One element's rows in a vector group, in order. A table is always asked for the same columns. */
  vector(table: string, columns: readonly string[], id: number): unknown[][] {
    const read = this.#vectors.get(table) ?? this.#prepareVector(table, columns);
    this.#vectors.set(table, read);
    return read(id);
  }

  /** A run's rows in one of the collections that belong to runs, in order. */
  ofRun(table: string, columns: readonly string[], run: number): unknown[][] {
    this.#require(table);
    const sql = `SELECT ${columns} FROM ${table} WHERE run_id = ? ORDER BY id`;
    return this.database.connection.prepare<[number], unknown[]>(sql).raw().all(run);
  }

  #prepareVector(table: string, columns: readonly string[]): (id: number) => unknown[][] {
    this.#require(table);
    const { connection } = this.database;
    const count = connection.prepare<[number], number>(`SELECT count(*) FROM ${table} WHERE id = ?`).pluck();
    const rows = connection
      .prepare<[number], unknown[]>(`SELECT ${columns} FROM ${table} WHERE id = ? ORDER BY vector_index`)
      .raw();
    return (id) => {
      if ((count.get(id) ?? 0) > MOST_VALUES)
        throw this.#tooLarge(table, `${MOST_VALUES} rows for one element`);
      return rows.all(id);
    };
  }

  /** A view of the same name does not count: reading one might never end. */
  #require(table: string): void {
    if (!this.#tables.has(table)) throw this.#damaged(table, "this table");
  }

  #damaged(table: string, missing: string): InputError {
    return new InputError("damaged-study", `The study lacks ${missing}.`, {
      place: { file: this.file, table },
      hint: "Restore it from a backup, or convert its source again.",
    });
  }

  #tooLarge(table: string, limit: string): InputError {
    return new InputError("too-large", `There are more than ${limit}.`, {
      place: { file: this.file, table },
    });
  }
}
