import { join } from "node:path";
import { didYouMean, InputError, quote } from "@gridloom/diagnostics";
import type { Summary } from "@gridloom/model-core";
import type { Table } from "@gridloom/tabular";

/** Writes into a folder, and gives the names of its files. Each loads its library only when called. */
type ResultWriter = (folder: string, tables: readonly Table[], summary: Summary) => Promise<string[]>;

const WORKBOOK_FILE = "results.xlsx";

const WRITERS: Record<ResultFormat, ResultWriter> = {
  // These are written in any case.
  csv: async () => [],
  async xlsx(folder, tables) {
    (await import("@gridloom/tabular/xlsx")).writeWorkbookFile(join(folder, WORKBOOK_FILE), tables);
    return [WORKBOOK_FILE];
  },
  async parquet(folder, tables) {
    const { writeParquetFile } = await import("@gridloom/tabular/parquet");
    for (const table of tables) await writeParquetFile(join(folder, `${table.name}.parquet`), table);
    return tables.map(({ name }) => `${name}.parquet`);
  },
  graf: async (folder, _, summary) => (await import("./graf-results")).writeGrafResults(folder, summary),
};

export type ResultFormat = "csv" | "xlsx" | "parquet" | "graf";

export function resultWriters(formats: readonly ResultFormat[]): ResultWriter[] {
  return [...new Set(formats)].map((format) => {
    if (Object.hasOwn(WRITERS, format)) return WRITERS[format];
    const known = Object.keys(WRITERS);
    throw new InputError("invalid-option", `${quote(format)} is not a result format.`, {
      hint: didYouMean(format, known) ?? `Expected one of ${known.join(", ")}.`,
    });
  });
}
