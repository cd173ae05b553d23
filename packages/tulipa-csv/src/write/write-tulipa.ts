import { statSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, InputError, quote } from "@gridloom/diagnostics";
import { checkGraph, type GraphLayout, type GraphModel, graphLayouts } from "@gridloom/model-core/graph";
import { writeFolder } from "@gridloom/tabular/files";
import { Folder } from "../folder";
import { unusedClassicFiles } from "../layouts/classic";
import { filesOf } from "../layouts/files-of";
import { type CsvFile, formatClassic, formatCurrent } from "./format-files";
import { toClassic } from "./to-classic";
import { toCurrent } from "./to-current";
import { Translation } from "./translation";

export interface WriteTulipaOptions {
  /** The model's own if absent. */
  readonly layout?: GraphLayout;
  /** Replace a Tulipa study that is in the folder already. Its other files stay. */
  readonly force?: boolean;
  /** Carry over the model as a corrected run reads it, not as Tulipa does. */
  readonly corrected?: boolean;
}

export interface WrittenTulipa {
  readonly files: readonly string[];
  /** What had to be left out or restated. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The tables of any layout that are in the folder. Left there, they would mix with the new ones. */
function earlierTables(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [];
  const folder = new Folder(path);
  const unused = unusedClassicFiles("v0.7").map(([name]) => name);
  const names = [...graphLayouts.flatMap(filesOf).map(({ name }) => name), ...unused];
  return [...new Set(names.flatMap((name) => folder.spellings(name)))];
}

function translate(translation: Translation): CsvFile[] {
  const { graph, target } = translation;
  if (target !== "v0.22") return formatClassic(graph, target, toClassic(translation));
  toCurrent(translation);
  return formatCurrent(graph);
}

/**
 * Writes a model as a Tulipa folder with the same optimum. If the layout cannot express the model, it throws
 * an `InputError` that names every row in the way, and writes nothing.
 *
 * @example
 * const { model } = await readTulipa("old");
 * await writeTulipa("new", model, { layout: "v0.22" });
 */
export async function writeTulipa(
  path: string,
  model: GraphModel,
  options: WriteTulipaOptions = {},
): Promise<WrittenTulipa> {
  const errors = checkGraph(model).filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new InputError(errors);
  const { layout = model.layout ?? "v0.22", force = false, corrected = false } = options;
  if (!graphLayouts.includes(layout)) {
    throw new InputError("invalid-option", `${quote(layout)} is not a layout.`, {
      hint: `Expected one of ${graphLayouts.join(", ")}.`,
    });
  }
  const translation = new Translation(model, layout, corrected);
  const files = translate(translation);
  translation.faults.throwIfErrors();

  const replaces = earlierTables(path);
  if (replaces.length > 0 && !force) {
    throw new InputError("file-exists", "The folder holds a Tulipa study already.", {
      place: { file: path },
      hint: "Choose another folder, or replace the study with --force (the option `force`).",
    });
  }
  writeFolder(path, files, { force, replaces });
  return { files: files.map(([name]) => join(path, name)), diagnostics: translation.faults.toArray() };
}
