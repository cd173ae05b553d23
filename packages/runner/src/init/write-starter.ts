import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { yamlModelSchema } from "@gridloom/study/yaml";
import { type WriteOptions, writeFolder } from "@gridloom/tabular/files";
import { SCHEMA_FILE, STARTER } from "./starter";

/** Returns the files written, the model first. */
export function writeStarter(path: string, { force }: WriteOptions): string[] {
  const model = /\.ya?ml$/i.test(path) ? path : join(path, "model.yaml");
  const folder = dirname(model);
  const schema = yamlModelSchema();
  const files: [string, string][] = [
    [basename(model), STARTER],
    [SCHEMA_FILE, `${JSON.stringify(schema, null, 2)}\n`],
  ];
  const isOurs = titleOf(join(folder, SCHEMA_FILE)) === schema.title;
  writeFolder(folder, files, { force, replaces: isOurs ? [SCHEMA_FILE] : [] });
  return [model, join(folder, SCHEMA_FILE)];
}

function titleOf(schemaFile: string): unknown {
  try {
    return JSON.parse(readFileSync(schemaFile, "utf8")).title;
  } catch {
    return undefined;
  }
}
