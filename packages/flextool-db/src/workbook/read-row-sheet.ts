import { findHeader, type Header, nameKey, rowTexts } from "@gridloom/tabular";
import { isOffByDefault } from "../activity";
import { parameterUnder, type SheetCells } from "./sheet-cells";
import type { SheetLayout } from "./sheet-layouts";
import type { Slot } from "./workbook-contents";

/** The name of the one `model` entity, which a workbook does not name. */
export const MODEL_NAME = "model";

/** Columns that make each row one entry of a map. */
const INDEX_HEADINGS = ["period", "constraint", "timestep_name", "timestep", "time"];
const ACTIVITY_HEADINGS = ["Entity Alternative", "is_active", "can_provide"];
const END_HEADINGS = ["left_node", "right_node"];

/** On `solve_period`, a yes under these headings puts the row's period in a list. */
const PERIOD_LISTS = new Map([
  ["realizedispatch", "realized_periods"],
  ["realizedperiods", "realized_periods"],
  ["caninvest", "invest_periods"],
  ["investperiods", "invest_periods"],
  ["realizeinvests", "realized_invest_periods"],
  ["realizedinvestperiods", "realized_invest_periods"],
  ["fixstorage", "fix_storage_periods"],
  ["fixstorageperiods", "fix_storage_periods"],
]);

type RowSlot = Omit<Slot, "parameter">;

/** Reads a sheet with an entity on each row and a parameter in each column. */
export function readRowSheet(cells: SheetCells, layout: SheetLayout): void {
  const header = findHeader(cells.sheet, ["alternative", ...layout.keys]);
  const missing = layout.keys.filter((key) => (header?.indexOf(key) ?? -1) < 0);
  if (header && missing.length === 0) new RowSheet(cells, layout, header).read();
  else cells.reportMissing(missing);
}

class RowSheet {
  readonly #keys: readonly number[];
  readonly #ends: readonly number[];
  readonly #alternative: number;
  readonly #activity: number;
  readonly #index: number;
  readonly #columns: readonly { column: number; read: (row: number, slot: RowSlot) => void }[];

  constructor(
    private readonly cells: SheetCells,
    private readonly layout: SheetLayout,
    private readonly header: Header,
  ) {
    const find = (headings: readonly string[]): number[] =>
      headings.map((heading) => header.indexOf(heading)).filter((column) => column >= 0);
    this.#keys = find(layout.keys);
    this.#ends = layout.className === "connection" ? find(END_HEADINGS) : [];
    this.#alternative = header.indexOf("alternative");
    this.#activity = find(ACTIVITY_HEADINGS)[0] ?? -1;
    this.#index = find(INDEX_HEADINGS.filter((heading) => !layout.keys.includes(heading)))[0] ?? -1;
    const taken = [...this.#keys, ...this.#ends, this.#alternative, this.#activity, this.#index];
    this.#columns = header.names.flatMap((heading, column) =>
      heading === "" || taken.includes(column) ? [] : { column, read: this.#readerOf(heading, column) },
    );
  }

  read(): void {
    const { cells, header } = this;
    if (this.#alternative < 0 && (this.#columns.length > 0 || this.#activity >= 0)) {
      cells.reportMissing(["alternative"]);
      return;
    }
    cells.startData(header.firstRow, header.names);
    const rows = Array.from(
      { length: cells.sheet.rowCount - header.firstRow },
      (_, i) => header.firstRow + i,
    );
    for (const row of rows) this.#readRow(row);
    const stray = rows.find((row) =>
      rowTexts(cells.sheet, row).some((text, column) => text && !header.names[column]),
    );
    if (stray === undefined) return;
    cells.contents.faults.warning("no-effect", "Cells under no heading are left out.", {
      place: cells.origin(stray),
    });
  }

  #readRow(row: number): void {
    const { cells } = this;
    const isFilled = (column: number): boolean => column >= 0 && cells.sheet.text(row, column) !== "";
    const filled = this.#columns.filter(({ column }) => isFilled(column));
    if (filled.length === 0 && !this.#keys.some(isFilled)) return;
    const entity = cells.entity(this.layout, (key) => [row, this.#keys[key]]);
    if (!entity) return;
    if (this.#ends.some(isFilled)) this.#addEnds(row);
    if (filled.length === 0 && !isFilled(this.#activity) && !isFilled(this.#alternative)) return;
    const alternative = cells.alternative(row, this.#alternative);
    if (alternative === null) return;
    const slot = { entity, alternative, origin: cells.origin(row) };
    this.#addActivity(row, slot);
    if (nameKey(slot.origin.table ?? "") === "solvesequence") this.#addToSequence(slot);
    if (this.#index >= 0 && filled.length > 0 && !isFilled(this.#index)) {
      cells.error(row, this.#index, "missing-name", `The ${this.header.names[this.#index]} is missing.`);
    } else {
      for (const { read } of filled) read(row, slot);
    }
  }

  #addEnds(row: number): void {
    const columns = [this.#keys[0], ...END_HEADINGS.map((heading) => this.header.indexOf(heading))];
    const link = {
      className: "connection__node__node",
      keys: ["connection", ...END_HEADINGS],
      isSeries: false,
    };
    this.cells.entity(link, (key) => [row, columns[key]]);
  }

  /** Where an entity's own sheet has no column for it, having a row is what makes it present. */
  #addActivity(row: number, slot: RowSlot): void {
    const isOwnSheet = this.#index < 0 && isOffByDefault(this.layout.className);
    const active = this.#activity >= 0 ? this.cells.flag(row, this.#activity) : isOwnSheet || null;
    if (active !== null) this.cells.contents.setActive(slot, active);
  }

  /** The rows of an alternative are its solves, in order. */
  #addToSequence(slot: RowSlot): void {
    const { contents } = this.cells;
    const model = contents.entity("model", [MODEL_NAME], slot.origin);
    contents.addItems({ ...slot, entity: model, parameter: "solves" }, slot.entity.names[0]);
  }

  #readerOf(heading: string, column: number): (row: number, slot: RowSlot) => void {
    const { cells, header } = this;
    const { contents, sheet } = cells;
    const list = this.#index >= 0 ? PERIOD_LISTS.get(nameKey(heading)) : undefined;
    if (list) {
      return (row, slot) => {
        const periods = cells.flag(row, column) ? [sheet.text(row, this.#index)] : [];
        contents.addItems({ ...slot, parameter: list }, ...periods);
      };
    }
    if (/^solverargument\d+$/.test(nameKey(heading))) {
      return (row, slot) =>
        contents.addItems({ ...slot, parameter: "solver_arguments" }, sheet.text(row, column));
    }
    const { parameter, declared } = parameterUnder(heading, this.layout.className);
    const isMap = this.#index >= 0 && (declared?.shapes.some((shape) => shape !== "constant") ?? true);
    return (row, slot) => {
      const value = cells.value(row, column, declared);
      if (value === null) return;
      const target = { ...slot, parameter };
      if (isMap)
        contents.mapAt(target, nameKey(header.names[this.#index]))(sheet.text(row, this.#index), value);
      else contents.setValue(target, value);
    };
  }
}
