import { type Diagnostic, DiagnosticList, InputError } from "@gridloom/diagnostics";
import { readTextFile } from "@gridloom/tabular/files";

/** SQL text, or a file of it in UTF-8, UTF-16 or the named encoding. */
export type SchemaScript = { readonly sql: string } | { readonly file: string; readonly encoding?: string };

export interface Script {
  readonly sql: string;
  readonly file?: string;
  readonly diagnostics: readonly Diagnostic[];
}

const MOST_BYTES = 4 * 2 ** 20;

/** SQLite ends a comment only at a line feed, so a file with bare carriage returns would be one comment. */
function withLineFeeds(sql: string): string {
  return sql.replace(sql.includes("\n") ? /\r\n/g : /\r/g, "\n");
}

export function readScript(source: SchemaScript): Script {
  if ("sql" in source) {
    if (source.sql.length > MOST_BYTES) throw new InputError("too-large", "The script is longer than 4 MiB.");
    if (source.sql.includes("\0")) throw new InputError("not-text", "The script holds a zero character.");
    return { sql: source.sql.replace(/^\ufeff/, ""), diagnostics: [] };
  }
  const { file, encoding } = source;
  const diagnostics = new DiagnosticList();
  const sql = withLineFeeds(readTextFile(file, { encoding, diagnostics, maxBytes: MOST_BYTES }));
  return { sql, file, diagnostics: diagnostics.toArray() };
}
