import { InputError } from "@gridloom/diagnostics";
import type { InputFormat } from "./input-format";
import type { FormatName } from "./recognise";

/** Loaded on demand, so that an input costs only its own reader: a Tulipa run never loads SQLite. */
const FORMATS: Partial<Record<FormatName, () => Promise<{ format: InputFormat }>>> = {
  "convention-database": () => import("./formats/convention-database"),
  graf: () => import("./formats/graf"),
  "open-study": () => import("./formats/open-study"),
  results: () => import("./formats/results"),
  study: () => import("./formats/study"),
  tulipa: () => import("./formats/tulipa"),
  "sql-schema": () => import("./formats/sql-schema"),
  "flextool-database": () => import("./formats/flextool"),
  "yaml-model": () => import("./formats/yaml-model"),
  "flextool-workbook": () => import("./formats/flextool"),
};

export const FORMAT_TITLES: Record<FormatName, string> = {
  tulipa: "Tulipa folder",
  "flextool-database": "FlexTool database",
  "flextool-workbook": "FlexTool workbook",
  "yaml-model": "YAML model",
  study: "Gridloom study",
  "convention-database": "convention database",
  "sql-schema": "SQL schema",
  graf: "Graf file",
  "open-study": "PSR JSON study",
  results: "result folder",
};

export async function openFormat(name: FormatName): Promise<InputFormat> {
  const load = FORMATS[name];
  if (!load) throw new InputError("unsupported-input", `A ${FORMAT_TITLES[name]} cannot be read.`);
  return (await load()).format;
}
