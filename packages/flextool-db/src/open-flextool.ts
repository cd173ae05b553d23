import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "@gridloom/diagnostics";
import { type FlexToolFile, type FlexToolScenario, flexToolFile } from "./flextool-file";
import type { Source } from "./source";

const SQLITE_SIGNATURE = "SQLite format 3\0";
/** A ZIP archive, or the container of `.xls` and encrypted workbooks, which the workbook reader explains. */
const WORKBOOK_SIGNATURES = ["PK", "\xd0\xcf\x11\xe0"];

export interface FlexToolOptions {
  /** The decimal mark of numbers that a workbook holds as text, where `1,234` leaves it open. */
  readonly decimal?: "." | ",";
  /** Check scenarios for a run that corrects FlexTool's faults. The model that is read is the same. */
  readonly corrected?: boolean;
}

/**
 * Opens a FlexTool database or Excel workbook, read-only. Which it is, is told from its content.
 *
 * @example
 * using file = await openFlexTool("examples.sqlite");
 * for (const { name } of file.scenarios) console.log(name, file.readScenario(name).model.unit?.length);
 */
export async function openFlexTool(path: string, options: FlexToolOptions = {}): Promise<FlexToolFile> {
  const source = await openSource(path, options);
  try {
    return flexToolFile(path, source, options.corrected ?? false);
  } catch (error) {
    source.close();
    throw error;
  }
}

/**
 * Reads one scenario of a FlexTool database or workbook. Throws an `InputError` with all its faults.
 *
 * @example
 * const { model } = await readFlexTool("examples.sqlite", { scenario: "coal_chp" });
 * const { objective } = await runNetwork(model);
 */
export async function readFlexTool(
  path: string,
  options: FlexToolOptions & { readonly scenario?: string } = {},
): Promise<FlexToolScenario> {
  const file = await openFlexTool(path, options);
  try {
    return file.readScenario(options.scenario);
  } finally {
    file.close();
  }
}

/** Whether a file is a Spine database of any kind. Throws if it is a SQLite file that cannot be read. */
export async function isSpineDatabase(path: string): Promise<boolean> {
  return readStart(path) === SQLITE_SIGNATURE && (await import("./spine/open-database")).hasSpineTables(path);
}

/** Each reader is imported only when needed, so that neither loads the other's dependency. */
async function openSource(file: string, { decimal }: FlexToolOptions): Promise<Source> {
  const start = readStart(file);
  if (start === SQLITE_SIGNATURE) return (await import("./spine/open-database")).openDatabase(file);
  if (WORKBOOK_SIGNATURES.some((signature) => start.startsWith(signature))) {
    return (await import("./workbook/open-workbook")).openWorkbook(file, { decimal });
  }
  const message =
    start === "" ? "The file is empty." : "This is neither a Spine database nor an Excel workbook.";
  throw new InputError("not-flextool", message, {
    place: { file },
  });
}

function readStart(file: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const start = Buffer.alloc(SQLITE_SIGNATURE.length);
    return start.toString("latin1", 0, readSync(descriptor, start));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const details = { place: { file }, cause };
    if (code === "ENOENT") throw new InputError("file-not-found", "There is no such file.", details);
    throw new InputError("unreadable-file", `The file cannot be read: ${message}.`, details);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
