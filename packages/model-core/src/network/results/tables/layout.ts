import type { Cell, Column } from "@gridloom/tabular";
import type { System } from "../../system/system";
import type { Account } from "../accounts";
import type { View } from "../view";

/** One of FlexTool's result tables. */
export interface ResultTable {
  /** It becomes a file name, so it is always a literal and never holds a user's text. */
  readonly name: string;
  /** It is about single nodes, units or connections, so `exclude_entity_outputs` empties it. */
  readonly isByEntity?: boolean;
  /** The model's flag without which it is empty. */
  readonly needs?: Extract<keyof System["settings"], `output_${string}`>;
  columns(view: View): Column[];
}

/** A column of numbers, with one heading for each header row. */
export interface Line {
  readonly headings: readonly string[];
  readonly values: Float64Array;
}

export function accountKeys(accounts: readonly Account[]): Column[] {
  return [
    { name: "solve", values: accounts.map(({ window }) => window) },
    { name: "period", values: accounts.map(({ name }) => name) },
  ];
}

export function stepKeys({ steps }: View): Column[] {
  return [
    { name: "solve", values: steps.window },
    { name: "period", values: steps.period },
    { name: "time", values: steps.name },
  ];
}

/** Headings may repeat, but names may not. With no lines there is nothing to say, and so no rows. */
export function wide(keys: readonly Column[], unit: string, lines: readonly Line[]): Column[] {
  if (lines.length === 0) return keys.map(({ name }) => ({ name, values: [] }));
  const taken = new Set(keys.map(({ name }) => name));
  const columns = lines.map(({ headings, values }) => {
    const joined = headings.join("__");
    let name = joined;
    for (let copy = 2; taken.has(name); copy++) name = `${joined} (${copy})`;
    taken.add(name);
    return { name, headings, unit, values };
  });
  const blanks = lines[0].headings.slice(1).map(() => "");
  return [...keys.map((key) => ({ ...key, headings: [key.name, ...blanks] })), ...columns];
}

/** A row for each step and a column for each line. */
export function byStep(view: View, unit: string, lines: readonly Line[]): Column[] {
  return wide(stepKeys(view), unit, lines);
}

/** A line with one value for each account. */
export function over(
  accounts: readonly Account[],
  headings: readonly string[],
  valueIn: (account: Account) => number,
): Line {
  return { headings, values: Float64Array.from(accounts, valueIn) };
}

/** A row for each period, from lines by step. */
export function byPeriod(
  view: View,
  unit: string,
  measure: "total" | "yearly" | "mean",
  lines: readonly Line[],
): Column[] {
  const measured = lines.map(({ headings, values }) =>
    over(view.operated, headings, (account) => view[measure](values, account)),
  );
  return wide(accountKeys(view.operated), unit, measured);
}

/** A table of MW by step, `<name>__t`, and its companion of MWh a year by period, `<name>`. */
export function flowTables(
  { name, isByEntity, needs }: Omit<ResultTable, "columns">,
  linesOf: (view: View) => Line[],
): ResultTable[] {
  return [
    { name: `${name}__t`, isByEntity, needs, columns: (view) => byStep(view, "MW", linesOf(view)) },
    { name, isByEntity, columns: (view) => byPeriod(view, "MWh/year", "yearly", linesOf(view)) },
  ];
}

function repeated(values: ArrayLike<Cell>, times: number): Cell[] {
  const cells = new Array<Cell>(values.length * times);
  for (let row = 0; row < cells.length; row++) cells[row] = values[row % values.length];
  return cells;
}

/** What a long table says of each of its subjects. */
export interface Measure<Subject, Values = ArrayLike<number>> {
  readonly name: string;
  readonly unit: string;
  /** One value for each row of the keys. */
  of(subject: Subject): Values;
}

/** The rows of `keys` once for each subject, whose name is in the first column. */
export function long<Subject extends { readonly name: string }>(
  label: string,
  subjects: readonly Subject[],
  keys: readonly Column[],
  measures: readonly Measure<Subject>[],
): Column[] {
  const rows = keys[0].values.length;
  const names = new Array<string>(rows * subjects.length);
  const numbers = measures.map(({ name, unit }) => ({ name, unit, values: new Float64Array(names.length) }));
  for (const [index, subject] of subjects.entries()) {
    names.fill(subject.name, index * rows, (index + 1) * rows);
    for (const [column, measure] of measures.entries())
      numbers[column].values.set(measure.of(subject), index * rows);
  }
  return [
    { name: label, values: names },
    ...keys.map(({ name, values }) => ({ name, values: repeated(values, subjects.length) })),
    ...numbers,
  ];
}
