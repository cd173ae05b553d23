import { type Diagnostic, DiagnosticList, InputError } from "@gridloom/diagnostics";
import type { TextOptions } from "@gridloom/tabular";
import { type ConventionDatabase, untyped } from "../database";
import type { Name, SchemaTypes } from "../typing";
import { importGroup } from "./import-group";
import { importScalars } from "./import-scalars";
import { type CsvTarget, csvLayout } from "./layout";
import { readFile } from "./read-file";

export interface ImportOptions<Collection extends string = string>
  extends CsvTarget<Collection>,
    TextOptions {
  /** For a group: first remove all rows of the elements that the file names. */
  readonly replace?: boolean;
}

export interface ImportResult {
  readonly rows: number;
  /** How many elements are new. */
  readonly created: number;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Reads a CSV file into a collection's scalars or one of its groups, all of it or none. Elements and
 * columns that the file does not name stay as they are. Throws one `InputError` with every fault.
 *
 * @example
 * importCsv(db, "plants.csv", { collection: "Plant" });
 */
export function importCsv<S extends SchemaTypes<S>>(
  typed: ConventionDatabase<S>,
  path: string,
  options: ImportOptions<Name<S>>,
): ImportResult {
  const database = untyped(typed);
  const layout = csvLayout(database.schema, options);
  if (options.replace && layout.group === null) {
    throw new InputError("replace-without-group", "Only the rows of a group can be replaced.", {
      hint: "Name the group, or import without replacing.",
    });
  }
  const faults = new DiagnosticList();
  const rows = readFile(database, layout, path, options, faults);
  const job = { database, layout, rows, faults };
  if (layout.group && rows.values.size === 0 && faults.errorCount === 0) {
    faults.error("missing-column", `The file has none of the attributes of ${layout.group.name}.`, {
      place: { file: path },
      hint: `They are ${layout.attributes.map(({ name }) => name).join(", ")}.`,
    });
  }
  return database.transaction(() => {
    if (layout.group) importGroup(job, layout.group, options.replace ?? false);
    const created = layout.group ? 0 : importScalars(job);
    faults.throwIfErrors();
    return { rows: rows.elements.length, created, diagnostics: faults.toArray() };
  });
}
