import { InputError } from "@gridloom/diagnostics";
import {
  type BackupOptions,
  backupDatabase,
  createMigration,
  type MigrateOptions,
  migrate,
  migrationStatus,
  testMigrations,
} from "@gridloom/migrations";
import type { Outcome } from "../outcome";
import { counted } from "../output/numbers";
import { formatPairs } from "../output/text-table";

interface Options extends MigrateOptions {
  readonly dir: string;
}

export function moveAction(file: string, options: Options): Outcome {
  const { diagnostics, ...result } = migrate(file, options.dir, options);
  const { from, to, backup } = result;
  const moved =
    from === to ? `${file} is already at version ${to}.` : `${file} went from version ${from} to ${to}.`;
  return {
    text: backup === null ? moved : `${moved}\nBackup: ${backup}`,
    json: result,
    diagnostics,
  };
}

export function statusAction(file: string, options: Options): Outcome {
  const { version, latest, pending: all } = migrationStatus(file, options.dir, options);
  const { to = latest } = options;
  if (to > latest)
    throw new InputError("unknown-version", `There is no version ${to}; the latest is ${latest}.`);
  const pending = all.filter((step) => step <= to);
  return {
    text: formatPairs([
      ["Version", String(version)],
      ["Latest", String(latest)],
      ["Pending", pending.join(", ") || "none"],
    ]),
    json: { version, latest, pending },
  };
}

export function newAction({ dir }: Options): Outcome {
  const made = createMigration(dir);
  return {
    text: `Made migration ${made.version}. Fill in up.sql and down.sql in ${made.folder}.`,
    json: made,
  };
}

export function testAction(options: Options): Outcome {
  const { latest, diagnostics } = testMigrations(options.dir, options);
  const verdict =
    diagnostics.length === 0
      ? "each down script restores the schema"
      : counted(diagnostics.length, "warning");
  return {
    text: `Ran ${counted(latest, "migration")} up and down: ${verdict}.`,
    json: { latest },
    diagnostics,
  };
}

export function backupAction(file: string, options: BackupOptions): Outcome {
  const backup = backupDatabase(file, options);
  return { text: `Backup: ${backup}`, json: { backup } };
}
