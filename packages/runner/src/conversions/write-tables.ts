import { InputError } from "@gridloom/diagnostics";
import { formatCsvChunks, type Table } from "@gridloom/tabular";
import { OutputFile } from "@gridloom/tabular/files";
import type { ParquetOptions } from "@gridloom/tabular/parquet";
import type { Conversion, ConvertRequest } from "../convert";

const LONGEST_PRINTED = 16 * 2 ** 20;

async function* csvChunks(parts: Iterable<Table> | AsyncIterable<Table>): AsyncGenerator<string> {
  let header = true;
  for await (const part of parts) {
    yield* formatCsvChunks(part, { header, guardFormulas: true });
    header = false;
  }
}

async function printed(chunks: AsyncIterable<string>): Promise<string> {
  let text = "";
  for await (const chunk of chunks) {
    text += chunk;
    if (text.length > LONGEST_PRINTED)
      throw new InputError("too-large", "The table is too long to print.", {
        hint: "Select less, or name a file to write.",
      });
  }
  return text;
}

/** Writes consecutive parts of one table as Parquet or as plain CSV, or gives the CSV if the target is `-`. */
export async function writeTables(
  parts: Iterable<Table> | AsyncIterable<Table>,
  { to, target }: ConvertRequest,
  options: ParquetOptions,
): Promise<Omit<Conversion, "diagnostics">> {
  if (to === "-") return { files: [], text: await printed(csvChunks(parts)) };
  if (target === "parquet") {
    await (await import("@gridloom/tabular/parquet")).writeParquetFile(to, parts, options);
  } else {
    using file = new OutputFile(to, options);
    for await (const chunk of csvChunks(parts)) file.write(chunk);
    file.commit();
  }
  return { files: [to] };
}
