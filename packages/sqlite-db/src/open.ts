import {
  type ChainOptions,
  type ConnectOptions,
  connect,
  type MigrationSource,
  migrate,
  migrationStatus,
  sqliteError,
} from "@gridloom/migrations";
import { describeSchema, type SchemaOptions } from "@gridloom/schema-conventions";
import type Driver from "better-sqlite3";
import type { Database } from "better-sqlite3";
import { ConventionDatabase } from "./database";
import type { AnySchema, SchemaTypes } from "./typing";

export interface OpenOptions
  extends SchemaOptions,
    ChainOptions,
    Pick<ConnectOptions, "readOnly" | "busyTimeout"> {
  /**
   * First bring the database to the latest version; a newer one is refused untouched. With `readOnly`,
   * an older file stays as it is, and a copy in memory is upgraded.
   */
  readonly migrations?: MigrationSource;
  /** Whether to back the file up before migrating it. The default is true. */
  readonly backup?: boolean;
}

function upgradedCopy(connection: Database, migrations: MigrationSource, encoding?: string): Database {
  const Sqlite = connection.constructor as typeof Driver;
  // These two bytes of the header ask for a write-ahead log, which a database in memory cannot have.
  const copy = new Sqlite(connection.serialize().fill(1, 18, 20));
  try {
    migrate(copy, migrations, { encoding });
    return new Sqlite(copy.serialize(), { readonly: true });
  } finally {
    copy.close();
  }
}

/**
 * Opens a database and checks its schema against the conventions.
 *
 * @example
 * using db = openDatabase("study.sqlite", { readOnly: true });
 * db.readScalars("Plant", "capacity");
 */
export function openDatabase<S extends SchemaTypes<S> = AnySchema>(
  path: string,
  options: OpenOptions = {},
): ConventionDatabase<S> {
  const { readOnly, busyTimeout, migrations, backup, encoding } = options;
  let connection = connect(path, { readOnly, busyTimeout });
  try {
    if (migrations !== undefined && !readOnly) migrate(connection, migrations, { backup, encoding });
    else if (
      migrations !== undefined &&
      migrationStatus(connection, migrations, { encoding }).pending.length > 0
    ) {
      const onDisk = connection;
      connection = upgradedCopy(onDisk, migrations, encoding);
      onDisk.close();
    }
    const schema = connection.transaction(describeSchema)(connection, options);
    return new ConventionDatabase(connection, schema, path);
  } catch (error) {
    connection.close();
    throw sqliteError(error, { file: path });
  }
}
