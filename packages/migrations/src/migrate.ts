import { type Diagnostic, GridloomError, InputError } from "@gridloom/diagnostics";
import type { Database } from "better-sqlite3";
import { backupDatabase } from "./backup";
import { type Chain, type ChainOptions, type Direction, type MigrationSource, readChain } from "./chain";
import { type DatabaseSource, fileOf, readVersion, withConnection } from "./connect";
import { checkDirection, checkNotNewer, checkTarget, planSteps } from "./plan";
import { applyStep, emptyScriptWarnings } from "./step";

export interface MigrateOptions extends ChainOptions {
  /** The version to reach. The default is the latest, or one step back if `direction` is `down`. */
  readonly to?: number;
  /** Refuse to go the other way. The default is `up`, unless `to` is given. */
  readonly direction?: Direction;
  /** Refuse a database that is at another version than this. */
  readonly from?: number;
  /** Whether to copy the database to `_backups` before the first step, unless it is empty. The default is true. */
  readonly backup?: boolean;
}

export interface MigrateResult {
  readonly from: number;
  readonly to: number;
  /** The migrations that this call ran, in order. Any that another process ran meanwhile are not among them. */
  readonly applied: readonly number[];
  /** The path of the backup, if one was made. */
  readonly backup: string | null;
  readonly diagnostics: readonly Diagnostic[];
}

export interface MigrationStatus {
  readonly version: number;
  readonly latest: number;
  /** The migrations not yet applied. */
  readonly pending: readonly number[];
}

/** Another process's step may be a long one. In milliseconds. */
const BUSY_TIMEOUT = 60_000;

/** `VACUUM INTO` cannot run in a transaction, so a second connection copies while this one holds the lock. */
function backUpUnlessEmpty(connection: Database): string | null {
  const isEmpty = connection.prepare("SELECT 1 FROM sqlite_master").get() === undefined;
  return isEmpty || connection.memory ? null : backupDatabase(connection.name);
}

function chooseTarget(chain: Chain, from: number, options: MigrateOptions, file: string | undefined): number {
  checkNotNewer(chain, from, file);
  if (options.from !== undefined && options.from !== from) {
    throw new InputError("wrong-version", `The database is at version ${from}, not ${options.from}.`, {
      place: { file },
    });
  }
  const to = options.to ?? (options.direction === "down" ? Math.max(0, from - 1) : chain.steps.length);
  checkDirection(options.direction, from, to, file);
  return to;
}

function migrateConnection(connection: Database, chain: Chain, options: MigrateOptions): MigrateResult {
  const file = fileOf(connection);
  const from = readVersion(connection);
  const steps = planSteps(chain, from, chooseTarget(chain, from, options, file));
  if (steps.length > 0 && connection.inTransaction) {
    throw new GridloomError("in-transaction", "A migration cannot run inside a transaction.", {
      place: { file },
    });
  }
  const applied: number[] = [];
  const diagnostics = [...chain.diagnostics];
  let backup: string | null = null;
  const backUp = (): void => {
    if (applied.length === 0 && options.backup !== false) backup = backUpUnlessEmpty(connection);
  };
  for (const step of steps) {
    if (!applyStep(connection, step, backUp)) continue;
    applied.push(Math.max(step.from, step.to));
    diagnostics.push(...emptyScriptWarnings(step));
  }
  const to = readVersion(connection);
  checkNotNewer(chain, to, file);
  if (steps.some((step) => (step.to - step.from) * (to - step.to) < 0)) {
    throw new GridloomError(
      "migration-conflict",
      `Another process moved the database the other way, to version ${to}.`,
      {
        place: { file },
      },
    );
  }
  return { from, to, applied, backup, diagnostics };
}

/**
 * Brings a database to a version, the latest by default, making the file if there is none. Each step
 * is atomic: after a failure the database is at the last version reached. A database that is newer
 * than the migrations is refused untouched.
 *
 * @example
 * migrate("study.sqlite", "migrations");
 * migrate("study.sqlite", "migrations", { to: 1 });
 */
export function migrate(
  database: DatabaseSource,
  migrations: MigrationSource,
  options: MigrateOptions = {},
): MigrateResult {
  const chain = readChain(migrations, options);
  if (options.to !== undefined) checkTarget(chain, options.to);
  const create = options.direction !== "down" && !options.from;
  return withConnection(database, { create, busyTimeout: BUSY_TIMEOUT }, (connection) =>
    migrateConnection(connection, chain, options),
  );
}

/** Where a database stands, without changing it. Throws if it is newer than the migrations. */
export function migrationStatus(
  database: DatabaseSource,
  migrations: MigrationSource,
  options: ChainOptions = {},
): MigrationStatus {
  const chain = readChain(migrations, options);
  return withConnection(database, { readOnly: true }, (connection) => {
    const [version, latest] = [readVersion(connection), chain.steps.length];
    checkNotNewer(chain, version, fileOf(connection));
    return { version, latest, pending: planSteps(chain, version, latest).map(({ to }) => to) };
  });
}
