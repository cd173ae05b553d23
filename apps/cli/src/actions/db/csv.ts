import {
  type ExportOptions,
  exportCsv,
  type ImportOptions,
  importCsv,
  openDatabase,
} from "@gridloom/sqlite-db";
import { refuseSameFile } from "@gridloom/tabular/files";
import type { Outcome } from "../../outcome";
import { counted } from "../../output/numbers";
import { openForWriting } from "./open";

export function importAction(file: string, csv: string, options: ImportOptions): Outcome {
  using database = openForWriting(file);
  const { rows, created, diagnostics } = importCsv(database, csv, options);
  const made = created > 0 ? `, with ${counted(created, "new element")}` : "";
  return {
    text: `Imported ${counted(rows, "row")} into ${options.collection}${made}.`,
    json: { rows, created },
    diagnostics,
  };
}

export function exportAction(file: string, csv: string, options: ExportOptions): Outcome {
  refuseSameFile(csv, file);
  using database = openDatabase(file, { readOnly: true });
  const { rows } = exportCsv(database, csv, options);
  return { text: `Wrote ${counted(rows, "row")} to ${csv}.`, json: { file: csv, rows } };
}
