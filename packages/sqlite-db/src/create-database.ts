import { rmSync } from "node:fs";
import { InputError } from "@gridloom/diagnostics";
import { connect, type MigrationSource, migrate } from "@gridloom/migrations";
import {
  applySchema,
  describeSchema,
  type Schema,
  type SchemaOptions,
  type SchemaScript,
} from "@gridloom/schema-conventions";
import { fileError, OutputFile } from "@gridloom/tabular/files";
import type { Database } from "better-sqlite3";
import { ConventionDatabase } from "./database";
import type { OpenOptions } from "./open";
import type { AnySchema, ConfigurationTypes, SchemaTypes } from "./typing";

/** Give either `schema` or `migrations`. */
export interface CreateOptions<S extends SchemaTypes<S> = AnySchema>
  extends SchemaOptions,
    Pick<OpenOptions, "busyTimeout" | "encoding"> {
  /** `{ file: "schema.sql" }` or `{ sql: "CREATE TABLE …" }`. */
  readonly schema?: SchemaScript;
  readonly migrations?: MigrationSource;
  /** The values of the `Configuration` element. Without them, none is made. */
  readonly configuration?: NoInfer<Partial<ConfigurationTypes<S>["input"]>>;
  /** Replace a file that is there. */
  readonly force?: boolean;
}

function buildSchema(
  connection: Database,
  { schema, migrations, strict, encoding }: Omit<CreateOptions, "configuration">,
): Schema {
  if (schema !== undefined && migrations === undefined)
    return applySchema(connection, { encoding, ...schema }, { strict });
  if (schema !== undefined || migrations === undefined) {
    throw new InputError(
      "schema-or-migrations",
      "A new database needs either a schema or migrations, and not both.",
    );
  }
  const { diagnostics } = migrate(connection, migrations, { encoding });
  const described = describeSchema(connection, { strict });
  return { ...described, diagnostics: [...diagnostics, ...described.diagnostics] };
}

function buildInMemory<S extends SchemaTypes<S>>(options: CreateOptions<S>): ConventionDatabase<S> {
  const connection = connect(":memory:");
  try {
    const database = new ConventionDatabase<S>(connection, buildSchema(connection, options), undefined);
    connection.pragma("foreign_keys = ON");
    if (options.configuration) database.setConfiguration(options.configuration);
    return database;
  } catch (error) {
    connection.close();
    throw error;
  }
}

function save(path: string, content: Uint8Array, force: boolean | undefined): void {
  const output = new OutputFile(path, { force });
  try {
    output.write(content);
    // SQLite would play an earlier file's journal back into the new one.
    for (const suffix of ["-journal", "-wal", "-shm"]) rmSync(path + suffix, { force: true });
    output.commit();
  } catch (error) {
    output.close();
    throw fileError(error, path, "write");
  }
}

/**
 * Creates a database and opens it. The file appears only once it is whole and has passed the
 * conventions. The path `:memory:` makes no file.
 *
 * @example
 * using db = createDatabase("study.sqlite", { schema: { file: "schema.sql" }, configuration: { label: "Base" } });
 */
export function createDatabase<S extends SchemaTypes<S> = AnySchema>(
  path: string,
  options: CreateOptions<S>,
): ConventionDatabase<S> {
  const draft = buildInMemory(options);
  if (path === ":memory:") return draft;
  try {
    save(path, draft.connection.serialize(), options.force);
  } finally {
    draft.close();
  }
  return new ConventionDatabase(connect(path, { busyTimeout: options.busyTimeout }), draft.schema, path);
}
