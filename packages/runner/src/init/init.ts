import type { WriteOptions } from "@gridloom/tabular/files";

/**
 * Writes a small commented YAML model that solves as it is, and beside it the schema for editors.
 * A path that does not end in `.yaml` or `.yml` is a folder, and gets `model.yaml`.
 *
 * @example
 * const { files } = await init("my-study"); // my-study/model.yaml, my-study/gridloom.schema.json
 */
export async function init(path = ".", options: WriteOptions = {}): Promise<{ files: readonly string[] }> {
  return { files: (await import("./write-starter")).writeStarter(path, options) };
}
