import { recognise } from "@gridloom/runner";
import { describeSchema, type Schema, toMermaid, toTypeScript } from "@gridloom/schema-conventions";
import { openDatabase } from "@gridloom/sqlite-db";
import { refuseSameFile, writeFile } from "@gridloom/tabular/files";
import type { Outcome } from "../../outcome";

interface Options {
  readonly out?: string;
  readonly force?: boolean;
  readonly encoding?: string;
  readonly name?: string;
}

async function readSchema(source: string, { encoding, out }: Options): Promise<Schema> {
  if (out !== undefined) refuseSameFile(out, source);
  if ((await recognise(source)) === "sql-schema") return describeSchema({ file: source, encoding });
  using database = openDatabase(source, { readOnly: true });
  return database.schema;
}

function deliver(text: string, { diagnostics }: Schema, { out, force }: Options): Outcome {
  if (out === undefined) return { text: text.trimEnd(), json: { text }, diagnostics };
  writeFile(out, text, { force });
  return { text: `Wrote ${out}.`, json: { file: out }, diagnostics };
}

export async function typesAction(source: string, options: Options): Promise<Outcome> {
  const schema = await readSchema(source, options);
  return deliver(toTypeScript(schema, options), schema, options);
}

export async function diagramAction(source: string, options: Options): Promise<Outcome> {
  const schema = await readSchema(source, options);
  return deliver(toMermaid(schema), schema, options);
}
