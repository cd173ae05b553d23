import { InputError } from "@gridloom/diagnostics";
import { LIMITS } from "../limits";
import { type Connection, explaining } from "./connection";

/** SQL for each kind of column. SQLite lets any column hold anything, so each is forced to its type. */
const READ_AS = {
  number: (column: string) => `coalesce(cast(${column} AS INTEGER), 0)`,
  name: (column: string) => `coalesce(cast(${column} AS TEXT), '')`,
  note: (column: string) => `coalesce(substr(cast(${column} AS TEXT), 1, ${LIMITS.noteCharacters}), '')`,
  size: (column: string) => `coalesce(octet_length(${column}), 0)`,
};

type Columns = Readonly<Record<string, keyof typeof READ_AS>>;
type Row<C extends Columns> = { [Name in keyof C]: C[Name] extends "name" | "note" ? string : number };

/** Typed, size-checked access to the tables of a Spine database. Their names come from our code only. */
export class SpineTables {
  readonly #names: ReadonlySet<unknown>;
  readonly #columns = new Map<string, readonly { name: string }[]>();

  constructor(
    private readonly connection: Connection,
    readonly file: string,
  ) {
    // A view or virtual table under one of Spine's names could compute for ever, so neither counts.
    const stored = "SELECT name FROM sqlite_schema WHERE type = 'table' AND rootpage > 0";
    this.#names = new Set(connection.prepare(stored).pluck().all());
  }

  has(table: string, column?: string): boolean {
    if (!this.#names.has(table)) return false;
    const columns = this.#columns.get(table) ?? this.connection.prepare(`SELECT * FROM "${table}"`).columns();
    this.#columns.set(table, columns);
    return column === undefined || columns.some(({ name }) => name === column);
  }

  /** Throws unless the table is there with these columns. */
  require(table: string, columns: readonly string[]): void {
    const missing = columns.find((column) => !this.has(table, column));
    if (missing === undefined) return;
    const part = this.has(table) ? `column "${missing}" in the table "${table}"` : `table "${table}"`;
    throw new InputError(
      "not-a-spine-database",
      `This is not a Spine database that can be read: it has no ${part}.`,
      {
        place: { file: this.file },
        hint: "If it is older than FlexTool 3.1, open it in Spine Toolbox, which upgrades it.",
      },
    );
  }

  /** All rows, in the order of the first column. */
  rows<const C extends Columns>(table: string, columns: C): Row<C>[] {
    const names = Object.keys(columns);
    this.require(table, names);
    this.#checkSize(table, columns);
    const selected = names.map((name) => `${READ_AS[columns[name]](`"${name}"`)} AS "${name}"`);
    return this.connection
      .prepare<[], Row<C>>(`SELECT ${selected.join(", ")} FROM "${table}" ORDER BY 1`)
      .all();
  }

  /** Returns a function that fetches one column's bytes by the row's id. */
  bytesOf(table: string, column: string): (id: number) => Buffer | null {
    const sql = `SELECT cast("${column}" AS BLOB) FROM "${table}" WHERE id = ? AND octet_length("${column}") <= ?`;
    const statement = this.connection.prepare<[number, number], Buffer | null>(sql).pluck();
    return (id) => explaining(this.file, () => statement.get(id, LIMITS.valueBytes) ?? null);
  }

  #checkSize(table: string, columns: Columns): void {
    const sizes = Object.keys(columns)
      .filter((name) => columns[name] === "name")
      .map((name) => `coalesce(max(octet_length("${name}")), 0)`);
    const sql = `SELECT ${["count(*)", ...sizes].join(", ")} FROM "${table}"`;
    const [rows = 0, ...longest] = this.connection.prepare<[], number[]>(sql).raw().get() ?? [];
    const place = { file: this.file, table };
    if (rows > LIMITS.tableRows) {
      throw new InputError("too-large", `The table has ${rows} rows; the limit is ${LIMITS.tableRows}.`, {
        place,
      });
    }
    if (longest.some((bytes) => bytes > LIMITS.nameBytes)) {
      throw new InputError("too-large", `A name is longer than the limit of ${LIMITS.nameBytes} bytes.`, {
        place,
      });
    }
  }
}
