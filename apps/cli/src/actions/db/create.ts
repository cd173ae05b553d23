import { InputError } from "@gridloom/diagnostics";
import { createDatabase } from "@gridloom/sqlite-db";
import { refuseSameFile } from "@gridloom/tabular/files";
import type { Outcome } from "../../outcome";
import { counted } from "../../output/numbers";

interface Options {
  readonly schema?: string;
  readonly migrations?: string;
  readonly encoding?: string;
  readonly strict?: boolean;
  readonly force?: boolean;
}

export function createAction(file: string, { schema, ...options }: Options): Outcome {
  if ((schema === undefined) === (options.migrations === undefined)) {
    throw new InputError("usage", "Give either --schema or --migrations.");
  }
  if (schema !== undefined) refuseSameFile(file, schema);
  const script = schema === undefined ? undefined : { file: schema };
  using database = createDatabase(file, { ...options, schema: script });
  const { version, collections, diagnostics } = database.schema;
  return {
    text: `Created ${file} at version ${version}, with ${counted(collections.length, "collection")}.`,
    json: { file, version, collections: collections.map(({ name }) => name) },
    diagnostics,
  };
}
